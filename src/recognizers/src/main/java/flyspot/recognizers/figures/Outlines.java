package flyspot.recognizers.figures;

import java.util.ArrayList;
import java.util.List;

/** Plane geometry on paths of points, for the dictionary and the clean copy. */
final class Outlines {
  private Outlines() {}

  static double length(List<Point> path) {
    double length = 0;
    for (int i = 1; i < path.size(); i++) {
      length += path.get(i - 1).distanceTo(path.get(i));
    }
    return length;
  }

  /** The area of a loop that repeats its first point; positive if it runs clockwise. */
  static double area(List<Point> loop) {
    double twice = 0;
    for (int i = 1; i < loop.size(); i++) {
      twice += loop.get(i - 1).x() * loop.get(i).y() - loop.get(i).x() * loop.get(i - 1).y();
    }
    return twice / 2;
  }

  static boolean isFlat(List<Point> loop) {
    return Math.abs(area(loop)) <= length(loop) * length(loop) / 1000;
  }

  /** The part of a path between two distances from its start. */
  static List<Point> part(List<Point> path, double from, double to) {
    List<Point> part = new ArrayList<>();
    double along = 0;
    for (int i = 1; i < path.size(); i++) {
      Point a = path.get(i - 1);
      Point b = path.get(i);
      double step = a.distanceTo(b);
      if (step > 0 && along + step >= from) {
        if (part.isEmpty()) {
          part.add(between(a, b, (from - along) / step));
        }
        if (along + step >= to) {
          part.add(between(a, b, (to - along) / step));
          return part;
        }
        part.add(b);
      }
      along += step;
    }
    return part.isEmpty() ? List.of(path.get(path.size() - 1)) : part;
  }

  static Point between(Point a, Point b, double share) {
    return new Point(a.x() + (b.x() - a.x()) * share, a.y() + (b.y() - a.y()) * share);
  }
}
