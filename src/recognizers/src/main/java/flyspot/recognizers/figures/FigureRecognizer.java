package flyspot.recognizers.figures;

import flyspot.kernel.Ink;
import flyspot.recognizers.Method;
import flyspot.recognizers.figures.internal.cleancopy.CleanCopy;
import flyspot.recognizers.figures.internal.dictionary.Models;
import flyspot.recognizers.figures.internal.dictionary.PaperReach;
import flyspot.recognizers.figures.internal.firmware.TableImage;
import flyspot.recognizers.figures.internal.paper.ChainMatcher;
import flyspot.recognizers.figures.internal.paper.PaperMethod;
import flyspot.recognizers.figures.internal.strokes.Log;
import flyspot.recognizers.figures.internal.strokes.StrokeMethod;
import flyspot.recognizers.figures.internal.tuned.RingMatcher;
import flyspot.recognizers.figures.internal.tuned.TunedMethod;
import java.util.List;

/**
 * The figure recognizer of Shojima, Yokoyama, Kuzunuki and Fukunaga (1986), set up with a
 * dictionary. It is immutable; each drawing gets a {@link Sketch} of its own.
 */
public final class FigureRecognizer {
  private final FigureDictionary dictionary;
  private final Method method;
  private final Cutting cutting;
  private final ChainMatcher chains;
  private final RingMatcher rings;

  public FigureRecognizer(FigureDictionary dictionary, Method method, Cutting cutting) {
    this.dictionary = dictionary;
    this.method = method;
    this.cutting = cutting;
    boolean tuned = method == Method.TUNED;
    chains =
        new ChainMatcher(
            Models.chains(dictionary, shape -> tuned ? !shape.closed() : !shape.tunedOnly()),
            tuned);
    rings = new RingMatcher(tuned ? Models.prototypes(dictionary) : List.of());
  }

  /** With the bundled dictionary and HPC cutting. */
  public static FigureRecognizer of(Method method) {
    return new FigureRecognizer(FigureDictionary.bundled(), method, Cutting.HPC);
  }

  public FigureDictionary dictionary() {
    return dictionary;
  }

  public Method method() {
    return method;
  }

  public Cutting cutting() {
    return cutting;
  }

  /**
   * A line for each figure of the dictionary that this recognizer never answers, with the reason.
   * With the paper's method, that is found by drawing its shapes exactly.
   */
  public List<String> notices() {
    return method == Method.PAPER ? PaperReach.notices(this) : List.of();
  }

  /** Starts an empty page. */
  public Sketch newSketch() {
    return sketch(new Log(false));
  }

  /** Starts an empty page that keeps its {@link Sketch#steps}. */
  public Sketch newExplainedSketch() {
    return sketch(new Log(true));
  }

  /** The clean drawing that a page's answers stand for, given the ink that they came from. */
  public Drawing cleanCopy(List<Answer> answers, Ink ink) {
    return new CleanCopy(dictionary, method, ink).of(answers);
  }

  /** The dictionary, the constants and the choice of method, as the firmware reads them. */
  public byte[] tableImage() {
    return tableImage(TableImage.VERSION);
  }

  /** The same for firmware of an earlier version, from 1. Such firmware may answer differently. */
  public byte[] tableImage(int version) {
    if (version < 1 || version > TableImage.VERSION) {
      throw new IllegalArgumentException("table images have versions 1 to " + TableImage.VERSION);
    }
    return TableImage.of(version, method, cutting, chains.models(), rings.prototypes());
  }

  private Sketch sketch(Log log) {
    StrokeMethod strokes =
        method == Method.TUNED
            ? new TunedMethod(rings, chains, cutting.order(), log)
            : new PaperMethod(chains, cutting.order(), log);
    return new Sketch(strokes, log);
  }
}
