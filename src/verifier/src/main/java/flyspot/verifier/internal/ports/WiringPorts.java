package flyspot.verifier.internal.ports;

import static flyspot.verifier.internal.ports.PortName.ARM;
import static flyspot.verifier.internal.ports.PortName.FILL;
import static flyspot.verifier.internal.ports.PortName.GATE;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;
import static flyspot.verifier.internal.ports.PortName.WIRE;

import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Facing;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.ports.Port.Role;

/** The ports of the parts in Logisim's Wiring library. */
public final class WiringPorts {
  private static final int ANY_WIDTH = 0;
  private static final int CHANNEL_LENGTH = 40;
  private static final int GATE_DISTANCE = 20;

  private WiringPorts() {}

  /** Whether this is a transistor or transmission gate that later releases would turn round. */
  public static boolean hasMovedGate(Component part) {
    return (part.is("Transistor") || part.is("Transmission Gate"))
        && gateSide(part, hasOldGate(part)) != gateSide(part, false);
  }

  static boolean list(Component part, PortList ports) {
    switch (part.name()) {
      case "Pin" -> {
        if (part.isOutputPin()) {
          ports.input(IN, Point.ORIGIN, part.width(1));
        } else {
          ports.output(OUT, Point.ORIGIN, part.width(1));
        }
      }
      case "Clock", "POR" -> ports.output(OUT, Point.ORIGIN, 1);
      case "Constant", "Power", "Ground" -> ports.output(OUT, Point.ORIGIN, part.width(1));
      case "Probe" -> ports.input(IN, Point.ORIGIN, ANY_WIDTH);
      case "Tunnel", "NoConnect" -> ports.add(WIRE, Point.ORIGIN, part.width(1), Role.PASSIVE);
      case "Pull Resistor" -> ports.add(WIRE, Point.ORIGIN, ANY_WIDTH, Role.PASSIVE);
      case "Splitter" -> splitter(new Splitter(part), ports);
      case "Bit Extender" -> extender(part, ports);
      case "Transistor", "Transmission Gate" -> transistor(part, ports);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static void splitter(Splitter splitter, PortList ports) {
    ports.add(WIRE, Point.ORIGIN, splitter.width(), Role.PASSIVE);
    for (int arm = 0; arm < splitter.arms(); arm++) {
      ports.add(ARM, splitter.offsetOf(arm), splitter.widthOf(arm), Role.PASSIVE);
    }
  }

  private static void extender(Component part, PortList ports) {
    ports.output(OUT, Point.ORIGIN, part.number("out_width", 16, 1, Component.MAX_WIDTH));
    ports.input(IN, -40, 0, part.number("in_width", 8, 1, Component.MAX_WIDTH));
    if ("input".equals(part.attributes().get("type"))) {
      ports.control(FILL, -20, -20);
    }
  }

  private static void transistor(Component part, PortList ports) {
    Facing facing = part.facing();
    int side = gateSide(part, hasOldGate(part));
    ports.tristate(OUT, Point.ORIGIN, part.width(1));
    ports.input(IN, facing.turn(-CHANNEL_LENGTH, 0), part.width(1));
    ports.input(GATE, facing.orient(-CHANNEL_LENGTH / 2, side), 1);
    if (part.is("Transmission Gate")) {
      ports.input(GATE, facing.orient(-CHANNEL_LENGTH / 2, -side), 1);
    }
  }

  private static boolean hasOldGate(Component part) {
    return part.version().isBefore(3, 6, 0);
  }

  /**
   * The choice was top or left against bottom or right, and is now top or right against the rest.
   */
  private static int gateSide(Component part, boolean old) {
    boolean isTopOrLeft =
        old
            ? part.choice("gate", "tl", "br").equals("tl")
            : part.choice("selloc", "tr", "bl").equals("tr") != part.facing().isVertical();
    return isTopOrLeft ? -GATE_DISTANCE : GATE_DISTANCE;
  }
}
