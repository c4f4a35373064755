package flyspot.m68k.internal.instructions;

/**
 * An operand of one instruction, with its extension words filled in.
 *
 * @param register 0 is D0 and 15 is A7; {@link #NONE} for an address that is given outright
 * @param value a constant, a displacement, an address, or a mask of registers whose bit 0 is D0
 * @param index the register that is added to the address, or {@link #NONE}
 */
public record Argument(Mode mode, int register, int value, int index, boolean hasLongIndex) {
  public static final int NONE = -1;

  /** The kinds of operand. */
  public enum Mode {
    REGISTER,
    CONSTANT,
    /** At the sum of the register, the value and the index. */
    MEMORY,
    POST_INCREMENT,
    PRE_DECREMENT,
    REGISTER_LIST,
    /** SR, CCR or USP. */
    SPECIAL
  }

  Argument(Mode mode, int register, int value) {
    this(mode, register, value, NONE, false);
  }
}
