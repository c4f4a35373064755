package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.CARRY_OUT;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.verifier.internal.cells.Levels;
import flyspot.verifier.internal.cells.Site;
import flyspot.verifier.internal.cells.Word;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.PortList;

/** The negator, and the absolute value, which negates only a negative number. */
final class Negator implements Part {
  @Override
  public void ports(Component part, PortList ports) {
    ports.input(IN, Square.LEFT, part.width(8));
    ports.output(OUT, Square.RIGHT, part.width(8));
    if (part.is("Absolute")) {
      ports.output(CARRY_OUT, Square.BOTTOM, 1);
    }
  }

  @Override
  public void behave(Component part, Site site) {
    Levels input = site.in(IN);
    Word number = input.high();
    int delay = input.width() + 2;
    Word negates = part.is("Negator") ? Word.TRUE : input.isDefined().and(number.sign());
    // An undefined bit spoils those above it, but only up to the lowest 1.
    Levels spread = input.flawsCarried().map(flaws -> flaws.andNot(number.xor(number.negated())));
    site.drive(
        OUT,
        delay,
        Levels.of(number.unless(negates, number.negated())).spoiltBy(input.flawsWith(spread)));
    Word overflows = number.is(1L << (input.width() - 1));
    site.drive(CARRY_OUT, delay, Levels.ERROR.unless(input.isDefined(), Levels.of(overflows)));
  }

  @Override
  public void draw(Component part, Placed placed) {
    Square.draw(placed, part.is("Negator") ? "−x" : "|x|", "", "ovf");
  }
}
