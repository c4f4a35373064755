package flyspot.recognizers.figures.internal.cleancopy;

import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.internal.geometry.Outlines;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The convex hull of some ink. It tells an arrow head from a bubble or a dot, however they were
 * drawn: the largest triangle in it covers all of a head, but only 41% of a circle.
 *
 * @param loop the hull, which repeats its first point
 * @param corners those of the largest triangle
 */
record Hull(List<Point> loop, List<Point> corners) {
  private static final int MOST_CORNERS = 24;

  static Hull of(List<Point> points) {
    List<Point> sorted =
        points.stream()
            .sorted(Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y))
            .toList();
    List<Point> loop = half(sorted);
    loop.remove(loop.size() - 1);
    loop.addAll(half(Outlines.reversed(sorted)));
    return new Hull(loop, largestTriangle(loop));
  }

  double area() {
    return Math.abs(Outlines.area(loop));
  }

  /** The share of the hull that its largest triangle covers. */
  double triangularity() {
    return area() == 0
        ? 1
        : Math.abs(cross(corners.get(0), corners.get(1), corners.get(2))) / 2 / area();
  }

  /** The area as a share of that of a circle with the same perimeter. */
  double plumpness() {
    double perimeter = Outlines.length(loop);
    return perimeter == 0 ? 0 : 4 * Math.PI * area() / (perimeter * perimeter);
  }

  /** The distance to a point; 0 inside. */
  double distanceTo(Point point) {
    return Outlines.encloses(loop, point) ? 0 : Outlines.distance(loop, point);
  }

  // Andrew's monotone chain.
  private static List<Point> half(List<Point> sorted) {
    List<Point> half = new ArrayList<>();
    for (Point point : sorted) {
      while (half.size() > 1 && cross(half.get(half.size() - 2), Paths.last(half), point) <= 0) {
        half.remove(half.size() - 1);
      }
      half.add(point);
    }
    return half;
  }

  private static List<Point> largestTriangle(List<Point> loop) {
    int step = 1 + loop.size() / (MOST_CORNERS + 1);
    List<Point> best = List.of(loop.get(0), loop.get(loop.size() / 2), loop.get(0));
    double most = 0;
    for (int a = 0; a < loop.size(); a += step) {
      for (int b = a + step; b < loop.size(); b += step) {
        for (int c = b + step; c < loop.size(); c += step) {
          double twiceArea = Math.abs(cross(loop.get(a), loop.get(b), loop.get(c)));
          if (twiceArea > most) {
            most = twiceArea;
            best = List.of(loop.get(a), loop.get(b), loop.get(c));
          }
        }
      }
    }
    return best;
  }

  private static double cross(Point a, Point b, Point c) {
    return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
  }
}
