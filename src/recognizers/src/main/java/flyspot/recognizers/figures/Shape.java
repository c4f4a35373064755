package flyspot.recognizers.figures;

import java.util.ArrayList;
import java.util.List;

/**
 * One way to draw a figure, in units of the dictionary's own choice.
 *
 * @param elements its lines and arcs in the order written
 * @param closed whether they form one loop
 * @param tunedOnly whether the paper's method leaves it out
 * @param leastStretch the least factor on its width that the tuned method expects
 * @param mostStretch the greatest such factor
 */
public record Shape(
    List<Element> elements,
    boolean closed,
    boolean tunedOnly,
    double leastStretch,
    double mostStretch) {
  private static final double DEGREES_PER_PIECE = 5;

  public Shape {
    elements = List.copyOf(elements);
  }

  /** The pen's paths, with arcs as short lines. A loop is one path that repeats its first point. */
  public List<List<Point>> outline() {
    List<List<Point>> paths = new ArrayList<>();
    List<Point> path = new ArrayList<>();
    for (Element element : elements) {
      if (path.isEmpty() || !path.get(path.size() - 1).equals(element.from())) {
        path = new ArrayList<>(List.of(element.from()));
        paths.add(path);
      }
      List<Point> points = element.points();
      path.addAll(points.subList(1, points.size()));
    }
    return paths;
  }

  /**
   * A straight line or an arc of a circle.
   *
   * @param from where it starts
   * @param to where it ends
   * @param turnDegrees how far the pen turns clockwise on the way; 0 for a line
   */
  public record Element(Point from, Point to, double turnDegrees) {
    /** Points along it, both ends included. */
    public List<Point> points() {
      int pieces = (int) Math.ceil(Math.abs(turnDegrees) / DEGREES_PER_PIECE);
      double half = Math.toRadians(turnDegrees) / 2;
      double dx = to.x() - from.x();
      double dy = to.y() - from.y();
      List<Point> points = new ArrayList<>(List.of(from));
      for (int i = 1; i < pieces; i++) {
        // The chord to a point of the arc is the whole chord, shortened and turned back.
        double part = half * i / pieces;
        double scale = StrictMath.sin(part) / StrictMath.sin(half);
        double cos = scale * StrictMath.cos(part - half);
        double sin = scale * StrictMath.sin(part - half);
        points.add(new Point(from.x() + dx * cos - dy * sin, from.y() + dx * sin + dy * cos));
      }
      points.add(to);
      return points;
    }
  }
}
