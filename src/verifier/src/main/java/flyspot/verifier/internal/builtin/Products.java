package flyspot.verifier.internal.builtin;

import static flyspot.verifier.internal.Level.ERROR;
import static flyspot.verifier.internal.Level.LOW;
import static flyspot.verifier.internal.ports.PortName.CARRY_IN;
import static flyspot.verifier.internal.ports.PortName.CARRY_OUT;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;
import static flyspot.verifier.internal.ports.PortName.REMAINDER;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Version;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;

/** Multiplier, divider, square root and power: the parts with a number of double width. */
final class Products {
  private Products() {}

  static void multiplier(Component part, Site site) {
    int[] a = site.inputs(IN).get(0);
    int[] b = site.inputs(IN).get(1);
    int[] addend = site.input(CARRY_IN);
    int width = a.length;
    int[] low = site.output(OUT, delayOf(width));
    int[] high = site.output(CARRY_OUT, delayOf(width));
    // 2.7.1 keeps its numbers in an int, and so takes those of 32 bits as signed.
    boolean signed =
        part.version().isOriginal()
            ? width == Integer.SIZE && !part.version().isIta()
            : Arithmetic.isSigned(part);
    boolean lacksOperand = site.isVoid(IN, 0) || site.isVoid(IN, 1);
    Part multiplier =
        signals -> {
          BigInteger product =
              signals
                  .integer(a, signed)
                  .multiply(signals.integer(b, signed))
                  .add(signals.integer(addend, signed));
          boolean adds = !signals.floats(addend);
          // The first undefined bit of an operand spoils the product from there up.
          int spoiled = lacksOperand ? ERROR : LOW;
          for (int bit = 0; bit < width; bit++) {
            int worst = Math.max(signals.get(a[bit]), signals.get(b[bit]));
            worst = Math.max(worst, adds ? signals.get(addend[bit]) : LOW);
            spoiled = Level.isDefined(worst) ? spoiled : Math.max(spoiled, worst);
            signals.drive(low[bit], spoiled == LOW ? Level.of(product.testBit(bit)) : spoiled);
          }
          if (spoiled == LOW) {
            signals.driveNumber(high, product.shiftRight(width).longValue());
          } else {
            signals.driveAll(high, spoiled);
          }
        };
    site.addLogic(multiplier, List.of(a, b, addend), List.of(low, high));
  }

  /** Dividing by 0 is dividing by 1. */
  static void divider(Component part, Site site) {
    int[] lower = site.inputs(IN).get(0);
    int[] divisor = site.inputs(IN).get(1);
    int[] upper = site.input(CARRY_IN);
    int width = lower.length;
    Version version = part.version();
    boolean signed = !version.isOriginal() && Arithmetic.isSigned(part);
    // Up to 32 bits, 4.1 extends the signs of an unsigned division's operands to 64 bits.
    boolean extendsSigns =
        !version.isOriginal() && !version.isEvolution5() && width <= Integer.SIZE;
    boolean readsSigned = signed || extendsSigns;
    boolean upperIsSigned = readsSigned || (version.isOriginal() && width == Integer.SIZE);
    boolean lowerKeepsSign = readsSigned && !version.isEvolution5() && width > Integer.SIZE;
    withRemainder(
        site,
        List.of(lower, divisor),
        signals -> {
          BigInteger dividend =
              signals.floats(upper)
                  ? signals.integer(lower, readsSigned)
                  : signals
                      .integer(upper, upperIsSigned)
                      .shiftLeft(width)
                      .or(signals.integer(lower, lowerKeepsSign));
          BigInteger by =
              signals.number(divisor) == 0 ? BigInteger.ONE : signals.integer(divisor, readsSigned);
          if (version.isOriginal()) {
            BigInteger rest = dividend.mod(by);
            return new BigInteger[] {dividend.subtract(rest).divide(by), rest};
          }
          return readsSigned && !signed
              ? lowest(dividend, Long.SIZE).divideAndRemainder(lowest(by, Long.SIZE))
              : dividend.divideAndRemainder(by);
        });
  }

  static void squareRoot(Site site) {
    int[] lower = site.input(IN);
    int[] upper = site.input(CARRY_IN);
    withRemainder(
        site,
        List.of(lower),
        signals ->
            signals
                .integer(upper, false)
                .shiftLeft(lower.length)
                .or(signals.integer(lower, false))
                .sqrtAndRemainder());
  }

  /** An undefined operand gives all ones. */
  static void exponentiator(Component part, Site site) {
    int[] base = site.inputs(IN).get(0);
    int[] exponent = site.inputs(IN).get(1);
    int width = base.length;
    int[] low = site.output(OUT, width + 2);
    int[] high = site.output(CARRY_OUT, width + 2);
    boolean signed = Arithmetic.isSigned(part);
    boolean hasSignedExponent = signed && width <= Integer.SIZE;
    BigInteger modulus = BigInteger.ONE.shiftLeft(2 * width);
    Part exponentiator =
        signals -> {
          int times = signals.integer(exponent, hasSignedExponent).intValue();
          BigInteger power;
          if (!signals.isDefined(base) || !signals.isDefined(exponent)) {
            power = BigInteger.ONE.negate();
          } else if (signals.number(base) == 1) {
            power = BigInteger.ONE;
          } else if (times < 0) {
            power = hasSignedExponent ? BigInteger.ZERO : BigInteger.ONE;
          } else {
            power = signals.integer(base, signed).modPow(BigInteger.valueOf(times), modulus);
          }
          signals.driveNumber(low, power.longValue());
          signals.driveNumber(high, power.shiftRight(width).longValue());
        };
    site.addLogic(exponentiator, List.of(base, exponent), List.of(low, high));
  }

  /** The upper half may float as a whole. Any other undefined bit spoils both results. */
  private static void withRemainder(
      Site site, List<int[]> operands, Function<Signals, BigInteger[]> function) {
    int[] upper = site.input(CARRY_IN);
    int[] needed = Slots.flatten(operands);
    int[] result = site.output(OUT, delayOf(upper.length));
    int[] remainder = site.output(REMAINDER, delayOf(upper.length));
    Part part =
        signals -> {
          int flaw =
              Math.max(signals.flaw(needed), signals.floats(upper) ? LOW : signals.flaw(upper));
          if (flaw == LOW) {
            BigInteger[] both = function.apply(signals);
            signals.driveNumber(result, both[0].longValue());
            signals.driveNumber(remainder, both[1].longValue());
          } else {
            signals.driveAll(result, flaw);
            signals.driveAll(remainder, flaw);
          }
        };
    site.addLogic(part, List.of(needed, upper), List.of(result, remainder));
  }

  private static BigInteger lowest(BigInteger number, int bits) {
    return number.mod(BigInteger.ONE.shiftLeft(bits));
  }

  private static int delayOf(int width) {
    return width * (width + 2);
  }
}
