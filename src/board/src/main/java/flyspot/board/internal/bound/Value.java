package flyspot.board.internal.bound;

import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.function.LongBinaryOperator;
import java.util.stream.LongStream;

/**
 * What a register or a place on the stack may hold: in its lowest bytes, a base plus one of the
 * numbers {@code low}, {@code low + stride} … {@code low + span}, which wrap round.
 *
 * <p>Two places that hold the same object hold the same number, so what a branch tells of one holds
 * for both. Therefore no operation may give back an object that stands for another number.
 */
final class Value {
  /** The base of a plain number. A base above 0 names an unknown number. */
  static final long PLAIN = 0;

  /** The base that is the stack pointer at the function's start. */
  static final long STACK = -1;

  private static final int MAX_MERGED_CHOICES = 16;

  final int bytes;
  final long base;
  final long low;
  final long span;
  final long stride;

  /** The very numbers, where they came from a table; else empty. */
  private final long[] choices;

  private Value(int bytes, long base, long low, long span, long stride, long... choices) {
    boolean isAny = span >= mask(bytes) || span < 0;
    this.bytes = bytes;
    this.base = isAny && base != STACK ? PLAIN : base;
    this.low = isAny ? 0 : low & mask(bytes);
    this.span = isAny ? mask(bytes) : span;
    this.stride = isAny ? 1 : (span == 0 ? 0 : stride);
    this.choices = choices;
  }

  static long mask(int bytes) {
    return (1L << (Byte.SIZE * bytes)) - 1;
  }

  static Value of(long number, int bytes) {
    return new Value(bytes, PLAIN, number, 0, 0);
  }

  static Value any(int bytes) {
    return new Value(bytes, PLAIN, 0, -1, 1);
  }

  static Value named(long base, int bytes) {
    return new Value(bytes, base, 0, 0, 0);
  }

  static Value between(long least, long most, long stride, int bytes) {
    return new Value(bytes, PLAIN, least, most - least, stride);
  }

  static Value oneOf(long[] numbers, int bytes) {
    long[] sorted =
        Arrays.stream(numbers).map(number -> number & mask(bytes)).distinct().sorted().toArray();
    Value hull = of(sorted[0], bytes);
    for (long number : sorted) {
      hull = hull.hull(of(number, bytes));
    }
    return new Value(bytes, PLAIN, hull.low, hull.span, hull.stride, sorted);
  }

  boolean isConstant() {
    return base == PLAIN && span == 0;
  }

  boolean isAny() {
    return span == mask(bytes);
  }

  /** The numbers that it may be; empty if there are more than so many. */
  long[] numbers(int most) {
    if (choices.length > 0 || base != PLAIN || (span > 0 && span / stride >= most)) {
      return choices;
    }
    return LongStream.rangeClosed(0, span == 0 ? 0 : span / stride)
        .map(i -> (low + i * stride) & mask(bytes))
        .toArray();
  }

  /** Its offset from the base, or the lowest one, as a signed number. */
  long offset() {
    return signed(low);
  }

  long min(boolean signed) {
    return wraps(signed) ? lowest(signed) : (signed ? signed(low) : low);
  }

  long max(boolean signed) {
    return wraps(signed) ? lowest(signed) + mask(bytes) : min(signed) + span;
  }

  /** Its lowest bytes; anything, if those are not all known. */
  Value at(int size) {
    if (size >= bytes) {
      return size == bytes ? this : any(size);
    }
    if (choices.length > 0) {
      return oneOf(choices, size);
    }
    return base == STACK ? any(size) : new Value(size, base, low, span, stride);
  }

  Value extended(boolean signed, int size) {
    if (size == bytes) {
      return this;
    }
    if (choices.length > 0) {
      return oneOf(
          Arrays.stream(choices).map(number -> signed ? signed(number) : number).toArray(), size);
    }
    return between(min(signed), max(signed), wraps(signed) ? 1 : stride, size);
  }

  /** A data register that held this, after its lowest bytes were replaced. */
  Value withLowest(Value part) {
    long upper = min(false) & ~mask(part.bytes);
    boolean keepsUpper =
        part.bytes < bytes
            && upper == (max(false) & ~mask(part.bytes))
            && (part.isAny() || !part.wraps(false) || part.base != PLAIN)
            && part.choices.length == 0;
    return keepsUpper ? part.extended(false, bytes).plus(of(upper, bytes)) : part;
  }

  /** The same, where the part only says more precisely what those bytes were all along. */
  Value narrowedTo(Value part) {
    long half = mask(part.bytes) / 2;
    boolean isExtension = part.bytes < bytes && min(true) >= -half - 1 && max(true) <= half;
    return isExtension ? part.extended(true, bytes) : withLowest(part);
  }

  Value plus(Value other) {
    if (base != PLAIN && other.base != PLAIN) {
      return base == STACK || other.base == STACK ? new Value(bytes, STACK, 0, -1, 1) : any(bytes);
    }
    return new Value(
        bytes, base + other.base, low + other.low, span + other.span, gcd(stride, other.stride));
  }

  Value plus(long amount) {
    return new Value(bytes, base, low + amount, span, stride);
  }

  Value minus(Value other) {
    if (other.base != PLAIN && other.base != base) {
      return new Value(bytes, base == STACK ? STACK : PLAIN, 0, -1, 1);
    }
    return new Value(
        bytes,
        base - other.base,
        low - other.low - other.span,
        span + other.span,
        gcd(stride, other.stride));
  }

  /** The product of two words, as a long. */
  Value times(Value other, boolean signed) {
    LongSummaryStatistics corners =
        LongStream.of(min(signed), max(signed))
            .flatMap(a -> LongStream.of(a * other.min(signed), a * other.max(signed)))
            .summaryStatistics();
    long step =
        other.isConstant()
            ? stepOf(signed) * other.min(signed)
            : (isConstant() ? other.stepOf(signed) * min(signed) : 1);
    return between(corners.getMin(), corners.getMax(), Math.abs(step), Integer.BYTES);
  }

  Value shiftedLeft(int count) {
    if (count >= Byte.SIZE * bytes) {
      return of(0, bytes);
    }
    return base == PLAIN
        ? new Value(bytes, PLAIN, low << count, span << count, stride << count)
        : any(bytes);
  }

  /** By any count from the one to the other. */
  Value shiftedRight(int fewest, int most, boolean signed) {
    long least = Math.min(min(signed) >> fewest, min(signed) >> most);
    long greatest = Math.max(max(signed) >> fewest, max(signed) >> most);
    boolean keepsSteps = fewest == most && Long.numberOfTrailingZeros(stepOf(signed)) >= most;
    return between(least, greatest, keepsSteps ? stepOf(signed) >> most : 1, bytes);
  }

  Value and(Value other) {
    if (isConstant() && other.isConstant()) {
      return of(low & other.low, bytes);
    }
    if (other.isConstant() && Long.bitCount(other.low + 1) == 1 && max(false) <= other.low) {
      return this;
    }
    long step = other.isConstant() ? Math.max(1, Long.lowestOneBit(other.low)) : 1;
    return between(0, Math.min(max(false), other.max(false)) / step * step, step, bytes);
  }

  /** OR and EOR, which set no bit above those of their operands. */
  Value combined(Value other, LongBinaryOperator operation) {
    if (isConstant() && other.isConstant()) {
      return of(operation.applyAsLong(low, other.low), bytes);
    }
    return between(0, 2 * Long.highestOneBit(max(false) | other.max(false)) - 1, 1, bytes);
  }

  /** Those of its numbers that lie in a range; empty if none does. */
  Optional<Value> within(long least, long most, boolean signed) {
    long step = Math.max(1, stepOf(signed));
    long first =
        least <= min(signed) ? min(signed) : least + Math.floorMod(min(signed) - least, step);
    long last = most >= max(signed) ? max(signed) : most - Math.floorMod(most - min(signed), step);
    if (first > last) {
      return Optional.empty();
    }
    // A wide range says less than a name, or than a range that wraps round.
    boolean saysMore =
        base == PLAIN
            ? last - first < span
            : base != STACK && last - first <= mask(Short.BYTES) << Byte.SIZE;
    return Optional.of(saysMore ? between(first, last, step, bytes) : this);
  }

  /** Whether it can be the same number as another. */
  boolean meets(Value other) {
    if (base != other.base) {
      return true;
    }
    Value difference = minus(other);
    long toZero = -difference.low & mask(bytes);
    return toZero == 0 || (toZero <= difference.span && toZero % difference.stride == 0);
  }

  /** What is left if it is not another number; empty if it always is. */
  Optional<Value> without(Value other) {
    if (other.span != 0) {
      return Optional.of(this);
    }
    if (other.base == PLAIN
        && base != STACK
        && (isAny() || (base != PLAIN && bytes < Integer.BYTES))) {
      return Optional.of(
          bytes < Integer.BYTES
              ? new Value(bytes, PLAIN, other.low + 1, mask(bytes) - 1, 1)
              : this);
    }
    boolean isFirst = base == other.base && low == other.low;
    if (isAny() || base != other.base || (!isFirst && ((low + span) & mask(bytes)) != other.low)) {
      return Optional.of(this);
    }
    return span == 0
        ? Optional.empty()
        : Optional.of(new Value(bytes, base, isFirst ? low + stride : low, span - stride, stride));
  }

  /** A value that covers both. */
  @SuppressWarnings("ReferenceEquality")
  Value merged(Value other) {
    if (this == other) {
      return this;
    }
    Value a = at(Math.min(bytes, other.bytes));
    Value b = other.at(a.bytes);
    // A few constants stay apart, for they may be the addresses of functions.
    boolean areListed =
        (a.isConstant() || a.choices.length > 0) && (b.isConstant() || b.choices.length > 0);
    if (areListed
        && a.bytes == Integer.BYTES
        && !(a.isConstant() && a.isLike(b))
        && a.choices.length + b.choices.length < MAX_MERGED_CHOICES) {
      return oneOf(
          LongStream.concat(Arrays.stream(a.numbers(1)), Arrays.stream(b.numbers(1))).toArray(),
          a.bytes);
    }
    return a.hull(b);
  }

  /** Whether both allow the same numbers. */
  boolean isLike(Value other) {
    return bytes == other.bytes
        && base == other.base
        && low == other.low
        && span == other.span
        && stride == other.stride
        && Arrays.equals(choices, other.choices);
  }

  private Value hull(Value other) {
    if (base != other.base) {
      return any(bytes);
    }
    long ahead = (other.low - low) & mask(bytes);
    long behind = (low - other.low) & mask(bytes);
    long fromThis = Math.max(span, ahead + other.span);
    long fromOther = Math.max(other.span, behind + span);
    long step = gcd(gcd(stride, other.stride), fromThis <= fromOther ? ahead : behind);
    return new Value(
        bytes, base, fromThis <= fromOther ? low : other.low, Math.min(fromThis, fromOther), step);
  }

  private long stepOf(boolean signed) {
    return wraps(signed) ? 1 : stride;
  }

  private boolean wraps(boolean signed) {
    return base != PLAIN || (signed ? signed(low) : low) + span > lowest(signed) + mask(bytes);
  }

  private long lowest(boolean signed) {
    return signed ? -(mask(bytes) + 1) / 2 : 0;
  }

  private long signed(long number) {
    int unused = Long.SIZE - Byte.SIZE * bytes;
    return number << unused >> unused;
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
