package flyspot.verifier.internal.schematic;

import flyspot.kernel.internal.Text;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Facing;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.schematic.Pen.Align;
import java.util.Locale;

/** The parts that end a wire with a name or a value: pins, probes, tunnels, clocks, constants. */
final class PinShapes {
  private static final Font VALUE_FONT = Font.monospaced(12);
  private static final int BITS_IN_ROW = 8;
  private static final int DIGIT_WIDTH = 8;
  private static final int TUNNEL_POINT = 4;

  private PinShapes() {}

  static boolean draw(Placed placed, Nets nets) {
    switch (placed.part().name()) {
      case "Pin" -> pin(placed);
      case "Probe" -> probe(placed, nets.bitsAt(placed.ports().get(0)));
      case "Tunnel" -> tunnel(placed);
      case "Clock" -> {
        Box body = behind(placed.part().facing(), 20, 20);
        placed.pen().rect(body);
        Pen wave = placed.pen().moved(body.middleX(), body.middleY()).thin();
        wave.line(-6, 0, -6, 4, 0, 4, 0, -4, 6, -4, 6, 0);
        placed.label(body, "west");
      }
      case "Constant" -> constant(placed);
      default -> {
        return false;
      }
    }
    return true;
  }

  /** An upright box that has the anchor in the middle of the side to which it faces. */
  static Box behind(Facing facing, double width, double height) {
    return switch (facing) {
      case EAST -> Box.of(-width, -height / 2, width, height);
      case NORTH -> Box.of(-width / 2, 0, width, height);
      case WEST -> Box.of(0, -height / 2, width, height);
      case SOUTH -> Box.of(-width / 2, -height, width, height);
    };
  }

  private static void pin(Placed placed) {
    Component pin = placed.part();
    int bits = pin.width(1);
    Point size = sizeFor(placed, bits);
    Box body = behind(pin.facing(), size.x(), size.y());
    if (isArrow(placed)) {
      arrow(placed, size, bits);
      body = behind(Facing.EAST, size.x(), size.y()).turned(pin.facing());
    } else {
      if (pin.isOutputPin()) {
        placed.pen().roundRect(body, bits == 1 ? 10 : 4);
      } else {
        placed.pen().rect(body);
      }
      value(placed.pen().moved(body.middleX(), body.middleY()), bits);
    }
    if (pin.version().isOriginal() || pin.version().isBefore(3, 0, 0)) {
      placed.label(body, "west");
    } else {
      Labels.beside(placed, body, pin.facing().opposite().name().toLowerCase(Locale.ROOT));
    }
  }

  /** An input points at its wire, and an output away from it. */
  private static void arrow(Placed placed, Point size, int bits) {
    Pen pen = placed.pen().turned(placed.part().facing());
    double far = -size.x();
    double half = size.y() / 2.0 - 1;
    boolean isOutput = placed.part().isOutputPin();
    if (isOutput) {
      pen.polygon(-5, -half, far + 10, -half, far, 0, far + 10, half, -5, half);
    } else {
      pen.polygon(far, -half, -15, -half, -5, 0, -15, half, far, half);
    }
    pen.lead(bits).line(-5, 0, 0, 0);
    Pen middle = pen.moved(far / 2 + (isOutput ? 1 : -6), 0).upright();
    boolean standsUp = placed.part().facing().isVertical() && bits > 1;
    value(standsUp ? middle.turned(Facing.NORTH) : middle, bits);
  }

  private static void probe(Placed placed, int bits) {
    Point size = sizeFor(placed, bits);
    Box body = behind(placed.part().facing(), size.x(), size.y());
    placed.pen().thin().roundRect(body, bits == 1 ? 10 : 4);
    value(placed.pen().moved(body.middleX(), body.middleY()), bits);
    placed.label(body, "west");
  }

  private static boolean isArrow(Placed placed) {
    return placed.look("appearance", "").equals("NewPins");
  }

  /** Logisim makes room for the longest value. */
  private static Point sizeFor(Placed placed, int bits) {
    boolean original = placed.part().version().isOriginal();
    String radix = original && placed.part().is("Pin") ? "2" : placed.look("radix", "2");
    int digits =
        switch (radix) {
          case "8" -> (bits + 2) / 3;
          case "16" -> (bits + 3) / 4;
          case "10unsigned" -> Long.toUnsignedString(-1L >>> (Long.SIZE - bits)).length();
          case "10signed" -> Long.toString(-1L << (bits - 1)).length();
          case "float" -> bits == Long.SIZE ? 24 : 14;
          default -> bits;
        };
    boolean inRows = original || radix.equals("2");
    int width = inRows ? 10 * Math.min(digits, BITS_IN_ROW) : DIGIT_WIDTH * digits;
    width = Math.max(20, width) + (isArrow(placed) ? (digits == 1 ? 20 : 25) : 0);
    int rows = inRows ? (digits + BITS_IN_ROW - 1) / BITS_IN_ROW : 1;
    return new Point((width + 9) / 10 * 10, 20 * rows);
  }

  private static void value(Pen middle, int bits) {
    String attributes = " class=\"value\" fill=\"currentColor\"";
    middle.text(0, 4, bits == 1 ? "" : "x" + bits, VALUE_FONT, Align.MIDDLE, attributes);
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

  private static void constant(Placed placed) {
    Component part = placed.part();
    int bits = part.width(1);
    long value = part.bits("value", 1) & (-1L >>> (Long.SIZE - bits));
    int digits = (bits + 3) / 4;
    int width = part.version().isOriginal() ? Math.max(16, 10 * digits - 4) : 7 + 7 * digits;
    Box body = behind(part.facing(), width, 16);
    placed.pen().shaded().rect(body);
    String hex = Text.format("%0" + digits + "x", value);
    placed.pen().centred(body.middleX(), body.middleY(), hex, VALUE_FONT);
  }
}
