package flyspot.board.internal.crash;

import flyspot.board.internal.loaders.SymbolTable;
import flyspot.board.internal.memory.AddressSpace;
import flyspot.board.internal.memory.Addresses;
import flyspot.m68k.Cpu;
import flyspot.m68k.Fault;
import flyspot.m68k.FlowObserver;
import org.jspecify.annotations.Nullable;

/**
 * Halts the processor at an exception that has no handler, where the chip would jump into the blue
 * and the cause be lost. It passes calls and returns on to a profiler.
 */
public final class ExceptionWatch implements FlowObserver {
  private final Cpu cpu;
  private final AddressSpace memory;
  private int vectorTableEnd;
  private @Nullable FlowObserver profiler;
  private @Nullable Fault refused;

  public ExceptionWatch(Cpu cpu, AddressSpace memory) {
    this.cpu = cpu;
    this.memory = memory;
  }

  /** Finds the end of the vector table, before each reset. */
  public void expect(SymbolTable symbols) {
    // A program may keep only the first few vectors, and its code then takes the place of the rest.
    int start = memory.rom.readLong(4) & Addresses.ADDRESS_MASK;
    vectorTableEnd = Math.min(start, symbols.firstSizedFunction());
  }

  public void passTo(FlowObserver observer) {
    profiler = observer;
  }

  /** False for a fault at which the processor halted by itself. */
  public boolean hasRefused(Fault fault) {
    return fault.equals(refused);
  }

  @Override
  public boolean accept(Fault fault) {
    int handler = memory.rom.readLong(4 * fault.vector());
    boolean handled =
        4 * fault.vector() < vectorTableEnd
            && handler > 4 * fault.vector()
            && handler % 2 == 0
            && (memory.isFilled(handler) || Addresses.isRam(handler));
    refused = handled ? null : fault;
    return handled;
  }

  /** Lets the board see whether anything will wake the processor, before time is skipped. */
  @Override
  public void stopped() {
    cpu.endRun();
    if (profiler != null) {
      profiler.stopped();
    }
  }

  @Override
  public void called(int target) {
    if (profiler != null) {
      profiler.called(target);
    }
  }

  @Override
  public void returned(int target) {
    if (profiler != null) {
      profiler.returned(target);
    }
  }

  @Override
  public void enteredHandler(int vector, int handler, long startClock) {
    if (profiler != null) {
      profiler.enteredHandler(vector, handler, startClock);
    }
  }

  @Override
  public void leftHandler(int target) {
    if (profiler != null) {
      profiler.leftHandler(target);
    }
  }
}
