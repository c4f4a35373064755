package flyspot.m68k.internal.instructions;

import flyspot.m68k.Cpu.State;
import flyspot.m68k.Fault;
import flyspot.m68k.internal.core.BusUnit;
import flyspot.m68k.internal.core.Core;
import flyspot.m68k.internal.core.Exceptions;
import flyspot.m68k.internal.core.Size;
import flyspot.m68k.internal.instructions.Operand.DataRegister;
import flyspot.m68k.internal.instructions.Operand.Immediate;

/** The instructions on the status register, the privileged ones and those that trap. */
final class SystemControl {
  private SystemControl() {}

  /** An instruction for the supervisor alone. */
  record Privileged(Instruction instruction) implements Instruction {
    @Override
    public void execute(Core core) {
      if (core.supervisor) {
        instruction.execute(core);
      } else {
        Exceptions.refuse(core, Fault.PRIVILEGE_VIOLATION);
      }
    }

    @Override
    public String text(Listing listing) {
      return instruction.text(listing);
    }
  }

  /** ANDI, ORI and EORI to CCR (a byte) or SR (a word). */
  record LogicToStatus(Alu alu, Size size) implements Instruction {
    @Override
    public void execute(Core core) {
      int sr = core.sr();
      int result = alu.apply(core, size, core.nextWord(), sr);
      core.idle(8);
      setStatus(core, size, result);
    }

    @Override
    public String text(Listing listing) {
      String value = new Immediate().text(listing, size);
      return Listing.line(alu + "i" + size.suffix(), value, listing.special(statusName(size)));
    }
  }

  /** MOVE to CCR (a byte) or SR (a word). Both read a word. */
  record MoveToStatus(Size size, Operand source) implements Instruction {
    @Override
    public void execute(Core core) {
      int value = source.read(core, Size.WORD);
      core.idle(4);
      setStatus(core, size, value);
    }

    @Override
    public String text(Listing listing) {
      return Listing.line(
          "move.w", source.text(listing, Size.WORD), listing.special(statusName(size)));
    }
  }

  /** The queue is filled again, because the new mode may see other memory. */
  private static void setStatus(Core core, Size size, int value) {
    if (size.isByte()) {
      core.setCcr(value);
    } else {
      core.setSr(value);
    }
    core.jump(core.pc);
  }

  private static String statusName(Size size) {
    return size.isByte() ? "ccr" : "sr";
  }

  /** MOVE from SR, which reads its destination first. */
  record MoveFromStatus(Operand destination) implements Instruction {
    @Override
    public void execute(Core core) {
      destination.read(core, Size.WORD);
      core.prefetch();
      destination.writeBack(core, Size.WORD, core.sr());
      core.idle(destination.inMemory() ? 0 : 2);
    }

    @Override
    public String text(Listing listing) {
      return Listing.line("move.w", listing.special("sr"), destination.text(listing, Size.WORD));
    }
  }

  /** MOVE USP. */
  record MoveUserStack(boolean toUsp, int register) implements Instruction {
    @Override
    public void execute(Core core) {
      if (toUsp) {
        core.setStackPointer(false, core.a(register));
      } else {
        core.loadA(register, core.stackPointer(false));
      }
      core.prefetch();
    }

    @Override
    public String text(Listing listing) {
      String name = listing.register(8 + register);
      return toUsp
          ? Listing.line("move.l", name, listing.special("usp"))
          : Listing.line("move.l", listing.special("usp"), name);
    }
  }

  /** NOP. */
  record NoOperation() implements Instruction {
    @Override
    public void execute(Core core) {
      core.prefetch();
    }

    @Override
    public String text(Listing listing) {
      return "nop";
    }
  }

  /** RESET, which drives the reset line for 124 clocks. */
  record ResetDevices() implements Instruction {
    @Override
    public void execute(Core core) {
      core.idle(2);
      core.lookAtPins();
      core.idle(2);
      core.bus.resetDevices();
      core.idle(124);
      core.prefetchAfterLook();
    }

    @Override
    public String text(Listing listing) {
      return "reset";
    }
  }

  /** STOP, which makes no bus cycle. */
  record Stop() implements Instruction {
    @Override
    public void execute(Core core) {
      core.stopClock = core.clock;
      core.lookClock = core.clock;
      core.maskBeforeStop = core.interruptMask;
      core.setSr(core.irc);
      core.state = State.STOPPED;
      core.idle(Core.STOP_ROUND_CLOCKS);
      if (!core.tracePending) {
        core.flowObserver.stopped();
      }
    }

    @Override
    public String text(Listing listing) {
      return Listing.line("stop", new Immediate().text(listing, Size.WORD));
    }
  }

  /** TRAP. */
  record Trap(int number) implements Instruction {
    @Override
    public void execute(Core core) {
      core.idle(4);
      Exceptions.trap(core, Fault.TRAP_0 + number, core.pc);
    }

    @Override
    public String text(Listing listing) {
      return Listing.line("trap", "#" + number);
    }
  }

  /** TRAPV. */
  record TrapOnOverflow() implements Instruction {
    @Override
    public void execute(Core core) {
      if (core.v < 0) {
        Exceptions.trapOnOverflow(core);
      } else {
        core.prefetch();
      }
    }

    @Override
    public String text(Listing listing) {
      return "trapv";
    }
  }

  /** CHK. */
  record CheckBounds(Operand source, DataRegister register) implements Instruction {
    @Override
    public void execute(Core core) {
      int bound = (short) source.read(core, Size.WORD);
      int value = (short) register.read(core, Size.WORD);
      core.setLogicFlags(Size.WORD, value);
      core.idle(6);
      if (value >= 0 && value <= bound) {
        core.prefetch();
        return;
      }
      // The first test is of the upper bound; a difference that overflows fails it too.
      core.idle(value > bound || bound - value > Short.MAX_VALUE ? 2 : 4);
      Exceptions.trap(core, Fault.CHK, core.pc);
    }

    @Override
    public String text(Listing listing) {
      return listing.line("chk", Size.WORD, source, register);
    }
  }

  /** A word that is no instruction of the 68000. */
  record Illegal(int opcode) implements Instruction {
    @Override
    public void execute(Core core) {
      int vector =
          switch (opcode >> 12) {
            case 0xA -> Fault.LINE_A;
            case 0xF -> Fault.LINE_F;
            default -> Fault.ILLEGAL_INSTRUCTION;
          };
      Exceptions.refuse(core, vector);
    }

    @Override
    public String text(Listing listing) {
      return opcode == BusUnit.ILLEGAL_OPCODE
          ? "illegal"
          : Listing.line("dc.w", Listing.hex(opcode, 4));
    }
  }
}
