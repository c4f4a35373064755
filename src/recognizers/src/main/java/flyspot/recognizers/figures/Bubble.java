package flyspot.recognizers.figures;

import java.util.ArrayList;
import java.util.List;

/**
 * The small circle that inverts a gate's output or one of its inputs.
 *
 * @param centre its middle
 * @param diameter in the drawing's units
 * @param atOutput whether it is at the gate's nose or a triangle's corner; if not, at an input
 * @param ink the ink that it replaces, which is also part of its figure's
 */
public record Bubble(Point centre, double diameter, boolean atOutput, List<InkSpan> ink) {

  /** Copies the list. */
  public Bubble {
    ink = List.copyOf(ink);
  }

  /** The circle as short lines. It repeats its first point. */
  public List<Point> outline() {
    Point left = new Point(centre.x() - diameter / 2, centre.y());
    Point right = new Point(centre.x() + diameter / 2, centre.y());
    List<Point> circle = new ArrayList<>(new Shape.Element(left, right, 180).points());
    circle.remove(circle.size() - 1);
    circle.addAll(new Shape.Element(right, left, 180).points());
    return List.copyOf(circle);
  }
}
