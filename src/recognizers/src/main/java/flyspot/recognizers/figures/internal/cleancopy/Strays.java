package flyspot.recognizers.figures.internal.cleancopy;

import flyspot.kernel.Ink;
import flyspot.recognizers.figures.InkSpan;
import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.internal.geometry.Outlines;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Finds the ink that a clean line does not stand for, so that it is not erased with the rest. */
final class Strays {
  /** However small the figure, ink may be this many counts from it. */
  static final double LEAST_TOLERANCE = 8;

  private static final int STEPS_PER_TOLERANCE = 4;
  private static final int MOST_STEPS = 2000;

  /** A stray piece is kept from where it is this share of the tolerance away. */
  private static final double LEAVING = 0.4;

  private Strays() {}

  /** The pieces of ink that get further from what is drawn than a tolerance. */
  static List<InkSpan> of(
      List<InkSpan> spans, Ink ink, ToDoubleFunction<Point> distance, double tolerance) {
    double most = Math.max(tolerance, LEAST_TOLERANCE);
    List<InkSpan> strays = new ArrayList<>();
    for (InkSpan span : spans) {
      List<Point> path = Outlines.points(ink, span);
      int steps =
          1 + (int) Math.min(MOST_STEPS, STEPS_PER_TOLERANCE * Outlines.length(path) / most);
      double[] gaps = Paths.evenly(path, steps).stream().mapToDouble(distance).toArray();
      int at = 0;
      while (at <= steps) {
        if (gaps[at] > most) {
          int from = at;
          while (from > 0 && gaps[from] > LEAVING * most) {
            from--;
          }
          while (at < steps && gaps[at] > LEAVING * most) {
            at++;
          }
          strays.add(Spans.piece(span, from / (double) steps, at / (double) steps));
        }
        at++;
      }
    }
    return strays;
  }
}
