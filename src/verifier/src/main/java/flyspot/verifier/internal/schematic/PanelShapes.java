package flyspot.verifier.internal.schematic;

import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Facing;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.ports.ChipPorts;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortName;
import java.util.List;
import java.util.Optional;

/** Buttons, switches, lamps, displays, and the packages of the 74-series chips. */
final class PanelShapes {
  private PanelShapes() {}

  static boolean draw(Placed placed) {
    Component part = placed.part();
    Pen pen = placed.pen();
    boolean original = part.version().isOriginal();
    switch (part.name()) {
      case "Button" -> {
        Box body = PinShapes.behind(part.facing(), 20, 20);
        pen.rect(body).thin().rect(body.grown(-3));
        placed.label(body, original ? "center" : "west");
      }
      case "LED", "RGBLED" -> lamp(placed, PinShapes.behind(part.facing(Facing.WEST), 20, 20));
      case "TWOPINLED" -> lamp(placed, Box.at(0, 0).grown(10));
      case "Switch" -> {
        Box body = Box.of(-20, -15, 20, 30);
        pen.turned(part.facing()).rect(body).thin().line(-20, 0, -16, 0, -5, -7).line(-5, 0, 0, 0);
        placed.label(body.turned(part.facing()), "west");
      }
      case "DipSwitch" -> dipSwitch(placed);
      case "7-Segment Display" -> digit(placed, Box.of(-5, 0, 40, 60));
      case "Hex Digit Display" -> digit(placed, Box.of(-15, -60, 40, 60));
      case "DotMatrix" -> matrix(placed, 5, part.number("matrixrows", 7, 1, 64), 10);
      case "LedBar" -> matrix(placed, 8, 1, 30);
      case "Joystick" -> pen.roundRect(Box.of(-30, -10, 30, 30), 4).circle(-15, 5, 4);
      case "Keyboard" -> device(placed, Box.of(0, -15, 145, 25), "keyboard");
      case "TTY" -> {
        int width = Math.max(30, 10 + 7 * part.number("cols", 32, 1, 120));
        int height = Math.max(30, 10 + 15 * part.number("rows", 8, 1, 48));
        device(placed, Box.of(0, 10 - height, width, height), "TTY");
      }
      case "Slider" -> device(placed, PinShapes.behind(part.facing(), 275, 30), "slider");
      case "Digital Oscilloscope" -> {
        int right = 35 + 30 * part.number("nState", 10, 1, 100);
        device(placed, new Box(0, -42, right, placed.offsetOf(PortName.CLEAR).y()), "oscilloscope");
      }
      default -> {
        Optional<Point> size = ChipPorts.size(part);
        size.ifPresent(known -> chip(placed, Box.of(0, -30, known.x(), known.y())));
        return size.isPresent();
      }
    }
    return true;
  }

  private static void lamp(Placed placed, Box body) {
    placed.pen().roundRect(body, 10).shaded().roundRect(body, 10);
    placed.label(body, placed.part().version().isOriginal() ? "center" : "east");
  }

  private static void device(Placed placed, Box body, String name) {
    Blocks.draw(placed, body, port -> port.name() == PortName.CLOCK ? Blocks.WEDGE : "");
    placed.pen().centred(body.middleX(), body.middleY(), name, Font.PLAIN);
    placed.label(body, "north");
  }

  private static void dipSwitch(Placed placed) {
    Facing facing = placed.part().facing(Facing.NORTH);
    Box body = Box.of(-40, 0, 40, 10 * placed.ports().size() + 10);
    Pen pen = placed.pen().turned(facing).rect(body);
    for (Port port : placed.ports()) {
      int y = facing.turnBack(port.offset()).y();
      pen.thin().rect(-35, y - 3, 20, 6).solid().rect(-35, y - 3, 8, 6);
      pen.centred(-8, y, String.valueOf(port.index() + 1), Blocks.SMALL_FONT);
    }
    placed.label(body.turned(facing), "east");
  }

  private static void digit(Placed placed, Box body) {
    Pen pen = placed.pen().rect(body).moved(body.left(), body.top());
    Pen segments = pen.withInk(" stroke-width=\"4\" stroke-opacity=\".2\"");
    segments.rect(8, 10, 21, 40).line(8, 30, 29, 30).line(35, 51, 35, 51);
    placed.label(body, "east");
  }

  private static void matrix(Placed placed, int usualColumns, int rows, int dotHeight) {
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

  private static void chip(Placed placed, Box whole) {
    Facing facing = placed.part().facing();
    Box body = new Box(0, whole.top() + 7, whole.right(), whole.bottom() - 7);
    Pen pen = placed.pen().turned(facing).roundRect(body, 4);
    pen.shaded().roundRect(body, 4);
    double middle = body.middleY();
    pen.path("M", 0, middle - 6).arcTo(6, 6, 6, middle).arcTo(6, 6, 0, middle + 6);
    int legs = (int) body.width() / 10;
    for (int column = 0; column < legs / 2; column++) {
      int x = 20 * column + 10;
      pen.thin().rect(x - 4, whole.top(), 8, 7).rect(x - 4, body.bottom(), 8, 7);
      pen.centred(x, body.bottom() - 7, String.valueOf(column + 1), Blocks.SMALL_FONT);
      pen.centred(x, body.top() + 7, String.valueOf(legs - column), Blocks.SMALL_FONT);
    }
    pen.lines(body.middleX(), middle, List.of(placed.part().name()), Font.monospaced(14).inBold());
    Labels.beside(placed, whole.turned(facing), facing.isVertical() ? "north" : "east");
  }
}
