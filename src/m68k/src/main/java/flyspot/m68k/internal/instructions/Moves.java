package flyspot.m68k.internal.instructions;

import flyspot.m68k.internal.core.Access;
import flyspot.m68k.internal.core.Core;
import flyspot.m68k.internal.core.Size;
import flyspot.m68k.internal.instructions.MemoryOperand.AbsoluteLong;
import flyspot.m68k.internal.instructions.MemoryOperand.AbsoluteShort;
import flyspot.m68k.internal.instructions.MemoryOperand.Displaced;
import flyspot.m68k.internal.instructions.MemoryOperand.Indexed;
import flyspot.m68k.internal.instructions.MemoryOperand.PostIncrement;
import flyspot.m68k.internal.instructions.MemoryOperand.PreDecrement;
import flyspot.m68k.internal.instructions.Operand.AddressRegister;
import flyspot.m68k.internal.instructions.Operand.DataRegister;
import flyspot.m68k.internal.instructions.Operand.Quick;

/** The instructions that move one operand or one address. */
final class Moves {
  private Moves() {}

  /** MOVE to Dn, and MOVEQ. */
  record ToRegister(Size size, Operand source, DataRegister destination) implements Instruction {
    @Override
    public void execute(Core core) {
      int value = source.read(core, size);
      core.setLogicFlags(size, value);
      destination.writeBack(core, size, value);
      core.prefetch();
    }

    @Override
    public String text(Listing listing) {
      return source instanceof Quick
          ? listing.lineWithoutSuffix("moveq", size, source, destination)
          : listing.line("move", size, source, destination);
    }
  }

  /** MOVEA. */
  record ToAddressRegister(Size size, Operand source, AddressRegister destination)
      implements Instruction {
    @Override
    public void execute(Core core) {
      core.loadA(destination.number(), size.signExtend(source.read(core, size)));
      core.prefetch();
    }

    @Override
    public String text(Listing listing) {
      return listing.line("movea", size, source, destination);
    }
  }

  /** How far MOVE has got with its flags when its first write begins, as a fault there shows. */
  enum EarlyFlags {
    NONE,
    LOW_WORD,
    HIGH_WORD_N_AND_Z,
    ALL;

    static EarlyFlags of(Size size, Operand source, MemoryOperand destination) {
      if (!size.isLong() || destination instanceof AbsoluteShort) {
        return ALL;
      }
      if (destination instanceof AbsoluteLong) {
        return source.inMemory() ? LOW_WORD : ALL;
      }
      if (destination.extensionWords() > 0) {
        return source.inMemory() ? ALL : HIGH_WORD_N_AND_Z;
      }
      return source.inMemory() ? LOW_WORD : NONE;
    }

    void set(Core core, Size size, int value) {
      if (this == HIGH_WORD_N_AND_Z) {
        core.n = value;
        core.nonZero = value >>> 16;
      } else if (this != NONE) {
        core.setLogicFlags(this == ALL ? size : Size.WORD, value);
      }
    }
  }

  /** MOVE to memory, but for the two cases below. */
  record ToMemory(
      Size size,
      Operand source,
      MemoryOperand destination,
      EarlyFlags flags,
      boolean looksWhileWriting)
      implements Instruction {
    ToMemory(Size size, Operand source, MemoryOperand destination, EarlyFlags flags) {
      this(size, source, destination, flags, looksWhileWriting(size, source, destination));
    }

    private static boolean looksWhileWriting(Size size, Operand source, MemoryOperand destination) {
      boolean absolute =
          destination instanceof AbsoluteShort || destination instanceof AbsoluteLong;
      return destination instanceof PostIncrement
          || (size.isLong() && !source.inMemory() && !absolute);
    }

    @Override
    public void execute(Core core) {
      int value = source.read(core, size);
      int address = destination.address(core, size);
      core.latchPc(destination.extensionWords() == 0 ? 2 : 0);
      flags.set(core, size, value);
      if (size.isLong()) {
        core.writeWord(address, value >> 16);
        address += 2;
      }
      core.lookAtPins();
      core.writeCycle(size, address, value);
      if (!looksWhileWriting) {
        core.lookAtPins();
      }
      core.setLogicFlags(size, value);
      destination.advance(core, size);
      core.prefetchAfterLook();
    }

    @Override
    public String text(Listing listing) {
      return listing.line("move", size, source, destination);
    }
  }

  /** MOVE from memory to (xxx).L, which writes as soon as the address is in the queue. */
  record MemoryToAbsolute(Size size, Operand source, AbsoluteLong destination, EarlyFlags flags)
      implements Instruction {
    @Override
    public void execute(Core core) {
      int value = source.read(core, size);
      int address = core.nextWord() << 16 | core.irc;
      core.latchPc(0);
      flags.set(core, size, value);
      core.write(size, address, value);
      core.setLogicFlags(size, value);
      core.nextWord();
      core.prefetch();
    }

    @Override
    public String text(Listing listing) {
      return listing.line("move", size, source, destination);
    }
  }

  /** MOVE to -(An), which hides the decrement behind its prefetch and writes last. */
  record ToStack(Size size, Operand source, PreDecrement destination) implements Instruction {
    @Override
    public void execute(Core core) {
      int value = source.read(core, size);
      core.setLogicFlags(size, value);
      core.prefetch();
      core.latchPc(0);
      if (size.isLong()) {
        core.writeWord(core.a(destination.register()) - 2, value);
        core.writeWord(destination.decrement(core, size), value >> 16);
      } else {
        // A fault in an instruction's last step stacks the next opcode.
        core.ird = core.ir;
        core.write(size, destination.decrement(core, size), value);
      }
    }

    @Override
    public String text(Listing listing) {
      return listing.line("move", size, source, destination);
    }
  }

  /** MOVEP, which uses every other byte, the most significant first. */
  record Peripheral(Size size, boolean toMemory, DataRegister register, Displaced memory)
      implements Instruction {
    @Override
    public void execute(Core core) {
      int address = memory.address(core, size);
      int value = toMemory ? register.read(core, size) : 0;
      for (int shift = size.bits() - 8; shift >= 0; shift -= 8) {
        if (toMemory) {
          core.writeCycle(Size.BYTE, address, value >> shift);
          core.lookAtPins();
        } else {
          core.lookAtPins();
          value |= core.readCycle(Access.READ, Size.BYTE, address) << shift;
        }
        address += 2;
      }
      register.writeBack(core, size, value);
      core.prefetchAfterLook();
    }

    @Override
    public String text(Listing listing) {
      return toMemory
          ? listing.line("movep", size, register, memory)
          : listing.line("movep", size, memory, register);
    }
  }

  /** EXG. */
  record Exchange(int first, int second) implements Instruction {
    @Override
    public void execute(Core core) {
      int value = core.register(first);
      core.setRegister(first, core.register(second));
      core.setRegister(second, value);
      core.prefetch();
      core.idle(2);
    }

    @Override
    public String text(Listing listing) {
      return Listing.line("exg", listing.register(first), listing.register(second));
    }
  }

  /** SWAP. */
  record Swap(int register) implements Instruction {
    @Override
    public void execute(Core core) {
      int value = Integer.rotateLeft(core.d(register), 16);
      core.setLogicFlags(Size.LONG, value);
      core.setD(register, value);
      core.prefetch();
    }

    @Override
    public String text(Listing listing) {
      return Listing.line("swap", listing.register(register));
    }
  }

  /** LEA. */
  record LoadAddress(MemoryOperand source, int register) implements Instruction {
    @Override
    public void execute(Core core) {
      int address = source.address(core, Size.LONG);
      if (source.isRelativeTo(register)) {
        core.setA(register, address);
      } else {
        core.loadA(register, address);
      }
      finishAddress(core, source);
      core.prefetch();
    }

    @Override
    public String text(Listing listing) {
      return Listing.line("lea", listing.reading(0, source), listing.register(8 + register));
    }
  }

  /** PEA. */
  record PushAddress(MemoryOperand source) implements Instruction {
    @Override
    public void execute(Core core) {
      int address = source.address(core, Size.LONG);
      if (source instanceof AbsoluteShort || source instanceof AbsoluteLong) {
        core.push(address);
        core.prefetch();
      } else {
        core.lookAtPins();
        finishAddress(core, source);
        core.prefetchAfterLook();
        core.push(address);
      }
    }

    @Override
    public String text(Listing listing) {
      return Listing.line("pea", listing.reading(0, source));
    }
  }

  /** With no operand to read, the second addition of an indexed mode is not hidden. */
  private static void finishAddress(Core core, MemoryOperand operand) {
    core.idle(operand instanceof Indexed ? 2 : 0);
  }
}
