package flyspot.m68k;

import flyspot.m68k.internal.blocks.Dispatcher;
import flyspot.m68k.internal.core.AbortedCycle;
import flyspot.m68k.internal.core.BusUnit;
import flyspot.m68k.internal.core.Core;
import flyspot.m68k.internal.core.Exceptions;
import flyspot.m68k.internal.core.InterruptPins;
import flyspot.m68k.internal.core.Region;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A Motorola 68000, exact to the bus cycle. One thread at a time may use an instance.
 *
 * <pre>{@code
 * Memory rom = Memory.rom(0, 0x80000, 0);
 * rom.load(0, image);
 * Cpu cpu = new Cpu(devices, rom, Memory.ram(0x100000, 0x80000, 0));
 * cpu.reset();
 * cpu.run(8_000_000);
 * }</pre>
 */
@SuppressWarnings("exports") // Users need not have the nullness annotations.
public final class Cpu {
  /** What the processor is doing. */
  public enum State {
    RUNNING,
    /** After STOP, until an interrupt. */
    STOPPED,
    /**
     * At power-on, after a double fault or a refused exception; until {@link #reset} or {@link
     * #setPc}.
     */
    HALTED
  }

  final Core core;
  private final Dispatcher dispatcher;
  private @Nullable InstructionObserver instructionObserver;
  private boolean running;
  private boolean runEnded;
  private long idleClocks;

  /** A processor at power-on, which waits for {@link #reset}. */
  public Cpu(Bus bus, Memory... memories) {
    this(Dispatcher.SHARED, bus, memories);
  }

  Cpu(Dispatcher dispatcher, Bus bus, Memory... memories) {
    this.dispatcher = dispatcher;
    this.core =
        new Core(bus, Arrays.stream(memories).map(memory -> memory.region).toArray(Region[]::new));
  }

  /** Loads the stack pointer and the program counter from addresses 0 and 4, in 40 clocks. */
  public void reset() {
    core.pins.reset();
    Exceptions.reset(core);
  }

  /**
   * Runs whole instructions until the clock has reached {@code untilClock}. A stopped processor
   * skips straight there. The call returns earlier after {@link #endRun}, at a halt, or if the
   * instruction observer says so.
   */
  public void run(long untilClock) {
    runEnded = false;
    running = true;
    try {
      while (core.clock < untilClock && !runEnded && core.state != State.HALTED) {
        if (takeException()) {
          continue;
        }
        if (core.state == State.RUNNING) {
          execute(untilClock);
        } else if (isAsleep() && !isInFirstRoundOfStop()) {
          idleUntil(untilClock);
        } else {
          goRoundStop(untilClock);
        }
      }
    } finally {
      running = false;
    }
  }

  /**
   * Runs one instruction, or enters the handler of a pending trace or interrupt. A stopped
   * processor first takes the few clocks that it needs to notice one.
   */
  public void step() {
    running = true;
    try {
      while (core.state != State.HALTED && !takeException() && !isAsleep()) {
        if (core.state == State.RUNNING) {
          execute(core.clock + 1);
          return;
        }
        goRoundStop(Long.MAX_VALUE);
      }
    } finally {
      running = false;
    }
  }

  /** Makes {@link #run} return after the present instruction. For devices and observers. */
  public void endRun() {
    runEnded = true;
    core.needAttention();
  }

  private boolean takeException() {
    core.pins.look(core.lookClock);
    if (core.tracePending) {
      Exceptions.trace(core);
    } else if (core.pins.requests(maskAtLook())) {
      Exceptions.interrupt(core, core.pins.accept());
    } else if (core.state == State.STOPPED && !core.supervisor && !isInFirstRoundOfStop()) {
      Exceptions.refuseStop(core);
    } else {
      return false;
    }
    return true;
  }

  /** Every other instruction that changes the mask does so before it looks at the pins. */
  private int maskAtLook() {
    return isInFirstRoundOfStop() ? core.maskBeforeStop : core.interruptMask;
  }

  private boolean isInFirstRoundOfStop() {
    return core.state == State.STOPPED && core.lookClock == core.stopClock;
  }

  private void goRoundStop(long untilClock) {
    long roundStart = core.clock - (core.clock - core.stopClock) % Core.STOP_ROUND_CLOCKS;
    long roundEnd = roundStart + Core.STOP_ROUND_CLOCKS;
    idleUntil(Math.min(roundEnd, untilClock));
    if (core.clock == roundEnd) {
      core.lookClock = roundStart;
    }
  }

  private void idleUntil(long clock) {
    idleClocks += clock - core.clock;
    core.clock = clock;
  }

  private void execute(long untilClock) {
    if (instructionObserver != null && !instructionObserver.beforeInstruction(pc())) {
      runEnded = true;
      return;
    }
    core.tracePending = core.tracing;
    boolean oneByOne = core.tracing || instructionObserver != null || !core.pins.isSettled();
    core.deadline = oneByOne ? core.clock + 1 : untilClock;
    try {
      dispatcher.run(core);
    } catch (AbortedCycle cycle) {
      Exceptions.accessError(core, cycle);
    }
  }

  /** The clock periods since power-on. */
  public long clock() {
    return core.clock;
  }

  /** The part of {@link #clock} that was skipped in STOP. */
  public long idleClocks() {
    return idleClocks;
  }

  public State state() {
    return core.state;
  }

  /** Whether the processor is stopped, and stays so until the interrupt level changes. */
  public boolean isAsleep() {
    return core.state == State.STOPPED
        && core.supervisor
        && !core.tracePending
        && core.pins.isSettled()
        && !core.pins.requests(Math.min(maskAtLook(), core.interruptMask));
  }

  /** After a halt, the refused exception or the second of a double fault. */
  public Optional<Fault> haltCause() {
    return Optional.ofNullable(core.haltCause);
  }

  /**
   * Sets the level on the interrupt pins, from 0 to 7. During a run or a STOP, it changes at the
   * present clock. Between runs, it counts as early enough to come before the next instruction. A
   * change to 7 interrupts once whatever the mask, even if it is taken back at once.
   */
  public void setInterruptLevel(int level) {
    changePins(level, core.clock, true);
    if (!running && core.state != State.STOPPED) {
      core.pins.settle();
    }
  }

  /**
   * Sets the level that the pins have had since a clock, which may lie within the last instruction.
   * As on the chip, an instruction misses a request that comes after it has looked at the pins, or
   * is gone by then. Changes must be given in the order of their clocks.
   */
  public void setInterruptLevel(int level, long sinceClock) {
    if (sinceClock > core.clock) {
      throw new IllegalArgumentException("clock " + sinceClock + " is still to come");
    }
    changePins(level, sinceClock, false);
  }

  private void changePins(int level, long clock, boolean hold) {
    Objects.checkIndex(level, InterruptPins.NON_MASKABLE + 1);
    if (core.pins.change(clock, level, hold)) {
      core.needAttention();
    }
    if (core.state == State.HALTED) {
      core.pins.settle();
    }
  }

  /** Lengthens the present bus cycle. For a {@link Bus} to call. */
  public void addWaitStates(int clocks) {
    core.idle(BusUnit.checkWaitStates(clocks));
  }

  /**
   * Makes the present bus cycle one of a 6800 peripheral, as VPA does: it lasts 10 to 19 clocks and
   * ends as E falls, at a multiple of ten. For a {@link Bus} to call.
   */
  public void synchronizeWithE() {
    core.synchronizeWithE();
  }

  public int d(int number) {
    return core.d(Objects.checkIndex(number, 8));
  }

  public void setD(int number, int value) {
    core.setD(Objects.checkIndex(number, 8), value);
  }

  /** An address register; A7 is the stack pointer of the present mode. */
  public int a(int number) {
    return core.a(Objects.checkIndex(number, 8));
  }

  public void setA(int number, int value) {
    core.loadA(Objects.checkIndex(number, 8), value);
  }

  public int sr() {
    return core.sr();
  }

  public void setSr(int value) {
    core.setSr(value);
  }

  public int usp() {
    return core.stackPointer(false);
  }

  public void setUsp(int value) {
    core.setStackPointer(false, value);
  }

  public int ssp() {
    return core.stackPointer(true);
  }

  public void setSsp(int value) {
    core.setStackPointer(true, value);
  }

  /** Between instructions the address of the next one; while halted, of the one at fault. */
  public int pc() {
    Fault cause = core.haltCause;
    return cause == null ? core.nextInstructionAddress() : cause.instructionAddress();
  }

  /**
   * Makes the processor go on at an address in a {@link Memory}, even if it was stopped or halted.
   * The prefetch queue is filled anew in no time.
   */
  public void setPc(int address) {
    core.selectCode(address);
    core.pc = address + 2;
    core.ir = core.peek(address);
    core.irc = core.peek(address + 2);
    core.state = State.RUNNING;
    core.haltCause = null;
  }

  /** The address of the instruction that is running, or that ran last. */
  public int instructionAddress() {
    return core.instructionAddress;
  }

  /** The lowest that one of the two stack pointers has been since reset, on whichever stack. */
  public int lowestStackPointer(boolean supervisor) {
    return core.lowestStackPointer(supervisor);
  }

  /**
   * The stacks that have been used since reset, in either mode, from the highest address down. A
   * program comes to another one by loading A7 with a value that no stack has reached so far.
   */
  public List<StackExtent> stacks() {
    return core.stacks();
  }

  public void setInstructionObserver(@Nullable InstructionObserver observer) {
    instructionObserver = observer;
    core.needAttention();
  }

  public void setBusObserver(@Nullable BusObserver observer) {
    core.busObserver = observer;
  }

  public void setFlowObserver(@Nullable FlowObserver observer) {
    core.flowObserver = observer == null ? Core.NO_OBSERVER : observer;
  }
}
