package flyspot.verifier.internal.symbolic;

import static flyspot.verifier.internal.ports.PortName.CARRY_IN;
import static flyspot.verifier.internal.ports.PortName.CARRY_OUT;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;
import static flyspot.verifier.internal.ports.PortName.REMAINDER;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Words;
import flyspot.verifier.internal.builtin.Site;
import flyspot.verifier.internal.circ.Version;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** The multiplier and the divider, with each version's reading of the signs. */
final class ProductLogic {
  private ProductLogic() {}

  static void multiplier(Translation.Place place) {
    Site site = place.site();
    int[] a = site.inputs(IN).get(0);
    int[] b = site.inputs(IN).get(1);
    int[] addend = site.input(CARRY_IN);
    int width = a.length;
    int[] low = site.output(OUT, delayOf(width));
    int[] high = site.output(CARRY_OUT, delayOf(width));
    Version version = place.part().version();
    boolean signed =
        version.isOriginal()
            ? width == Integer.SIZE && !version.isIta()
            : ArithmeticLogic.isSigned(place.part());
    boolean lacksOperand = site.isVoid(IN, 0) || site.isVoid(IN, 1);
    place.logic(
        List.of(a, b, addend),
        List.of(low, high),
        now -> {
          UnaryOperator<int[]> wide = port -> Words.resized(now.number(port), 2 * width, signed);
          int[] product =
              now.words.plus(now.words.times(wide.apply(a), wide.apply(b)), wide.apply(addend));
          int addsNothing = floats(now, addend);
          Bit flaw = lacksOperand ? Bit.ERROR : Bit.LOW;
          for (int bit = 0; bit < width; bit++) {
            flaw = now.worse(flaw, now.worse(now.get(a[bit]), now.get(b[bit])));
            flaw = now.worse(flaw, now.choose(addsNothing, Bit.LOW, now.get(addend[bit])));
            now.drive(low[bit], now.spoilt(flaw, product[bit]));
          }
          now.driveNumber(high, product, width, flaw);
        });
  }

  static void divider(Translation.Place place) {
    int[] lower = place.site().inputs(IN).get(0);
    int[] divisor = place.site().inputs(IN).get(1);
    int[] upper = place.site().input(CARRY_IN);
    int width = lower.length;
    int[] quotient = place.site().output(OUT, delayOf(width));
    int[] remainder = place.site().output(REMAINDER, delayOf(width));
    Version version = place.part().version();
    boolean signed = !version.isOriginal() && ArithmeticLogic.isSigned(place.part());
    boolean readsSigned =
        signed || (!version.isOriginal() && !version.isEvolution5() && width <= Integer.SIZE);
    boolean upperIsSigned = readsSigned || (version.isOriginal() && width == Integer.SIZE);
    boolean lowerKeepsSign = readsSigned && !version.isEvolution5() && width > Integer.SIZE;
    boolean asUnsignedLong = readsSigned && !signed;
    // One bit more than any number needs, for its sign.
    int size = Math.max(2 * width, asUnsignedLong ? Long.SIZE : 0) + 1;
    place.logic(
        List.of(lower, divisor, upper),
        List.of(quotient, remainder),
        now -> {
          int[] low = Words.resized(now.number(lower), size, lowerKeepsSign);
          int[] high = Words.resized(now.number(upper), size, upperIsSigned);
          int[] both =
              Words.of(
                  size, bit -> bit < width ? low[bit] : now.aig.or(low[bit], high[bit - width]));
          int[] dividend =
              now.words.choose(
                  floats(now, upper), Words.resized(now.number(lower), size, readsSigned), both);
          int[] by = Words.resized(now.number(divisor), size, readsSigned);
          by[0] = now.aig.or(by[0], now.words.is(now.number(divisor), 0));
          if (asUnsignedLong) {
            dividend[Long.SIZE] = Aig.FALSE;
            by[Long.SIZE] = Aig.FALSE;
          }
          int[][] results = divided(now, dividend, by, version.isOriginal());
          Bit flaw =
              now.worse(
                  now.flaw(lower, divisor),
                  now.choose(floats(now, upper), Bit.LOW, now.flaw(upper)));
          now.driveNumber(quotient, results[0], 0, flaw);
          now.driveNumber(remainder, results[1], 0, flaw);
        });
  }

  /**
   * Signed division. It rounds towards zero, or else down, for which the divisor must be positive.
   */
  private static int[][] divided(Logic now, int[] dividend, int[] divisor, boolean roundsDown) {
    Words words = now.words;
    int size = dividend.length;
    int negative = dividend[size - 1];
    int[][] plain = words.divided(magnitude(words, dividend), magnitude(words, divisor));
    int[] quotient =
        words.negatedIf(
            now.aig.xor(negative, divisor[size - 1]), Words.resized(plain[0], size, false));
    int[] rest = words.negatedIf(negative, Words.resized(plain[1], size, false));
    int corrects = roundsDown ? now.aig.and(negative, now.aig.any(plain[1])) : Aig.FALSE;
    return new int[][] {
      words.plus(quotient, Words.of(size, bit -> corrects)),
      words.choose(corrects, words.plus(rest, divisor), rest)
    };
  }

  /** The absolute value, no wider than it must be. */
  private static int[] magnitude(Words words, int[] number) {
    int sign = number[number.length - 1];
    int width = number.length;
    while (width > 1 && number[width - 1] == sign) {
      width--;
    }
    return words.negatedIf(sign, Arrays.copyOf(number, sign == Aig.FALSE ? width : width + 1));
  }

  private static int floats(Logic now, int[] port) {
    return now.aig.all(Words.of(port.length, bit -> now.is(now.get(port[bit]), Level.FLOATING)));
  }

  private static int delayOf(int width) {
    return width * (width + 2);
  }
}
