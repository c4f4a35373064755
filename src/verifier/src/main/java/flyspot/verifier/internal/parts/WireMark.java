package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.WIRE;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Facing;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.pen.Font;
import flyspot.verifier.internal.pen.Labels;
import flyspot.verifier.internal.pen.Pen;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.Port.Role;
import flyspot.verifier.internal.ports.PortList;

/** What sits on a wire with one port: the tunnel, the pull resistor and the no-connect mark. */
final class WireMark implements Part {
  private static final int TUNNEL_POINT = 4;

  @Override
  public String attributes(Component part) {
    return part.is("Pull Resistor") ? "pull" : "";
  }

  @Override
  public boolean isPassive() {
    return true;
  }

  @Override
  public void ports(Component part, PortList ports) {
    ports.add(
        WIRE,
        Point.ORIGIN,
        part.is("Pull Resistor") ? Port.ANY_WIDTH : part.width(1),
        Role.PASSIVE);
  }

  @Override
  public int pull(Port port) {
    if (!port.owner().is("Pull Resistor")) {
      return Level.FLOATING;
    }
    return switch (port.owner().choice("pull", "0", "1", "X")) {
      case "0" -> Level.LOW;
      case "1" -> Level.HIGH;
      default -> Level.ERROR;
    };
  }

  @Override
  public void draw(Component part, Placed placed) {
    if (part.is("Tunnel")) {
      tunnel(placed);
    } else if (part.is("NoConnect")) {
      placed.pen().line(-5, -5, 5, 5).line(-5, 5, 5, -5);
    } else {
      Pen along = placed.pen().turned(part.facing(Facing.SOUTH));
      along.line(0, 0, -5, 0, -7, -5, -11, 5, -15, -5, -19, 5, -23, -5, -25, 0, -30, 0);
      along.line(-30, -6, -30, 6).centred(-37, 0, placed.look("pull", "0"), Font.PLAIN);
    }
  }

  private static void tunnel(Placed placed) {
    Component part = placed.part();
    Font font = Labels.fontOf(part, part.attributes(), "labelfont");
    Facing facing = part.facing(Facing.WEST);
    double width = Math.max(10, Math.ceil(font.width(part.label()))) + 6;
    double height = Math.max(10, Math.ceil(font.height())) + 4;
    double far = -TUNNEL_POINT - (facing.isVertical() ? height : width);
    double half = (facing.isVertical() ? width : height) / 2;
    double point = Math.min(half, 10);
    int near = -TUNNEL_POINT;
    Pen pen = placed.pen().turned(facing);
    pen.polygon(far, -half, near, -half, near, -point, 0, 0, near, point, near, half, far, half);
    pen.centred((far + near) / 2, 0, part.label(), font);
  }
}
