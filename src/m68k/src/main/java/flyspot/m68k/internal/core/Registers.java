package flyspot.m68k.internal.core;

import flyspot.m68k.StackExtent;
import java.util.List;

/** The programmer's model: data and address registers, and the status register. */
public abstract sealed class Registers permits BusUnit {
  public static final int SP = 7;
  static final int TRACE_BIT = 0x8000;
  static final int SUPERVISOR_BIT = 0x2000;

  // Each flag but Z is the sign of its field, so that an operation sets it without a branch.
  public int x;
  public int n;
  public int v;
  public int c;

  /** Zero exactly when Z is set. */
  public int nonZero = 1;

  public boolean tracing;
  public boolean supervisor = true;
  public int interruptMask = 7;

  /** D0 to D7, then A0 to A7. */
  private final int[] file = new int[16];

  private int otherStackPointer;

  // How far each of the two stack pointers has moved since it was last loaded.
  private int lowest;
  private int highest;
  private int otherLowest;
  private int otherHighest;

  // What they did before that.
  private Stacks earlierStacks = new Stacks();
  private int earlierLowestOfUser = Integer.MAX_VALUE;
  private int earlierLowestOfSupervisor = Integer.MAX_VALUE;

  public final int d(int number) {
    return file[number];
  }

  public final void setD(int number, int value) {
    file[number] = value;
  }

  public final void setD(int number, Size size, int value) {
    file[number] = (file[number] & ~size.mask()) | (value & size.mask());
  }

  public final int a(int number) {
    return file[8 + number];
  }

  public final void setA(int number, int value) {
    file[8 + number] = value;
    if (number == SP) {
      lowest = Math.min(lowest, value);
      highest = Math.max(highest, value);
    }
  }

  /** Sets a value that does not follow from the old one. For A7, that may be on another stack. */
  public final void loadA(int number, int value) {
    file[8 + number] = value;
    if (number == SP) {
      leaveStack(value);
    }
  }

  private void leaveStack(int newPointer) {
    earlierStacks.add(lowest, highest);
    int reached = lowest < highest ? Math.min(lowest, newPointer) : newPointer;
    if (supervisor) {
      earlierLowestOfSupervisor = Math.min(earlierLowestOfSupervisor, reached);
    } else {
      earlierLowestOfUser = Math.min(earlierLowestOfUser, reached);
    }
    lowest = newPointer;
    highest = newPointer;
  }

  /** Any register, numbered as in an index word: 0 is D0 and 15 is A7. */
  public final int register(int number) {
    return file[number];
  }

  public final void setRegister(int number, int value) {
    if (number < 8) {
      setD(number, value);
    } else {
      loadA(number - 8, value);
    }
  }

  public final int stackPointer(boolean ofSupervisor) {
    return ofSupervisor == supervisor ? a(SP) : otherStackPointer;
  }

  public final void setStackPointer(boolean ofSupervisor, int value) {
    boolean mode = supervisor;
    setSupervisor(ofSupervisor);
    loadA(SP, value);
    setSupervisor(mode);
  }

  public final int lowestStackPointer(boolean ofSupervisor) {
    return Math.min(
        ofSupervisor == supervisor ? lowest : otherLowest,
        ofSupervisor ? earlierLowestOfSupervisor : earlierLowestOfUser);
  }

  public final List<StackExtent> stacks() {
    Stacks all = earlierStacks.copy();
    all.add(lowest, highest);
    all.add(otherLowest, otherHighest);
    return all.highestFirst();
  }

  final void forgetStacks() {
    earlierStacks = new Stacks();
    earlierLowestOfUser = Integer.MAX_VALUE;
    earlierLowestOfSupervisor = Integer.MAX_VALUE;
    lowest = a(SP);
    highest = lowest;
    otherLowest = otherStackPointer;
    otherHighest = otherLowest;
  }

  final void setSupervisor(boolean on) {
    if (on == supervisor) {
      return;
    }
    supervisor = on;
    int pointer = file[8 + SP];
    file[8 + SP] = otherStackPointer;
    otherStackPointer = pointer;
    int low = lowest;
    lowest = otherLowest;
    otherLowest = low;
    int high = highest;
    highest = otherHighest;
    otherHighest = high;
  }

  public final int extendBit() {
    return x >>> 31;
  }

  /** N and Z from the value, V and C cleared. */
  public final void setLogicFlags(Size size, int value) {
    n = size.alignLeft(value);
    nonZero = n;
    v = 0;
    c = 0;
  }

  final int ccr() {
    return (x >>> 31) << 4 | (n >>> 31) << 3 | (nonZero == 0 ? 4 : 0) | (v >>> 31) << 1 | c >>> 31;
  }

  public final void setCcr(int value) {
    x = value << 27;
    n = value << 28;
    nonZero = ~value & 4;
    v = value << 30;
    c = value << 31;
  }

  public final int sr() {
    int mode = (tracing ? TRACE_BIT : 0) | (supervisor ? SUPERVISOR_BIT : 0);
    return mode | interruptMask << 8 | ccr();
  }

  public void setSr(int value) {
    tracing = (value & TRACE_BIT) != 0;
    setSupervisor((value & SUPERVISOR_BIT) != 0);
    interruptMask = value >> 8 & 7;
    setCcr(value);
  }
}
