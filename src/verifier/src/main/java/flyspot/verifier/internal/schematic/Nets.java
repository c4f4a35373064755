package flyspot.verifier.internal.schematic;

import flyspot.verifier.internal.circ.Circuit.Wire;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.pen.Pen;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.wiring.Connections;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The wires of a sheet, drawn as one group for each connected set. */
final class Nets {
  /** How much wider a junction's dot is than its wire. */
  private static final int DOT_SWELLING = 6;

  private static final class Net {
    final List<Wire> wires = new ArrayList<>();
    final List<Point> dots = new ArrayList<>();
  }

  private final Map<Point, Integer> portCounts = new HashMap<>();
  private final Map<Integer, Net> nets = new LinkedHashMap<>();
  private final Map<Integer, Integer> bitsOfGroup = new HashMap<>();
  private final Connections connections;

  Nets(Collection<Wire> wires, List<Port> ports) {
    ports.forEach(port -> portCounts.merge(port.at(), 1, Integer::sum));
    connections = new Connections(wires, portCounts.keySet());
    for (Wire wire : wires) {
      nets.computeIfAbsent(connections.groupOf(wire), unused -> new Net()).wires.add(wire);
    }
    for (Port port : ports) {
      bitsOfGroup.merge(connections.groupOf(port.at()), port.width(), Math::max);
    }
    for (Point joint : connections.joints()) {
      Net net = nets.get(connections.groupOf(joint));
      if (net != null && thingsAt(joint) > 2) {
        net.dots.add(joint);
      }
    }
  }

  /** Whether neither a wire nor another part touches a port. */
  boolean isOpen(Port port) {
    return thingsAt(port.at()) == 1;
  }

  /** The width of the widest port that is wired to this one. */
  int bitsAt(Port port) {
    return bitsOf(connections.groupOf(port.at()));
  }

  void writeTo(StringBuilder svg) {
    for (Net net : nets.values()) {
      int bits = bitsOf(connections.groupOf(net.wires.get(0)));
      Point start = net.wires.get(0).from();
      svg.append(bits > 1 ? "<g class=\"net bus\"" : "<g class=\"net\"");
      svg.append(" data-at=\"").append(pointOn(net)).append('"');
      svg.append(bits > 1 ? " stroke-width=\"" + Pen.strokeWidth(bits) + "\">" : ">");
      Pen pen = Pen.at(start).moved(-start.x(), -start.y());
      for (Wire wire : net.wires) {
        pen.line(wire.from().x(), wire.from().y(), wire.to().x(), wire.to().y());
      }
      net.dots.sort(Comparator.comparingInt(Point::y).thenComparingInt(Point::x));
      for (Point dot : net.dots) {
        pen.dot(dot.x(), dot.y(), Pen.strokeWidth(bits) + DOT_SWELLING);
      }
      pen.figure().writeTo(svg);
      svg.append("</g>\n");
    }
  }

  /** A joint, for no other net passes through that. */
  private String pointOn(Net net) {
    Point at =
        net.wires.stream()
            .map(Wire::from)
            .filter(connections.joints()::contains)
            .findFirst()
            .orElse(net.wires.get(0).from());
    return at.x() + "," + at.y();
  }

  private int bitsOf(int group) {
    return Math.max(1, bitsOfGroup.getOrDefault(group, 1));
  }

  private int thingsAt(Point joint) {
    return connections.wiresLeaving(joint) + portCounts.getOrDefault(joint, 0);
  }
}
