package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.FOUND;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.verifier.internal.cells.Levels;
import flyspot.verifier.internal.cells.Site;
import flyspot.verifier.internal.cells.Word;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.pen.Font;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.PortList;
import java.util.List;

/** The bit finder, which gives the place of the lowest or highest 0 or 1. */
final class BitFinder implements Part {
  @Override
  public String attributes(Component part) {
    return "type";
  }

  @Override
  public void ports(Component part, PortList ports) {
    ports.input(IN, Square.LEFT, part.width(8));
    ports.output(OUT, Square.RIGHT, Square.bitsFor(part.width(8) - 1));
    ports.output(FOUND, Square.BOTTOM, 1);
  }

  /** An undefined bit that is met before the wanted one is an error. */
  @Override
  public void behave(Component part, Site site) {
    String type = part.choice("type", "low1", "high1", "low0", "high0");
    Word wanted = site.in(IN).at(type.endsWith("1"));
    int count = site.isVoid(IN, 0) ? 0 : wanted.width();
    int width = site.port(OUT).width();
    Word place = Word.constant(0, width);
    Word fails = Word.FALSE;
    // The bit that is looked at first has the last word.
    for (int i = 0; i < count; i++) {
      int bit = type.startsWith("low") ? count - 1 - i : i;
      place = place.unless(wanted.bit(bit), bit);
      fails = fails.andNot(wanted.bit(bit)).or(site.in(IN).undefined().bit(bit));
    }
    site.drive(OUT, width, Levels.of(place).failing(fails));
    site.drive(FOUND, width, Levels.of(wanted.any()).failing(fails));
  }

  @Override
  public void draw(Component part, Placed placed) {
    String type = placed.look("type", "low1");
    List<String> words =
        List.of("find", type.startsWith("low") ? "low" : "high", type.endsWith("0") ? "0" : "1");
    placed.pen().rect(Square.BODY).lines(Square.BODY.middleX(), 0, words, Font.sans(9));
  }
}
