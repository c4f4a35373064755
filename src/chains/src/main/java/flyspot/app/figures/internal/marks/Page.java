package flyspot.app.figures.internal.marks;

import flyspot.kernel.Box;
import flyspot.recognizers.figures.Connector;
import flyspot.recognizers.figures.Drawing;
import flyspot.recognizers.figures.Point;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** A sheet that just holds a drawing, at its real size on a screen of 96 pixels an inch. */
public record Page(Box content, double pixelsPerUnit) {
  public static final double LINE_WIDTH = 2;
  public static final double INK_WIDTH = 1.25;

  private static final double PIXELS_PER_MM = 96 / 25.4;
  private static final double MARGIN = 20;

  public static Page of(Drawing drawing) {
    Stream<List<Point>> paths =
        Stream.concat(
            drawing.figures().stream().flatMap(figure -> figure.outline().stream()),
            Stream.concat(
                drawing.connectors().stream().map(Connector::path), drawing.leftover().stream()));
    return new Page(bounds(paths.toList()), drawing.millimetresPerUnit() * PIXELS_PER_MM);
  }

  public static Box bounds(Collection<List<Point>> paths) {
    return paths.stream()
        .flatMap(List::stream)
        .map(point -> new Box(point.x(), point.y(), point.x(), point.y()))
        .reduce(Box::union)
        .orElse(new Box(0, 0, 0, 0));
  }

  public double width() {
    return Math.rint(content.width() * pixelsPerUnit + 2 * MARGIN);
  }

  public double height() {
    return Math.rint(content.height() * pixelsPerUnit + 2 * MARGIN);
  }

  Point place(Point point) {
    return new Point(
        MARGIN + (point.x() - content.left()) * pixelsPerUnit,
        MARGIN + (point.y() - content.top()) * pixelsPerUnit);
  }

  public List<Point> place(List<Point> path) {
    return path.stream().map(this::place).toList();
  }
}
