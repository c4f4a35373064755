package flyspot.m68k.internal.instructions;

import flyspot.m68k.internal.core.Access;
import flyspot.m68k.internal.core.Core;
import flyspot.m68k.internal.core.Size;
import flyspot.m68k.internal.instructions.MemoryOperand.PostIncrement;
import flyspot.m68k.internal.instructions.MemoryOperand.PreDecrement;
import flyspot.m68k.internal.instructions.Operand.AddressRegister;
import flyspot.m68k.internal.instructions.Operand.DataRegister;
import flyspot.m68k.internal.instructions.Operand.Immediate;
import flyspot.m68k.internal.instructions.Operand.Quick;

/** Addition, subtraction, comparison, logic and shifts. */
final class Arithmetic {
  private Arithmetic() {}

  /** ADD, SUB, AND, OR and EOR in all their forms, to Dn; also ADDX, SUBX, ABCD and SBCD. */
  record ToRegister(Alu alu, Size size, Operand source, DataRegister destination)
      implements Instruction {
    @Override
    public void execute(Core core) {
      int operand = source.read(core, size);
      int result = alu.apply(core, size, operand, destination.read(core, size));
      core.prefetch();
      destination.writeBack(core, size, result);
      if (size.isLong()) {
        // The ALU is 16 bits wide, and only an operand's bus cycles hide part of its second pass.
        core.idle(source.inMemory() ? 2 : 4);
      } else if (alu.isDecimal()) {
        core.idle(2);
      }
    }

    @Override
    public String text(Listing listing) {
      return binaryText(listing, alu, size, source, destination);
    }
  }

  /** ADD, SUB, AND, OR and EOR in all their forms, to memory. */
  record ToMemory(Alu alu, Size size, Operand source, MemoryOperand destination)
      implements Instruction {
    @Override
    public void execute(Core core) {
      int operand = source.read(core, size);
      int result = alu.apply(core, size, operand, destination.read(core, size));
      core.prefetch();
      destination.writeBack(core, size, result);
    }

    @Override
    public String text(Listing listing) {
      return binaryText(listing, alu, size, source, destination);
    }
  }

  /** ADDA and SUBA, and ADDQ and SUBQ to an address register. */
  record AddToAddress(int sign, Size size, Operand source, AddressRegister destination)
      implements Instruction {
    @Override
    public void execute(Core core) {
      int operand = size.signExtend(source.read(core, size));
      core.prefetch();
      destination.writeBack(core, size, destination.read(core, size) + sign * operand);
      core.idle(size.isLong() && source.inMemory() ? 2 : 4);
    }

    @Override
    public String text(Listing listing) {
      String name = (sign > 0 ? "add" : "sub") + (source instanceof Quick ? "q" : "a");
      return listing.line(name, size, source, destination);
    }
  }

  /** ADDX, SUBX, ABCD and SBCD in memory, which work from the low end of their operands. */
  record MultiPrecision(Alu alu, Size size, PreDecrement source, PreDecrement destination)
      implements Instruction {
    @Override
    public void execute(Core core) {
      core.latchPc(2);
      core.idle(2);
      int operand = readDownward(core, source);
      core.lookAtPins();
      int result = alu.apply(core, size, operand, readDownward(core, destination));
      int address = core.a(destination.register());
      if (size.isLong()) {
        core.lookAtPins();
        core.writeWord(address + 2, result);
        core.prefetchAfterLook();
        core.writeWord(address, result >> 16);
      } else {
        core.prefetchAfterLook();
        core.write(size, address, result);
      }
    }

    private int readDownward(Core core, PreDecrement operand) {
      if (!size.isLong()) {
        return core.read(Access.READ, size, operand.decrement(core, size));
      }
      int low = core.readWord(Access.READ, core.a(operand.register()) - 2);
      return core.readWord(Access.READ, operand.decrement(core, size)) << 16 | low;
    }

    @Override
    public String text(Listing listing) {
      return binaryText(listing, alu, size, source, destination);
    }
  }

  /** CMP, and CMPI with Dn. */
  record Compare(Size size, Operand source, DataRegister destination) implements Instruction {
    @Override
    public void execute(Core core) {
      int operand = source.read(core, size);
      Alu.CMP.apply(core, size, operand, destination.read(core, size));
      core.prefetch();
      core.idle(size.isLong() ? 2 : 0);
    }

    @Override
    public String text(Listing listing) {
      return binaryText(listing, Alu.CMP, size, source, destination);
    }
  }

  /** CMPI with memory. */
  record CompareImmediate(Size size, Immediate source, MemoryOperand destination)
      implements Instruction {
    @Override
    public void execute(Core core) {
      int operand = source.read(core, size);
      Alu.CMP.apply(core, size, operand, destination.read(core, size));
      core.prefetch();
    }

    @Override
    public String text(Listing listing) {
      return listing.line("cmpi", size, source, destination);
    }
  }

  /** CMPA. */
  record CompareAddress(Size size, Operand source, AddressRegister destination)
      implements Instruction {
    @Override
    public void execute(Core core) {
      int operand = size.signExtend(source.read(core, size));
      Alu.CMP.apply(core, Size.LONG, operand, destination.read(core, Size.LONG));
      core.prefetch();
      core.idle(2);
    }

    @Override
    public String text(Listing listing) {
      return listing.line("cmpa", size, source, destination);
    }
  }

  /** CMPM. The source register moves on before each bus cycle, the destination after them. */
  record CompareMemory(Size size, PostIncrement source, PostIncrement destination)
      implements Instruction {
    @Override
    public void execute(Core core) {
      core.latchPc(2);
      int operand =
          size.isLong()
              ? readSource(core, Size.WORD) << 16 | readSource(core, Size.WORD)
              : readSource(core, size);
      core.lookAtPins();
      int other = core.read(Access.READ, size, core.a(destination.register()));
      destination.advance(core, size);
      Alu.CMP.apply(core, size, operand, other);
      core.prefetchAfterLook();
    }

    private int readSource(Core core, Size part) {
      int address = core.a(source.register());
      source.advance(core, part);
      return core.read(Access.READ, part, address);
    }

    @Override
    public String text(Listing listing) {
      return listing.line("cmpm", size, source, destination);
    }
  }

  /** CLR, NOT, NEG, NEGX and NBCD. Even CLR reads its operand first. */
  record Unary(UnaryAlu alu, Size size, Operand operand) implements Instruction {
    @Override
    public void execute(Core core) {
      int result = alu.apply(core, size, operand.read(core, size));
      core.prefetch();
      operand.writeBack(core, size, result);
      core.idle((size.isLong() || alu == UnaryAlu.NBCD) && !operand.inMemory() ? 2 : 0);
    }

    @Override
    public String text(Listing listing) {
      return alu == UnaryAlu.NBCD
          ? listing.lineWithoutSuffix(alu.name(), size, operand)
          : listing.line(alu.name(), size, operand);
    }
  }

  /** TST. */
  record Test(Size size, Operand operand) implements Instruction {
    @Override
    public void execute(Core core) {
      core.setLogicFlags(size, operand.read(core, size));
      core.prefetch();
    }

    @Override
    public String text(Listing listing) {
      return listing.line("tst", size, operand);
    }
  }

  /** EXT. */
  record Extend(Size from, Size to, DataRegister register) implements Instruction {
    @Override
    public void execute(Core core) {
      int result = from.signExtend(register.read(core, from));
      core.setLogicFlags(to, result);
      register.writeBack(core, to, result);
      core.prefetch();
    }

    @Override
    public String text(Listing listing) {
      return listing.line("ext", to, register);
    }
  }

  /** A shift or rotation of a register, at two clocks a place. */
  record ShiftRegister(Shifter shifter, Size size, Operand count, DataRegister register)
      implements Instruction {
    @Override
    public void execute(Core core) {
      int places = count.read(core, size) & 63;
      core.prefetch();
      register.writeBack(core, size, shifter.apply(core, size, places, register.read(core, size)));
      core.idle((size.isLong() ? 4 : 2) + 2 * places);
    }

    @Override
    public String text(Listing listing) {
      return listing.line(shifter.name(), size, count, register);
    }
  }

  /** A shift or rotation of a word in memory by one place. */
  record ShiftMemory(Shifter shifter, Operand operand) implements Instruction {
    @Override
    public void execute(Core core) {
      int result = shifter.apply(core, Size.WORD, 1, operand.read(core, Size.WORD));
      core.prefetch();
      operand.writeBack(core, Size.WORD, result);
    }

    @Override
    public String text(Listing listing) {
      return listing.line(shifter.name(), Size.WORD, operand);
    }
  }

  private static String binaryText(Listing listing, Alu alu, Size size, Operand... operands) {
    return alu.isDecimal()
        ? listing.lineWithoutSuffix(alu.name(), size, operands)
        : listing.line(alu + form(listing), size, operands);
  }

  /** The immediate forms fill line 0 of the opcode map, and the quick ones line 5. */
  private static String form(Listing listing) {
    int line = listing.opcode() >> 12;
    return line == 0 ? "i" : line == 5 ? "q" : "";
  }
}
