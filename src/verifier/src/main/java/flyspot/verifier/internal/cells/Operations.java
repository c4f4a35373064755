package flyspot.verifier.internal.cells;

import flyspot.verifier.internal.cells.Word.Op;
import java.math.BigInteger;

/** What the operations make of numbers. The caller cuts the result to the word's width. */
public final class Operations {
  private Operations() {}

  /** For a word and operands of up to 64 bits. */
  public static long apply(Word word, long a, long b, long c) {
    return switch (word.op()) {
      case NOT -> ~a;
      case AND -> a & b;
      case OR -> a | b;
      case XOR -> a ^ b;
      case ADD -> a + b + c;
      case SUBTRACT -> a - b - c;
      case MULTIPLY -> a * b;
      case DIVIDE, REMAINDER -> b == 0 ? 0 : divided(word, a, b);
      case SHIFT_LEFT -> b >= word.width() ? 0 : a << b;
      case SHIFT_RIGHT -> {
        if (word.isSigned()) {
          yield signed(word, a) >> Math.min(b, Long.SIZE - 1);
        }
        yield b >= word.width() ? 0 : a >>> b;
      }
      case EQUAL -> a == b ? 1 : 0;
      case LESS ->
          (word.isSigned() ? signed(word, a) < signed(word, b) : Long.compareUnsigned(a, b) < 0)
              ? 1
              : 0;
      case SLICE -> a >>> word.number();
      case JOIN -> a | b << word.operand(0).width();
      case REPEAT -> -a;
      default -> throw new IllegalArgumentException(word.op() + " needs more than numbers");
    };
  }

  /** The same at any width. */
  public static BigInteger apply(Word word, BigInteger a, BigInteger b, BigInteger c) {
    return switch (word.op()) {
      case NOT -> a.not();
      case AND -> a.and(b);
      case OR -> a.or(b);
      case XOR -> a.xor(b);
      case ADD -> a.add(b).add(c);
      case SUBTRACT -> a.subtract(b).subtract(c);
      case MULTIPLY -> a.multiply(b);
      case DIVIDE -> b.signum() == 0 ? b : read(word, a).divide(read(word, b));
      case REMAINDER -> b.signum() == 0 ? b : read(word, a).remainder(read(word, b));
      case SHIFT_LEFT -> a.shiftLeft(b.intValueExact());
      case SHIFT_RIGHT -> read(word, a).shiftRight(b.intValueExact());
      case EQUAL -> a.equals(b) ? BigInteger.ONE : BigInteger.ZERO;
      case LESS -> read(word, a).compareTo(read(word, b)) < 0 ? BigInteger.ONE : BigInteger.ZERO;
      case SLICE -> a.shiftRight((int) word.number());
      case JOIN -> a.or(b.shiftLeft(word.operand(0).width()));
      case REPEAT -> a.negate();
      default -> throw new IllegalArgumentException(word.op() + " needs more than numbers");
    };
  }

  private static long divided(Word word, long a, long b) {
    if (word.isSigned()) {
      return word.op() == Op.DIVIDE
          ? signed(word, a) / signed(word, b)
          : signed(word, a) % signed(word, b);
    }
    return word.op() == Op.DIVIDE ? Long.divideUnsigned(a, b) : Long.remainderUnsigned(a, b);
  }

  private static long signed(Word user, long operand) {
    int unused = Long.SIZE - user.operand(0).width();
    return operand << unused >> unused;
  }

  private static BigInteger read(Word user, BigInteger operand) {
    int width = user.operand(0).width();
    return user.isSigned() && operand.testBit(width - 1)
        ? operand.subtract(BigInteger.ONE.shiftLeft(width))
        : operand;
  }
}
