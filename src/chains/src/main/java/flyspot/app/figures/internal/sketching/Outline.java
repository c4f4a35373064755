package flyspot.app.figures.internal.sketching;

import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A shape at a size and an angle about the origin, as closely spaced points in millimetres. */
public record Outline(List<List<Point>> paths, boolean closed, double sizeMm) {
  private static final double STEP_MM = 1;
  private static final double CORNER_RADIANS = Math.toRadians(20);
  private static final double ROUNDING_MM = 1e-6;

  /** A point of the first path, and a direction in which a connector can leave it. */
  public record Joint(int index, Point place, double radians) {
    public Point pointAt(double distanceMm) {
      return ahead(place, radians, distanceMm);
    }
  }

  public static Outline of(Shape shape, double sizeMm, double radians) {
    List<Point> all = shape.outline().stream().flatMap(List::stream).toList();
    DoubleSummaryStatistics xs = all.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics ys = all.stream().mapToDouble(Point::y).summaryStatistics();
    double scale = sizeMm / Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    Point middle = new Point((xs.getMin() + xs.getMax()) / 2, (ys.getMin() + ys.getMax()) / 2);
    List<List<Point>> paths = new ArrayList<>();
    for (List<Point> path : shape.outline()) {
      paths.add(
          filledIn(
              path.stream()
                  .map(
                      p ->
                          ahead(
                              new Point(0, 0),
                              heading(middle, p) + radians,
                              scale * middle.distanceTo(p)))
                  .toList()));
    }
    return new Outline(paths, shape.closed() && paths.size() == 1, sizeMm);
  }

  static double heading(Point from, Point to) {
    return StrictMath.atan2(to.y() - from.y(), to.x() - from.x());
  }

  static Point ahead(Point from, double radians, double distance) {
    return new Point(
        from.x() + distance * StrictMath.cos(radians),
        from.y() + distance * StrictMath.sin(radians));
  }

  /** The indices of a path's corners; a loop's last point counts as its first. */
  public static List<Integer> corners(List<Point> path) {
    boolean loop = path.get(0).distanceTo(path.get(path.size() - 1)) < ROUNDING_MM;
    return IntStream.range(loop ? 0 : 1, path.size() - 1)
        .filter(i -> Math.abs(turnAt(path, i)) > CORNER_RADIANS)
        .boxed()
        .toList();
  }

  /** A corner or another point on the outside of a loop, or else the start of the first path. */
  public Joint joint(Random random) {
    List<Point> path = paths.get(0);
    List<Integer> places =
        new ArrayList<>(IntStream.range(0, closed ? path.size() - 1 : 0).boxed().toList());
    Collections.shuffle(places, random);
    if (closed && random.nextBoolean()) {
      List<Integer> corners = corners(path);
      places.sort((a, b) -> Boolean.compare(corners.contains(b), corners.contains(a)));
    }
    for (int index : places) {
      double tangent = heading(path.get(index), path.get(index + 1)) - turnAt(path, index) / 2;
      for (int side : new int[] {-1, 1}) {
        Joint joint = new Joint(index, path.get(index), tangent + side * Math.PI / 2);
        if (path.stream().allMatch(point -> isBehind(point, joint))) {
          return joint;
        }
      }
    }
    return new Joint(0, path.get(0), heading(path.get(0), path.get(1)) + Math.PI / 2);
  }

  private static boolean isBehind(Point point, Joint joint) {
    return joint.place.distanceTo(point)
            * StrictMath.cos(heading(joint.place, point) - joint.radians)
        < ROUNDING_MM;
  }

  private static double turnAt(List<Point> path, int index) {
    Point before = path.get(index == 0 ? path.size() - 2 : index - 1);
    Point here = path.get(index);
    return Math.IEEEremainder(
        heading(here, path.get(index + 1)) - heading(before, here), 2 * Math.PI);
  }

  private static List<Point> filledIn(List<Point> path) {
    List<Point> points = new ArrayList<>(List.of(path.get(0)));
    for (int i = 1; i < path.size(); i++) {
      Point from = path.get(i - 1);
      Point to = path.get(i);
      int steps = (int) Math.ceil(from.distanceTo(to) / STEP_MM);
      for (int step = 1; step < steps; step++) {
        points.add(ahead(from, heading(from, to), from.distanceTo(to) * step / steps));
      }
      points.add(to);
    }
    return points;
  }
}
