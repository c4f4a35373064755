package flyspot.board;

import flyspot.board.internal.bound.AnnotationCheck;
import flyspot.board.internal.bound.Annotations;
import flyspot.board.internal.devices.Device;
import flyspot.board.internal.devices.Peripherals;
import flyspot.board.internal.devices.ScannerControl;
import flyspot.board.internal.loaders.Image;
import flyspot.board.internal.loaders.SymbolTable;
import flyspot.board.internal.machine.Machine;
import flyspot.board.internal.machine.Machines;
import flyspot.board.internal.memory.Addresses;
import flyspot.board.internal.probes.BusWaveform;
import flyspot.board.internal.probes.InstructionTrace;
import flyspot.board.internal.probes.ProcessorWaves;
import flyspot.board.internal.profile.CallStack;
import flyspot.kernel.sim.Frequency;
import flyspot.m68k.Cpu;
import flyspot.m68k.StackExtent;
import flyspot.scanner.Paper;
import flyspot.scanner.ScannerSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A 68000 with ROM, RAM and devices on one time line, which counts processor cycles from power-on.
 * How a run is cut into calls never changes it. A board belongs to one thread at a time.
 */
public final class Board {
  private static final int MOST_CALLERS = 16;

  private final Firmware firmware;
  private final Machine machine;
  private final Peripherals peripherals;
  private final Cpu cpu;
  private final SymbolTable symbols;
  private final SerialInput serialInput;
  private final Terminal terminal;
  private final long resetCycles;
  private @Nullable CallStack calls;

  static {
    Machines.openWith(Board::machine);
  }

  /** Powers the board on and resets the processor. */
  public Board(Firmware firmware, BoardSettings settings) {
    this.firmware = firmware;
    machine = new Machine(firmware.image(), settings);
    peripherals = machine.peripherals();
    cpu = machine.cpu();
    symbols = firmware.image().symbols();
    serialInput = new SerialInput(peripherals.line);
    terminal = new Terminal(peripherals, settings.clock());
    resetCycles = cpu.clock();
  }

  /** Runs until the program is over or nothing can wake it, at most to a cycle. */
  public Ending run(long cycleLimit) {
    machine.advance(cycleLimit, true);
    return ending().orElseGet(machine::unfinished);
  }

  /**
   * Runs, or sleeps, to the first end of an instruction from a cycle on, unless the program ends.
   */
  public void runUntil(long cycle) {
    machine.advance(cycle, false);
  }

  /** Present once the program has exited, crashed or flooded the result port. */
  public Optional<Ending> ending() {
    return machine.ending();
  }

  /** Whether the processor is stopped with nothing to come that would wake it. */
  public boolean isAsleep() {
    return machine.isAsleep();
  }

  /** Where the processor is, such as {@code main+0x1c}. */
  public String place() {
    return machine.place();
  }

  /**
   * Where the program has crashed, or else is now. The callers are known only while it is profiled.
   */
  public Backtrace backtrace() {
    List<Integer> addresses = new ArrayList<>();
    addresses.add(
        ending()
            .flatMap(Ending::crash)
            .map(Crash::address)
            .orElse(cpu.pc() & Addresses.ADDRESS_MASK));
    if (calls != null) {
      addresses.addAll(calls.callerAddresses(MOST_CALLERS));
    }
    // A debugger may have loaded another program.
    Optional<Image> source =
        machine.symbols().equals(symbols) ? firmware.withSourceLines() : Optional.empty();
    return new Backtrace(
        addresses.stream()
            .map(
                at ->
                    new Backtrace.Place(
                        at,
                        machine.symbols().describe(at),
                        source.flatMap(image -> image.lines().at(at)).orElse(null)))
            .toList(),
        source.map(Image::name));
  }

  public long cycles() {
    return cpu.clock();
  }

  /** The cycles in which the processor was not stopped. */
  public long busyCycles() {
    return peripherals.busyCycles();
  }

  /** The deepest that any one of the program's stacks has been. */
  public int stackBytes() {
    return stacks().stream().mapToInt(StackExtent::bytes).max().orElse(0);
  }

  /** The part of the RAM that each of the program's stacks has reached, the highest first. */
  public List<StackExtent> stacks() {
    List<StackExtent> inRam = new ArrayList<>();
    for (StackExtent stack : cpu.stacks()) {
      int top = stack.top() & Addresses.ADDRESS_MASK;
      if (Addresses.isRam(top - 1L)) {
        inRam.add(new StackExtent(Math.max(MemoryMap.RAM, top - stack.bytes()), top));
      }
    }
    return inRam;
  }

  /** What the program has done that works here but would not on real parts, a line each. */
  public List<String> warnings() {
    return peripherals.serial.lacksMasterReset()
        ? List.of(
            "the serial port was used without a master reset, and a real 6850 would stay in reset:"
                + " first write 0x03 to its control register")
        : List.of();
  }

  /** A terminal on the serial port, to be used in place of {@link #serialInput}. */
  public Terminal terminal() {
    return terminal;
  }

  /** The wire into the serial port. */
  public SerialInput serialInput() {
    return serialInput;
  }

  /** The cycle at which the program opened the serial port, which is time 0 of the line. */
  public OptionalLong serialOpenedCycle() {
    return unlessNever(peripherals.serial.openedCycle());
  }

  /** The bytes that the serial port received and had to drop. */
  public long lostBytes() {
    return peripherals.serial.lostBytes();
  }

  /** Whether the program has read every byte that was sent to the serial port. */
  public boolean hasReadAllInput() {
    return serialInput.waitingBytes() == 0 && lostBytes() == 0 && !peripherals.serial.holdsByte();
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
    return new Profiler(followCalls());
  }

  /** Starts a slower profile that also notices a jump from one function to another. */
  public Profiler profileEveryInstruction() {
    CallStack stack = followCalls();
    machine.probes().add(stack.jumpProbe(), CycleWindow.ALWAYS);
    return new Profiler(stack);
  }

  /**
   * Starts to hold the program to the annotations on which a {@link Bound} rests. That slows the
   * run of a program that has any. The result gives a line for each that has not held so far.
   */
  public Supplier<List<String>> checkAnnotations() {
    Annotations annotations = new Annotations(symbols);
    AnnotationCheck check = new AnnotationCheck(annotations, cpu, machine.memory(), symbols);
    if (!annotations.isEmpty()) {
      machine.probes().add(check, CycleWindow.ALWAYS);
    }
    return check::broken;
  }

  /** Writes a line for each instruction that starts in a window. */
  public void trace(Appendable out, CycleWindow window) {
    machine.probes().add(new InstructionTrace(out, cpu, machine.memory(), symbols), window);
  }

  /** Writes the processor's pins during a window as a VCD file. */
  public void dumpBus(Appendable out, CycleWindow window) {
    BusWaveform waveform = new BusWaveform(out, machine.settings().clock(), window, peripherals);
    machine.probes().add(waveform, window);
  }

  /**
   * From now on, adds the scope {@code cpu} to a waveform, which then ends where the run does. The
   * program counter, which is most of it, is left out before a cycle.
   */
  public void watch(Waveform waveform, long pcFromCycle) {
    Frequency clock = machine.settings().clock();
    machine
        .probes()
        .add(
            new ProcessorWaves(
                peripherals, machine.memory(), symbols, clock, waveform, pcFromCycle),
            CycleWindow.ALWAYS);
  }

  Machine machine() {
    return machine;
  }

  private CallStack followCalls() {
    // The cycles of the reset go to the start-up code, so that a whole profile adds up to the run.
    long since = cycles() == resetCycles ? 0 : busyCycles();
    CallStack stack = new CallStack(cpu, machine.memory(), symbols, since);
    machine.observeFlow(stack.flowObserver(), stack::restart);
    calls = stack;
    return stack;
  }

  private static OptionalLong unlessNever(long cycle) {
    return cycle == Device.NEVER ? OptionalLong.empty() : OptionalLong.of(cycle);
  }
}
