package flyspot.tablet.internal.svg;

import flyspot.kernel.Box;
import flyspot.kernel.Stroke;
import flyspot.tablet.internal.source.Source;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The edge of a filled area.
 *
 * @param area an overlap counts twice, as it does in the length of the pen's way
 */
record Outline(List<Contour> contours, double area, double perimeter) {
  /** An area this many times as long as it is wide was drawn with a brush. */
  private static final double SLENDER = 8;

  /** How far apart a contour's ends may be, in widths, if the file does not close it. */
  private static final double WIDEST_GAP = 2;

  /**
   * One closed line of the edge.
   *
   * @param inkSide 1 if the ink lies to the right of the line as it is seen, -1 if to the left
   */
  record Contour(Stroke line, int inkSide) {}

  /** The outline of a shape whose subpaths are closed and hold an area. */
  static Optional<Outline> of(Shape shape, Source source) {
    source.at(shape.line());
    List<Stroke> lines = shape.subpaths();
    List<Box> bounds = lines.stream().map(Stroke::bounds).toList();
    List<Contour> contours = new ArrayList<>();
    double area = 0;
    double perimeter = 0;
    double widestGap = 0;
    for (int i = 0; i < lines.size(); i++) {
      Stroke line = lines.get(i);
      double own = signedArea(line);
      int inkSide = (own < 0) == isHole(shape, bounds, i, source) ? 1 : -1;
      double gap =
          Math.hypot(line.x(0) - line.x(line.size() - 1), line.y(0) - line.y(line.size() - 1));
      contours.add(new Contour(line, inkSide));
      area += inkSide * own;
      perimeter += line.length() + gap;
      widestGap = Math.max(widestGap, gap);
    }
    return Optional.of(new Outline(contours, area, perimeter)).filter(closedWithin(widestGap));
  }

  private static Predicate<Outline> closedWithin(double gap) {
    return outline -> outline.area > 0 && gap <= WIDEST_GAP * outline.width();
  }

  /** The mean width of a ribbon with this area and perimeter. */
  double width() {
    return 2 * area / perimeter;
  }

  boolean isSlender() {
    return perimeter / 2 >= SLENDER * width();
  }

  private static boolean isHole(Shape shape, List<Box> bounds, int index, Source source) {
    source.work(bounds.size());
    Stroke line = shape.subpaths().get(index);
    boolean inside = false;
    boolean againstAnother = false;
    for (int i = 0; i < bounds.size(); i++) {
      Stroke other = shape.subpaths().get(i);
      if (i != index && bounds.get(i).union(bounds.get(index)).equals(bounds.get(i))) {
        source.work(other.size() + line.size());
        if (path(other).contains(line.x(0), line.y(0))) {
          inside = !inside;
          againstAnother |= signedArea(other) * signedArea(line) < 0;
        }
      }
    }
    return inside && (againstAnother || shape.paint().isEvenOdd());
  }

  private static Path2D path(Stroke line) {
    Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO, line.size());
    path.moveTo(line.x(0), line.y(0));
    for (int i = 1; i < line.size(); i++) {
      path.lineTo(line.x(i), line.y(i));
    }
    return path;
  }

  // Positive if the line runs clockwise as it is seen.
  private static double signedArea(Stroke line) {
    double twice = 0;
    for (int i = 2; i < line.size(); i++) {
      twice +=
          (line.x(i - 1) - line.x(0)) * (line.y(i) - line.y(0))
              - (line.x(i) - line.x(0)) * (line.y(i - 1) - line.y(0));
    }
    return twice / 2;
  }
}
