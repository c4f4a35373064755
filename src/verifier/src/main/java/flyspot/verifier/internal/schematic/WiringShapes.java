package flyspot.verifier.internal.schematic;

import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Facing;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortName;
import flyspot.verifier.internal.ports.Splitter;
import flyspot.verifier.internal.schematic.Pen.Align;
import java.util.ArrayList;
import java.util.List;

/** Splitters, supplies, resistors, transistors and the rest of Logisim's Wiring library. */
final class WiringShapes {
  private static final Font BIT_FONT = Font.sans(7);
  private static final int SPINE = 6;

  private WiringShapes() {}

  static boolean draw(Placed placed) {
    Component part = placed.part();
    Pen pen = placed.pen();
    switch (part.name()) {
      case "Splitter" -> splitter(placed);
      case "Power" ->
          pen.turned(part.facing(Facing.NORTH)).line(0, 0, 6, 0).polygon(6, -8, 14, 0, 6, 8);
      case "Ground" -> {
        Pen down = pen.turned(part.facing(Facing.SOUTH));
        down.line(0, 0, 6, 0).line(6, -8, 6, 8).line(10, -5, 10, 5).line(14, -2, 14, 2);
      }
      case "Pull Resistor" -> {
        Pen along = pen.turned(part.facing(Facing.SOUTH));
        along.line(0, 0, -5, 0, -7, -5, -11, 5, -15, -5, -19, 5, -23, -5, -25, 0, -30, 0);
        along.line(-30, -6, -30, 6).centred(-37, 0, placed.look("pull", "0"), Font.PLAIN);
      }
      case "NoConnect" -> pen.line(-5, -5, 5, 5).line(-5, 5, 5, -5);
      case "POR" -> powerOnReset(placed);
      case "Bit Extender" -> extender(placed);
      case "Transistor", "Transmission Gate" -> transistor(placed);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static void splitter(Placed placed) {
    Facing facing = placed.part().facing();
    Pen pen = placed.pen().oriented(facing);
    List<Port> arms = placed.ports(PortName.ARM);
    String look = placed.look("appear", "left");
    if (look.equals("legacy")) {
      for (Port arm : arms) {
        pen.lead(arm.width()).line(10, 0, 20, placed.unoriented(arm).y());
      }
      pen.lead(2).line(0, 0, 10, 0).dot(10, 0, SPINE + 2);
      return;
    }
    int first = placed.unoriented(arms.get(0)).y();
    int last = placed.unoriented(arms.get(arms.size() - 1)).y();
    Pen spine = pen.withInk(" stroke-width=\"4\"");
    if (look.equals("center")) {
      // With one arm it would look like a plain wire.
      int least = arms.size() == 1 ? 4 : 0;
      spine.line(0, 0, SPINE, 0);
      spine.line(
          SPINE,
          Math.min(-least, Math.min(first, last)),
          SPINE,
          Math.max(least, Math.max(first, last)));
    } else {
      int farthest = Math.abs(first) > Math.abs(last) ? first : last;
      spine.line(0, 0, SPINE, SPINE * Math.signum(farthest), SPINE, farthest);
    }
    Splitter splitter = new Splitter(placed.part());
    for (Port arm : arms) {
      int y = placed.unoriented(arm).y();
      pen.lead(arm.width()).line(SPINE, y, 20, y);
      String bits = bitsOf(splitter, arm.index(), !placed.part().version().isOriginal());
      Pen text = pen.moved(SPINE + 3, y).upright();
      boolean startsAtSpine = facing == Facing.EAST || facing == Facing.SOUTH;
      (facing.isVertical() ? text.turned(Facing.SOUTH) : text)
          .text(
              0,
              facing == Facing.EAST && look.equals("left") ? 7.5 : -2.5,
              bits,
              BIT_FONT,
              startsAtSpine ? Align.START : Align.END);
    }
  }

  /** Such as {@code 0-3,6}, or {@code 6,3-0}. */
  private static String bitsOf(Splitter splitter, int arm, boolean downward) {
    List<String> runs = new ArrayList<>();
    for (int bit = 0; bit < splitter.width(); bit++) {
      if (splitter.armOf(bit) == arm) {
        int low = bit;
        while (bit + 1 < splitter.width() && splitter.armOf(bit + 1) == arm) {
          bit++;
        }
        String run = downward ? bit + "-" + low : low + "-" + bit;
        runs.add(downward ? 0 : runs.size(), low == bit ? String.valueOf(low) : run);
      }
    }
    return String.join(",", runs);
  }

  private static void powerOnReset(Placed placed) {
    Box body =
        switch (placed.look("porsize", "3")) {
          case "1" -> Box.of(-40, -20, 40, 40);
          case "2" -> Box.of(-20, -10, 20, 20);
          default -> Box.of(-200, -20, 200, 40);
        };
    boolean isWide = body.width() > body.height();
    Pen pen = placed.pen().turned(placed.part().facing()).rect(body);
    Font font = isWide ? Font.sans(16).inBold() : Font.sans(body.width() * 0.4);
    pen.lines(body.middleX(), 0, List.of(isWide ? "Power-on reset" : "POR"), font);
  }

  private static void extender(Placed placed) {
    Box body = Box.of(-40, -20, 40, 40);
    Blocks.draw(
        placed, body, port -> port.name() == PortName.FILL ? "" : String.valueOf(port.width()));
    String type = placed.look("type", placed.part().version().isOriginal() ? "zero" : "sign");
    String fill = type.equals("zero") ? "0" : (type.equals("one") ? "1" : type);
    placed
        .pen()
        .centred(-20, -11, fill, Blocks.PORT_FONT)
        .centred(-20, 11, "extend", Blocks.PORT_FONT);
  }

  private static void transistor(Placed placed) {
    Pen pen = placed.pen().oriented(placed.part().facing());
    boolean conductsWhenLow = placed.look("type", "p").equals("p");
    for (Port gate : placed.ports(PortName.GATE)) {
      Pen side = pen.flipped(placed.unoriented(gate).y() > 0);
      side.line(-40, 0, -28, 0, -28, -7).line(0, 0, -12, 0, -12, -7).line(-31, -7, -9, -7);
      side.line(-28, -11, -12, -11);
      if (conductsWhenLow && gate.index() == 0) {
        side.line(-20, -20, -20, -18).thin().circle(-20, -14.5, 2.5);
      } else {
        side.line(-20, -20, -20, -11);
      }
    }
    double y =
        placed.part().is("Transistor")
            ? Math.signum(placed.unoriented(placed.ports(PortName.GATE).get(0)).y()) * 2
            : 0;
    pen.thin().line(-22, y - 3, -18, y, -22, y + 3);
  }
}
