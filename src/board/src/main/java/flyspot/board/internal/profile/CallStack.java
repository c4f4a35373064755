package flyspot.board.internal.profile;

import flyspot.board.MemoryMap;
import flyspot.board.Profile;
import flyspot.board.Symbols.Symbol;
import flyspot.board.internal.crash.CrashAnalysis;
import flyspot.board.internal.loaders.SymbolTable;
import flyspot.board.internal.memory.Addresses;
import flyspot.board.internal.probes.Probe;
import flyspot.m68k.Cpu;
import flyspot.m68k.FlowObserver;
import java.util.Arrays;

/** Follows the program's calls and returns, and charges its cycles to the function on top. */
public final class CallStack {
  /** More return addresses than this do not fit the RAM, so the program has dropped its frames. */
  private static final int MAX_FRAMES = (MemoryMap.RAM_END - MemoryMap.RAM) / 4;

  /** In place of a stack pointer: a frame that no RTS leaves. */
  private static final int BASE = Integer.MAX_VALUE;

  private final Cpu cpu;
  private final SymbolTable symbols;
  private final CallTree tree;

  private CallTree.Node[] frames = new CallTree.Node[64];
  private int[] stackPointers = new int[frames.length];
  private int top;
  private long chargedCycles;

  public CallStack(Cpu cpu, SymbolTable symbols, long sinceBusyCycles) {
    this.cpu = cpu;
    this.symbols = symbols;
    tree = new CallTree(symbols);
    frames[0] = tree.enter(tree.root(), cpu.pc() & Addresses.ADDRESS_MASK);
    stackPointers[0] = BASE;
    chargedCycles = sinceBusyCycles;
  }

  /** The cycles and calls since the last call, or since the start. */
  public Profile take() {
    chargeUntil(cpu.clock());
    return tree.take();
  }

  public FlowObserver flowObserver() {
    return new FlowObserver() {
      @Override
      public void called(int target) {
        chargeUntil(cpu.clock());
        // Frames at or below the new one were left without a return, as by longjmp.
        dropFramesBelow(cpu.a(7) + 1);
        push(frames[top], target, cpu.a(7));
      }

      @Override
      public void returned(int target) {
        chargeUntil(cpu.clock());
        dropFramesBelow(cpu.a(7));
      }

      @Override
      public void enteredHandler(int vector, int handler, long startClock) {
        chargeUntil(startClock);
        push(CrashAnalysis.isInterrupt(vector) ? tree.root() : frames[top], handler, BASE);
      }

      @Override
      public void leftHandler(int target) {
        chargeUntil(cpu.clock());
        dropFramesBelow(BASE);
        top = Math.max(0, top - 1);
      }
    };
  }

  /** Notices when the program counter leaves a function by a jump, as in a tail call. */
  public Probe jumpProbe() {
    return new Probe() {
      private int start;
      private int end;

      @Override
      public boolean beforeInstruction(int address) {
        if (address < start || address >= end) {
          Symbol function = symbols.functionAt(address).orElse(null);
          start = function == null ? address : function.address();
          end = symbols.nextBoundary(address);
          if (function != null && !function.name().equals(frames[top].name())) {
            chargeUntil(cpu.clock());
            frames[top] = tree.enter(frames[top].parent(), address);
          }
        }
        return true;
      }
    };
  }

  private void chargeUntil(long cycle) {
    long busyCycles = cycle - cpu.idleClocks();
    frames[top].charge(busyCycles - chargedCycles);
    chargedCycles = busyCycles;
  }

  private void dropFramesBelow(int stackPointer) {
    while (stackPointers[top] < stackPointer) {
      top--;
    }
  }

  private void push(CallTree.Node caller, int target, int stackPointer) {
    top = top < MAX_FRAMES ? top + 1 : 1;
    if (top == frames.length) {
      frames = Arrays.copyOf(frames, 2 * top);
      stackPointers = Arrays.copyOf(stackPointers, 2 * top);
    }
    frames[top] = tree.enter(caller, target & Addresses.ADDRESS_MASK);
    stackPointers[top] = stackPointer;
  }
}
