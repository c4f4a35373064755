package flyspot.verifier.internal.ports;

import static flyspot.verifier.internal.ports.PortName.ADDRESS;
import static flyspot.verifier.internal.ports.PortName.CHIP_SELECT;
import static flyspot.verifier.internal.ports.PortName.CLEAR;
import static flyspot.verifier.internal.ports.PortName.CLOCK;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.LANE_ENABLE;
import static flyspot.verifier.internal.ports.PortName.OUT;
import static flyspot.verifier.internal.ports.PortName.OUTPUT_ENABLE;
import static flyspot.verifier.internal.ports.PortName.WRITE_ENABLE;

import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.ports.Port.Role;
import java.util.List;

/**
 * The ports of RAM and ROM, of which 2.7.1 and Logisim-evolution have quite different kinds. A RAM
 * with no {@code IN} port is written through its {@code OUT} ports.
 */
final class MemoryPorts {
  private static final List<String> LINES = List.of("single", "dual", "quad", "octo");
  private static final int ROW = 10;
  private static final int BOX_WIDTH = 240;

  private MemoryPorts() {}

  static boolean list(Component part, PortList ports) {
    if (!part.is("RAM") && !part.is("ROM")) {
      return false;
    }
    int addressWidth = part.number("addrWidth", 8, 1, 24);
    int dataWidth = part.number("dataWidth", 8, 1, Component.MAX_WIDTH);
    if (part.version().isOriginal()) {
      ports.input(ADDRESS, -140, 0, addressWidth);
      original(part, ports, dataWidth);
      return true;
    }
    ports.input(ADDRESS, 0, 10, addressWidth);
    if (part.is("RAM")) {
      ram(part, ports, dataWidth);
    } else {
      for (int line = 0; line < lines(part); line++) {
        ports.output(OUT, BOX_WIDTH, dataRow(part, 60, dataWidth, line), dataWidth);
      }
    }
    return true;
  }

  private static void original(Component part, PortList ports, int dataWidth) {
    ports.control(CHIP_SELECT, -90, 40);
    if (part.is("ROM")) {
      ports.tristate(OUT, Point.ORIGIN, dataWidth);
      return;
    }
    String bus = part.choice("bus", "combined", "asynch", "separate");
    ports.control(OUTPUT_ENABLE, -50, 40);
    ports.control(CLEAR, -30, 40);
    if (!bus.equals("asynch")) {
      ports.control(CLOCK, -70, 40);
    }
    if (bus.equals("separate")) {
      ports.control(WRITE_ENABLE, -110, 40);
      ports.input(IN, -140, 20, dataWidth);
      ports.tristate(OUT, Point.ORIGIN, dataWidth);
    } else {
      ports.add(OUT, Point.ORIGIN, dataWidth, Role.READS_AND_DRIVES);
    }
  }

  private static void ram(Component part, PortList ports, int dataWidth) {
    boolean byLines = part.choice("enables", "byte", "line").equals("line");
    boolean separate = !part.choice("databus", "bibus", "bidir", "bibusControlled").equals("bidir");
    boolean onEdge = part.choice("trigger", "rising", "falling", "high", "low").endsWith("ing");
    boolean byBytes =
        onEdge && part.choice("byteenables", "NobyteEnables", "byteEnables").equals("byteEnables");
    int lines = byLines ? lines(part) : 1;
    int lanes = byLines ? lines : (byBytes ? (dataWidth + Byte.SIZE - 1) / Byte.SIZE : 1);
    lanes = lanes == 1 ? 0 : lanes;
    boolean compact = byLines && part.isClassic();
    boolean hasClock = byLines || onEdge;
    int firstLaneRow = compact ? 40 : 70;
    int clockRow = firstLaneRow + ROW * lanes;
    ports.control(WRITE_ENABLE, 0, compact ? 30 : 50);
    if (!separate || !byLines) {
      ports.control(OUTPUT_ENABLE, 0, compact ? 20 : 60);
    }
    for (int lane = 0; lane < lanes; lane++) {
      ports.control(LANE_ENABLE, 0, firstLaneRow + ROW * (byLines ? lane : lanes - 1 - lane));
    }
    if (hasClock) {
      ports.control(CLOCK, 0, clockRow);
    }
    if (part.flag("clearpin", false)) {
      ports.control(CLEAR, 40, 0);
    }
    int controlHeight = clockRow + (hasClock ? 2 * ROW : ROW);
    int right = separate || part.isClassic() ? BOX_WIDTH : BOX_WIDTH + 10;
    for (int line = 0; line < lines; line++) {
      int row = dataRow(part, controlHeight, dataWidth, line);
      if (separate) {
        ports.input(IN, 0, row, dataWidth);
      }
      ports.add(
          OUT, new Point(right, row), dataWidth, separate ? Role.MAY_DRIVE : Role.READS_AND_DRIVES);
    }
  }

  private static int lines(Component part) {
    return 1 << LINES.indexOf(part.choice("line", "single", "dual", "quad", "octo"));
  }

  private static int dataRow(Component part, int controlHeight, int dataWidth, int line) {
    return controlHeight + ROW * line + (dataWidth == 1 && !part.isClassic() ? ROW : 0);
  }
}
