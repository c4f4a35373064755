package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.verifier.internal.cells.Levels;
import flyspot.verifier.internal.cells.Site;
import flyspot.verifier.internal.cells.Word;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortList;
import java.util.List;
import java.util.stream.IntStream;

/** The bit adder, which counts ones. */
final class BitAdder implements Part {
  @Override
  public String attributes(Component part) {
    return "inputs";
  }

  @Override
  public void ports(Component part, PortList ports) {
    int count = part.number("inputs", 1, 1, 64);
    for (int i = 0; i < count; i++) {
      int y = count == 2 ? 20 * i - 10 : 10 * (i - (count - 1) / 2);
      ports.input(IN, Square.LEFT_EDGE, y, part.width(8));
    }
    ports.output(OUT, Square.RIGHT, Square.bitsFor(count * part.width(8)));
  }

  /** A bit of the count is an error if the undefined inputs could change it. */
  @Override
  public void behave(Component part, Site site) {
    int width = site.port(OUT).width();
    Word least = Word.constant(0, width);
    Word doubtful = least;
    for (Port port : site.ports(IN)) {
      if (!site.isVoid(port)) {
        least = least.plus(onesIn(site.in(port).high(), width));
        doubtful = doubtful.plus(onesIn(site.in(port).undefined(), width));
      }
    }
    Word changing = least.xor(least.plus(doubtful));
    List<Word> spoilt =
        IntStream.range(0, width).mapToObj(bit -> changing.bits(bit, width - bit).any()).toList();
    site.drive(OUT, width, Levels.of(least).failing(Word.join(spoilt)));
  }

  private static Word onesIn(Word word, int width) {
    return IntStream.range(0, word.width())
        .mapToObj(bit -> word.bit(bit).resized(width))
        .reduce(Word::plus)
        .orElseThrow();
  }

  @Override
  public void draw(Component part, Placed placed) {
    List<Port> inputs = placed.ports(IN);
    int height = Math.max(40, 10 * inputs.size());
    int top = inputs.size() < 4 ? -20 : inputs.get(0).offset().y() - 5;
    placed.pen().rect(-40, top, 40, height).centred(-10, 0, "#", Square.SIGN_FONT);
  }
}
