package flyspot.verifier.internal.schematic;

import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortName;
import flyspot.verifier.internal.schematic.Pen.Align;
import java.util.List;

/** Flip-flops, registers, counters and memories, in their classic and their later shapes. */
final class MemoryShapes {
  private static final int ROW = 20;
  private static final int NOTCH = 10;

  private MemoryShapes() {}

  static boolean draw(Placed placed) {
    switch (placed.part().name()) {
      case "D Flip-Flop", "T Flip-Flop", "J-K Flip-Flop", "S-R Flip-Flop" -> flipFlop(placed);
      case "Register" -> register(placed);
      case "Counter" -> counter(placed);
      case "Shift Register" -> shiftRegister(placed);
      case "Random" -> random(placed);
      case "RAM", "ROM" -> memory(placed);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static void flipFlop(Placed placed) {
    boolean classic = placed.part().isClassic();
    boolean isLarge = placed.offsetOf(PortName.IN).x() < -40;
    Box small = isLarge ? Box.of(-60, -20, 60, 80) : Box.of(-40, -10, 40, 40);
    Box body = classic ? small : Box.of(0, 0, 40, 60);
    placed.pen().rect(body);
    for (Port port : placed.ports()) {
      String name =
          switch (port.name()) {
            case IN -> String.valueOf(placed.part().name().charAt(2 * port.index()));
            case PRESET -> classic ? "1" : "S";
            case CLEAR -> classic ? "0" : "R";
            default -> nameOf(port);
          };
      port(placed, body, port, name);
    }
    placed.label(body, "north");
  }

  private static void register(Placed placed) {
    if (placed.part().isClassic()) {
      smallBox(placed, Box.of(-30, -20, 30, 40), "reg");
      return;
    }
    Box body = Box.of(10, 20, 40, 60);
    placed.pen().rect(body);
    if (placed.part().width(8) > 1) {
      placed.pen().thin().line(50, 25, 55, 25, 55, 85, 15, 85, 15, 80);
      placed.pen().thin().line(55, 30, 60, 30, 60, 90, 20, 90, 20, 85);
    }
    for (Port port : placed.ports()) {
      port(placed, body, port, port.name() == PortName.ENABLE ? "WE" : nameOf(port));
    }
    placed.label(Box.of(0, 0, 60, 90), "north");
  }

  private static void counter(Placed placed) {
    if (placed.part().isClassic()) {
      smallBox(placed, Box.of(-30, -20, 30, 40), "ctr");
      return;
    }
    int bits = placed.part().width(8);
    Box control = new Box(20, 0, placed.offsetOf(PortName.OUT).x() - 20, 110);
    stack(placed, control, bits, "CTR" + bits);
  }

  private static void shiftRegister(Placed placed) {
    int length = placed.part().number("length", 8, 1, 64);
    if (placed.part().isClassic()) {
      Box body = Box.of(0, -20, placed.offsetOf(PortName.OUT).x(), 40);
      Blocks.draw(placed, body, port -> port.name() == PortName.CLOCK ? Blocks.WEDGE : "");
      List<String> name = List.of("shift", length + "×" + placed.part().width(1));
      placed.pen().lines(body.middleX() + 2, 0, name, Font.sans(9));
      placed.label(body, "north");
      return;
    }
    Box control = new Box(10, 0, 110, 70);
    controlBlock(placed, control, "SRG" + length);
    placed.pen().rect(10, 70, 100, ROW * length + 10);
    for (int stage = 1; stage < length; stage++) {
      placed.pen().thin().line(10, 80 + ROW * stage, 110, 80 + ROW * stage);
    }
    Box whole = control.with(10, 80 + ROW * length);
    placed.ports().forEach(port -> port(placed, whole, port, nameOf(port)));
  }

  private static void random(Placed placed) {
    if (placed.part().isClassic()) {
      boolean original = placed.part().version().isOriginal();
      smallBox(placed, original ? Box.of(-30, -20, 30, 40) : Box.of(0, 0, 40, 40), "rnd");
      return;
    }
    Box control = new Box(10, 0, 70, 70);
    Box data = Box.of(0, 70, 80, 20);
    controlBlock(placed, control, "RNG" + placed.part().width(8));
    placed.pen().rect(data);
    placed
        .ports()
        .forEach(port -> port(placed, port.drives() ? data : control, port, nameOf(port)));
  }

  private static void memory(Placed placed) {
    Component part = placed.part();
    int bits = placed.ports(PortName.OUT).get(0).width();
    int words = 1 << placed.ports(PortName.ADDRESS).get(0).width();
    String title = part.name() + " " + inThousands(words) + " × " + bits;
    int firstRow = placed.offsetOf(PortName.OUT).y();
    if (!part.isClassic()) {
      stack(placed, new Box(20, 0, 220, bits == 1 ? firstRow - 10 : firstRow), bits, title);
      return;
    }
    boolean original = part.version().isOriginal();
    int lines = placed.ports(PortName.OUT).size();
    int height =
        part.is("ROM") ? Math.max(140, 70 + 10 * lines) : firstRow + Math.max(64, 10 * lines + 10);
    Box body = original ? Box.of(-140, -40, 140, 80) : Box.of(0, 0, 240, height);
    Blocks.draw(placed, body, MemoryShapes::nameOf);
    placed.pen().centred(body.middleX(), original ? -10 : 12, title, Font.PLAIN);
    placed.label(body, "north");
  }

  private static String inThousands(int words) {
    if (words >= 1 << 20) {
      return (words >> 20) + "M";
    }
    return words >= 1 << 10 ? (words >> 10) + "K" : String.valueOf(words);
  }

  /** There is room for few names. */
  private static void smallBox(Placed placed, Box body, String title) {
    Blocks.draw(
        placed,
        body,
        port ->
            switch (port.name()) {
              case IN, OUT, CLOCK -> nameOf(port);
              case CLEAR -> "0";
              default -> "";
            });
    for (Port port : placed.ports()) {
      boolean enables = port.name() == PortName.ENABLE || port.name() == PortName.COUNT;
      if (enables && port.offset().x() == body.left()) {
        String name = port.name() == PortName.COUNT ? "ct" : "en";
        placed
            .pen()
            .beside(body.left() + 2, port.offset().y() - 1, name, Blocks.SMALL_FONT, Align.START);
      }
    }
    placed.pen().centred(body.middleX() + 1, body.top() + 8, title, Blocks.PORT_FONT);
    placed.label(body, "north");
  }

  /** A control block above a row for each bit, which a bus joins on either side. */
  private static void stack(Placed placed, Box control, int bits, String title) {
    Pen pen = placed.pen();
    controlBlock(placed, control, title);
    int lines = placed.ports(PortName.OUT).size();
    double top = control.bottom();
    Box data = Box.of(control.left(), top, control.width(), Math.max(ROW * bits, 10 * lines + 10));
    pen.rect(data);
    for (int row = 1; row < bits; row++) {
      pen.thin().line(data.left(), top + ROW * row, data.right(), top + ROW * row);
    }
    for (Port port : placed.ports()) {
      Point at = port.offset();
      if (at.y() != top) {
        port(placed, control.with(data), port, nameOf(port));
        continue;
      }
      boolean left = at.x() < data.left();
      double spine = at.x() + (left ? 5 : -5);
      double edge = left ? data.left() : data.right();
      pen.lead(bits).line(at.x(), top, spine, top + 5, spine, top + ROW * bits - 10);
      for (int row = 0; row < bits; row++) {
        pen.line(spine, top + ROW * row + 10, edge, top + ROW * row + 10);
      }
      pen.centred(edge + (left ? 8 : -8), top + 10, nameOf(port), Blocks.PORT_FONT);
    }
  }

  /** The block for the inputs that all rows share; it narrows where it meets them. */
  private static void controlBlock(Placed placed, Box box, String title) {
    double shoulder = box.bottom() - NOTCH;
    Pen pen = placed.pen();
    pen.line(box.left() + NOTCH, box.bottom(), box.left() + NOTCH, shoulder, box.left(), shoulder);
    pen.path("LLL", box.left(), box.top(), box.right(), box.top(), box.right(), shoulder);
    pen.path("LL", box.right() - NOTCH, shoulder, box.right() - NOTCH, box.bottom());
    pen.centred(box.middleX(), box.top() + 10, title, Font.PLAIN);
    placed.label(box, "north");
  }

  /** The later shapes show how a clock acts, and invert the second output. */
  private static void port(Placed placed, Box body, Port port, String name) {
    String trigger = placed.look("trigger", "rising");
    boolean isClock = port.name() == PortName.CLOCK && !placed.part().isClassic();
    boolean inverts =
        (isClock && (trigger.equals("falling") || trigger.equals("low")))
            || (port.name() == PortName.INVERSE && !placed.part().isClassic());
    if (inverts) {
      Point at = port.offset();
      double edge = at.x() < body.left() ? body.left() - 10 : body.right() + 10;
      placed.pen().line(at.x(), at.y(), edge, at.y());
      Blocks.bubble(placed.pen().moved(edge - at.x(), 0), body, port);
    } else {
      Blocks.lead(placed.pen(), body, port);
    }
    Blocks.name(placed.pen(), body, port, isClock && !trigger.endsWith("ing") ? "E" : name);
  }

  private static String nameOf(Port port) {
    Component part = port.owner();
    boolean isMemory = part.is("RAM") || part.is("ROM");
    boolean original = part.version().isOriginal();
    return switch (port.name()) {
      case IN, STAGE_IN -> "D";
      case OUT -> isMemory ? "D" : "Q";
      case CLOCK -> Blocks.WEDGE;
      case CLEAR -> isMemory ? "clr" : "R";
      case ENABLE -> part.is("Shift Register") ? "shift" : "en";
      case LOAD -> "load";
      case UP -> "up";
      case CARRY_OUT -> "carry";
      case ADDRESS -> "A";
      case CHIP_SELECT -> "sel";
      case WRITE_ENABLE -> original ? "str" : "WE";
      case OUTPUT_ENABLE -> original ? "ld" : "OE";
      case LANE_ENABLE -> "E" + port.index();
      default -> "";
    };
  }
}
