package flyspot.app.numerals;

import flyspot.kernel.Bitmap;
import flyspot.kernel.ExtremalPoint;
import java.util.List;

/**
 * A frame with its extremal points marked.
 *
 * @deprecated Use {@link NumeralExplanation} to show a reading, and {@link
 *     flyspot.recognizers.numerals.ClassificationTree#sequence} for the points in order.
 */
@Deprecated
public final class PointsView {
  private PointsView() {}

  /** The cells as {@code #} and {@code .}, with a letter for each point. */
  public static String text(Bitmap cells, List<ExtremalPoint> events) {
    return flyspot.recognizers.numerals.internal.pictures.PointsView.text(cells, events);
  }

  /** The points in order, each with its identification number, such as {@code Q(0) W(0)}. */
  public static String sequence(List<ExtremalPoint> events) {
    return flyspot.recognizers.numerals.internal.pictures.PointsView.sequence(events);
  }

  /** A picture of its own. */
  public static String svg(Bitmap cells, List<ExtremalPoint> events) {
    return flyspot.recognizers.numerals.internal.pictures.PointsView.svg(cells, events);
  }
}
