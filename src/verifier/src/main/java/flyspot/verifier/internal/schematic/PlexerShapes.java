package flyspot.verifier.internal.schematic;

import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortName;
import java.util.List;

/** Multiplexer, demultiplexer, decoder, priority encoder and bit selector. */
final class PlexerShapes {
  /** Its parallel sides lie across the part; the narrow one is shorter by the slant at each end. */
  private record Trapezoid(double wide, double narrow, double top, double bottom, double slant) {
    /** The height of the slanting edge that is nearer to a point. */
    double edgeNear(Point at) {
      double inset = slant * (at.x() - wide) / (narrow - wide);
      return at.y() < (top + bottom) / 2 ? top + inset : bottom - inset;
    }
  }

  private PlexerShapes() {}

  static boolean draw(Placed placed) {
    switch (placed.part().name()) {
      case "Multiplexer" -> fan(placed, PortName.IN, "MUX");
      case "Demultiplexer" -> fan(placed, PortName.OUT, "DMX");
      case "Decoder" -> fan(placed, PortName.OUT, "Decd");
      case "BitSelector" -> trapezoid(placed, new Trapezoid(-30, 0, -15, 15, 9), "Sel");
      case "Priority Encoder" -> {
        List<Port> inputs = placed.ports(PortName.IN);
        Point first = placed.unoriented(inputs.get(0));
        Box body = Box.of(-40, first.y() - 10, 40, 10 * inputs.size() + 10);
        Pen pen = placed.pen().oriented(placed.part().facing()).rect(body);
        pen.centred(body.middleX(), body.middleY(), "Pri", Font.PLAIN);
        pen.centred(first.x() + 6, first.y(), "0", Blocks.SMALL_FONT);
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private static void fan(Placed placed, PortName many, String name) {
    List<Port> ways = placed.ports(many);
    Point first = placed.unoriented(ways.get(0));
    int last = placed.unoriented(ways.get(ways.size() - 1)).y();
    boolean isPair = ways.size() == 2;
    boolean isSlim = placed.part().is("Multiplexer") && first.x() == -20;
    int narrow = placed.part().is("Decoder") ? -20 : 0;
    int below = isPair ? 10 : (isSlim ? 15 : 20);
    double slant = (isPair ? 10 : 20) / (isSlim ? 2.0 : 1);
    Trapezoid body = new Trapezoid(first.x(), narrow, first.y() - 10, last + below, slant);
    trapezoid(placed, body, isSlim ? "" : name);
    Pen pen = placed.pen().oriented(placed.part().facing());
    pen.centred(first.x() + (first.x() < narrow ? 5 : -5), first.y(), "0", Blocks.SMALL_FONT);
  }

  private static void trapezoid(Placed placed, Trapezoid body, String name) {
    Pen pen = placed.pen().oriented(placed.part().facing());
    pen.line(body.wide, body.top, body.narrow, body.top + body.slant);
    pen.path("LLZ", body.narrow, body.bottom - body.slant, body.wide, body.bottom);
    for (Port port : placed.ports()) {
      if (port.name() == PortName.SELECT || port.name() == PortName.ENABLE) {
        Point at = placed.unoriented(port);
        pen.lead(port.width()).line(at.x(), at.y(), at.x(), body.edgeNear(at));
      }
    }
    pen.centred(
        (body.wide + body.narrow) / 2, (body.top + body.bottom) / 2, name, Blocks.PORT_FONT);
  }
}
