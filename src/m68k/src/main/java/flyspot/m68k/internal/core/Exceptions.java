package flyspot.m68k.internal.core;

import static flyspot.m68k.internal.core.Registers.SP;

import flyspot.m68k.Cpu.State;
import flyspot.m68k.Fault;

/**
 * Exception processing, bus cycle by bus cycle. The totals are those of the manual's table 8-14.
 */
public final class Exceptions {
  private static final int STATUS_READ = 0x10;
  private static final int STATUS_NOT_INSTRUCTION = 0x08;
  private static final int STATUS_BITS = 0x1F;

  private Exceptions() {}

  /** 40 clocks. */
  public static void reset(Core core) {
    core.state = State.RUNNING;
    core.haltCause = null;
    core.tracePending = false;
    core.instructionAddress = 0;
    core.setSr(Registers.SUPERVISOR_BIT | 7 << 8);
    core.forgetStacks();
    core.idle(14);
    try {
      core.loadA(SP, core.read(Access.READ_PROGRAM, Size.LONG, 0));
      fillQueue(core, core.read(Access.READ_PROGRAM, Size.LONG, 4));
    } catch (AbortedCycle cycle) {
      halt(core, faultOf(core, cycle));
    }
  }

  /** TRAP, CHK and division by zero: 30 clocks after the instruction's own. */
  public static void trap(Core core, int vector, int returnAddress) {
    if (accepts(core, vector, core.instructionAddress, core.ird)) {
      enter(core, vector, enterSupervisor(core), returnAddress);
    }
  }

  /** TRAPV, which makes its prefetch when it has changed mode already: 34 clocks. */
  public static void trapOnOverflow(Core core) {
    if (accepts(core, Fault.TRAPV, core.instructionAddress, core.ird)) {
      int sr = enterSupervisor(core);
      core.prefetch();
      enter(core, Fault.TRAPV, sr, core.nextInstructionAddress());
    }
  }

  /** An illegal, unimplemented or privileged instruction, which is not traced: 34 clocks. */
  public static void refuse(Core core, int vector) {
    core.tracePending = false;
    if (accepts(core, vector, core.instructionAddress, core.ird)) {
      enterBetweenInstructions(core, vector, core.instructionAddress);
    }
  }

  /** A STOP that has cleared S and finds itself privileged in its next round: 34 clocks. */
  public static void refuseStop(Core core) {
    int returnAddress = wake(core);
    if (accepts(core, Fault.PRIVILEGE_VIOLATION, core.instructionAddress, core.ird)) {
      enterBetweenInstructions(core, Fault.PRIVILEGE_VIOLATION, returnAddress);
    }
  }

  /** 34 clocks. */
  public static void trace(Core core) {
    core.tracePending = false;
    int returnAddress = wake(core);
    if (accepts(core, Fault.TRACE, returnAddress, core.peek(returnAddress))) {
      enterBetweenInstructions(core, Fault.TRACE, returnAddress);
    }
  }

  /** 40 clocks and the acknowledge cycle. */
  public static void interrupt(Core core, int level) {
    long start = core.clock;
    int returnAddress = wake(core);
    int sr = enterSupervisor(core);
    core.interruptMask = level;
    try {
      core.idle(6);
      core.writeWord(core.a(SP) - 2, returnAddress);
      int vector = core.acknowledge(level);
      core.pins.acknowledged(level, core.clock);
      if (!accepts(core, vector, returnAddress, core.peek(returnAddress))) {
        core.setSr(sr);
        return;
      }
      core.idle(4);
      finishFrame(core, sr, returnAddress);
      jumpToHandler(core, vector, start);
    } catch (AbortedCycle cycle) {
      accessError(core, cycle, STATUS_NOT_INSTRUCTION);
    }
  }

  /** A bus or address error within an instruction: 54 clocks after the aborted cycle. */
  public static void accessError(Core core, AbortedCycle cycle) {
    accessError(core, cycle, 0);
  }

  private static void accessError(Core core, AbortedCycle cycle, int activity) {
    core.tracePending = false;
    if (!accepts(core, faultOf(core, cycle))) {
      return;
    }
    long start = core.clock;
    int status =
        (core.ird & ~STATUS_BITS)
            | (cycle.access == Access.WRITE ? 0 : STATUS_READ)
            | activity
            | cycle.access.functionCode(core.supervisor);
    int sr = enterSupervisor(core);
    try {
      core.idle(8);
      pushFrame(core, sr, core.latchedPc);
      core.writeWord(core.a(SP) - 2, core.ird);
      core.setA(SP, core.a(SP) - 2);
      pushFrame(core, status, cycle.address);
      jumpToHandler(core, cycle.vector, start);
    } catch (AbortedCycle second) {
      halt(core, faultOf(core, second));
    }
  }

  private static void enterBetweenInstructions(Core core, int vector, int returnAddress) {
    long start = core.clock;
    int sr = enterSupervisor(core);
    try {
      core.idle(4);
      pushFrame(core, sr, returnAddress);
      jumpToHandler(core, vector, start);
    } catch (AbortedCycle cycle) {
      accessError(core, cycle, STATUS_NOT_INSTRUCTION);
    }
  }

  private static void enter(Core core, int vector, int sr, int returnAddress) {
    long start = core.clock;
    pushFrame(core, sr, returnAddress);
    jumpToHandler(core, vector, start);
  }

  /** Ends a STOP, and returns where the program goes on. */
  private static int wake(Core core) {
    core.latchedPc = core.nextInstructionAddress();
    core.state = State.RUNNING;
    return core.latchedPc;
  }

  /** Returns the status register as it was. */
  private static int enterSupervisor(Core core) {
    int sr = core.sr();
    core.setSr((sr | Registers.SUPERVISOR_BIT) & ~Registers.TRACE_BIT);
    return sr;
  }

  /** Pushes a long and a word in the chip's order: the low half, the word, the high half. */
  private static void pushFrame(Core core, int word, int address) {
    core.writeWord(core.a(SP) - 2, address);
    finishFrame(core, word, address);
  }

  private static void finishFrame(Core core, int word, int address) {
    core.setA(SP, core.a(SP) - 6);
    core.writeWord(core.a(SP), word);
    core.writeWord(core.a(SP) + 2, address >> 16);
  }

  private static void jumpToHandler(Core core, int vector, long start) {
    int handler = core.read(Access.READ, Size.LONG, vector * 4);
    fillQueue(core, handler);
    core.flowObserver.enteredHandler(vector, handler, start);
  }

  private static void fillQueue(Core core, int target) {
    core.beginJump(target);
    core.idle(2);
    core.prefetch();
  }

  private static Fault faultOf(Core core, AbortedCycle cycle) {
    return new Fault(
        cycle.vector,
        core.instructionAddress,
        core.peek(core.instructionAddress),
        cycle.address,
        cycle.access == Access.WRITE,
        cycle.access == Access.FETCH);
  }

  private static boolean accepts(Core core, int vector, int address, int opcode) {
    return accepts(core, new Fault(vector, address, opcode, 0, false, false));
  }

  private static boolean accepts(Core core, Fault fault) {
    boolean accepted = core.flowObserver.accept(fault);
    if (!accepted) {
      halt(core, fault);
    }
    return accepted;
  }

  private static void halt(Core core, Fault cause) {
    core.state = State.HALTED;
    core.haltCause = cause;
    core.tracePending = false;
    core.needAttention();
  }
}
