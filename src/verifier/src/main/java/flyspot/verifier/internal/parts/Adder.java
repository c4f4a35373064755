package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.CARRY_IN;
import static flyspot.verifier.internal.ports.PortName.CARRY_OUT;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.verifier.internal.cells.Levels;
import flyspot.verifier.internal.cells.Site;
import flyspot.verifier.internal.cells.Word;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.PortList;

/** The adder and the subtractor. */
final class Adder implements Part {
  @Override
  public void ports(Component part, PortList ports) {
    int width = part.width(8);
    Square.addOperands(ports, width, width);
    Square.addCascade(ports, width, CARRY_OUT, 1);
  }

  @Override
  public void behave(Component part, Site site) {
    int width = part.width(8);
    boolean subtracts = part.is("Subtractor");
    int delay = width + (subtracts ? 4 : 2);
    Levels carry = site.in(CARRY_IN);
    Word a = site.in(IN, 0).high().resized(width + 1);
    Word b = site.in(IN, 1).high().resized(width + 1);
    Word total =
        site.named("total", subtracts ? a.minus(b, carry.high()) : a.plus(b, carry.high()));

    // The lowest undefined bit spoils all above it. The subtractor inverts its second operand.
    Levels flaws = site.in(IN, 0).flawsWith(subtracts ? site.in(IN, 1).inverse() : site.in(IN, 1));
    Word lowest = flaws.undefined().and(flaws.undefined().negated());
    Levels spoilt =
        new Levels(lowest.and(flaws.error()), lowest)
            .flawsCarried()
            .failing(carry.error().or(Square.lacksOperand(site)));
    Levels last = spoilt.map(Word::sign);

    site.drive(OUT, delay, Levels.of(total.resized(width)).spoiltBy(spoilt));
    site.drive(
        CARRY_OUT, delay, Levels.of(total.sign()).spoiltBy(subtracts ? last.inverse() : last));
  }

  @Override
  public void draw(Component part, Placed placed) {
    if (part.is("Adder")) {
      Square.draw(placed, "+", "c in", "c out");
    } else {
      Square.draw(placed, "−", "b in", "b out");
    }
  }
}
