package flyspot.recognizers.skeleton.internal.geometry;

import flyspot.recognizers.skeleton.Point;
import java.util.List;
import java.util.function.UnaryOperator;

/** The bounds of some lines. */
public record Box(double left, double top, double width, double height) {
  /** There must be at least one point. */
  public static Box around(List<List<Point>> lines) {
    double left = Double.POSITIVE_INFINITY;
    double top = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    double bottom = Double.NEGATIVE_INFINITY;
    for (List<Point> line : lines) {
      for (Point point : line) {
        left = Math.min(left, point.x());
        top = Math.min(top, point.y());
        right = Math.max(right, point.x());
        bottom = Math.max(bottom, point.y());
      }
    }
    return new Box(left, top, right - left, bottom - top);
  }

  /**
   * Maps the box to the middle of a frame, so that its longer side spans all but the margins.
   *
   * @param mostStretch how much more the shorter side may be enlarged; 1 keeps the proportions
   */
  public UnaryOperator<Point> into(int frameSize, double margin, double mostStretch) {
    double span = frameSize - 1 - 2 * margin;
    double shortest = Math.max(Math.max(width, height) / mostStretch, 1e-9);
    double scaleX = span / Math.max(width, shortest);
    double scaleY = span / Math.max(height, shortest);
    double middle = (frameSize - 1) / 2.0;
    return point ->
        new Point(
            middle + scaleX * (point.x() - left - width / 2),
            middle + scaleY * (point.y() - top - height / 2));
  }
}
