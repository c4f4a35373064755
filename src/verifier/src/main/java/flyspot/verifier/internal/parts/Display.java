package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.CLEAR;
import static flyspot.verifier.internal.ports.PortName.CLOCK;
import static flyspot.verifier.internal.ports.PortName.DECIMAL_POINT;
import static flyspot.verifier.internal.ports.PortName.ENABLE;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.SELECT;

import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Facing;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.pen.Blocks;
import flyspot.verifier.internal.pen.Box;
import flyspot.verifier.internal.pen.Font;
import flyspot.verifier.internal.pen.Pen;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortList;
import java.util.List;

/** Lamps and displays. They drive nothing, so they need no behaviour. */
final class Display implements Part {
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

  @Override
  public String attributes(Component part) {
    return "active|decimalPoint";
  }

  @Override
  public void ports(Component part, PortList ports) {
    switch (part.name()) {
      case "LED" -> ports.input(IN, Point.ORIGIN, 1);
      case "RGBLED" -> {
        ports.input(IN, Point.ORIGIN, 1);
        ports.input(IN, part.facing(Facing.WEST).turn(-10, 10), 1);
        ports.input(IN, part.facing(Facing.WEST).turn(-10, -10), 1);
      }
      case "TWOPINLED" -> {
        ports.input(IN, part.facing(Facing.WEST).turn(10, 0), 1);
        ports.input(IN, part.facing(Facing.WEST).turn(-10, 0), 1);
      }
      case "7-Segment Display" -> {
        SEGMENTS.forEach(segment -> ports.input(IN, segment, 1));
        decimalPoint(part, ports, 30, 60);
      }
      case "Hex Digit Display" -> {
        ports.input(IN, Point.ORIGIN, 4);
        decimalPoint(part, ports, part.version().isOriginal() ? 10 : 20, 0);
      }
      case "DotMatrix" -> matrix(part, ports, 5, rowsOf(part), 1);
      case "LedBar" -> matrix(part, ports, 8, 1, 3);
      case "TTY" -> {
        addTerminalPorts(ports);
        ports.input(IN, 0, -10, characterBits(part));
      }
      default -> oscilloscope(part, ports);
    }
  }

  static void addTerminalPorts(PortList ports) {
    ports.control(CLOCK, 0, 0);
    ports.control(ENABLE, 10, 10);
    ports.control(CLEAR, 20, 10);
  }

  /** Logisim-ITA lets the width be chosen. */
  static int characterBits(Component part) {
    return part.version().isIta() ? Port.ANY_WIDTH : CHARACTER_BITS;
  }

  private static void decimalPoint(Component part, PortList ports, int x, int y) {
    if (part.flag("decimalPoint", true)) {
      ports.control(DECIMAL_POINT, x, y);
    }
  }

  private static int rowsOf(Component matrix) {
    return matrix.number("matrixrows", 7, 1, Component.MAX_WIDTH);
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

  @Override
  public void draw(Component part, Placed placed) {
    switch (part.name()) {
      case "LED", "RGBLED" -> lamp(placed, Box.behind(part.facing(Facing.WEST), 20, 20));
      case "TWOPINLED" -> lamp(placed, Box.at(0, 0).grown(10));
      case "7-Segment Display" -> digit(placed, Box.of(-5, 0, 40, 60));
      case "Hex Digit Display" -> digit(placed, Box.of(-15, -60, 40, 60));
      case "DotMatrix" -> drawMatrix(placed, 5, rowsOf(part), 10);
      case "LedBar" -> drawMatrix(placed, 8, 1, 30);
      case "TTY" -> {
        int width = Math.max(30, 10 + 7 * part.number("cols", 32, 1, 120));
        int height = Math.max(30, 10 + 15 * part.number("rows", 8, 1, 48));
        device(placed, Box.of(0, 10 - height, width, height), "TTY");
      }
      default -> {
        int right = 35 + 30 * part.number("nState", 10, 1, 100);
        device(placed, new Box(0, -42, right, placed.offsetOf(CLEAR).y()), "oscilloscope");
      }
    }
  }

  static void device(Placed placed, Box body, String name) {
    Blocks.draw(placed, body, port -> port.name() == CLOCK ? Blocks.WEDGE : "");
    placed.pen().centred(body.middleX(), body.middleY(), name, Font.PLAIN);
    placed.label(body, "north");
  }

  private static void lamp(Placed placed, Box body) {
    placed.pen().roundRect(body, 10).shaded().roundRect(body, 10);
    placed.label(body, placed.part().version().isOriginal() ? "center" : "east");
  }

  private static void digit(Placed placed, Box body) {
    Pen pen = placed.pen().rect(body).moved(body.left(), body.top());
    Pen segments = pen.withInk(" stroke-width=\"4\" stroke-opacity=\".2\"");
    segments.rect(8, 10, 21, 40).line(8, 30, 29, 30).line(35, 51, 35, 51);
    placed.label(body, "east");
  }

  private static void drawMatrix(Placed placed, int usualColumns, int rows, int dotHeight) {
    int columns = placed.part().number("matrixcols", usualColumns, 1, 64);
    int height = dotHeight * rows;
    String input = placed.look("inputtype", "column");
    double top = input.equals("row") || rows == 1 ? -dotHeight / 2.0 : 5 - height / 2.0;
    Box body =
        input.equals("column")
            ? Box.of(-5, -height, 10 * columns, height)
            : Box.of(0, top, 10 * columns, height);
    Blocks.draw(placed, body, port -> "");
    Pen grid = placed.pen().withInk(" stroke-width=\"1\" stroke-opacity=\".3\"");
    for (double x = body.left() + 10; x < body.right(); x += 10) {
      grid.line(x, body.top(), x, body.bottom());
    }
    for (double y = body.top() + dotHeight; y < body.bottom(); y += dotHeight) {
      grid.line(body.left(), y, body.right(), y);
    }
    placed.label(body, "north");
  }
}
