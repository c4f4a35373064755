package flyspot.verifier.internal.ports;

import static flyspot.verifier.internal.ports.PortName.CLEAR;
import static flyspot.verifier.internal.ports.PortName.CLOCK;
import static flyspot.verifier.internal.ports.PortName.DECIMAL_POINT;
import static flyspot.verifier.internal.ports.PortName.ENABLE;
import static flyspot.verifier.internal.ports.PortName.FOUND;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;
import static flyspot.verifier.internal.ports.PortName.SELECT;

import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Facing;
import flyspot.verifier.internal.circ.Point;
import java.util.List;

/** The ports of buttons, switches, lamps and displays. */
final class PanelPorts {
  /** The segments a to g of a digit. */
  static final List<Point> SEGMENTS =
      List.of(
          new Point(20, 0),
          new Point(30, 0),
          new Point(20, 60),
          new Point(10, 60),
          new Point(0, 60),
          new Point(10, 0),
          Point.ORIGIN);

  private static final int CHARACTER_BITS = 7;

  private PanelPorts() {}

  static boolean list(Component part, PortList ports) {
    switch (part.name()) {
      case "Button" -> ports.output(OUT, Point.ORIGIN, 1);
      case "LED" -> ports.input(IN, Point.ORIGIN, 1);
      case "Switch" -> {
        ports.input(IN, part.facing().turn(-20, 0), part.width(1));
        ports.tristate(OUT, Point.ORIGIN, part.width(1));
      }
      case "7-Segment Display" -> {
        SEGMENTS.forEach(segment -> ports.input(IN, segment, 1));
        decimalPoint(ports, 30, 60);
      }
      case "Hex Digit Display" -> {
        ports.input(IN, Point.ORIGIN, 4);
        decimalPoint(ports, part.version().isOriginal() ? 10 : 20, 0);
      }
      case "DotMatrix" ->
          matrix(part, ports, 5, part.number("matrixrows", 7, 1, Component.MAX_WIDTH), 1);
      case "TTY" -> {
        terminal(ports);
        ports.input(IN, 0, -10, characterBits(part));
      }
      case "Keyboard" -> {
        terminal(ports);
        ports.output(FOUND, 130, 10, 1);
        ports.output(OUT, 140, 10, characterBits(part));
      }
      case "Joystick" -> joystick(part, ports);
      default -> {
        return !part.version().isOriginal() && listOfEvolution(part, ports);
      }
    }
    return true;
  }

  /** Logisim-ITA has other parts under some of these names. */
  private static boolean listOfEvolution(Component part, PortList ports) {
    switch (part.name()) {
      case "DipSwitch" -> dipSwitch(part, ports);
      case "Slider" -> ports.output(OUT, Point.ORIGIN, part.width(8));
      case "LedBar" -> matrix(part, ports, 8, 1, 3);
      case "RGBLED" -> {
        Facing facing = part.facing(Facing.WEST);
        ports.input(IN, Point.ORIGIN, 1);
        ports.input(IN, facing.turn(-10, 10), 1);
        ports.input(IN, facing.turn(-10, -10), 1);
      }
      case "TWOPINLED" -> {
        ports.input(IN, part.facing(Facing.WEST).turn(10, 0), 1);
        ports.input(IN, part.facing(Facing.WEST).turn(-10, 0), 1);
      }
      case "Digital Oscilloscope" -> oscilloscope(part, ports);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static void decimalPoint(PortList ports, int x, int y) {
    if (ports.part.flag("decimalPoint", true)) {
      ports.control(DECIMAL_POINT, x, y);
    }
  }

  private static void terminal(PortList ports) {
    ports.control(CLOCK, 0, 0);
    ports.control(ENABLE, 10, 10);
    ports.control(CLEAR, 20, 10);
  }

  /** Logisim-ITA lets the width be chosen; a port of no width fits any wire. */
  private static int characterBits(Component part) {
    return part.version().isIta() ? 0 : CHARACTER_BITS;
  }

  private static void dipSwitch(Component part, PortList ports) {
    int count = part.number("number", 8, 1, 32);
    for (int i = 1; i <= count; i++) {
      Point at =
          switch (part.facing(Facing.NORTH)) {
            case NORTH -> new Point(10 * i, 0);
            case SOUTH -> new Point(10 * (i - count - 1), 0);
            case EAST -> new Point(0, 10 * i);
            case WEST -> new Point(0, -10 * i);
          };
      ports.output(OUT, at, 1);
    }
  }

  private static void joystick(Component part, PortList ports) {
    Point first =
        switch (part.facing()) {
          case EAST -> Point.ORIGIN;
          case NORTH -> new Point(-20, -10);
          case WEST -> new Point(-30, 0);
          case SOUTH -> new Point(-20, 20);
        };
    int bits = part.number("bits", 4, 2, 5);
    ports.output(OUT, first, bits);
    ports.output(OUT, part.facing().isVertical() ? first.plus(10, 0) : first.plus(0, 10), bits);
  }

  private static void matrix(
      Component part, PortList ports, int usualColumns, int rows, int dotHeight) {
    int columns = part.number("matrixcols", usualColumns, 1, Component.MAX_WIDTH);
    boolean atAnchor = part.choice("selloc", "bl", "tr").equals("bl");
    int side = atAnchor ? 0 : 10 * columns;
    switch (part.choice("inputtype", "column", "row", "select")) {
      case "column" -> {
        for (int column = 0; column < columns; column++) {
          ports.input(IN, 10 * column, atAnchor ? 0 : -10 * dotHeight * rows, rows);
        }
      }
      case "row" -> {
        for (int row = 0; row < rows; row++) {
          ports.input(IN, side, 10 * row, columns);
        }
      }
      default -> {
        if (part.version().isOriginal() && (rows == 1 || columns == 1)) {
          ports.input(IN, Point.ORIGIN, Math.max(rows, columns));
        } else {
          ports.input(IN, rows == 1 ? 0 : side, 0, columns);
          ports.input(SELECT, rows == 1 ? new Point(10 * columns, 0) : new Point(side, 10), rows);
        }
      }
    }
  }

  private static void oscilloscope(Component part, PortList ports) {
    int channels = part.number("inputs", 3, 1, 32);
    ports.control(CLOCK, 0, 0);
    for (int channel = 1; channel <= channels; channel++) {
      ports.control(IN, 0, 30 * channel);
    }
    int bottom = 30 * channels + 20;
    ports.control(ENABLE, 20, bottom);
    ports.control(CLEAR, 30, bottom);
  }
}
