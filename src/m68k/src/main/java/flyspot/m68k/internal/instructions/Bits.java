package flyspot.m68k.internal.instructions;

import flyspot.m68k.internal.core.Access;
import flyspot.m68k.internal.core.Core;
import flyspot.m68k.internal.core.Size;

/** The instructions on single bits and on flags in memory. */
final class Bits {
  private Bits() {}

  /** What happens to a bit after its test. */
  enum Change {
    BTST,
    BCHG,
    BCLR,
    BSET;

    int apply(int value, int bit) {
      return this == BCHG ? value ^ bit : this == BCLR ? value & ~bit : value | bit;
    }
  }

  /** BTST, BCHG, BCLR and BSET, on a long in a register or on a byte elsewhere. */
  record Bit(Change change, Size size, Operand number, Operand operand) implements Instruction {
    @Override
    public void execute(Core core) {
      int place = number.read(core, Size.BYTE) & (size.bits() - 1);
      int value = operand.read(core, size);
      core.nonZero = value & 1 << place;
      core.prefetch();
      if (change != Change.BTST) {
        operand.writeBack(core, size, change.apply(value, 1 << place));
      }
      if (!operand.inMemory()) {
        boolean upperWordChanges = change != Change.BTST && place >= 16;
        core.idle((change == Change.BCLR ? 4 : 2) + (upperWordChanges ? 2 : 0));
      }
    }

    @Override
    public String text(Listing listing) {
      return listing.lineWithoutSuffix(change.name(), Size.BYTE, number, operand);
    }
  }

  /** Scc. */
  record SetOnCondition(Condition condition, Operand operand) implements Instruction {
    @Override
    public void execute(Core core) {
      operand.read(core, Size.BYTE);
      int value = condition.holds(core) ? 0xFF : 0;
      core.prefetch();
      operand.writeBack(core, Size.BYTE, value);
      core.idle(operand.inMemory() ? 0 : value & 2);
    }

    @Override
    public String text(Listing listing) {
      return listing.lineWithoutSuffix("s" + condition.name(), Size.BYTE, operand);
    }
  }

  /** TAS on a register. */
  record TestAndSetRegister(Operand operand) implements Instruction {
    @Override
    public void execute(Core core) {
      int value = operand.read(core, Size.BYTE);
      core.setLogicFlags(Size.BYTE, value);
      operand.writeBack(core, Size.BYTE, value | 0x80);
      core.prefetch();
    }

    @Override
    public String text(Listing listing) {
      return listing.lineWithoutSuffix("tas", Size.BYTE, operand);
    }
  }

  /** TAS in memory: one indivisible read-modify-write cycle of ten clocks. */
  record TestAndSetMemory(MemoryOperand operand) implements Instruction {
    @Override
    public void execute(Core core) {
      int address = operand.address(core, Size.BYTE);
      operand.advance(core, Size.BYTE);
      core.indivisible = true;
      int value = core.readCycle(Access.READ, Size.BYTE, address);
      core.setLogicFlags(Size.BYTE, value);
      core.idle(2);
      core.writeCycle(Size.BYTE, address, value | 0x80);
      core.indivisible = false;
      core.prefetch();
    }

    @Override
    public String text(Listing listing) {
      return listing.lineWithoutSuffix("tas", Size.BYTE, operand);
    }
  }
}
