package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.ENABLE;
import static flyspot.verifier.internal.ports.PortName.ENABLE_OUT;
import static flyspot.verifier.internal.ports.PortName.FOUND;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.verifier.internal.cells.Levels;
import flyspot.verifier.internal.cells.Site;
import flyspot.verifier.internal.cells.Word;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Facing;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.pen.Blocks;
import flyspot.verifier.internal.pen.Box;
import flyspot.verifier.internal.pen.Font;
import flyspot.verifier.internal.pen.Pen;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortList;
import java.util.List;
import java.util.Map;

/** The priority encoder. Berkeley's fork gives its width another name, and one more bit. */
final class PriorityEncoder implements Part {
  private static final int LENGTH = 40;
  private static final int ROW = 10;
  private static final int USUAL_BITS = 3;

  @Override
  public String attributes(Component part) {
    return part.version().isBerkeleys() ? "select_enc|disabled" : Plexer.ATTRIBUTES;
  }

  @Override
  public void spellOut(Component part, Map<String, String> attributes) {
    attributes.remove("select_enc");
    attributes.put("select", String.valueOf(bits(part)));
  }

  @Override
  public void ports(Component part, PortList ports) {
    Facing facing = part.facing();
    int ways = 1 << bits(part);
    int firstRow = ROW - ROW * ways / 2;
    for (int way = 0; way < ways; way++) {
      ports.input(IN, facing.orient(-LENGTH, firstRow + ROW * way), 1);
    }
    ports.input(ENABLE, facing.orient(-LENGTH / 2, firstRow + ROW * ways), 1);
    ports.tristate(OUT, Point.ORIGIN, bits(part));
    ports.output(ENABLE_OUT, facing.orient(-LENGTH / 2, firstRow - ROW), 1);
    ports.output(FOUND, facing.orient(0, ROW), 1);
  }

  @Override
  public void behave(Component part, Site site) {
    Levels highest = Levels.FLOATING;
    Word any = Word.FALSE;
    for (Port request : site.ports(IN)) {
      Word asks = site.in(request).high();
      highest = highest.unless(asks, Levels.of(Word.constant(request.index(), bits(part))));
      any = any.or(asks);
    }
    Levels enable = site.in(ENABLE);
    site.drive(OUT, Plexer.DELAY, highest.unless(enable.low(), Plexer.disabledLevel(part)));
    site.drive(ENABLE_OUT, Plexer.DELAY, enable.notLow().andNot(any));
    site.drive(FOUND, Plexer.DELAY, enable.notLow().and(any));
  }

  @Override
  public void draw(Component part, Placed placed) {
    List<Port> inputs = placed.ports(IN);
    Point first = placed.unoriented(inputs.get(0));
    Box body = Box.of(-LENGTH, first.y() - ROW, LENGTH, ROW * inputs.size() + ROW);
    Pen pen = placed.pen().oriented(part.facing()).rect(body);
    pen.centred(body.middleX(), body.middleY(), "Pri", Font.PLAIN);
    pen.centred(first.x() + 6, first.y(), "0", Blocks.SMALL_FONT);
  }

  private static int bits(Component part) {
    return part.version().isBerkeleys()
        ? part.number("select_enc", USUAL_BITS, 1, 6)
        : part.number("select", USUAL_BITS, 1, 5);
  }
}
