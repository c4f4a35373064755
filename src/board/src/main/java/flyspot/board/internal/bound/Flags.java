package flyspot.board.internal.bound;

import java.util.List;
import java.util.Optional;

/**
 * The condition codes, as what they were made from: {@code left - right} at a size. The values are
 * the whole ones that registers or the stack hold, so that a branch can narrow those.
 */
record Flags(Kind kind, int bytes, Value left, Value right, Value result) {
  // The conditions of Bcc, DBcc and Scc. An odd code negates the one before it.
  private static final int ALWAYS = 0;
  private static final int HIGHER = 2;
  private static final int CARRY_CLEAR = 4;
  static final int NOT_EQUAL = 6;
  private static final int PLUS = 10;
  private static final int GREATER_OR_EQUAL = 12;
  private static final int GREATER = 14;

  /** Which flags are those of the comparison. */
  enum Kind {
    ALL,
    /** An addition of the constant {@code -right}: all, but the carry is inverted. */
    ALL_OF_SUM,
    ZERO_AND_SIGN,
    ZERO,
    NONE
  }

  static Flags unknown() {
    return ofResult(Kind.NONE, Value.any(1), 1);
  }

  static Flags ofResult(Kind kind, Value result, int bytes) {
    return new Flags(kind, bytes, result, Value.of(0, bytes), result);
  }

  /** Narrows a state to where a condition holds. False if it cannot hold. */
  boolean assume(int condition, State state) {
    boolean isNegated = condition % 2 == 1;
    int test = condition - condition % 2;
    if (test == ALWAYS || kind == Kind.NONE) {
      return test != ALWAYS || !isNegated;
    }
    if (test == NOT_EQUAL) {
      return isNegated ? assumeEqual(state) : assumeUnequal(state);
    }
    if (test == PLUS && kind != Kind.ZERO) {
      return ofResult(Kind.ALL, result, bytes).assumeOrder(state, true, 0, isNegated);
    }
    return switch (kind == Kind.ALL || kind == Kind.ALL_OF_SUM ? test : ALWAYS) {
      case HIGHER -> kind != Kind.ALL || assumeOrder(state, false, 1, isNegated);
      case CARRY_CLEAR -> assumeOrder(state, false, 0, isNegated == (kind == Kind.ALL));
      case GREATER_OR_EQUAL -> assumeOrder(state, true, 0, isNegated);
      case GREATER -> assumeOrder(state, true, 1, isNegated);
      default -> true;
    };
  }

  /**
   * Whether a loop that ends by these flags may have come nearer to its end since its last round.
   */
  boolean isProgressFrom(Flags last, long rounds) {
    if (kind == Kind.NONE || bytes == Integer.BYTES) {
      return kind != Kind.NONE && distance() < last.distance();
    }
    // A byte or a word may also get there by wrapping round.
    return rounds <= Value.mask(bytes) && !ranges().equals(last.ranges());
  }

  private long distance() {
    Value difference = left.at(bytes).minus(right.at(bytes));
    return difference.span > Value.mask(Short.BYTES) << Byte.SIZE
        ? Long.MAX_VALUE
        : Math.max(-difference.min(true), difference.max(true));
  }

  private List<Long> ranges() {
    return List.of(
        left.at(bytes).low, left.at(bytes).span, right.at(bytes).low, right.at(bytes).span);
  }

  private boolean assumeEqual(State state) {
    Value a = left.at(bytes);
    Value b = right.at(bytes);
    if (!a.meets(b) || !result.at(bytes).meets(Value.of(0, bytes))) {
      return false;
    }
    state.narrow(result, Value.of(0, bytes));
    // The two may be narrowed apart later, so each gets a value of its own.
    if (b.span == 0
        && (b.base == a.base || b.base == Value.PLAIN)
        && (a.base != Value.STACK || b.base == Value.STACK)) {
      state.narrow(left, b.plus(0));
    } else if (a.span == 0
        && (a.base == b.base || a.base == Value.PLAIN)
        && (b.base != Value.STACK || a.base == Value.STACK)) {
      state.narrow(right, a.plus(0));
    }
    return true;
  }

  private boolean assumeUnequal(State state) {
    return state.narrow(left, left.at(bytes).without(right.at(bytes)))
        && state.narrow(right, right.at(bytes).without(left.at(bytes)))
        && state.narrow(result, result.at(bytes).without(Value.of(0, bytes)));
  }

  /** That {@code left >= right + margin}, or else the opposite. */
  private boolean assumeOrder(State state, boolean signed, int margin, boolean isNegated) {
    Value a = left.at(bytes);
    Value b = right.at(bytes);
    if (a.base == Value.STACK && b.base == Value.STACK) {
      // The stack lies in RAM, so its addresses do not wrap round.
      return isNegated ? a.minus(b).min(true) < margin : a.minus(b).max(true) >= margin;
    }
    Optional<Value> first =
        isNegated
            ? a.within(Long.MIN_VALUE, b.max(signed) + margin - 1, signed)
            : a.within(b.min(signed) + margin, Long.MAX_VALUE, signed);
    Optional<Value> second =
        isNegated
            ? b.within(a.min(signed) - margin + 1, Long.MAX_VALUE, signed)
            : b.within(Long.MIN_VALUE, a.max(signed) - margin, signed);
    if (!state.narrow(left, first) || !state.narrow(right, second)) {
      return false;
    }
    Value difference = first.orElseThrow().minus(second.orElseThrow());
    if (difference.base == Value.PLAIN
        && (difference.span < result.at(bytes).span || result.base > 0)
        && !difference.isAny()) {
      state.narrow(result, difference);
    }
    return true;
  }
}
