package flyspot.recognizers.figures.internal.dictionary;

import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.Shape;
import java.util.List;
import java.util.Optional;

/**
 * Varies a polygon that has a level top and bottom, such as a hexagon or a trapezoid. People keep
 * the angles of its ends and draw the middle as long as they like, which no stretching of the whole
 * gives.
 */
final class LevelSides {
  /** The share of the middle that is taken out. */
  private static final double CUT_SHARE = 0.4;

  private LevelSides() {}

  static boolean isPolygon(Shape shape) {
    return shape.elements().stream().allMatch(element -> element.turnDegrees() == 0);
  }

  /** The loop with a shorter middle; none if it has no middle, or stretching would do as well. */
  static Optional<List<Point>> shortened(List<Point> loop) {
    double left = Double.NEGATIVE_INFINITY;
    double right = Double.POSITIVE_INFINITY;
    int level = 0;
    boolean slopes = false;
    for (int i = 1; i < loop.size(); i++) {
      Point from = loop.get(i - 1);
      Point to = loop.get(i);
      slopes |= from.x() != to.x() && from.y() != to.y();
      if (from.y() == to.y() && from.x() != to.x()) {
        level++;
        left = Math.max(left, Math.min(from.x(), to.x()));
        right = Math.min(right, Math.max(from.x(), to.x()));
      }
    }
    if (level != 2 || right <= left || !slopes) {
      return Optional.empty();
    }
    double middle = (left + right) / 2;
    double cut = CUT_SHARE * (right - left);
    return Optional.of(
        loop.stream().map(p -> p.x() > middle ? new Point(p.x() - cut, p.y()) : p).toList());
  }
}
