package flyspot.app.figures.train;

import flyspot.app.figures.FigureReader;
import flyspot.app.figures.internal.training.DrawnLoop;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.Method;
import flyspot.recognizers.figures.Cutting;
import flyspot.recognizers.figures.FigureDictionary;
import flyspot.recognizers.figures.FigureRecognizer;
import flyspot.recognizers.figures.Point;
import flyspot.tablet.Tablet;
import flyspot.tablet.files.InkSample;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Extends the bundled dictionary for the tuned method. A drawing that is misread becomes a shape of
 * its label, if it is then read correctly.
 */
public final class FigureTrainer {
  private static final int MOST_TRIES_PER_LABEL = 8;

  private final Tablet tablet;
  private final Map<String, Integer> tries = new HashMap<>();
  private String text = "flyspot-figures 1\ninclude bundled\n";
  private FigureReader reader;
  private int shapes;

  public FigureTrainer(Tablet tablet) {
    this.tablet = tablet;
    reader = readerOf(text);
  }

  /** Learns from a labelled drawing of one closed figure. */
  public void learn(InkSample sample) {
    if (!sample.label().matches("(?U)[^\\s#\\p{Cc}]{1,100}") || sample.symbols().size() > 1) {
      throw new BadInputException(
          sample.name(), "needs to be one figure, with a label of one word without #");
    }
    if (!reads(sample) && tries.merge(sample.label(), 1, Integer::sum) <= MOST_TRIES_PER_LABEL) {
      DrawnLoop.corners(tablet.digitize(sample.ink()))
          .ifPresent(corners -> tryShape(sample, corners));
    }
  }

  /** Whether the dictionary so far reads a drawing correctly. */
  public boolean reads(InkSample sample) {
    return reads(reader, sample);
  }

  /** The number of shapes added. */
  public int shapes() {
    return shapes;
  }

  /** The dictionary, as its file holds it. */
  public String text() {
    return text;
  }

  private void tryShape(InkSample sample, List<Point> corners) {
    double left = corners.stream().mapToDouble(Point::x).min().orElse(0);
    double top = corners.stream().mapToDouble(Point::y).min().orElse(0);
    String points =
        corners.stream()
            .map(p -> Text.decimal(p.x() - left) + "," + Text.decimal(p.y() - top))
            .collect(Collectors.joining(" "));
    String longer = text + "\nfigure " + sample.label() + "\n  also " + points + " close\n";
    FigureReader candidate;
    try {
      candidate = readerOf(longer);
    } catch (BadInputException unusable) {
      // The shape encloses nothing or the dictionary is full; the drawing stays misread.
      return;
    }
    if (reads(candidate, sample)) {
      text = longer;
      reader = candidate;
      shapes++;
    }
  }

  private FigureReader readerOf(String dictionary) {
    return new FigureReader(
        new FigureRecognizer(
            FigureDictionary.parse("the trained dictionary", dictionary),
            Method.TUNED,
            Cutting.HPC),
        tablet);
  }

  private static boolean reads(FigureReader reader, InkSample sample) {
    return reader.read(sample.ink()).label().filter(sample::accepts).isPresent();
  }
}
