package flyspot.recognizers.skeleton.internal.geometry;

import flyspot.kernel.internal.DouglasPeucker;
import flyspot.recognizers.skeleton.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** Geometry of polylines. */
public final class Lines {
  private Lines() {}

  public static Point last(List<Point> line) {
    return line.get(line.size() - 1);
  }

  public static List<Point> reversed(List<Point> line) {
    List<Point> back = new ArrayList<>(line);
    Collections.reverse(back);
    return back;
  }

  public static double length(List<Point> line) {
    double length = 0;
    for (int i = 1; i < line.size(); i++) {
      length += line.get(i - 1).distanceTo(line.get(i));
    }
    return length;
  }

  /** The point at a distance along the line, or its end. */
  public static Point along(List<Point> line, double distance) {
    double left = distance;
    for (int i = 1; i < line.size(); i++) {
      double step = line.get(i - 1).distanceTo(line.get(i));
      if (left < step) {
        return line.get(i - 1).toward(line.get(i), left / step);
      }
      left -= step;
    }
    return last(line);
  }

  /** How far from a to b the nearest point of that segment lies, from 0 to 1. */
  public static double share(Point point, Point a, Point b) {
    double dx = b.x() - a.x();
    double dy = b.y() - a.y();
    double dot = (point.x() - a.x()) * dx + (point.y() - a.y()) * dy;
    return dot <= 0 ? 0 : Math.min(1, dot / (dx * dx + dy * dy));
  }

  /** The distance from a point to the segment from a to b. */
  public static double distance(Point point, Point a, Point b) {
    return point.distanceTo(a.toward(b, share(point, a, b)));
  }

  public static double distance(Point point, List<Point> line) {
    double nearest = point.distanceTo(line.get(0));
    for (int i = 1; i < line.size(); i++) {
      nearest = Math.min(nearest, distance(point, line.get(i - 1), line.get(i)));
    }
    return nearest;
  }

  /** Whether an end of the line comes within a gap of the other line. */
  public static boolean endsNear(List<Point> line, List<Point> other, double gap) {
    return distance(line.get(0), other) <= gap || distance(last(line), other) <= gap;
  }

  /** The index of the point farthest from the chord; 0 if all lie on it. */
  public static int farthest(List<Point> line) {
    int farthest = 0;
    double most = 0;
    for (int i = 1; i < line.size() - 1; i++) {
      double distance = distance(line.get(i), line.get(0), last(line));
      if (distance > most) {
        most = distance;
        farthest = i;
      }
    }
    return farthest;
  }

  /** How far the line swings out from its chord: positive to the right of its course. */
  public static double bow(List<Point> line) {
    Point a = line.get(0);
    Point b = last(line);
    Point p = line.get(farthest(line));
    return Math.signum(side(p, a, b)) * distance(p, a, b);
  }

  /** Positive for a point to the right of the way from a to b, and negative for one to its left. */
  public static double side(Point point, Point a, Point b) {
    return (b.x() - a.x()) * (point.y() - a.y()) - (b.y() - a.y()) * (point.x() - a.x());
  }

  /** By how many degrees the way from a over b to c turns at b. */
  public static double turn(Point a, Point b, Point c) {
    return Point.angleBetween(a.directionTo(b), b.directionTo(c));
  }

  /** Douglas and Peucker's simplification. */
  public static List<Point> simplified(List<Point> line, double tolerance) {
    return DouglasPeucker.simplified(
        line, tolerance, (i, from, to) -> distance(line.get(i), line.get(from), line.get(to)));
  }

  public static List<List<Point>> mapped(List<List<Point>> lines, UnaryOperator<Point> map) {
    List<List<Point>> result = new ArrayList<>(lines.size());
    for (List<Point> line : lines) {
      List<Point> moved = new ArrayList<>(line);
      moved.replaceAll(map);
      result.add(moved);
    }
    return result;
  }
}
