package flyspot.verifier.internal.schematic;

import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Facing;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.pen.Blocks;
import flyspot.verifier.internal.pen.Box;
import flyspot.verifier.internal.pen.Font;
import flyspot.verifier.internal.pen.Labels;
import flyspot.verifier.internal.pen.Pen;
import flyspot.verifier.internal.pen.Pen.Align;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.Symbol;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A circuit that is used as a part, in each of Logisim's appearances. */
final class SubcircuitShapes {
  private static final int LEAD = 10;
  private static final int TITLE_HEIGHT = 20;
  private static final Pattern CLOCK_NAME = Pattern.compile("(?i)clk|clock");

  private SubcircuitShapes() {}

  static void draw(Placed placed, Appearance appearance) {
    Symbol.Body body = appearance.symbol().body();
    Facing facing = placed.part().facing();
    Facing undone = body.facing().isVertical() ? body.facing().opposite() : body.facing();
    Pen pen = placed.pen().turned(facing).turned(undone);
    Box box = Box.of(body.corner().x(), body.corner().y(), body.size().x(), body.size().y());
    switch (body.style()) {
      case CLASSIC -> {
        pen.rect(box).moved(box.middleX(), box.top()).thin().path("MQ", -4, 1, 0, 11, 4, 1);
      }
      case EVOLUTION -> namedBox(pen, box, appearance);
      case HOLY_CROSS -> {
        pen.rect(box).lines(box.middleX(), box.top() + 13, List.of(appearance.name()), Font.PLAIN);
        for (Symbol.Terminal terminal : appearance.symbol().terminals()) {
          pinName(pen, box, terminal, 4, Blocks.PORT_FONT);
        }
      }
      case PLAIN -> pen.thin().rect(box);
      case DRAWN ->
          box =
              DrawnSymbol.draw(pen.moved(body.corner()), appearance.shapes()).moved(body.corner());
    }
    if (body.style() != Symbol.Style.EVOLUTION) {
      // Nothing else shows where the ports are.
      placed.ports().forEach(port -> placed.pen().dot(port.offset().x(), port.offset().y(), 4));
    }
    sharedLabel(placed, pen.moved(box.middleX(), box.middleY()), appearance);
    placed.label(box.turned(undone).turned(facing), "north");
  }

  private static void namedBox(Pen pen, Box whole, Appearance appearance) {
    Box box = new Box(whole.left() + LEAD, whole.top(), whole.right() - LEAD, whole.bottom());
    Box title = new Box(box.left(), box.bottom() - TITLE_HEIGHT, box.right(), box.bottom());
    pen.rect(box).shaded().rect(title);
    pen.lines(
        box.middleX(), title.middleY(), List.of(appearance.name()), Font.monospaced(13).inBold());
    for (Symbol.Terminal terminal : appearance.symbol().terminals()) {
      Point at = terminal.offset();
      Component pin = terminal.pin();
      pen.lead(pin.width(1))
          .line(at.x(), at.y(), pin.isOutputPin() ? box.right() : box.left(), at.y());
      boolean isClock = !pin.isOutputPin() && CLOCK_NAME.matcher(pin.label()).matches();
      if (isClock) {
        Blocks.wedge(pen.moved(box.left(), at.y()));
      }
      pinName(pen, box, terminal, isClock ? 10 : 5, Font.PLAIN);
    }
  }

  private static void pinName(Pen pen, Box box, Symbol.Terminal terminal, int inset, Font font) {
    boolean isOutput = terminal.pin().isOutputPin();
    double x = isOutput ? box.right() - inset : box.left() + inset;
    double y = terminal.offset().y() + font.size() / 3;
    pen.text(x, y, terminal.pin().label(), font, isOutput ? Align.END : Align.START);
  }

  /** The text that the circuit gives all of its uses. */
  private static void sharedLabel(Placed placed, Pen middle, Appearance appearance) {
    Map<String, String> attributes = appearance.attributes();
    Facing reading =
        switch (attributes.getOrDefault("clabelup", "east")) {
          case "north" -> Facing.EAST;
          case "west" -> Facing.NORTH;
          case "south" -> Facing.WEST;
          default -> Facing.SOUTH;
        };
    List<String> lines =
        attributes.getOrDefault("clabel", "").replace("\\n", "\n").lines().toList();
    middle
        .turned(reading)
        .lines(0, 0, lines, Labels.fontOf(placed.part(), attributes, "clabelfont"));
  }
}
