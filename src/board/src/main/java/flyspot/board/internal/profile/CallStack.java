package flyspot.board.internal.profile;

import flyspot.board.Profile;
import flyspot.board.Symbols.Symbol;
import flyspot.board.internal.crash.CrashAnalysis;
import flyspot.board.internal.loaders.SymbolTable;
import flyspot.board.internal.memory.AddressSpace;
import flyspot.board.internal.memory.Addresses;
import flyspot.board.internal.probes.Probe;
import flyspot.m68k.Cpu;
import flyspot.m68k.Fault;
import flyspot.m68k.FlowObserver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Follows the program's calls and returns, and charges its cycles to the function on top.
 *
 * <p>A task that is switched back in goes on with the stack pointer and at the place where it was
 * left. So a frame is found again by these two, however the scheduler has kept them.
 */
public final class CallStack {
  private static final int LONGEST_CALL_BYTES = 6;
  private static final int SUPERVISOR_BIT = 0x2000;

  private final Cpu cpu;
  private final AddressSpace memory;
  private final SymbolTable symbols;
  private final CallTree tree;
  private final FrameIndex frames = new FrameIndex();

  private Frame top;
  private long chargedCycles;

  public CallStack(Cpu cpu, AddressSpace memory, SymbolTable symbols, long sinceBusyCycles) {
    this.cpu = cpu;
    this.memory = memory;
    this.symbols = symbols;
    tree = new CallTree(symbols);
    top = new Frame(tree.enter(tree.root(), cpu.pc() & Addresses.ADDRESS_MASK), cpu.a(7));
    chargedCycles = sinceBusyCycles;
  }

  /** The cycles and calls since the last call, or since the start. */
  public Profile take() {
    chargeUntil(cpu.clock());
    return tree.take();
  }

  /** Where the running function was called or interrupted, then where that one was, and so on. */
  public List<Integer> callerAddresses(int most) {
    List<Integer> addresses = new ArrayList<>();
    for (Frame frame = top; frame.caller != null && addresses.size() < most; frame = frame.caller) {
      addresses.add(frame.callerAddress);
    }
    return addresses;
  }

  /** The node that cycles are charged to now. */
  CallTree.Node running() {
    return top.function;
  }

  /** The processor has been reset. */
  public void restart() {
    chargeUntil(cpu.clock());
    startTask(cpu.pc() & Addresses.ADDRESS_MASK);
  }

  public FlowObserver flowObserver() {
    return new FlowObserver() {
      @Override
      public void called(int target) {
        chargeUntil(cpu.clock());
        int callerStackPointer = stackPointer() + 4;
        dropAbandonedCalls(callerStackPointer);
        push(top.function, target, callerStackPointer, cpu.instructionAddress(), false);
      }

      @Override
      public void returned(int target) {
        chargeUntil(cpu.clock());
        returnTo(target & Addresses.ADDRESS_MASK, false);
      }

      @Override
      public void enteredHandler(int vector, int handler, long startClock) {
        chargeUntil(startClock);
        boolean longFrame = vector == Fault.BUS_ERROR || vector == Fault.ADDRESS_ERROR;
        int status = stackPointer() + (longFrame ? 8 : 0);
        boolean fromUser = (memory.readWord(status) & SUPERVISOR_BIT) == 0;
        push(
            CrashAnalysis.isInterrupt(vector) ? tree.root() : top.function,
            handler,
            fromUser ? cpu.usp() & Addresses.ADDRESS_MASK : status + 6,
            memory.readLong(status + 2),
            true);
      }

      @Override
      public void leftHandler(int target) {
        chargeUntil(cpu.clock());
        returnTo(target & Addresses.ADDRESS_MASK, true);
      }
    };
  }

  /** Notices when the program counter leaves a function by a jump, as in a tail call. */
  public Probe jumpProbe() {
    return jumpProbe(() -> {});
  }

  /** The same, and it tells a listener after each such jump. */
  public Probe jumpProbe(Runnable listener) {
    return new Probe() {
      private int start;
      private int end;

      @Override
      public boolean beforeInstruction(int address) {
        if (address < start || address >= end) {
          Symbol function = symbols.functionAt(address).orElse(null);
          start = function == null ? address : function.address();
          end = symbols.nextBoundary(address);
          if (function != null && !function.name().equals(top.function.name())) {
            chargeUntil(cpu.clock());
            jumpTo(address, address == start);
            listener.run();
          }
        }
        return true;
      }
    };
  }

  private void jumpTo(int address, boolean startsFunction) {
    if (startsFunction || !resume(address)) {
      top.function = tree.enter(top.function.parent(), address);
    }
  }

  private void returnTo(int target, boolean fromException) {
    if (top.caller != null && top.callerStackPointer == stackPointer()) {
      top = top.caller;
    } else if (!resume(target)) {
      returnWithoutFrame(target, fromException);
    }
  }

  /** Goes back to a function that was left at this address and with the present stack pointer. */
  private boolean resume(int address) {
    Frame frame = frames.returningWith(stackPointer());
    if (frame == null || frame.caller == null) {
      return false;
    }
    int distance = address - frame.callerAddress;
    Optional<Symbol> function = symbols.functionAt(address);
    if ((distance >= 0 && distance <= LONGEST_CALL_BYTES)
        || (function.isPresent() && function.equals(symbols.functionAt(frame.callerAddress)))) {
      top = frame.caller;
      return true;
    }
    return false;
  }

  /** A return to an address that the program has pushed itself: a jump, or the start of a task. */
  private void returnWithoutFrame(int target, boolean fromException) {
    Symbol function = symbols.functionAt(target).orElse(null);
    boolean startsFunction = function != null && function.address() == target;
    if (!startsFunction && function != null && function.name().equals(top.function.name())) {
      return;
    }
    if ((fromException && startsFunction)
        || !areOnOneStack(top.callerStackPointer, stackPointer())) {
      startTask(target);
      return;
    }
    dropAbandonedCalls(stackPointer());
    if (fromException && top.handler && top.caller != null) {
      top = top.caller;
    }
  }

  private void startTask(int address) {
    top = new Frame(tree.enter(tree.root(), address), stackPointer());
  }

  /** Calls that the stack pointer has passed were left without a return, as by longjmp. */
  private void dropAbandonedCalls(int stackPointer) {
    while (top.caller != null
        && !top.handler
        && top.callerStackPointer <= stackPointer
        && areOnOneStack(top.callerStackPointer, stackPointer)) {
      top = top.caller;
    }
  }

  private boolean areOnOneStack(int first, int second) {
    return first == second
        || cpu.stacks().stream()
            .anyMatch(
                stack ->
                    (stack.lowest() & Addresses.ADDRESS_MASK) <= Math.min(first, second)
                        && (stack.top() & Addresses.ADDRESS_MASK) >= Math.max(first, second));
  }

  private void push(
      CallTree.Node parent, int target, int stackPointer, int callerAddress, boolean handler) {
    top =
        new Frame(
            tree.enter(parent, target & Addresses.ADDRESS_MASK),
            top.depth < Frame.MOST ? top : null,
            stackPointer,
            callerAddress & Addresses.ADDRESS_MASK,
            handler);
    frames.add(top);
  }

  private int stackPointer() {
    return cpu.a(7) & Addresses.ADDRESS_MASK;
  }

  private void chargeUntil(long cycle) {
    long busyCycles = cycle - cpu.idleClocks();
    top.function.charge(busyCycles - chargedCycles);
    chargedCycles = busyCycles;
  }
}
