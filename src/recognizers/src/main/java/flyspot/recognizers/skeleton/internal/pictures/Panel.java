package flyspot.recognizers.skeleton.internal.pictures;

import flyspot.kernel.Bitmap;
import flyspot.kernel.internal.Svg;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.skeleton.Point;
import java.util.List;
import java.util.stream.Collectors;

/** A captioned square of an SVG picture, drawn on in the cells of a frame. */
public final class Panel {
  public static final int GAP = 16;
  public static final int LINE_HEIGHT = 20;

  private static final int SIDE = 192;

  /** The room that a panel takes with its caption. */
  public static final int HEIGHT = SIDE + 2 * LINE_HEIGHT;

  private final Svg svg;
  private final double left;
  private final double top;
  private final double cell;

  public Panel(Svg svg, int column, double rowTop, int cells, String caption) {
    this.svg = svg;
    left = GAP + column * (SIDE + GAP);
    top = rowTop + LINE_HEIGHT + 6;
    cell = SIDE / (double) cells;
    svg.text(left, top - 6, caption);
    svg.rect(left, top, SIDE, SIDE, "fill", "none", "stroke", Svg.GREY);
  }

  /** The width of a picture with this many panels in a row. */
  public static int width(int columns) {
    return GAP + columns * (SIDE + GAP);
  }

  public Panel cells(Bitmap bitmap, String colour) {
    svg.bitmap(bitmap, left, top, cell, colour);
    return this;
  }

  public void shade(int x, int y, double darkness) {
    svg.rect(left + x * cell, top + y * cell, cell, cell, "fill-opacity", darkness);
  }

  public void dot(Point at, String colour) {
    svg.circle(x(at), y(at), 3.5, "fill", colour);
  }

  public void ring(Point at, String colour) {
    svg.circle(x(at), y(at), 7, "fill", "none", "stroke", colour, "stroke-width", 1.5);
  }

  public void line(List<Point> line, String colour, double width) {
    String points =
        line.stream()
            .map(p -> Text.decimal(x(p)) + "," + Text.decimal(y(p)))
            .collect(Collectors.joining(" "));
    svg.add(
        "polyline",
        "points",
        points,
        "fill",
        "none",
        "stroke",
        colour,
        "stroke-width",
        width,
        "stroke-linecap",
        "round",
        "stroke-linejoin",
        "round");
  }

  private double x(Point point) {
    return left + (point.x() + 0.5) * cell;
  }

  private double y(Point point) {
    return top + (point.y() + 0.5) * cell;
  }
}
