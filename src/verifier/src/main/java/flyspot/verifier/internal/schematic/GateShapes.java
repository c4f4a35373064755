package flyspot.verifier.internal.schematic;

import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.ports.GatePorts;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortName;
import java.util.List;

/** Gates and buffers, in the distinctive shapes that Logisim shows unless a user prefers others. */
final class GateShapes {
  private static final int BUBBLE = 10;
  private static final int XOR_GAP = 10;

  /** The depth of an OR gate's hollow back, as a share of its height. */
  private static final double HOLLOW = 0.13;

  private GateShapes() {}

  static boolean draw(Placed placed) {
    switch (placed.part().name()) {
      case "AND Gate",
          "NAND Gate",
          "OR Gate",
          "NOR Gate",
          "XOR Gate",
          "XNOR Gate",
          "Odd Parity",
          "Even Parity" ->
          gate(placed);
      case "NOT Gate", "Buffer", "Controlled Buffer", "Controlled Inverter" -> buffer(placed);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static void gate(Placed placed) {
    Component part = placed.part();
    Pen pen = placed.pen().oriented(part.facing());
    int size = Integer.parseInt(placed.look("size", "50"));
    List<Port> inputs = placed.ports(PortName.IN);
    int farthest =
        inputs.stream().mapToInt(port -> Math.abs(placed.unoriented(port).y())).max().orElse(0);
    double half = size / 2.0;
    double reach = Math.max(half, farthest + 5);
    int tip = GatePorts.hasBubble(part) ? -BUBBLE : 0;
    int back = tip - size;
    boolean isHollow = part.name().endsWith("OR Gate");
    if (tip != 0) {
      bubble(pen, tip, 0);
    }
    if (isHollow) {
      orBody(pen.moved(tip, 0), size);
      if (part.name().startsWith("X")) {
        back -= XOR_GAP;
        hollow(pen, back, -half, half);
      }
      hollow(pen, back, -reach, -half);
      hollow(pen, back, half, reach);
    } else if (part.name().endsWith("Parity")) {
      pen.rect(back, -reach, size, 2 * reach);
      String rule = part.is("Odd Parity") ? "2k+1" : "2k";
      Box body = Box.of(back, -reach, size, 2 * reach).turned(part.facing());
      placed.pen().centred(body.middleX(), body.top() + 10, rule, Blocks.PORT_FONT);
    } else {
      andBody(pen.moved(tip, 0), half, reach);
    }
    for (Port input : inputs) {
      Point at = placed.unoriented(input);
      if (at.x() < back) {
        bubble(pen, at.x(), at.y());
      }
      double depth =
          Math.abs(at.y()) < half
              ? depth(at.y(), -half, half)
              : depth(Math.abs(at.y()), half, reach);
      if (isHollow) {
        pen.line(back, at.y(), back + depth, at.y());
      }
    }
    Labels.beside(placed, Box.of(tip - size, -half, size, size).turned(part.facing()), "center");
  }

  private static void andBody(Pen pen, double half, double reach) {
    pen.line(-2 * half, -half, -half, -half).arcTo(half, half, 0, 0).arcTo(half, half, -half, half);
    pen.path("L", -2 * half, half).line(-2 * half, -reach, -2 * half, reach);
  }

  private static void orBody(Pen pen, int size) {
    double half = size / 2.0;
    double shoulder = -0.36 * size;
    pen.path("MQQ", -size, -half, shoulder, -half, 0, 0, shoulder, half, -size, half);
    hollow(pen, -size, -half, half);
  }

  /** A parabola between two heights, which bulges towards the output. */
  private static void hollow(Pen pen, double x, double from, double to) {
    if (from < to) {
      pen.path("MQ", x, from, x + 2 * HOLLOW * (to - from), (from + to) / 2, x, to);
    }
  }

  private static double depth(double y, double from, double to) {
    return 4 * HOLLOW * (y - from) * (to - y) / (to - from);
  }

  private static void bubble(Pen pen, double left, double y) {
    pen.circle(left + BUBBLE / 2.0, y, BUBBLE / 2.0 - 0.5);
  }

  private static void buffer(Placed placed) {
    Component part = placed.part();
    Pen pen = placed.pen().turned(part.facing());
    int back = part.facing().turnBack(placed.offsetOf(PortName.IN)).x();
    boolean inverts = part.is("NOT Gate") || part.is("Controlled Inverter");
    int bubble = inverts ? (back < -20 ? BUBBLE : 6) : 0;
    double half = 7;
    pen.polygon(back, -half, -bubble, 0, back, half);
    if (inverts) {
      pen.circle(-bubble / 2.0, 0, bubble / 2.0 - 0.5);
    }
    for (Port control : placed.ports(PortName.ENABLE)) {
      Point at = part.facing().turnBack(control.offset());
      double edge = Math.signum(at.y()) * half * (at.x() + bubble) / (back + bubble);
      if (placed.look("negatecontrol", "").equals("true")) {
        pen.circle(at.x(), (at.y() + edge) / 2, Math.abs(at.y() - edge) / 2);
      } else {
        pen.line(at.x(), at.y(), at.x(), edge);
      }
    }
    Labels.beside(placed, Box.of(back, -9, -back, 18).turned(part.facing()), "north");
  }
}
