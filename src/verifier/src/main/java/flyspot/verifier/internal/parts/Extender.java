package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.FILL;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.verifier.internal.cells.Levels;
import flyspot.verifier.internal.cells.Site;
import flyspot.verifier.internal.cells.Word;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.pen.Blocks;
import flyspot.verifier.internal.pen.Box;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.PortList;
import java.util.List;

/** The bit extender. */
final class Extender implements Part {
  private static final int DELAY = 1;
  private static final Box BODY = Box.of(-40, -20, 40, 40);

  @Override
  public String attributes(Component part) {
    return "in_width|out_width|type";
  }

  @Override
  public void ports(Component part, PortList ports) {
    ports.output(OUT, Point.ORIGIN, part.number("out_width", 16, 1, Component.MAX_WIDTH));
    ports.input(IN, -40, 0, part.number("in_width", 8, 1, Component.MAX_WIDTH));
    if ("input".equals(part.attributes().get("type"))) {
      ports.control(FILL, -20, -20);
    }
  }

  @Override
  public void behave(Component part, Site site) {
    Levels input = site.in(IN);
    int width = site.port(OUT).width();
    int kept = site.isVoid(IN, 0) ? 0 : Math.min(width, input.width());
    Levels fill =
        switch (part.choice("type", usualType(part), "zero", "one", "sign", "input")) {
          case "zero" -> Levels.LOW;
          case "one" -> Levels.HIGH;
          case "sign" -> site.isVoid(IN, 0) ? Levels.ERROR : input.map(Word::sign);
          default -> site.isVoid(FILL, 0) ? Levels.ERROR : site.in(FILL);
        };
    if (kept == 0 || kept == width) {
      site.drive(OUT, DELAY, kept == 0 ? fill : input.map(bits -> bits.resized(width)));
    } else {
      site.drive(OUT, DELAY, Levels.join(List.of(input, fill.spread(width - kept))));
    }
  }

  @Override
  public void draw(Component part, Placed placed) {
    Blocks.draw(placed, BODY, port -> port.name() == FILL ? "" : String.valueOf(port.width()));
    String type = placed.look("type", usualType(part));
    String fill = type.equals("zero") ? "0" : (type.equals("one") ? "1" : type);
    placed.pen().centred(-20, -11, fill, Blocks.PORT_FONT);
    placed.pen().centred(-20, 11, "extend", Blocks.PORT_FONT);
  }

  private static String usualType(Component part) {
    return part.version().isOriginal() ? "zero" : "sign";
  }
}
