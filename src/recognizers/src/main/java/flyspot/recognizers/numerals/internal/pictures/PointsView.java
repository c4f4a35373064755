package flyspot.recognizers.numerals.internal.pictures;

import flyspot.kernel.Bitmap;
import flyspot.kernel.ExtremalPoint;
import flyspot.kernel.internal.Svg;
import flyspot.recognizers.numerals.ClassificationTree;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A frame with its extremal points marked where the detector reported them, as in Kato's Fig. 5.
 */
public final class PointsView {
  private static final List<String> COLOURS = List.of(Svg.BLUE, Svg.GREEN, Svg.RED, Svg.PURPLE);

  private PointsView() {}

  /**
   * The cells as {@code #} and {@code .}, with the extra row and column and a letter for each
   * point.
   */
  public static String text(Bitmap cells, List<ExtremalPoint> events) {
    char[][] rows = new char[cells.height() + 1][cells.width() + 1];
    for (int y = 0; y < rows.length; y++) {
      for (int x = 0; x < rows[y].length; x++) {
        rows[y][x] = cells.isInk(x, y) ? '#' : '.';
      }
    }
    for (ExtremalPoint point : inside(cells, events)) {
      rows[point.y()][point.x()] = point.kind().name().charAt(0);
    }
    return Arrays.stream(rows).map(row -> new String(row) + "\n").collect(Collectors.joining());
  }

  /** The points in order, each with its identification number, such as {@code Q(0) W(0)}. */
  public static String sequence(List<ExtremalPoint> events) {
    List<ExtremalPoint> points = ClassificationTree.sequence(events);
    return points.isEmpty()
        ? "(none)"
        : points.stream().map(p -> p.kind() + "(" + p.h() + ")").collect(Collectors.joining(" "));
  }

  /** A picture of its own. */
  public static String svg(Bitmap cells, List<ExtremalPoint> events) {
    Svg svg = new Svg();
    draw(svg, cells, events, 16, 16, 480);
    return svg.document(512, 512, "Extremal points");
  }

  static void draw(
      Svg svg, Bitmap cells, List<ExtremalPoint> events, double left, double top, double side) {
    double cell = side / (Math.max(cells.width(), cells.height()) + 1);
    svg.rect(
        left,
        top,
        cell * (cells.width() + 1),
        cell * (cells.height() + 1),
        "fill",
        "none",
        "stroke",
        Svg.GREY);
    svg.bitmap(cells, left, top, cell, Svg.GREY);
    for (ExtremalPoint point : inside(cells, events)) {
      double x = left + (point.x() + 0.5) * cell;
      double y = top + (point.y() + 0.5) * cell;
      svg.circle(x, y, 9, "fill", COLOURS.get(point.kind().ordinal()));
      svg.text(
          x,
          y + 4,
          point.kind().name(),
          "text-anchor",
          "middle",
          "fill",
          "#fff",
          "font-size",
          12,
          "font-weight",
          "bold");
    }
  }

  // A faulty circuit may report during the flyback.
  private static List<ExtremalPoint> inside(Bitmap cells, List<ExtremalPoint> events) {
    return ClassificationTree.sequence(events).stream()
        .filter(point -> point.x() <= cells.width() && point.y() <= cells.height())
        .toList();
  }
}
