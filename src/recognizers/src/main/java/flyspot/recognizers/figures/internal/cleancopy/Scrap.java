package flyspot.recognizers.figures.internal.cleancopy;

import flyspot.kernel.Box;
import flyspot.kernel.Ink;
import flyspot.recognizers.figures.InkSpan;
import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.internal.geometry.Outlines;
import java.util.List;

/**
 * Ink that no figure took: a shaft, an arrow head or writing.
 *
 * @param span where it lies in its stroke
 * @param path its points, thinned
 * @param size the diagonal of its box
 * @param middle the centre of its box
 */
record Scrap(InkSpan span, List<Point> path, double size, Point middle) {
  private static final double THINNING = 0.02;
  private static final double LEAST_TOLERANCE = 3;

  static Scrap of(InkSpan span, Ink ink) {
    List<Point> points = Outlines.points(ink, span);
    Box box = Outlines.box(points);
    double size = Math.hypot(box.width(), box.height());
    double tolerance = Math.max(THINNING * size, Math.min(LEAST_TOLERANCE, size / 8));
    return new Scrap(span, Outlines.simplified(points, tolerance), size, Outlines.centre(box));
  }
}
