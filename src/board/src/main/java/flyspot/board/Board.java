package flyspot.board;

import flyspot.m68k.Cpu;
import flyspot.m68k.Fault;
import flyspot.scanner.Paper;
import flyspot.scanner.ScannerSettings;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;

/**
 * A 68000 with ROM, RAM and devices on one time line, which counts processor cycles from power-on.
 * How a run is cut into calls never changes it. A board belongs to one thread at a time.
 */
public final class Board {
  private final Firmware firmware;
  private final BoardSettings settings;
  private final AddressSpace memory;
  private final Peripherals peripherals;
  private final Cpu cpu;
  private final ExceptionWatch exceptions;
  private final Probes probes;
  private final int stackTop;
  private final long resetCycles;
  private boolean paused;

  /** Powers the board on and resets the processor. */
  public Board(Firmware firmware, BoardSettings settings) {
    this.firmware = firmware;
    this.settings = settings;
    memory = new AddressSpace(firmware, settings);
    peripherals = new Peripherals(settings, memory);
    cpu = peripherals.cpu;
    exceptions = new ExceptionWatch(cpu, firmware, memory);
    probes = new Probes(cpu);
    cpu.setFlowObserver(exceptions);
    cpu.reset();
    stackTop = cpu.ssp();
    resetCycles = cpu.clock();
  }

  /** Runs until the program is over or nothing can wake it, at most to a cycle. */
  public Ending run(long cycleLimit) {
    advance(cycleLimit, true);
    return ending().orElseGet(this::unfinished);
  }

  /**
   * Runs, or sleeps, to the first end of an instruction from a cycle on, unless the program ends.
   */
  public void runUntil(long cycle) {
    advance(cycle, false);
  }

  /** Present once the program has exited, crashed or flooded the result port. */
  public Optional<Ending> ending() {
    if (peripherals.ending() != null || cpu.state() != Cpu.State.HALTED) {
      return Optional.ofNullable(peripherals.ending());
    }
    Fault fault = cpu.haltCause().orElseThrow();
    CrashAnalysis analysis = new CrashAnalysis(fault, cpu, memory, firmware);
    return Optional.of(Ending.crashed(analysis.crash(!exceptions.hasRefused(fault))));
  }

  /** Whether the processor is stopped with nothing to come that would wake it. */
  public boolean isAsleep() {
    return peripherals.catchUp() == Device.NEVER && isWaiting();
  }

  /** Where the processor is, such as {@code main+0x1c}. */
  public String place() {
    int address = cpu.state() == Cpu.State.STOPPED ? cpu.instructionAddress() : cpu.pc();
    return firmware.symbols().describe(address & MemoryMap.ADDRESS_MASK);
  }

  public long cycles() {
    return cpu.clock();
  }

  /** The cycles in which the processor was not stopped. */
  public long busyCycles() {
    return peripherals.busyCycles();
  }

  /**
   * The deepest that the supervisor's stack has been, from the stack pointer of the reset vector.
   */
  public int stackBytes() {
    int lowest = cpu.lowestStackPointer(true);
    return MemoryMap.isRam(stackTop - 1L) ? stackTop - Math.max(MemoryMap.RAM, lowest) : 0;
  }

  /** The wire into the serial port. */
  public SerialInput serialInput() {
    return peripherals.line;
  }

  /** The cycle at which the program opened the serial port, which is time 0 of the line. */
  public OptionalLong serialOpenedCycle() {
    return unlessNever(peripherals.serial.openedCycle());
  }

  /** The bytes that the serial port received and had to drop. */
  public long lostBytes() {
    return peripherals.serial.lostBytes();
  }

  /** What the program sent out through the serial port. */
  public String serialOutput() {
    return peripherals.transmitted.text();
  }

  /** Lays a sheet in the scanner. Without one, a scan ends at once with no events. */
  public void insert(Paper sheet, ScannerSettings scanner) {
    connect(new ScannerControl(sheet, scanner));
  }

  /** Plugs another source of events into the scanner port. */
  public void connect(Scan.Source scanner) {
    peripherals.scanner.connect(scanner);
  }

  /** The cycle at which the program first started the scanner. */
  public OptionalLong scanStartedCycle() {
    return unlessNever(peripherals.scanner.firstStartCycle());
  }

  /** The records written to the result port since the last call. */
  public List<Result> takeResults() {
    return peripherals.results.take();
  }

  /** All that the program has written to the console. */
  public String console() {
    return peripherals.console.text();
  }

  /** Passes on each line of the console, with its line end, as it is finished. */
  public void onConsoleLine(Consumer<String> listener) {
    peripherals.console.onLine(listener);
  }

  /**
   * Starts to profile, at nearly full speed, by calls and returns. A function that is entered by a
   * jump counts as part of the one that jumped.
   */
  public Profiler profile() {
    // The cycles of the reset go to the start-up code, so that a whole profile adds up to the run.
    long since = cycles() == resetCycles ? 0 : busyCycles();
    Profiler profiler = new Profiler(cpu, firmware.symbols(), since);
    exceptions.passTo(profiler.flowObserver());
    return profiler;
  }

  /** Starts a slower profile that also notices a jump from one function to another. */
  public Profiler profileEveryInstruction() {
    Profiler profiler = profile();
    probes.add(profiler.jumpProbe(), CycleWindow.ALWAYS);
    return profiler;
  }

  /** Writes a line for each instruction that starts in a window. */
  public void trace(Appendable out, CycleWindow window) {
    probes.add(new InstructionTrace(out, cpu, memory, firmware.symbols()), window);
  }

  /** Writes the processor's pins during a window as a VCD file. */
  public void dumpBus(Appendable out, CycleWindow window) {
    BusWaveform waveform = new BusWaveform(out, settings.clock(), window);
    peripherals.onInterruptLevel(level -> waveform.interruptLevel(cpu.clock(), level));
    probes.add(waveform, window);
  }

  Cpu cpu() {
    return cpu;
  }

  AddressSpace memory() {
    return memory;
  }

  Probes probes() {
    return probes;
  }

  BoardSettings settings() {
    return settings;
  }

  /** For a probe: makes the present run return after this instruction. */
  void pause() {
    paused = true;
    cpu.endRun();
  }

  void advance(long limit, boolean returnIfAsleep) {
    paused = false;
    long event = peripherals.catchUp();
    while (cpu.clock() < limit && !paused && !isOver()) {
      if (returnIfAsleep && event == Device.NEVER && isWaiting()) {
        break;
      }
      cpu.run(Math.min(limit, Math.min(event, probes.attachUntil())));
      event = peripherals.catchUp();
    }
    probes.flush();
  }

  private boolean isOver() {
    return peripherals.ending() != null || cpu.state() == Cpu.State.HALTED;
  }

  private boolean isWaiting() {
    return cpu.state() == Cpu.State.STOPPED && peripherals.interruptLevel() <= (cpu.sr() >> 8 & 7);
  }

  Ending unfinished() {
    return isAsleep()
        ? Ending.of(Ending.Kind.ASLEEP, "stopped in " + place() + ", and no interrupt will come")
        : Ending.of(Ending.Kind.CYCLE_LIMIT, "the cycle limit was reached in " + place());
  }

  private static OptionalLong unlessNever(long cycle) {
    return cycle == Device.NEVER ? OptionalLong.empty() : OptionalLong.of(cycle);
  }
}
