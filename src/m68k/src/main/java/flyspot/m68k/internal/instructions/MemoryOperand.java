package flyspot.m68k.internal.instructions;

import flyspot.m68k.internal.core.Access;
import flyspot.m68k.internal.core.Core;
import flyspot.m68k.internal.core.Size;

/** The addressing modes that reach memory. */
interface MemoryOperand extends Operand {
  /** Computes the address, consuming the extension words. */
  int address(Core core, Size size);

  /**
   * The address for JMP and JSR, which do not refill the queue behind their last extension word.
   */
  default int jumpTarget(Core core) {
    return address(core, Size.LONG);
  }

  default int extensionWords() {
    return 0;
  }

  /** Whether the address is this address register and an offset. */
  default boolean isRelativeTo(int register) {
    return false;
  }

  default Access access() {
    return Access.READ;
  }

  /** What the mode does to its register once the access has succeeded. */
  default void advance(Core core, Size size) {}

  @Override
  default int read(Core core, Size size) {
    int address = address(core, size);
    core.operandAddress = address;
    return core.read(access(), size, address);
  }

  @Override
  default void writeBack(Core core, Size size, int value) {
    core.writeDownward(size, core.operandAddress, value);
  }

  @Override
  default boolean inMemory() {
    return true;
  }

  /** (An). */
  record Indirect(int register) implements MemoryOperand {
    @Override
    public int address(Core core, Size size) {
      core.latchPc(0);
      return core.a(register);
    }

    @Override
    public String text(Listing listing, Size size) {
      listing.add(new Argument(Argument.Mode.MEMORY, 8 + register, 0));
      return "(" + Listing.registerName(8 + register) + ")";
    }
  }

  /** (An)+. */
  record PostIncrement(int register) implements MemoryOperand {
    @Override
    public int address(Core core, Size size) {
      core.latchPc(0);
      return core.a(register);
    }

    @Override
    public void advance(Core core, Size size) {
      core.setA(register, core.a(register) + size.step(register));
    }

    /** If the read fails, the register has moved on for a byte or word but not for a long. */
    @Override
    public int read(Core core, Size size) {
      int address = address(core, size);
      core.operandAddress = address;
      if (!size.isLong()) {
        advance(core, size);
      }
      int value = core.read(Access.READ, size, address);
      if (size.isLong()) {
        advance(core, size);
      }
      return value;
    }

    @Override
    public String text(Listing listing, Size size) {
      listing.add(new Argument(Argument.Mode.POST_INCREMENT, 8 + register, 0));
      return "(" + Listing.registerName(8 + register) + ")+";
    }
  }

  /** -(An). */
  record PreDecrement(int register) implements MemoryOperand {
    @Override
    public int address(Core core, Size size) {
      core.latchPc(size.isLong() ? 0 : 2);
      core.idle(2);
      return decrement(core, size);
    }

    int decrement(Core core, Size size) {
      int address = core.a(register) - size.step(register);
      core.setA(register, address);
      return address;
    }

    @Override
    public String text(Listing listing, Size size) {
      listing.add(new Argument(Argument.Mode.PRE_DECREMENT, 8 + register, 0));
      return "-(" + Listing.registerName(8 + register) + ")";
    }
  }

  /** What a displacement is added to: an address register, or the program counter. */
  record Base(int register) {
    static final Base PC = new Base(-1);

    int value(Core core) {
      return register < 0 ? core.pc : core.a(register);
    }

    Access access() {
      return register < 0 ? Access.READ_PROGRAM : Access.READ;
    }

    /** Shows an address relative to the program counter as the address itself. */
    String text(Listing listing, Size size, int displacement, int indexRegister, boolean isLong) {
      int wordAddress = listing.position() - 2;
      int base = register < 0 ? Argument.NONE : 8 + register;
      int offset = register < 0 ? wordAddress + displacement : displacement;
      listing.add(new Argument(Argument.Mode.MEMORY, base, offset, indexRegister, isLong));
      String index =
          indexRegister == Argument.NONE
              ? ""
              : "," + Listing.registerName(indexRegister) + (isLong ? ".l" : ".w");
      return register < 0
          ? listing.programAddress(offset, size) + "(pc" + index + ")"
          : Listing.signed(displacement) + "(" + Listing.registerName(base) + index + ")";
    }
  }

  /** d16(An) and d16(PC). */
  record Displaced(Base base) implements MemoryOperand {
    @Override
    public int address(Core core, Size size) {
      core.latchPc(0);
      return base.value(core) + (short) core.nextWord();
    }

    @Override
    public int jumpTarget(Core core) {
      core.idle(2);
      return base.value(core) + (short) core.irc;
    }

    @Override
    public int extensionWords() {
      return 1;
    }

    @Override
    public boolean isRelativeTo(int register) {
      return base.register() == register;
    }

    @Override
    public Access access() {
      return base.access();
    }

    @Override
    public String text(Listing listing, Size size) {
      return base.text(listing, size, (short) listing.nextWord(), Argument.NONE, false);
    }
  }

  /** d8(An,Xn) and d8(PC,Xn). The 68000 ignores the scale bits of later processors. */
  record Indexed(Base base) implements MemoryOperand {
    private static final int LONG_INDEX = 0x800;

    @Override
    public int address(Core core, Size size) {
      core.latchPc(0);
      core.idle(2);
      return base.value(core) + offset(core, core.nextWord());
    }

    @Override
    public int jumpTarget(Core core) {
      core.idle(6);
      return base.value(core) + offset(core, core.irc);
    }

    private static int offset(Core core, int word) {
      int index = core.register(word >> 12);
      return ((word & LONG_INDEX) != 0 ? index : (short) index) + (byte) word;
    }

    @Override
    public int extensionWords() {
      return 1;
    }

    @Override
    public boolean isRelativeTo(int register) {
      return base.register() == register;
    }

    @Override
    public Access access() {
      return base.access();
    }

    @Override
    public String text(Listing listing, Size size) {
      int word = listing.nextWord();
      return base.text(listing, size, (byte) word, word >> 12, (word & LONG_INDEX) != 0);
    }
  }

  /** (xxx).W. */
  record AbsoluteShort() implements MemoryOperand {
    @Override
    public int address(Core core, Size size) {
      core.latchPc(2);
      return (short) core.nextWord();
    }

    @Override
    public int jumpTarget(Core core) {
      core.idle(2);
      return (short) core.irc;
    }

    @Override
    public int extensionWords() {
      return 1;
    }

    @Override
    public String text(Listing listing, Size size) {
      return listing.address((short) listing.nextWord()) + ".w";
    }
  }

  /** (xxx).L. */
  record AbsoluteLong() implements MemoryOperand {
    @Override
    public int address(Core core, Size size) {
      core.latchPc(4);
      return core.nextLong();
    }

    @Override
    public int jumpTarget(Core core) {
      int high = core.nextWord();
      return high << 16 | core.irc;
    }

    @Override
    public int extensionWords() {
      return 2;
    }

    @Override
    public String text(Listing listing, Size size) {
      return listing.address(listing.nextLong()) + ".l";
    }
  }
}
