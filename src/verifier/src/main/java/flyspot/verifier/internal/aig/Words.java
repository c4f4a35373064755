package flyspot.verifier.internal.aig;

import static flyspot.verifier.internal.aig.Aig.FALSE;
import static flyspot.verifier.internal.aig.Aig.TRUE;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** Arithmetic on words: arrays of literals, the lowest bit first. */
public final class Words {
  private final Aig aig;

  public Words(Aig aig) {
    this.aig = aig;
  }

  public static int[] of(int width, IntUnaryOperator bit) {
    int[] word = new int[width];
    Arrays.setAll(word, bit);
    return word;
  }

  public static int[] constant(long value, int width) {
    return of(width, bit -> (int) (value >> Math.min(bit, Long.SIZE - 1) & 1));
  }

  public static int[] not(int[] word) {
    return of(word.length, bit -> Aig.not(word[bit]));
  }

  /** The word cut or widened, with its sign or with zeros. */
  public static int[] resized(int[] word, int width, boolean signed) {
    int fill = signed ? word[word.length - 1] : FALSE;
    return of(width, bit -> bit < word.length ? word[bit] : fill);
  }

  public int[] choose(int condition, int[] then, int[] otherwise) {
    return of(then.length, bit -> aig.choose(condition, then[bit], otherwise[bit]));
  }

  public int equal(int[] a, int[] b) {
    return aig.all(of(a.length, bit -> aig.same(a[bit], b[bit])));
  }

  public int is(int[] word, long value) {
    return equal(word, constant(value, word.length));
  }

  /** The choice that the index names. Those that it cannot name are not asked for. */
  public int[] select(int[] index, IntFunction<int[]> choice) {
    return select(index, index.length, 0, choice);
  }

  public int less(int[] a, int[] b, boolean signed) {
    int[] x = a.clone();
    int[] y = not(b);
    x[a.length - 1] ^= Aig.constant(signed);
    y[a.length - 1] ^= Aig.constant(signed);
    return Aig.not(sum(x, y, TRUE)[a.length]);
  }

  /** A barrel shifter. Each bit comes from above it for a direction of 1, and from below for -1. */
  public int[] shifted(int[] word, int[] distance, int direction, int fill) {
    int[] result = word;
    for (int stage = 0; stage < distance.length; stage++) {
      int[] before = result;
      int step = direction << stage;
      int[] moved =
          of(
              word.length,
              bit -> bit + step >= 0 && bit + step < word.length ? before[bit + step] : fill);
      result = choose(distance[stage], moved, before);
    }
    return result;
  }

  /** The sum has one more bit, for the carry. */
  public int[] sum(int[] a, int[] b, int carryIn) {
    int[] sum = new int[a.length + 1];
    int carry = carryIn;
    for (int bit = 0; bit < a.length; bit++) {
      int differ = aig.xor(a[bit], b[bit]);
      sum[bit] = aig.xor(differ, carry);
      carry = aig.or(aig.and(a[bit], b[bit]), aig.and(differ, carry));
    }
    sum[a.length] = carry;
    return sum;
  }

  /** The sum without its carry. */
  public int[] plus(int[] a, int[] b) {
    return Arrays.copyOf(sum(a, b, FALSE), a.length);
  }

  /** The word plus one where the condition holds. */
  public int[] incremented(int[] word, int condition) {
    return Arrays.copyOf(sum(word, new int[word.length], condition), word.length);
  }

  private int[] negatedIf(int condition, int[] word) {
    return incremented(of(word.length, bit -> aig.xor(word[bit], condition)), condition);
  }

  /** The low half of the product. Swapped operands give the very same gates. */
  public int[] times(int[] a, int[] b) {
    int width = a.length;
    int[] product = of(width, bit -> bit % 2 == 0 ? aig.and(a[bit / 2], b[bit / 2]) : FALSE);
    for (int i = 0; 2 * i + 1 < width; i++) {
      // The terms a[i] b[j] and a[j] b[i] have one weight, and are added to each other first.
      int[] sums = new int[width];
      int[] carries = new int[width + 1];
      for (int j = i + 1; i + j < width; j++) {
        int one = aig.and(a[i], b[j]);
        int other = aig.and(a[j], b[i]);
        sums[i + j] = aig.xor(one, other);
        carries[i + j + 1] = aig.and(one, other);
      }
      product = plus(plus(product, sums), carries);
    }
    return product;
  }

  /** Quotient and remainder of two words of one width. It rounds towards zero. */
  public int[][] divided(int[] dividend, int[] divisor, boolean signed) {
    int width = dividend.length;
    int isNegative = signed ? dividend[width - 1] : FALSE;
    int dividesByNegative = signed ? divisor[width - 1] : FALSE;
    int[][] plain = divided(magnitude(dividend, isNegative), magnitude(divisor, dividesByNegative));
    return new int[][] {
      negatedIf(aig.xor(isNegative, dividesByNegative), resized(plain[0], width, false)),
      negatedIf(isNegative, resized(plain[1], width, false))
    };
  }

  /** The absolute value, no wider than it must be. */
  private int[] magnitude(int[] number, int sign) {
    int width = number.length;
    while (width > 1 && number[width - 1] == sign) {
      width--;
    }
    return negatedIf(sign, resized(number, sign == FALSE ? width : width + 1, true));
  }

  /** Without signs, as wide as the dividend and the divisor. */
  private int[][] divided(int[] dividend, int[] divisor) {
    int[] quotient = new int[dividend.length];
    int[] remainder = new int[divisor.length];
    int[] subtrahend = not(resized(divisor, divisor.length + 1, false));
    for (int bit = dividend.length - 1; bit >= 0; bit--) {
      int[] shifted = new int[divisor.length + 1];
      shifted[0] = dividend[bit];
      System.arraycopy(remainder, 0, shifted, 1, remainder.length);
      int[] difference = sum(shifted, subtrahend, TRUE);
      quotient[bit] = difference[shifted.length];
      remainder = choose(quotient[bit], Arrays.copyOf(difference, divisor.length), shifted);
    }
    return new int[][] {quotient, remainder};
  }

  private int[] select(int[] index, int bits, int first, IntFunction<int[]> choice) {
    if (bits == 0) {
      return choice.apply(first);
    }
    int top = index[bits - 1];
    int middle = first + (1 << (bits - 1));
    if (top <= TRUE) {
      return select(index, bits - 1, top == TRUE ? middle : first, choice);
    }
    return choose(
        top, select(index, bits - 1, middle, choice), select(index, bits - 1, first, choice));
  }
}
