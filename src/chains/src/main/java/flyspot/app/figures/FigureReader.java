package flyspot.app.figures;

import flyspot.app.figures.internal.reports.ReportFeed;
import flyspot.kernel.BadInputException;
import flyspot.kernel.Ink;
import flyspot.recognizers.Method;
import flyspot.recognizers.figures.FigureRecognizer;
import flyspot.recognizers.figures.Sketch;
import flyspot.tablet.Recording;
import flyspot.tablet.Tablet;

/** The chain from ink over the tablet and its reports to a clean drawing. Safe for many threads. */
public record FigureReader(FigureRecognizer recognizer, Tablet tablet) {
  /** The most strokes of one drawing. */
  public static final int MAX_STROKES = 10_000;

  /** With the bundled dictionary, HPC cutting and the standard tablet. */
  public static FigureReader of(Method method) {
    return new FigureReader(FigureRecognizer.of(method), Tablet.STANDARD);
  }

  /** Draws the ink on the tablet and recognizes what that reports. */
  public FigureReading read(Ink ink) {
    return read(play(tablet, ink));
  }

  /** Recognizes what a tablet has reported so far; the pen need not have left it. */
  public FigureReading read(Recording recording) {
    return read(recording, recognizer.newSketch());
  }

  /** Like {@link #read(Ink)}, and keeps each step. */
  public FigureReading explain(Ink ink) {
    return explain(play(tablet, ink));
  }

  /** Like {@link #read(Recording)}, and keeps each step. */
  public FigureReading explain(Recording recording) {
    return read(recording, recognizer.newExplainedSketch());
  }

  static Recording play(Tablet tablet, Ink ink) {
    if (ink.strokes().size() > MAX_STROKES) {
      throw new BadInputException("a drawing has at most " + MAX_STROKES + " strokes");
    }
    return tablet.play(ink);
  }

  private FigureReading read(Recording recording, Sketch sketch) {
    new ReportFeed(sketch).accept(recording.bytes());
    Ink ink = recording.ink();
    return new FigureReading(
        recognizer,
        ink,
        recognizer.cleanCopy(sketch.answers(), ink),
        sketch.answers(),
        sketch.steps(),
        sketch.tries());
  }
}
