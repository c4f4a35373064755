package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.CARRY_IN;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;
import static flyspot.verifier.internal.ports.PortName.REMAINDER;

import flyspot.verifier.internal.cells.Levels;
import flyspot.verifier.internal.cells.Site;
import flyspot.verifier.internal.cells.Word;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Version;
import flyspot.verifier.internal.finding.Finding;
import flyspot.verifier.internal.finding.Kind;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.PortList;
import java.util.List;
import java.util.Optional;

/**
 * The divider and the square root, which take a number of twice the width and leave a remainder.
 */
final class Divider implements Part {
  private record Results(Word whole, Word remainder) {}

  @Override
  public String attributes(Component part) {
    return part.is("Divider") && !part.version().isOriginal() ? "mode" : "";
  }

  @Override
  public boolean changedIn5(Component part) {
    return part.is("Divider");
  }

  @Override
  public Optional<Finding> caveat(Component part, Optional<Version> logisim) {
    Version saved = part.version();
    boolean runsAs41 =
        logisim.map(found -> !found.isBefore(4, 0, 0) && !found.isEvolution5()).orElse(true);
    if (!part.is("Divider") || !runsAs41 || saved.isOriginal() || !saved.isBefore(4, 0, 0)) {
      return Optional.empty();
    }
    return Optional.of(Kind.NEWER_DIVIDER.of(saved));
  }

  @Override
  public void ports(Component part, PortList ports) {
    int width = part.width(8);
    if (part.is("Divider")) {
      Square.addOperands(ports, width, width);
    } else {
      ports.input(IN, Square.LEFT, width);
    }
    Square.addCascade(ports, width, REMAINDER, width);
  }

  /** The upper half may float as a whole. Any other undefined bit spoils both results. */
  @Override
  public void behave(Component part, Site site) {
    int width = part.width(8);
    Levels upper = site.in(CARRY_IN);
    Levels flaws = upper.unless(upper.isFloating(), Levels.LOW);
    for (Levels operand : site.inputs(IN)) {
      flaws = flaws.flawsWith(operand);
    }
    Results results =
        part.is("Divider")
            ? divided(part, site, width)
            : rootOf(Word.join(List.of(site.in(IN).high(), upper.high())));
    int delay = width * (width + 2);
    site.drive(OUT, delay, Levels.of(results.whole.resized(width)).spoiltBy(flaws.flaw()));
    site.drive(
        REMAINDER, delay, Levels.of(results.remainder.resized(width)).spoiltBy(flaws.flaw()));
  }

  /** Dividing by 0 is dividing by 1. */
  private static Results divided(Component part, Site site, int width) {
    Version version = part.version();
    boolean signed = !version.isOriginal() && Square.isSigned(part);
    // Up to 32 bits, 4.1 extends the signs of an unsigned division's operands to 64 bits.
    boolean extendsToLong =
        !signed && !version.isOriginal() && !version.isEvolution5() && width <= Integer.SIZE;
    boolean readsSigned = signed || extendsToLong;
    boolean lowerKeepsSign = readsSigned && !version.isEvolution5() && width > Integer.SIZE;
    Word isAlone = site.in(CARRY_IN).isFloating();
    // 2.7.1 keeps both halves of 32 bits in a signed long, and rounds down.
    boolean roundsDown = version.isOriginal() && width == Integer.SIZE && !isAlone.isAlwaysOnes();
    int size =
        extendsToLong || roundsDown ? Long.SIZE : (isAlone.isAlwaysOnes() ? width : 2 * width);

    Word lower = site.in(IN, 0).high();
    Word both =
        site.in(CARRY_IN)
            .high()
            .resized(size, readsSigned)
            .shiftedLeft(width)
            .or(lower.resized(size, lowerKeepsSign));
    Word dividend = site.named("dividend", both.unless(isAlone, lower.resized(size, readsSigned)));
    Word given = site.in(IN, 1).high();
    Word divisor = site.named("divisor", given.resized(size, readsSigned).unless(given.is(0), 1));
    Word quotient = dividend.dividedBy(divisor, signed || roundsDown);
    Word remainder = dividend.remainder(divisor, signed || roundsDown);
    Word corrects = roundsDown ? remainder.sign() : Word.FALSE;
    return new Results(
        quotient.unless(corrects, quotient.minus(1)),
        remainder.unless(corrects, remainder.plus(divisor)));
  }

  /** Bit by bit from the highest, as by hand. */
  private static Results rootOf(Word radicand) {
    Word root = Word.constant(0, radicand.width());
    Word one = Word.constant(1, radicand.width());
    Word rest = radicand;
    for (int bit = radicand.width() / 2 - 1; bit >= 0; bit--) {
      Word growth = root.shiftedLeft(bit + 1).or(one.shiftedLeft(2 * bit));
      Word fits = rest.isBelow(growth, false).not();
      rest = rest.unless(fits, rest.minus(growth));
      root = root.or(one.shiftedLeft(bit).and(fits));
    }
    return new Results(root, rest);
  }

  @Override
  public void draw(Component part, Placed placed) {
    Square.draw(placed, part.is("Divider") ? "÷" : "√", "upper", "rem");
  }
}
