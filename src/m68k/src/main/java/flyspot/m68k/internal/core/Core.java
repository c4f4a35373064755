package flyspot.m68k.internal.core;

import flyspot.m68k.Bus;
import flyspot.m68k.Cpu.State;
import flyspot.m68k.Fault;
import flyspot.m68k.FlowObserver;
import org.jspecify.annotations.Nullable;

/**
 * The data flow of the chip: the prefetch queue, operands of one or two bus cycles, and the stack.
 * An instruction is a sequence of these steps, and its timing follows from them.
 */
public final class Core extends BusUnit {
  public static final FlowObserver NO_OBSERVER = new FlowObserver() {};

  /** A stopped processor goes round a loop of this length. */
  public static final int STOP_ROUND_CLOCKS = 4;

  /** The address of the word in {@link #irc}: between instructions, two past the next opcode. */
  public int pc;

  /** The last word fetched. */
  public int irc;

  /** The opcode of the next instruction. */
  public int ir;

  /** The opcode of the running instruction. */
  public int ird;

  public int instructionAddress;

  /**
   * The program counter that a bus or address error stacks. The chip fetches through another
   * register and copies that only at certain steps, which differ from one mode to the next.
   */
  public int latchedPc;

  /** Where the last operand was read, and its result is written back. */
  public int operandAddress;

  /** Instructions follow one another with no look at anything else until this clock. */
  public long deadline;

  public final InterruptPins pins = new InterruptPins();

  /** When the last instruction, or the last round of STOP, looked at the interrupt pins. */
  public long lookClock;

  /** When STOP began. It looks then, under the mask that it found, and once a round after that. */
  public long stopClock;

  public int maskBeforeStop;

  public State state = State.HALTED;
  public @Nullable Fault haltCause;
  public boolean tracePending;
  public FlowObserver flowObserver = NO_OBSERVER;

  public Core(Bus bus, Region... memories) {
    super(bus, memories);
  }

  /** Makes the processor look at interrupts, trace and its state after this instruction. */
  public void needAttention() {
    deadline = 0;
  }

  @Override
  public void setSr(int value) {
    super.setSr(value);
    needAttention();
  }

  /** STOP leaves the queue as it is, so there the next instruction lies past both of its words. */
  public int nextInstructionAddress() {
    return state == State.STOPPED ? pc + 2 : pc - 2;
  }

  public void beginInstruction(int opcode) {
    ird = opcode;
    instructionAddress = pc - 2;
    latchedPc = pc;
  }

  public void latchPc(int offset) {
    latchedPc = pc + offset;
  }

  /** Takes an extension word from the queue and fetches the word after it. */
  public int nextWord() {
    int word = irc;
    pc += 2;
    irc = fetch(pc);
    return word;
  }

  public int nextLong() {
    int high = nextWord();
    return high << 16 | nextWord();
  }

  /** The step in which the chip decides whether an interrupt comes before the next instruction. */
  public void lookAtPins() {
    lookClock = clock;
  }

  /**
   * The fetch that every instruction makes once: it moves the next opcode into place. Most look at
   * the interrupt pins as it begins.
   */
  public void prefetch() {
    lookAtPins();
    prefetchAfterLook();
  }

  /** The prefetch of an instruction that has looked at the pins in an earlier step. */
  public void prefetchAfterLook() {
    ir = nextWord();
  }

  /** The first of the two fetches that refill the queue; {@link #prefetch} is the second. */
  public void beginJump(int target) {
    selectCode(target);
    irc = fetch(target);
    pc = target;
  }

  public void jump(int target) {
    beginJump(target);
    prefetch();
  }

  public int read(Access access, Size size, int address) {
    int first = readCycle(access, size, address);
    return size.isLong() ? first << 16 | readWord(access, address + 2) : first;
  }

  /** Writes a long's high word first. */
  public void write(Size size, int address, int value) {
    writeCycle(size, address, size.isLong() ? value >> 16 : value);
    if (size.isLong()) {
      writeWord(address + 2, value);
    }
  }

  /** Writes a long's low word first. */
  public void writeDownward(Size size, int address, int value) {
    writeCycle(size, size.isLong() ? address + 2 : address, value);
    if (size.isLong()) {
      writeWord(address, value >> 16);
    }
  }

  public void push(int value) {
    setA(SP, a(SP) - 4);
    write(Size.LONG, a(SP), value);
  }

  public int pop() {
    int value = read(Access.READ, Size.LONG, a(SP));
    setA(SP, a(SP) + 4);
    return value;
  }
}
