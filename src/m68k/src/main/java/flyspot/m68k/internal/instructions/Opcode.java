package flyspot.m68k.internal.instructions;

import flyspot.m68k.internal.core.Size;
import flyspot.m68k.internal.instructions.MemoryOperand.AbsoluteLong;
import flyspot.m68k.internal.instructions.MemoryOperand.AbsoluteShort;
import flyspot.m68k.internal.instructions.MemoryOperand.Base;
import flyspot.m68k.internal.instructions.MemoryOperand.Displaced;
import flyspot.m68k.internal.instructions.MemoryOperand.Indexed;
import flyspot.m68k.internal.instructions.MemoryOperand.Indirect;
import flyspot.m68k.internal.instructions.MemoryOperand.PostIncrement;
import flyspot.m68k.internal.instructions.MemoryOperand.PreDecrement;
import flyspot.m68k.internal.instructions.Operand.AddressRegister;
import flyspot.m68k.internal.instructions.Operand.DataRegister;
import flyspot.m68k.internal.instructions.Operand.Immediate;
import flyspot.m68k.internal.instructions.Operand.Quick;

/**
 * The fields of an instruction's first word. One that holds no valid value throws {@link Invalid}.
 */
record Opcode(int word) {
  // The manual's classes of addressing modes. From the right: Dn, An, (An), (An)+, -(An), d(An),
  // d(An,Xn), (xxx).W, (xxx).L, d(PC), d(PC,Xn), #data.
  static final int ANY = 0b1111_1111_1111;
  static final int DATA = 0b1111_1111_1101;
  static final int MEMORY = 0b1111_1111_1100;
  static final int CONTROL = 0b0111_1110_0100;
  static final int ALTERABLE = 0b0001_1111_1111;
  static final int POST_INCREMENT = 0b0000_0000_1000;
  static final int PRE_DECREMENT = 0b0000_0001_0000;
  static final int IMMEDIATE = 0b1000_0000_0000;

  /** The word is no instruction. */
  static final class Invalid extends RuntimeException {
    private static final long serialVersionUID = 1;

    Invalid() {
      super(null, null, false, false);
    }
  }

  int bits(int high, int low) {
    return word >> low & ((2 << (high - low)) - 1);
  }

  boolean bit(int number) {
    return (word >> number & 1) != 0;
  }

  int mode() {
    return bits(5, 3);
  }

  int lowRegister() {
    return bits(2, 0);
  }

  int highRegister() {
    return bits(11, 9);
  }

  DataRegister lowData() {
    return new DataRegister(lowRegister());
  }

  DataRegister highData() {
    return new DataRegister(highRegister());
  }

  AddressRegister highAddress() {
    return new AddressRegister(highRegister());
  }

  /** A constant from 1 to 8. */
  Quick quick() {
    return new Quick(highRegister() == 0 ? 8 : highRegister());
  }

  Condition condition() {
    return new Condition(bits(11, 8));
  }

  /** Whether the size field holds a size; its fourth value marks other instructions. */
  boolean hasSize() {
    return bits(7, 6) != 3;
  }

  Size size() {
    if (!hasSize()) {
      throw new Invalid();
    }
    return new Size(1 << bits(7, 6));
  }

  Size longIf(int bit) {
    return bit(bit) ? Size.LONG : Size.WORD;
  }

  /** The effective address in the low six bits, which must be one of {@code modes}. */
  Operand operand(int modes) {
    return operand(mode(), lowRegister(), modes);
  }

  /** No byte can be taken from an address register. */
  Operand operand(int modes, Size size) {
    return operand(size.isByte() ? modes & DATA : modes);
  }

  MemoryOperand memory(int modes) {
    return (MemoryOperand) operand(modes & MEMORY & ~IMMEDIATE);
  }

  Operand moveDestination(Size size) {
    return operand(bits(8, 6), highRegister(), size.isByte() ? ALTERABLE & DATA : ALTERABLE);
  }

  private static Operand operand(int mode, int register, int modes) {
    int kind = mode < 7 ? mode : 7 + register;
    if ((modes >> kind & 1) == 0) {
      throw new Invalid();
    }
    return switch (kind) {
      case 0 -> new DataRegister(register);
      case 1 -> new AddressRegister(register);
      case 2 -> new Indirect(register);
      case 3 -> new PostIncrement(register);
      case 4 -> new PreDecrement(register);
      case 5 -> new Displaced(new Base(register));
      case 6 -> new Indexed(new Base(register));
      case 7 -> new AbsoluteShort();
      case 8 -> new AbsoluteLong();
      case 9 -> new Displaced(Base.PC);
      case 10 -> new Indexed(Base.PC);
      default -> new Immediate();
    };
  }
}
