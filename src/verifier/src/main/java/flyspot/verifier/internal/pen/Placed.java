package flyspot.verifier.internal.pen;

import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Facing;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortName;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * A part that is being drawn, with its ports and a pen at its anchor.
 *
 * @param bitsAt the width of the wire at a port
 */
public record Placed(Component part, List<Port> ports, Pen pen, ToIntFunction<Port> bitsAt) {
  public List<Port> ports(PortName name) {
    return Port.named(ports, name);
  }

  /** The first port of a name. */
  public Point offsetOf(PortName name) {
    return ports(name).get(0).offset();
  }

  /** Where a port would lie if the part faced east; undoes {@link Facing#orient}. */
  public Point unoriented(Port port) {
    Point at = port.offset();
    return new Point(part.facing().turnBack(at).x(), part.facing().isVertical() ? at.x() : at.y());
  }

  /** An attribute that only changes the picture, so that a strange value does no harm. */
  public String look(String attribute, String fallback) {
    return part.attributes().getOrDefault(attribute, fallback);
  }

  /** Draws the part's label, if it has one; see {@link Labels#beside}. */
  public void label(Box body, String usualSide) {
    Labels.beside(this, body, look("labelloc", usualSide));
  }
}
