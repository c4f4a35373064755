package flyspot.app.figures.internal.drawio;

import flyspot.app.figures.internal.marks.Page;
import flyspot.kernel.Box;
import flyspot.recognizers.figures.Point;
import java.util.List;

/** A box on the page, turned clockwise about its centre, as draw.io places a shape. */
public record Frame(Point centre, double width, double height, double angleDegrees) {
  private static final Point ORIGIN = new Point(0, 0);

  /** The frame at an angle that just holds the paths. It is at least a pixel each way. */
  static Frame around(List<List<Point>> paths, double angleDegrees) {
    Box box =
        Page.bounds(
            paths.stream()
                .map(path -> path.stream().map(p -> turned(p, ORIGIN, -angleDegrees)).toList())
                .toList());
    Point middle = new Point((box.left() + box.right()) / 2, (box.top() + box.bottom()) / 2);
    return new Frame(
        turned(middle, ORIGIN, angleDegrees),
        Math.max(1, box.width()),
        Math.max(1, box.height()),
        angleDegrees);
  }

  double left() {
    return centre.x() - width / 2;
  }

  double top() {
    return centre.y() - height / 2;
  }

  /** A point of the page as seen from the frame's own upper left corner. */
  Point local(Point point) {
    Point upright = turned(point, centre, -angleDegrees);
    return new Point(upright.x() - left(), upright.y() - top());
  }

  List<List<Point>> local(List<List<Point>> paths) {
    return paths.stream().map(path -> path.stream().map(this::local).toList()).toList();
  }

  private static Point turned(Point point, Point about, double degrees) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    double dx = point.x() - about.x();
    double dy = point.y() - about.y();
    return new Point(about.x() + dx * cos - dy * sin, about.y() + dx * sin + dy * cos);
  }
}
