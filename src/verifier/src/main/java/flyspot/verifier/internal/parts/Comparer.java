package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.EQUAL;
import static flyspot.verifier.internal.ports.PortName.GREATER;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.LESS;
import static flyspot.verifier.internal.ports.PortName.MAXIMUM;
import static flyspot.verifier.internal.ports.PortName.MINIMUM;

import flyspot.verifier.internal.cells.Levels;
import flyspot.verifier.internal.cells.Site;
import flyspot.verifier.internal.cells.Word;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.PortList;

/** The comparator, and the part that gives the minimum and the maximum. */
final class Comparer implements Part {
  @Override
  public String attributes(Component part) {
    return part.is("MinMax") && part.version().isOriginal() ? "" : "mode";
  }

  @Override
  public void ports(Component part, PortList ports) {
    int width = part.width(8);
    Square.addOperands(ports, width, width);
    if (part.is("MinMax")) {
      ports.output(MINIMUM, Square.UPPER_RIGHT, width);
      ports.output(MAXIMUM, Square.LOWER_RIGHT, width);
    } else {
      ports.output(GREATER, Square.UPPER_RIGHT, 1);
      ports.output(EQUAL, Square.RIGHT, 1);
      ports.output(LESS, Square.LOWER_RIGHT, 1);
    }
  }

  @Override
  public void behave(Component part, Site site) {
    int delay = part.width(8) + 2;
    Word a = site.in(IN, 0).high();
    Word b = site.in(IN, 1).high();
    Levels flaws = site.in(IN, 0).flawsWith(site.in(IN, 1));
    if (part.is("MinMax")) {
      Word inOrder = site.named("in_order", a.isBelow(b, Square.isSigned(part)));
      site.drive(
          MINIMUM, delay, Levels.ERROR.unless(flaws.isDefined(), Levels.of(b.unless(inOrder, a))));
      site.drive(
          MAXIMUM, delay, Levels.ERROR.unless(flaws.isDefined(), Levels.of(a.unless(inOrder, b))));
      return;
    }
    // The highest bit that differs or is undefined decides. Two operands with no wire are equal.
    Word isSpoilt = a.xor(b).andNot(flaws.undefined()).isBelow(flaws.undefined(), false);
    Word isError = flaws.floating().isBelow(flaws.error(), false).or(Square.lacksOperand(site));
    Levels flaw =
        site.isVoid(IN, 0) && site.isVoid(IN, 1) ? Levels.LOW : new Levels(isError, isSpoilt);
    boolean signed = part.choice("mode", "twosComplement", "unsigned").equals("twosComplement");
    site.drive(GREATER, delay, Levels.of(b.isBelow(a, signed)).spoiltBy(flaw));
    site.drive(EQUAL, delay, Levels.of(a.is(b)).spoiltBy(flaw));
    site.drive(LESS, delay, Levels.of(a.isBelow(b, signed)).spoiltBy(flaw));
  }

  @Override
  public void draw(Component part, Placed placed) {
    Square.draw(placed, "", "", "");
  }
}
