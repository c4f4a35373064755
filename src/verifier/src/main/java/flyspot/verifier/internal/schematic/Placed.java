package flyspot.verifier.internal.schematic;

import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Facing;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortName;
import java.util.List;

/** A part that is being drawn, with its ports and a pen at its anchor. */
record Placed(Component part, List<Port> ports, Pen pen) {
  List<Port> ports(PortName name) {
    return ports.stream().filter(port -> port.name() == name).toList();
  }

  /** The first port of a name. */
  Point offsetOf(PortName name) {
    return ports(name).get(0).offset();
  }

  /** Where a port would lie if the part faced east; undoes {@link Facing#orient}. */
  Point unoriented(Port port) {
    Point at = port.offset();
    return new Point(part.facing().turnBack(at).x(), part.facing().isVertical() ? at.x() : at.y());
  }

  /** An attribute that only changes the picture, so that a strange value does no harm. */
  String look(String attribute, String fallback) {
    return part.attributes().getOrDefault(attribute, fallback);
  }

  /** Draws the part's label, if it has one; see {@link Labels#beside}. */
  void label(Box body, String usualSide) {
    Labels.beside(this, body, look("labelloc", usualSide));
  }
}
