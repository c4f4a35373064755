package flyspot.verifier.internal.ports;

import static flyspot.verifier.internal.ports.PortName.ENABLE;
import static flyspot.verifier.internal.ports.PortName.ENABLE_OUT;
import static flyspot.verifier.internal.ports.PortName.FOUND;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;
import static flyspot.verifier.internal.ports.PortName.SELECT;

import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Facing;
import flyspot.verifier.internal.circ.Point;

/** The ports of multiplexer, demultiplexer, decoder, priority encoder and bit selector. */
final class PlexerPorts {
  private PlexerPorts() {}

  static boolean list(Component part, PortList ports) {
    switch (part.name()) {
      case "Multiplexer" -> multiplexer(part, ports);
      case "Demultiplexer" -> demultiplexer(part, ports);
      case "Decoder" -> decoder(part, ports);
      case "Priority Encoder" -> priorityEncoder(part, ports);
      case "BitSelector" -> bitSelector(part, ports);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static void multiplexer(Component part, PortList ports) {
    Facing facing = part.facing();
    int ways = 1 << selectBits(part, 1);
    boolean narrow = part.choice("size", "40", "20").equals("20");
    int length = narrow ? 20 : length(ways);
    for (int way = 0; way < ways; way++) {
      ports.input(IN, facing.orient(-length, across(way, ways)), part.width(1));
    }
    int side = selectSide(part, ways);
    side -= narrow && ways > 2 && side < 0 ? 10 : 0;
    int back = narrow ? -10 : -20;
    selector(ports, facing.orient(back, side), facing.orient(back + 10, side));
    ports.tristate(OUT, Point.ORIGIN, part.width(1));
  }

  private static void demultiplexer(Component part, PortList ports) {
    Facing facing = part.facing();
    int ways = 1 << selectBits(part, 1);
    for (int way = 0; way < ways; way++) {
      ports.tristate(OUT, facing.orient(length(ways), across(way, ways)), part.width(1));
    }
    int side = selectSide(part, ways);
    selector(ports, facing.orient(20, side), facing.orient(10, side));
    ports.input(IN, Point.ORIGIN, part.width(1));
  }

  private static void decoder(Component part, PortList ports) {
    Facing facing = part.facing();
    int ways = 1 << selectBits(part, 1);
    boolean beforeAnchor = isBottomLeft(part) != facing.isVertical();
    for (int way = 0; way < ways; way++) {
      Point at =
          ways == 2
              ? facing.orient(10, 20 * way + (beforeAnchor ? -30 : 10))
              : facing.orient(20, 10 * way - (beforeAnchor ? 10 * ways : 0));
      ports.tristate(OUT, at, 1);
    }
    selector(ports, Point.ORIGIN, facing.orient(-10, 0));
  }

  private static void priorityEncoder(Component part, PortList ports) {
    Facing facing = part.facing();
    int ways = 1 << selectBits(part, 3);
    int first = 10 - 5 * ways;
    for (int way = 0; way < ways; way++) {
      ports.input(IN, facing.orient(-40, first + 10 * way), 1);
    }
    ports.input(ENABLE, facing.orient(-20, first + 10 * ways), 1);
    ports.tristate(OUT, Point.ORIGIN, selectBits(part, 3));
    ports.output(ENABLE_OUT, facing.orient(-20, first - 10), 1);
    ports.output(FOUND, facing.orient(0, 10), 1);
  }

  private static void bitSelector(Component part, PortList ports) {
    Facing facing = part.facing();
    int width = part.width(8);
    int group = part.number("group", 1, 1, Component.MAX_WIDTH);
    boolean mirrored = facing == Facing.WEST && !part.version().isOriginal();
    int side = (isBottomLeft(part) != facing.isVertical()) != mirrored ? 10 : -10;
    ports.output(OUT, Point.ORIGIN, group);
    ports.input(IN, facing.orient(-30, 0), width);
    ports.input(SELECT, facing.orient(-10, side), ArithmeticPorts.bitsFor((width - 1) / group));
  }

  private static void selector(PortList ports, Point selectAt, Point enableAt) {
    ports.input(SELECT, selectAt, selectBits(ports.part, 1));
    if (ports.part.hasEnable()) {
      ports.input(ENABLE, enableAt, 1);
    }
  }

  private static int selectBits(Component part, int fallback) {
    return part.number("select", fallback, 1, 5);
  }

  private static int length(int ways) {
    return ways == 2 ? 30 : 40;
  }

  private static int across(int way, int ways) {
    return ways == 2 ? 20 * way - 10 : 10 * way - 5 * ways;
  }

  private static int selectSide(Component part, int ways) {
    return Math.max(20, 5 * ways) * (isBottomLeft(part) != part.facing().isVertical() ? 1 : -1);
  }

  private static boolean isBottomLeft(Component part) {
    return part.choice("selloc", "bl", "tr").equals("bl");
  }
}
