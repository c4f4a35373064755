package flyspot.verifier.internal.circ;

import flyspot.kernel.internal.XmlElement;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The settings that a file of Logisim-ITA leaves out, where they are not those of 2.7.1. */
final class ItaDefaults {
  private static final int SMALL_FLIP_FLOP_WIDTH = 40;

  private ItaDefaults() {}

  /** A part's attributes with the defaults put in. The ends are those of its sheet's wires. */
  static Map<String, String> fill(
      String kind, Point at, Map<String, String> saved, Set<Point> wireEnds) {
    Map<String, String> attributes = new HashMap<>(defaultsOf(kind));
    // A wire that ends inside the large flip-flop, at a port of the small one, shows which is
    // meant.
    if (kind.endsWith("Flip-Flop")
        && !saved.containsKey("NewFFLayout")
        && wireEnds.contains(at.plus(-SMALL_FLIP_FLOP_WIDTH, 0))
        && wireEnds.contains(at.plus(-SMALL_FLIP_FLOP_WIDTH, 20))) {
      attributes.clear();
    }
    attributes.putAll(saved);
    return attributes;
  }

  /** The ends of a circuit's wires, and its tunnels. */
  static Set<Point> wireEnds(Circuit circuit, XmlElement element) {
    Set<Point> ends = new HashSet<>();
    circuit.wires().forEach(wire -> ends.addAll(List.of(wire.from(), wire.to())));
    for (XmlElement comp : element.children("comp")) {
      if (comp.attribute("name", "").equals("Tunnel")) {
        ends.add(circuit.point(comp, "loc"));
      }
    }
    return ends;
  }

  private static Map<String, String> defaultsOf(String kind) {
    return switch (kind) {
      case "AND Gate",
          "NAND Gate",
          "OR Gate",
          "NOR Gate",
          "XOR Gate",
          "XNOR Gate",
          "Odd Parity",
          "Even Parity" ->
          Map.of("size", "30", "inputs", "2");
      case "NOT Gate", "Controlled Inverter" -> Map.of("size", "20");
      case "Splitter" -> Map.of("fanout", "4", "incoming", "4");
      case "D Flip-Flop", "T Flip-Flop", "J-K Flip-Flop", "S-R Flip-Flop" ->
          Map.of("NewFFLayout", "true", "Pre/Clr Positions", "ABOVE_BELOW", "enable", "false");
      case "Counter" -> Map.of("behavior", "new");
      case "Register", "RAM", "ROM" -> Map.of("Select", "low");
      default -> Map.of();
    };
  }
}
