package flyspot.verifier.internal.cells;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A formula for a number of a fixed width, whose bits are 0 or 1. A condition is a word of one bit.
 * Whatever is known beforehand is worked out as the formula is built.
 */
public final class Word {
  public static final Word FALSE = constant(0, 1);
  public static final Word TRUE = constant(1, 1);

  /** What a word does with its operands. They have its own width unless a comment says so. */
  public enum Op {
    CONSTANT,
    /** Bits of a terminal: its {@link Levels#value}. */
    VALUE,
    /** Bits of a terminal: its {@link Levels#undefined}. */
    UNDEFINED,
    NOT,
    AND,
    OR,
    XOR,
    /** The third operand is a carry of one bit. */
    ADD,
    /** The third operand is a borrow of one bit. */
    SUBTRACT,
    MULTIPLY,
    /** It rounds towards zero. No part divides by 0. */
    DIVIDE,
    REMAINDER,
    /** The distance has any width. */
    SHIFT_LEFT,
    SHIFT_RIGHT,
    EQUAL,
    LESS,
    /** Some bits of a wider word. */
    SLICE,
    /** The low bits, and the high bits. */
    JOIN,
    /** One bit in every place. */
    REPEAT,
    /** An index, and a choice for each of its values. */
    SELECT,
    /** The word of a RAM or ROM at an address. */
    READ
  }

  private final Op op;
  private final int width;
  private final long number;
  private final @Nullable Terminal terminal;
  private final List<Word> operands;

  private Word(Op op, int width, long number, @Nullable Terminal terminal, List<Word> operands) {
    this.op = op;
    this.width = width;
    this.number = number;
    this.terminal = terminal;
    this.operands = operands;
  }

  /** Bits past the 64th are 0. */
  public static Word constant(long value, int width) {
    return new Word(Op.CONSTANT, width, value & mask(width), null, List.of());
  }

  public static Word of(boolean holds) {
    return holds ? TRUE : FALSE;
  }

  /** The lowest bits of a long. */
  public static long mask(int width) {
    return width >= Long.SIZE ? -1 : (1L << width) - 1;
  }

  /** The words side by side, the first lowest. */
  public static Word join(List<Word> pieces) {
    Word joined = pieces.get(0);
    for (Word piece : pieces.subList(1, pieces.size())) {
      joined = make(Op.JOIN, joined.width + piece.width, 0, joined, piece);
    }
    return joined;
  }

  static Word leaf(Op plane, Terminal terminal, int firstBit, int width) {
    return new Word(plane, width, firstBit, terminal, List.of());
  }

  static Word read(Terminal memory, Word address) {
    return new Word(Op.READ, memory.width(), 0, memory, List.of(address));
  }

  public Op op() {
    return op;
  }

  public int width() {
    return width;
  }

  /** The value of a constant; the first bit of a slice, or of a terminal's bits. */
  public long number() {
    return number;
  }

  /** Whether a division, a shift to the right or a comparison is in two's complement. */
  public boolean isSigned() {
    return number != 0;
  }

  /** What the word reads. Only VALUE, UNDEFINED and READ have a terminal. */
  public Terminal terminal() {
    return Objects.requireNonNull(terminal);
  }

  public boolean hasTerminal() {
    return terminal != null;
  }

  public List<Word> operands() {
    return operands;
  }

  public Word operand(int place) {
    return operands.get(place);
  }

  public boolean isConstant() {
    return op == Op.CONSTANT;
  }

  public boolean isAlwaysZero() {
    return isConstant() && number == 0;
  }

  public boolean isAlwaysOnes() {
    return isConstant() && width <= Long.SIZE && number == mask(width);
  }

  /** Whether this is the very same formula, constant or bits of a terminal. */
  @SuppressWarnings("ReferenceEquality") // A terminal is made once.
  public boolean isSameAs(Word other) {
    return this == other
        || (op == other.op
            && operands.isEmpty()
            && width == other.width
            && number == other.number
            && terminal == other.terminal);
  }

  public Word not() {
    return make(Op.NOT, width, 0, this);
  }

  /** In the operations on bits, a word of one bit stands for that bit in every place. */
  public Word and(Word other) {
    return bitwise(Op.AND, other);
  }

  public Word andNot(Word other) {
    return and(other.not());
  }

  public Word or(Word other) {
    return bitwise(Op.OR, other);
  }

  public Word xor(Word other) {
    return bitwise(Op.XOR, other);
  }

  public Word plus(Word other) {
    return plus(other, FALSE);
  }

  public Word plus(Word other, Word carry) {
    return make(Op.ADD, width, 0, this, other, carry);
  }

  public Word plus(long amount) {
    return plus(constant(amount, width));
  }

  public Word minus(Word other) {
    return minus(other, FALSE);
  }

  public Word minus(Word other, Word borrow) {
    return make(Op.SUBTRACT, width, 0, this, other, borrow);
  }

  public Word minus(long amount) {
    return minus(constant(amount, width));
  }

  public Word negated() {
    return constant(0, width).minus(this);
  }

  public Word times(Word other) {
    return make(Op.MULTIPLY, width, 0, this, other);
  }

  public Word dividedBy(Word divisor, boolean signed) {
    return make(Op.DIVIDE, width, signed ? 1 : 0, this, divisor);
  }

  public Word remainder(Word divisor, boolean signed) {
    return make(Op.REMAINDER, width, signed ? 1 : 0, this, divisor);
  }

  public Word shiftedLeft(Word distance) {
    return make(Op.SHIFT_LEFT, width, 0, this, distance);
  }

  public Word shiftedLeft(int distance) {
    return shiftedLeft(constant(distance, Byte.SIZE));
  }

  public Word shiftedRight(Word distance, boolean signed) {
    return make(Op.SHIFT_RIGHT, width, signed ? 1 : 0, this, distance);
  }

  public Word is(Word other) {
    return make(Op.EQUAL, 1, 0, this, other);
  }

  public Word is(long value) {
    return is(constant(value, width));
  }

  public Word isBelow(Word other, boolean signed) {
    return make(Op.LESS, 1, signed ? 1 : 0, this, other);
  }

  /** Whether any bit is 1. */
  public Word any() {
    return is(0).not();
  }

  public Word bits(int first, int count) {
    return make(Op.SLICE, count, first, this);
  }

  public Word bit(int place) {
    return bits(place, 1);
  }

  public Word sign() {
    return bit(width - 1);
  }

  /** Cut, or widened with its sign or with zeros. */
  public Word resized(int size, boolean signed) {
    if (size <= width) {
      return bits(0, size);
    }
    return join(List.of(this, (signed ? sign() : FALSE).spread(size - width)));
  }

  public Word resized(int size) {
    return resized(size, false);
  }

  /** A word of one bit, repeated to this width. One that has the width already stays. */
  public Word spread(int size) {
    return width == size ? this : make(Op.REPEAT, size, 0, this);
  }

  /** Ones from the lowest 1 upward. */
  public Word smearedUpward() {
    return or(negated());
  }

  /** This word, or the other one where the condition holds. */
  public Word unless(Word condition, Word instead) {
    return condition.select(List.of(this, instead));
  }

  public Word unless(Word condition, long instead) {
    return unless(condition, constant(instead, width));
  }

  /** The choice whose place this word names. There is one for each of its values. */
  public Word select(List<Word> choices) {
    Word[] all = new Word[1 + choices.size()];
    all[0] = this;
    for (int i = 0; i < choices.size(); i++) {
      all[i + 1] = choices.get(i);
    }
    return make(Op.SELECT, choices.get(0).width, 0, all);
  }

  /** The entry of a table at this place; past the table's end, 0. */
  public Word lookUp(int size, int... table) {
    return select(
        IntStream.range(0, 1 << width)
            .mapToObj(place -> constant(place < table.length ? table[place] : 0, size))
            .toList());
  }

  /** The same operation on other operands, with a result of this width. */
  Word remade(int size, List<Word> others) {
    return Folding.simplest(new Word(op, size, number, terminal, others));
  }

  private Word bitwise(Op operation, Word other) {
    int size = Math.max(width, other.width);
    return make(operation, size, 0, spread(size), other.spread(size));
  }

  private static Word make(Op op, int width, long number, Word... operands) {
    return Folding.simplest(new Word(op, width, number, null, List.of(operands)));
  }
}
