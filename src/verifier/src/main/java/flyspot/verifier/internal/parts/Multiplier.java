package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.CARRY_IN;
import static flyspot.verifier.internal.ports.PortName.CARRY_OUT;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.verifier.internal.cells.Levels;
import flyspot.verifier.internal.cells.Site;
import flyspot.verifier.internal.cells.Word;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Version;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.PortList;
import java.util.function.Function;

/** The multiplier and the exponentiator, whose results have twice the width. */
final class Multiplier implements Part {
  @Override
  public String attributes(Component part) {
    return part.version().isOriginal() ? "" : "mode";
  }

  @Override
  public void ports(Component part, PortList ports) {
    int width = part.width(part.is("Multiplier") ? 8 : 32);
    Square.addOperands(ports, width, width);
    if (part.is("Multiplier")) {
      ports.input(CARRY_IN, Square.TOP, width);
    }
    ports.output(OUT, Square.RIGHT, width);
    ports.output(CARRY_OUT, Square.BOTTOM, width);
  }

  @Override
  public void behave(Component part, Site site) {
    if (part.is("Multiplier")) {
      multiply(part, site, site.port(OUT).width());
    } else {
      raise(part, site, site.port(OUT).width());
    }
  }

  private static void multiply(Component part, Site site, int width) {
    Version version = part.version();
    // 2.7.1 keeps its numbers in an int, and so takes those of 32 bits as signed.
    boolean signed =
        version.isOriginal() ? width == Integer.SIZE && !version.isIta() : Square.isSigned(part);
    Function<Levels, Word> widened = levels -> levels.high().resized(2 * width, signed);
    Levels a = site.in(IN, 0);
    Levels b = site.in(IN, 1);
    Levels addend = site.in(CARRY_IN).unless(site.in(CARRY_IN).isFloating(), Levels.LOW);
    Word product =
        site.named("product", widened.apply(a).times(widened.apply(b)).plus(widened.apply(addend)));
    Levels spoilt =
        a.flawsWith(b).flawsWith(addend).flawsCarried().failing(Square.lacksOperand(site));
    int delay = width * (width + 2);
    site.drive(OUT, delay, Levels.of(product.resized(width)).spoiltBy(spoilt));
    site.drive(
        CARRY_OUT, delay, Levels.of(product.bits(width, width)).spoiltBy(spoilt.map(Word::sign)));
  }

  /** Logisim takes the exponent as an int. An undefined operand gives all ones. */
  private static void raise(Component part, Site site, int width) {
    boolean signed = Square.isSigned(part);
    boolean hasSignedExponent = signed && width <= Integer.SIZE;
    Word base = site.in(IN, 0).high();
    Word exponent = site.in(IN, 1).high().resized(Integer.SIZE, hasSignedExponent);
    Word power = Word.constant(1, 2 * width);
    Word square = base.resized(2 * width, signed);
    for (int bit = 0; bit < Math.min(width, Integer.SIZE - 1); bit++) {
      power = power.unless(exponent.bit(bit), power.times(square));
      square = square.times(square);
    }
    Word isUndefined = Levels.undefinedIn(site.inputs(IN)).any();
    power =
        power
            .unless(exponent.sign(), hasSignedExponent ? 0 : 1)
            .unless(base.is(1), 1)
            .or(isUndefined);
    site.drive(OUT, width + 2, power.resized(width));
    site.drive(CARRY_OUT, width + 2, power.bits(width, width));
  }

  @Override
  public void draw(Component part, Placed placed) {
    if (part.is("Multiplier")) {
      Square.draw(placed, "×", "c in", "c out");
    } else {
      Square.draw(placed, "x^y", "", "upper");
    }
  }
}
