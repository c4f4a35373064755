package flyspot.recognizers.figures.internal.geometry;

import flyspot.kernel.Box;
import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.kernel.internal.DouglasPeucker;
import flyspot.recognizers.figures.InkSpan;
import flyspot.recognizers.figures.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Plane geometry on paths of points, for the dictionary and the clean copy. */
public final class Outlines {
  private Outlines() {}

  public static double length(List<Point> path) {
    double length = 0;
    for (int i = 1; i < path.size(); i++) {
      length += path.get(i - 1).distanceTo(path.get(i));
    }
    return length;
  }

  /** The area of a loop that repeats its first point; positive if it runs clockwise. */
  public static double area(List<Point> loop) {
    double twice = 0;
    for (int i = 1; i < loop.size(); i++) {
      twice += loop.get(i - 1).x() * loop.get(i).y() - loop.get(i).x() * loop.get(i - 1).y();
    }
    return twice / 2;
  }

  public static boolean isFlat(List<Point> loop) {
    return Math.abs(area(loop)) <= length(loop) * length(loop) / 1000;
  }

  /** Two rounds of a loop that repeats its first point. */
  public static List<Point> twice(List<Point> loop) {
    List<Point> rounds = new ArrayList<>(loop);
    rounds.addAll(loop.subList(1, loop.size()));
    return rounds;
  }

  /** The part of a path between two distances from its start. */
  public static List<Point> part(List<Point> path, double from, double to) {
    List<Point> part = new ArrayList<>();
    double along = 0;
    for (int i = 1; i < path.size(); i++) {
      Point a = path.get(i - 1);
      Point b = path.get(i);
      double step = a.distanceTo(b);
      if (step > 0 && along + step > from) {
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

  public static Point between(Point a, Point b, double share) {
    return new Point(a.x() + (b.x() - a.x()) * share, a.y() + (b.y() - a.y()) * share);
  }

  /** The point of a path that is nearest to another. */
  public static Point nearest(List<Point> path, Point to) {
    Point best = path.get(0);
    for (int i = 1; i < path.size(); i++) {
      Point foot = foot(path.get(i - 1), path.get(i), to);
      if (foot.distanceTo(to) < best.distanceTo(to)) {
        best = foot;
      }
    }
    return best;
  }

  public static double distance(List<Point> path, Point to) {
    return nearest(path, to).distanceTo(to);
  }

  public static boolean encloses(List<Point> loop, Point point) {
    boolean inside = false;
    for (int i = 1; i < loop.size(); i++) {
      Point a = loop.get(i - 1);
      Point b = loop.get(i);
      if ((a.y() > point.y()) != (b.y() > point.y())) {
        inside ^= point.x() < between(a, b, (point.y() - a.y()) / (b.y() - a.y())).x();
      }
    }
    return inside;
  }

  /** The fewest of a path's points that keep within a tolerance of it, by Douglas and Peucker. */
  public static List<Point> simplified(List<Point> path, double tolerance) {
    return DouglasPeucker.simplified(
        path,
        tolerance,
        (i, from, to) -> foot(path.get(from), path.get(to), path.get(i)).distanceTo(path.get(i)));
  }

  /** How far the way turns at b, from 0 to 180 degrees. */
  public static double turnDegrees(Point a, Point b, Point c) {
    double turn = headingDegrees(b, c) - headingDegrees(a, b);
    return Math.abs(Math.IEEEremainder(turn, 360));
  }

  public static double headingDegrees(Point from, Point to) {
    return Math.toDegrees(StrictMath.atan2(to.y() - from.y(), to.x() - from.x()));
  }

  public static Point turned(Point point, double degrees) {
    double cos = StrictMath.cos(Math.toRadians(degrees));
    double sin = StrictMath.sin(Math.toRadians(degrees));
    return new Point(point.x() * cos - point.y() * sin, point.x() * sin + point.y() * cos);
  }

  public static List<Point> reversed(List<Point> path) {
    List<Point> reversed = new ArrayList<>(path);
    Collections.reverse(reversed);
    return reversed;
  }

  public static Box box(List<Point> points) {
    DoubleSummaryStatistics x = points.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics y = points.stream().mapToDouble(Point::y).summaryStatistics();
    return new Box(x.getMin(), y.getMin(), x.getMax(), y.getMax());
  }

  public static Point centre(Box box) {
    return new Point((box.left() + box.right()) / 2, (box.top() + box.bottom()) / 2);
  }

  public static List<Point> points(Stroke stroke) {
    return IntStream.range(0, stroke.size())
        .mapToObj(i -> new Point(stroke.x(i), stroke.y(i)))
        .toList();
  }

  /** The points of a part of a stroke. */
  public static List<Point> points(Ink ink, InkSpan span) {
    Stroke stroke = ink.strokes().get(span.stroke());
    return span.share() >= 1
        ? points(stroke)
        : part(points(stroke), span.from() * stroke.length(), span.to() * stroke.length());
  }

  private static Point foot(Point a, Point b, Point point) {
    double dx = b.x() - a.x();
    double dy = b.y() - a.y();
    double square = dx * dx + dy * dy;
    double share = square == 0 ? 0 : (dx * (point.x() - a.x()) + dy * (point.y() - a.y())) / square;
    return between(a, b, Math.max(0, Math.min(1, share)));
  }
}
