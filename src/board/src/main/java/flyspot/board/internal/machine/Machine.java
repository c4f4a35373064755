package flyspot.board.internal.machine;

import flyspot.board.BoardSettings;
import flyspot.board.Crash;
import flyspot.board.Ending;
import flyspot.board.internal.crash.CrashAnalysis;
import flyspot.board.internal.crash.ExceptionWatch;
import flyspot.board.internal.devices.Device;
import flyspot.board.internal.devices.Peripherals;
import flyspot.board.internal.loaders.Image;
import flyspot.board.internal.loaders.SymbolTable;
import flyspot.board.internal.memory.AddressSpace;
import flyspot.board.internal.memory.Addresses;
import flyspot.board.internal.probes.Probes;
import flyspot.m68k.Cpu;
import flyspot.m68k.Fault;
import flyspot.m68k.FlowObserver;
import java.util.Optional;
import java.util.OptionalInt;

/** The processor, memory and devices wired together, and the loop that runs them. */
public final class Machine {
  private final BoardSettings settings;
  private final AddressSpace memory;
  private final Peripherals peripherals;
  private final Cpu cpu;
  private final ExceptionWatch exceptions;
  private final Probes probes;
  private SymbolTable symbols;
  private Runnable resetListener = () -> {};
  private boolean paused;

  /** Powers on and resets the processor. */
  public Machine(Image image, BoardSettings settings) {
    symbols = image.symbols();
    this.settings = settings;
    memory = new AddressSpace(settings);
    image.loadInto(memory);
    peripherals = new Peripherals(settings, memory);
    cpu = peripherals.cpu;
    exceptions = new ExceptionWatch(cpu, memory);
    probes = new Probes(cpu);
    cpu.setFlowObserver(exceptions);
    exceptions.expect(symbols);
    cpu.reset();
  }

  /** Starts processor, devices and the program's count of cycles anew. Memory stays as it is. */
  public void restart() {
    peripherals.restart();
    exceptions.expect(symbols);
    cpu.reset();
    resetListener.run();
  }

  /** The ROM holds another program now, so the image's names would mislead. */
  public void forgetSymbols() {
    symbols = SymbolTable.NONE;
    exceptions.expect(symbols);
  }

  /** Runs the processor from one device event to the next, up to a cycle. */
  public void advance(long limit, boolean returnIfAsleep) {
    paused = false;
    long event = peripherals.catchUp();
    while (cpu.clock() < limit && !paused && !isOver()) {
      if (returnIfAsleep && event == Device.NEVER && cpu.state() == Cpu.State.STOPPED) {
        if (cpu.isAsleep()) {
          break;
        }
        event = cpu.clock() + 1; // It has yet to see its pins, and may then turn out to be asleep.
      }
      cpu.run(Math.min(limit, Math.min(event, probes.attachUntil())));
      event = peripherals.catchUp();
    }
    probes.flush();
  }

  /** For a probe: makes the present run return after this instruction. */
  public void pause() {
    paused = true;
    cpu.endRun();
  }

  /** Present once the program has exited, crashed or flooded the result port. */
  public Optional<Ending> ending() {
    if (peripherals.ending() != null || cpu.state() != Cpu.State.HALTED) {
      return Optional.ofNullable(peripherals.ending());
    }
    Fault fault = cpu.haltCause().orElseThrow();
    Crash crash =
        new CrashAnalysis(fault, cpu, memory, symbols).crash(!exceptions.hasRefused(fault));
    return Optional.of(
        new Ending(Ending.Kind.CRASHED, crash.summary(), OptionalInt.empty(), Optional.of(crash)));
  }

  /** Why a run came back although the program is not over. */
  public Ending unfinished() {
    return isAsleep()
        ? Ending.of(Ending.Kind.ASLEEP, "stopped in " + place() + ", and no interrupt will come")
        : Ending.of(Ending.Kind.CYCLE_LIMIT, "the cycle limit was reached in " + place());
  }

  public boolean isAsleep() {
    return peripherals.catchUp() == Device.NEVER && cpu.isAsleep();
  }

  public String place() {
    int address = cpu.state() == Cpu.State.STOPPED ? cpu.instructionAddress() : cpu.pc();
    return symbols.describe(address & Addresses.ADDRESS_MASK);
  }

  /**
   * Tells an observer of calls and returns, and a listener of restarts, in place of those before.
   */
  public void observeFlow(FlowObserver observer, Runnable onRestart) {
    resetListener = onRestart;
    exceptions.passTo(observer);
  }

  public long cycles() {
    return cpu.clock();
  }

  public Peripherals peripherals() {
    return peripherals;
  }

  public Cpu cpu() {
    return cpu;
  }

  public AddressSpace memory() {
    return memory;
  }

  public SymbolTable symbols() {
    return symbols;
  }

  public Probes probes() {
    return probes;
  }

  public BoardSettings settings() {
    return settings;
  }

  private boolean isOver() {
    return peripherals.ending() != null || cpu.state() == Cpu.State.HALTED;
  }
}
