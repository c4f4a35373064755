package flyspot.recognizers.figures.internal.cleancopy;

import flyspot.kernel.Box;
import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.internal.geometry.Outlines;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Measures of paths and their boxes that the clean copy's stages share. */
final class Paths {
  private Paths() {}

  static Point last(List<Point> path) {
    return path.get(path.size() - 1);
  }

  /** The diagonal of a box. */
  static double size(Box box) {
    return Math.hypot(box.width(), box.height());
  }

  /** The distance between two boxes; 0 if they overlap. */
  static double gap(Box a, Box b) {
    double dx = Math.max(0, Math.max(a.left() - b.right(), b.left() - a.right()));
    double dy = Math.max(0, Math.max(a.top() - b.bottom(), b.top() - a.bottom()));
    return Math.sqrt(dx * dx + dy * dy);
  }

  static double gap(Box box, Point point) {
    return gap(box, new Box(point.x(), point.y(), point.x(), point.y()));
  }

  static Point nearest(List<List<Point>> paths, Point to) {
    return paths.stream()
        .map(path -> Outlines.nearest(path, to))
        .min(Comparator.comparingDouble(to::distanceTo))
        .orElseThrow();
  }

  static double distance(List<List<Point>> paths, Point to) {
    return nearest(paths, to).distanceTo(to);
  }

  /** The points that cut a path into steps of equal length, both ends included. */
  static List<Point> evenly(List<Point> path, int steps) {
    double step = Outlines.length(path) / steps;
    List<Point> points = new ArrayList<>(List.of(path.get(0)));
    double along = 0;
    for (int i = 1; i < path.size(); i++) {
      double side = path.get(i - 1).distanceTo(path.get(i));
      while (points.size() < steps && points.size() * step < along + side) {
        points.add(
            Outlines.between(path.get(i - 1), path.get(i), (points.size() * step - along) / side));
      }
      along += side;
    }
    while (points.size() <= steps) {
      points.add(last(path));
    }
    return points;
  }

  /** A point as seen from an origin, with x along a heading. */
  static Point seen(Point point, Point origin, double headingDegrees) {
    return Outlines.turned(
        new Point(point.x() - origin.x(), point.y() - origin.y()), -headingDegrees);
  }
}
