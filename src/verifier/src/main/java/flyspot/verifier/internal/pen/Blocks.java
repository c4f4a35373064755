package flyspot.verifier.internal.pen;

import flyspot.verifier.internal.circ.Facing;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.pen.Pen.Align;
import flyspot.verifier.internal.ports.Port;
import java.util.function.Function;

/** What the rectangular parts have in common: leads, and the names of ports inside the edge. */
public final class Blocks {
  /** In place of a name, the wedge of an input that acts on an edge. */
  public static final String WEDGE = "\u25b7";

  public static final Font PORT_FONT = Font.sans(10);
  public static final Font SMALL_FONT = Font.sans(8);

  private static final double BUBBLE_RADIUS = 4.5;

  private Blocks() {}

  /** A rectangle with all of the part's ports. */
  public static void draw(Placed placed, Box body, Function<Port, String> names) {
    placed.pen().rect(body);
    for (Port port : placed.ports()) {
      lead(placed.pen(), body, port);
      name(placed.pen(), body, port, names.apply(port));
    }
  }

  /** Joins a port to the body, if it lies off it. */
  public static void lead(Pen pen, Box body, Port port) {
    Point at = port.offset();
    double x = Math.max(body.left(), Math.min(body.right(), at.x()));
    double y = Math.max(body.top(), Math.min(body.bottom(), at.y()));
    if (x != at.x() || y != at.y()) {
      pen.lead(port.width()).line(at.x(), at.y(), x, y);
    }
  }

  /** An inversion in place of a lead of one grid step, beside the body. */
  public static void bubble(Pen pen, Box body, Port port) {
    Point at = port.offset();
    pen.circle(at.x() + (at.x() < body.left() ? 5 : -5), at.y(), BUBBLE_RADIUS);
  }

  public static void name(Pen pen, Box body, Port port, String name) {
    Point at = port.offset();
    boolean left = at.x() <= body.left();
    if (left || at.x() >= body.right()) {
      double edge = left ? body.left() : body.right();
      if (name.equals(WEDGE)) {
        wedge(pen.moved(edge, at.y()).turned(left ? Facing.EAST : Facing.WEST));
      } else {
        pen.beside(edge + (left ? 3 : -3), at.y(), name, PORT_FONT, left ? Align.START : Align.END);
      }
    } else {
      boolean above = at.y() <= body.top();
      double edge = above ? body.top() : body.bottom();
      if (name.equals(WEDGE)) {
        wedge(pen.moved(at.x(), edge).turned(above ? Facing.SOUTH : Facing.NORTH));
      } else {
        pen.centred(at.x(), edge + (above ? 6 : -6), name, SMALL_FONT);
      }
    }
  }

  /** It points along the pen's x axis. */
  public static void wedge(Pen pen) {
    pen.line(0, -4, 6, 0, 0, 4);
  }
}
