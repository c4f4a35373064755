package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.FOUND;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.verifier.internal.cells.Levels;
import flyspot.verifier.internal.cells.Site;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Facing;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.pen.Blocks;
import flyspot.verifier.internal.pen.Box;
import flyspot.verifier.internal.pen.Pen;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortList;

/** The parts that a person works. Nobody types on a keyboard. */
final class Control implements Part {
  private static final int DELAY = 1;
  private static final int CHARACTER_DELAY = 9;
  private static final int AVAILABLE_DELAY = 11;

  @Override
  public String attributes(Component part) {
    return switch (part.name()) {
      case "Button" -> "press";
      case "DipSwitch" -> "number";
      case "Keyboard" -> "buflen|trigger";
      default -> "";
    };
  }

  @Override
  public void ports(Component part, PortList ports) {
    switch (part.name()) {
      case "Button" -> ports.output(OUT, Point.ORIGIN, 1);
      case "Slider" -> ports.output(OUT, Point.ORIGIN, part.width(8));
      case "DipSwitch" -> dipSwitch(part, ports);
      case "Joystick" -> joystick(part, ports);
      case "Switch" -> {
        ports.input(IN, part.facing().turn(-20, 0), part.width(1));
        ports.tristate(OUT, Point.ORIGIN, part.width(1));
      }
      default -> {
        Display.addTerminalPorts(ports);
        ports.output(FOUND, 130, 10, 1);
        ports.output(OUT, 140, 10, Display.characterBits(part));
      }
    }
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

  @Override
  public void behave(Component part, Site site) {
    if (part.is("Switch")) {
      site.drive(OUT, DELAY, Levels.FLOATING.unless(site.outside(1).high(), site.in(IN)));
    } else if (part.is("Button") || part.is("DipSwitch")) {
      Levels setting = site.outside(site.ports(OUT).size());
      site.ports(OUT).forEach(leg -> site.drive(leg, DELAY, setting.bit(leg.index())));
    } else if (part.is("Keyboard") && !part.version().isIta()) {
      site.drive(OUT, CHARACTER_DELAY, Levels.LOW);
      site.drive(FOUND, AVAILABLE_DELAY, Levels.LOW);
    } else {
      throw Parts.unknown(part);
    }
  }

  @Override
  public void draw(Component part, Placed placed) {
    Pen pen = placed.pen();
    switch (part.name()) {
      case "Button" -> {
        Box body = Box.behind(part.facing(), 20, 20);
        pen.rect(body).thin().rect(body.grown(-3));
        placed.label(body, part.version().isOriginal() ? "center" : "west");
      }
      case "Switch" -> {
        Box body = Box.of(-20, -15, 20, 30);
        pen.turned(part.facing()).rect(body).thin().line(-20, 0, -16, 0, -5, -7).line(-5, 0, 0, 0);
        placed.label(body.turned(part.facing()), "west");
      }
      case "DipSwitch" -> drawDipSwitch(placed);
      case "Joystick" -> pen.roundRect(Box.of(-30, -10, 30, 30), 4).circle(-15, 5, 4);
      case "Slider" -> Display.device(placed, Box.behind(part.facing(), 275, 30), "slider");
      default -> Display.device(placed, Box.of(0, -15, 145, 25), "keyboard");
    }
  }

  private static void drawDipSwitch(Placed placed) {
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
}
