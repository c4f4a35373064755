package flyspot.m68k.internal.instructions;

import static flyspot.m68k.internal.instructions.Opcode.ALTERABLE;
import static flyspot.m68k.internal.instructions.Opcode.ANY;
import static flyspot.m68k.internal.instructions.Opcode.CONTROL;
import static flyspot.m68k.internal.instructions.Opcode.DATA;
import static flyspot.m68k.internal.instructions.Opcode.IMMEDIATE;
import static flyspot.m68k.internal.instructions.Opcode.POST_INCREMENT;
import static flyspot.m68k.internal.instructions.Opcode.PRE_DECREMENT;

import flyspot.m68k.internal.core.Size;
import flyspot.m68k.internal.instructions.Branches.Displacement;
import flyspot.m68k.internal.instructions.MemoryOperand.AbsoluteLong;
import flyspot.m68k.internal.instructions.MemoryOperand.Base;
import flyspot.m68k.internal.instructions.MemoryOperand.Displaced;
import flyspot.m68k.internal.instructions.MemoryOperand.PostIncrement;
import flyspot.m68k.internal.instructions.MemoryOperand.PreDecrement;
import flyspot.m68k.internal.instructions.Moves.EarlyFlags;
import flyspot.m68k.internal.instructions.Operand.AddressRegister;
import flyspot.m68k.internal.instructions.Operand.DataRegister;
import flyspot.m68k.internal.instructions.Operand.Immediate;
import flyspot.m68k.internal.instructions.Operand.Quick;
import flyspot.m68k.internal.instructions.SystemControl.Privileged;

/** The opcode map, line by line. The processor and the disassembler both read it. */
public final class Decoder {
  private static final int DATA_ALTERABLE = DATA & ALTERABLE;

  /** Filled on demand. Instructions are immutable, so threads may race for an entry. */
  private static final Instruction[] TABLE = new Instruction[1 << 16];

  private Decoder() {}

  public static Instruction instruction(int opcode) {
    Instruction known = TABLE[opcode];
    return known != null ? known : enter(opcode);
  }

  private static Instruction enter(int opcode) {
    Instruction instruction;
    try {
      instruction = decode(new Opcode(opcode));
    } catch (Opcode.Invalid e) {
      instruction = new SystemControl.Illegal(opcode);
    }
    TABLE[opcode] = instruction;
    return instruction;
  }

  private static Instruction decode(Opcode op) {
    return switch (op.bits(15, 12)) {
      case 0x0 -> op.bit(8) ? dynamicBitOrPeripheral(op) : immediate(op);
      case 0x1 -> move(op, Size.BYTE);
      case 0x2 -> move(op, Size.LONG);
      case 0x3 -> move(op, Size.WORD);
      case 0x4 -> op.bit(8) ? checkOrLoadAddress(op) : miscellaneous(op);
      case 0x5 -> op.hasSize() ? quick(op) : conditional(op);
      case 0x6 -> branch(op);
      case 0x7 -> moveQuick(op);
      case 0x8 -> op.hasSize() ? logic(op, Alu.OR, Alu.SBCD) : divide(op);
      case 0x9 -> sum(op, -1, Alu.SUB, Alu.SUBX);
      case 0xB -> compareOrExclusiveOr(op);
      case 0xC -> andMultiplyOrExchange(op);
      case 0xD -> sum(op, 1, Alu.ADD, Alu.ADDX);
      case 0xE -> shift(op);
      default -> throw new Opcode.Invalid();
    };
  }

  private static Instruction immediate(Opcode op) {
    return switch (op.highRegister()) {
      case 0 -> immediateLogic(op, Alu.OR);
      case 1 -> immediateLogic(op, Alu.AND);
      case 2 -> modify(op, Alu.SUB, new Immediate());
      case 3 -> modify(op, Alu.ADD, new Immediate());
      case 4 -> bit(op, new Immediate(), DATA & ~IMMEDIATE);
      case 5 -> immediateLogic(op, Alu.EOR);
      case 6 ->
          op.mode() == 0
              ? new Arithmetic.Compare(op.size(), new Immediate(), op.lowData())
              : new Arithmetic.CompareImmediate(op.size(), new Immediate(), op.memory(ALTERABLE));
      default -> throw new Opcode.Invalid();
    };
  }

  /** An operation whose destination is the effective address. */
  private static Instruction modify(Opcode op, Alu alu, Operand source) {
    return op.mode() == 0
        ? new Arithmetic.ToRegister(alu, op.size(), source, op.lowData())
        : new Arithmetic.ToMemory(alu, op.size(), source, op.memory(ALTERABLE));
  }

  private static Instruction immediateLogic(Opcode op, Alu alu) {
    return switch (op.bits(7, 0)) {
      case 0x3C -> new SystemControl.LogicToStatus(alu, Size.BYTE);
      case 0x7C -> new Privileged(new SystemControl.LogicToStatus(alu, Size.WORD));
      default -> modify(op, alu, new Immediate());
    };
  }

  private static Instruction dynamicBitOrPeripheral(Opcode op) {
    if (op.mode() != 1) {
      return bit(op, op.highData(), DATA);
    }
    Displaced memory = new Displaced(new Base(op.lowRegister()));
    return new Moves.Peripheral(op.longIf(6), op.bit(7), op.highData(), memory);
  }

  private static Instruction bit(Opcode op, Operand number, int testableModes) {
    Bits.Change change =
        switch (op.bits(7, 6)) {
          case 0 -> Bits.Change.BTST;
          case 1 -> Bits.Change.BCHG;
          case 2 -> Bits.Change.BCLR;
          default -> Bits.Change.BSET;
        };
    Operand operand = op.operand(change == Bits.Change.BTST ? testableModes : DATA_ALTERABLE);
    return new Bits.Bit(change, op.mode() == 0 ? Size.LONG : Size.BYTE, number, operand);
  }

  private static Instruction move(Opcode op, Size size) {
    Operand source = op.operand(ANY, size);
    Operand destination = op.moveDestination(size);
    if (destination instanceof DataRegister register) {
      return new Moves.ToRegister(size, source, register);
    }
    if (destination instanceof AddressRegister register) {
      return new Moves.ToAddressRegister(size, source, register);
    }
    if (destination instanceof PreDecrement stack) {
      return new Moves.ToStack(size, source, stack);
    }
    MemoryOperand memory = (MemoryOperand) destination;
    EarlyFlags flags = EarlyFlags.of(size, source, memory);
    return source.inMemory() && memory instanceof AbsoluteLong absolute
        ? new Moves.MemoryToAbsolute(size, source, absolute, flags)
        : new Moves.ToMemory(size, source, memory, flags);
  }

  private static Instruction moveQuick(Opcode op) {
    if (op.bit(8)) {
      throw new Opcode.Invalid();
    }
    return new Moves.ToRegister(Size.LONG, new Quick((byte) op.word()), op.highData());
  }

  private static Instruction checkOrLoadAddress(Opcode op) {
    return switch (op.bits(7, 6)) {
      case 2 -> new SystemControl.CheckBounds(op.operand(DATA), op.highData());
      case 3 -> new Moves.LoadAddress(op.memory(CONTROL), op.highRegister());
      default -> throw new Opcode.Invalid();
    };
  }

  /** Line 4, by bits 11 to 6 in octal. */
  private static Instruction miscellaneous(Opcode op) {
    boolean onRegister = op.mode() == 0;
    return switch (op.bits(11, 6)) {
      case 000, 001, 002 -> unary(op, UnaryAlu.NEGX);
      case 003 -> new SystemControl.MoveFromStatus(op.operand(DATA_ALTERABLE));
      case 010, 011, 012 -> unary(op, UnaryAlu.CLR);
      case 020, 021, 022 -> unary(op, UnaryAlu.NEG);
      case 023 -> new SystemControl.MoveToStatus(Size.BYTE, op.operand(DATA));
      case 030, 031, 032 -> unary(op, UnaryAlu.NOT);
      case 033 -> new Privileged(new SystemControl.MoveToStatus(Size.WORD, op.operand(DATA)));
      case 040 -> unary(op, UnaryAlu.NBCD);
      case 041 ->
          onRegister ? new Moves.Swap(op.lowRegister()) : new Moves.PushAddress(op.memory(CONTROL));
      case 042, 043 -> onRegister ? extend(op) : storeRegisters(op);
      case 050, 051, 052 -> new Arithmetic.Test(op.size(), op.operand(DATA_ALTERABLE));
      case 053 ->
          onRegister
              ? new Bits.TestAndSetRegister(op.lowData())
              : new Bits.TestAndSetMemory(op.memory(ALTERABLE));
      case 062, 063 -> new Frames.LoadRegisters(op.longIf(6), op.memory(CONTROL | POST_INCREMENT));
      case 071 -> control(op);
      case 072 -> new Branches.JumpToSubroutine(op.memory(CONTROL));
      case 073 -> new Branches.Jump(op.memory(CONTROL));
      default -> throw new Opcode.Invalid();
    };
  }

  private static Instruction unary(Opcode op, UnaryAlu alu) {
    return new Arithmetic.Unary(alu, op.size(), op.operand(DATA_ALTERABLE));
  }

  private static Instruction extend(Opcode op) {
    return new Arithmetic.Extend(op.bit(6) ? Size.WORD : Size.BYTE, op.longIf(6), op.lowData());
  }

  private static Instruction storeRegisters(Opcode op) {
    MemoryOperand destination = op.memory((CONTROL & ALTERABLE) | PRE_DECREMENT);
    return destination instanceof PreDecrement stack
        ? new Frames.PushRegisters(op.longIf(6), stack)
        : new Frames.StoreRegisters(op.longIf(6), destination);
  }

  private static Instruction control(Opcode op) {
    return switch (op.mode()) {
      case 0, 1 -> new SystemControl.Trap(op.bits(3, 0));
      case 2 -> new Frames.Link(op.lowRegister());
      case 3 -> new Frames.Unlink(op.lowRegister());
      case 4, 5 -> new Privileged(new SystemControl.MoveUserStack(!op.bit(3), op.lowRegister()));
      default -> withoutFields(op);
    };
  }

  private static Instruction withoutFields(Opcode op) {
    return switch (op.word()) {
      case 0x4E70 -> new Privileged(new SystemControl.ResetDevices());
      case 0x4E71 -> new SystemControl.NoOperation();
      case 0x4E72 -> new Privileged(new SystemControl.Stop());
      case 0x4E73 -> new Privileged(new Branches.ReturnFromException());
      case 0x4E75 -> new Branches.Return();
      case 0x4E76 -> new SystemControl.TrapOnOverflow();
      case 0x4E77 -> new Branches.ReturnAndRestore();
      default -> throw new Opcode.Invalid();
    };
  }

  private static Instruction quick(Opcode op) {
    Operand destination = op.operand(ALTERABLE, op.size());
    return destination instanceof AddressRegister register
        ? new Arithmetic.AddToAddress(op.bit(8) ? -1 : 1, op.size(), op.quick(), register)
        : modify(op, op.bit(8) ? Alu.SUB : Alu.ADD, op.quick());
  }

  private static Instruction conditional(Opcode op) {
    return op.mode() == 1
        ? new Branches.DecrementAndBranch(op.condition(), op.lowRegister())
        : new Bits.SetOnCondition(op.condition(), op.operand(DATA_ALTERABLE));
  }

  private static Instruction branch(Opcode op) {
    Displacement displacement = new Displacement((byte) op.word());
    return op.condition().code() == 1
        ? new Branches.BranchToSubroutine(displacement)
        : new Branches.Branch(op.condition(), displacement);
  }

  private static Instruction divide(Opcode op) {
    return op.bit(8)
        ? new MultiplyDivide.DivideSigned(op.operand(DATA), op.highData())
        : new MultiplyDivide.DivideUnsigned(op.operand(DATA), op.highData());
  }

  private static Instruction andMultiplyOrExchange(Opcode op) {
    if (!op.hasSize()) {
      return new MultiplyDivide.Multiply(op.bit(8), op.operand(DATA), op.highData());
    }
    return switch (op.bits(8, 3)) {
      case 0b101000 -> new Moves.Exchange(op.highRegister(), op.lowRegister());
      case 0b101001 -> new Moves.Exchange(8 + op.highRegister(), 8 + op.lowRegister());
      case 0b110001 -> new Moves.Exchange(op.highRegister(), 8 + op.lowRegister());
      default -> logic(op, Alu.AND, Alu.ABCD);
    };
  }

  private static Instruction logic(Opcode op, Alu alu, Alu decimal) {
    return op.bits(8, 4) == 0b10000 ? extended(op, decimal) : binary(op, alu, DATA);
  }

  private static Instruction sum(Opcode op, int sign, Alu alu, Alu extended) {
    if (!op.hasSize()) {
      return new Arithmetic.AddToAddress(sign, op.longIf(8), op.operand(ANY), op.highAddress());
    }
    return op.bit(8) && op.mode() < 2 ? extended(op, extended) : binary(op, alu, ANY);
  }

  private static Instruction binary(Opcode op, Alu alu, int sourceModes) {
    Size size = op.size();
    return op.bit(8)
        ? new Arithmetic.ToMemory(alu, size, op.highData(), op.memory(ALTERABLE))
        : new Arithmetic.ToRegister(alu, size, op.operand(sourceModes, size), op.highData());
  }

  private static Instruction extended(Opcode op, Alu alu) {
    if (op.mode() == 0) {
      return new Arithmetic.ToRegister(alu, op.size(), op.lowData(), op.highData());
    }
    return new Arithmetic.MultiPrecision(
        alu, op.size(), new PreDecrement(op.lowRegister()), new PreDecrement(op.highRegister()));
  }

  private static Instruction compareOrExclusiveOr(Opcode op) {
    if (!op.hasSize()) {
      return new Arithmetic.CompareAddress(op.longIf(8), op.operand(ANY), op.highAddress());
    }
    Size size = op.size();
    if (!op.bit(8)) {
      return new Arithmetic.Compare(size, op.operand(ANY, size), op.highData());
    }
    if (op.mode() == 1) {
      return new Arithmetic.CompareMemory(
          size, new PostIncrement(op.lowRegister()), new PostIncrement(op.highRegister()));
    }
    return modify(op, Alu.EOR, op.highData());
  }

  private static Instruction shift(Opcode op) {
    if (!op.hasSize()) {
      return new Arithmetic.ShiftMemory(shifter(op, op.bits(11, 9)), op.memory(ALTERABLE));
    }
    Operand count = op.bit(5) ? op.highData() : op.quick();
    return new Arithmetic.ShiftRegister(shifter(op, op.bits(4, 3)), op.size(), count, op.lowData());
  }

  private static Shifter shifter(Opcode op, int kind) {
    boolean left = op.bit(8);
    return switch (kind) {
      case 0 -> left ? Shifter.ASL : Shifter.ASR;
      case 1 -> left ? Shifter.LSL : Shifter.LSR;
      case 2 -> left ? Shifter.ROXL : Shifter.ROXR;
      case 3 -> left ? Shifter.ROL : Shifter.ROR;
      default -> throw new Opcode.Invalid();
    };
  }
}
