package flyspot.verifier.internal.ports;

import static flyspot.verifier.internal.ports.PortName.ENABLE;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.ports.Port.Role;

/** The ports of gates and buffers. */
public final class GatePorts {
  private static final int BUBBLE = 10;
  private static final int XOR_CURVE = 10;
  private static final int BUFFER_LENGTH = 20;

  private GatePorts() {}

  /** Whether a gate has a bubble at its output. */
  public static boolean hasBubble(Component gate) {
    return gate.is("NAND Gate") || gate.is("NOR Gate") || gate.is("XNOR Gate");
  }

  /** Whether this is a wide gate of four inputs from the time when those lay off centre. */
  public static boolean isOffCentre(Component gate) {
    return gate.version().isBefore(3, 1, 0)
        && !gate.version().isIta()
        && "70".equals(gate.attributes().get("size"))
        && "4".equals(gate.attributes().get("inputs"));
  }

  static boolean list(Component part, PortList ports) {
    switch (part.name()) {
      case "AND Gate",
          "NAND Gate",
          "OR Gate",
          "NOR Gate",
          "XOR Gate",
          "XNOR Gate",
          "Odd Parity",
          "Even Parity" ->
          gate(part, ports);
      case "NOT Gate", "Buffer" -> buffer(part, ports);
      case "Controlled Buffer", "Controlled Inverter" -> controlledBuffer(part, ports);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static void gate(Component part, PortList ports) {
    int count = part.number("inputs", part.version().isOriginal() ? 5 : 2, 2, 64);
    int size = Integer.parseInt(part.choice("size", "50", "30", "70"));
    int length = size + (hasBubble(part) ? BUBBLE : 0);
    length += part.is("XOR Gate") || part.is("XNOR Gate") ? XOR_CURVE : 0;
    output(part, ports);
    for (int i = 0; i < count; i++) {
      int back = length + (part.flag("negate" + i, false) ? BUBBLE : 0);
      ports.input(IN, part.facing().orient(-back, across(part, i, count, size)), part.width(1));
    }
  }

  private static int across(Component part, int index, int count, int size) {
    if (count == 4 && size == 70) {
      return 20 * index - (isOffCentre(part) ? 20 : 30);
    }
    int spacing = 10;
    if (count <= 3 && size > 30) {
      spacing = count == 3 && size == 70 ? 30 : 20;
    }
    // An even number of inputs leaves the middle place free.
    int place = index - count / 2 + (count % 2 == 0 && index >= count / 2 ? 1 : 0);
    return spacing * place;
  }

  private static void buffer(Component part, PortList ports) {
    output(part, ports);
    ports.input(IN, part.facing().turn(-length(part), 0), part.width(1));
  }

  private static void controlledBuffer(Component part, PortList ports) {
    int side = part.choice("control", "right", "left").equals("right") ? 10 : -10;
    ports.tristate(OUT, Point.ORIGIN, part.width(1));
    ports.input(IN, part.facing().turn(-length(part), 0), part.width(1));
    ports.input(ENABLE, part.facing().turn(10 - length(part), side), 1);
  }

  private static int length(Component buffer) {
    boolean inverts = buffer.is("NOT Gate") || buffer.is("Controlled Inverter");
    return inverts ? Integer.parseInt(buffer.choice("size", "30", "20")) : BUFFER_LENGTH;
  }

  private static void output(Component part, PortList ports) {
    boolean isOpenDrain = !part.choice("out", "01", "0Z", "Z1").equals("01");
    ports.add(OUT, Point.ORIGIN, part.width(1), isOpenDrain ? Role.MAY_DRIVE : Role.DRIVES);
  }
}
