package flyspot.app.workbench.pages.figures;

import flyspot.app.figures.FigureReader;
import flyspot.app.figures.FigureReading;
import flyspot.app.figures.export.DrawingExport;
import flyspot.app.workbench.http.Attachment;
import flyspot.app.workbench.http.Refusal;
import flyspot.app.workbench.pages.Examples;
import flyspot.app.workbench.pages.Pad;
import flyspot.app.workbench.pages.Sample;
import flyspot.kernel.Ink;
import flyspot.recognizers.Method;
import flyspot.recognizers.figures.Connector;
import flyspot.recognizers.figures.Cutting;
import flyspot.recognizers.figures.Drawing;
import flyspot.recognizers.figures.Figure;
import flyspot.recognizers.figures.FigureDictionary;
import flyspot.recognizers.figures.FigureRecognizer;
import flyspot.recognizers.figures.InkSpan;
import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.internal.pictures.GalleryPicture;
import flyspot.tablet.Recording;
import flyspot.tablet.Tablet;
import flyspot.tablet.files.InkSample;
import flyspot.tablet.files.InkWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** Reads a sketch on the host, shows what became of one of its strokes, and exports it. */
public final class FiguresPage implements Examples {
  private final FigureDictionary dictionary = FigureDictionary.bundled();
  private final Map<Choice, FigureReader> readers = new HashMap<>();
  private final Setup setup = new Setup(FigureSamples.all(), GalleryPicture.svg(dictionary));

  /** What the page needs at its start. */
  public record Setup(List<Sample<List<double[][]>>> samples, String gallery) {}

  /** How a sketch is to be read. */
  public record Choice(Method method, Cutting cutting) {}

  /** A sketch in millimetres, and the number of the stroke to explain, from 0. */
  public record Request(List<double[][]> strokes, Choice choice, int stroke) {
    Ink ink() {
      if (stroke < 0 || stroke >= strokes.size()) {
        throw new Refusal(Refusal.BAD_REQUEST, "the drawing has no such stroke");
      }
      return Pad.TABLET.ink(strokes);
    }
  }

  /** A sketch, and the kind of file to save it as. */
  public record Export(Request drawing, String format) {}

  /** The clean copy, in tablet counts. */
  public record Reading(
      double mmPerCount,
      List<CleanFigure> figures,
      List<CleanLine> lines,
      List<List<Point>> leftover,
      StrokeStory story) {}

  /** A recognized figure, as the page draws it. Its outline includes its bubbles. */
  public record CleanFigure(String label, List<List<Point>> outline, int lastStroke, int bubbles) {
    static CleanFigure of(Figure figure) {
      // The latency is that of the stroke which completed the body.
      List<InkSpan> body = new ArrayList<>(figure.ink());
      figure.bubbles().forEach(bubble -> body.removeAll(bubble.ink()));
      int lastStroke = body.stream().mapToInt(InkSpan::stroke).max().orElse(0);
      return new CleanFigure(figure.label(), figure.outline(), lastStroke, figure.bubbles().size());
    }
  }

  /** A recognized connector, as the page draws it. */
  public record CleanLine(List<Point> path, boolean headAtStart, boolean headAtEnd) {
    static CleanLine of(Connector line) {
      return new CleanLine(line.path(), line.start().arrowHead(), line.end().arrowHead());
    }
  }

  public FiguresPage() {
    for (Method method : Method.values()) {
      for (Cutting cutting : Cutting.values()) {
        FigureRecognizer recognizer = new FigureRecognizer(dictionary, method, cutting);
        readers.put(new Choice(method, cutting), new FigureReader(recognizer, Tablet.STANDARD));
      }
    }
  }

  public Setup setup() {
    return setup;
  }

  public Reading read(Request request) {
    Recording recording = Tablet.STANDARD.play(request.ink());
    FigureReading reading = reader(request.choice).explain(recording);
    Drawing drawing = reading.drawing();
    return new Reading(
        drawing.millimetresPerUnit(),
        drawing.figures().stream().map(CleanFigure::of).toList(),
        drawing.connectors().stream().map(CleanLine::of).toList(),
        drawing.leftover(),
        StrokeStory.of(request.stroke, recording, reading));
  }

  public Attachment export(Export export) {
    Ink ink = export.drawing.ink();
    Supplier<Drawing> clean = () -> reader(export.drawing.choice).read(ink).drawing();
    String name = "drawing." + export.format;
    return switch (export.format) {
      case "inkml" -> Attachment.of(name, InkWriter.inkml(InkSample.of(name, ink, "")));
      case "svg" -> Attachment.of(name, DrawingExport.svg(clean.get()));
      case "png" -> Attachment.of(name, DrawingExport.png(clean.get()));
      case "drawio" -> Attachment.of(name, DrawingExport.drawio(clean.get()));
      default -> throw new Refusal(Refusal.BAD_REQUEST, "no such format");
    };
  }

  @Override
  public List<Map.Entry<String, ?>> examples() {
    List<Map.Entry<String, ?>> examples = new ArrayList<>();
    for (Method method : Method.values()) {
      Request request =
          new Request(setup.samples.get(0).content(), new Choice(method, Cutting.HPC), 0);
      examples.add(Map.entry("figures/read", request));
      examples.add(Map.entry("figures/time", new LiveBoards.Request(request, 8)));
    }
    return examples;
  }

  public FigureReader reader(Choice choice) {
    return Objects.requireNonNull(readers.get(choice));
  }
}
