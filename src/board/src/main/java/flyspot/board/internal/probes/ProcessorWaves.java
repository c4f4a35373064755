package flyspot.board.internal.probes;

import flyspot.board.Symbols;
import flyspot.board.Waveform;
import flyspot.board.Waveform.Wave;
import flyspot.board.internal.devices.Device;
import flyspot.board.internal.devices.Peripherals;
import flyspot.board.internal.devices.Register;
import flyspot.board.internal.loaders.SymbolTable;
import flyspot.board.internal.memory.AddressSpace;
import flyspot.kernel.sim.Frequency;
import flyspot.m68k.BusCycle;
import flyspot.m68k.Cpu;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** The scope {@code cpu} of a waveform: where the program is, its interrupts and its ports. */
public final class ProcessorWaves implements Probe {
  private static final int STOP = 0x4E72;
  private static final int STOP_CYCLES = 4;

  private final Peripherals peripherals;
  private final Cpu cpu;
  private final AddressSpace memory;
  private final SymbolTable symbols;
  private final Frequency clock;
  private final Waveform waveform;
  private final long pcFromCycle;
  private final Wave asleep;
  private final Wave acknowledge;
  private final Wave function;
  private final Wave pc;
  private final Map<Register, Wave> words = new EnumMap<>(Register.class);
  private final Map<Register, Wave> strobes = new EnumMap<>(Register.class);

  private long sleepCycle;
  private long idleCyclesBefore;

  /**
   * Records from now on. Of the ports it shows the serial one if that is open, else the scanner's.
   */
  public ProcessorWaves(
      Peripherals peripherals,
      AddressSpace memory,
      SymbolTable symbols,
      Frequency clock,
      Waveform waveform,
      long pcFromCycle) {
    this.peripherals = peripherals;
    this.memory = memory;
    this.symbols = symbols;
    this.clock = clock;
    this.waveform = waveform;
    this.pcFromCycle = pcFromCycle;
    cpu = peripherals.cpu;

    Wave level = waveform.add("cpu.interrupt_level", 3);
    level.set(clock.nanosAt(cpu.clock()), peripherals.interruptLevel());
    peripherals.onInterruptLevel((cycle, value) -> level.set(clock.nanosAt(cycle), value));
    acknowledge = waveform.add("cpu.acknowledge", 1);
    asleep = waveform.add("cpu.asleep", 1);
    function = waveform.addText("cpu.function");
    pc = waveform.add("cpu.pc", 24, Waveform.Format.HEX);
    if (peripherals.serial.openedCycle() != Device.NEVER) {
      watch(Register.SERIAL_DATA, "byte_taken", Waveform.Format.HEX);
    } else {
      watch(Register.SCAN_START, "", Waveform.Format.DECIMAL);
      watch(Register.EVENT_KIND, "event_taken", Waveform.Format.DECIMAL);
      watch(Register.EVENT_X, "", Waveform.Format.DECIMAL);
      watch(Register.EVENT_Y, "", Waveform.Format.DECIMAL);
      watch(Register.EVENT_H, "", Waveform.Format.DECIMAL);
    }
    watch(Register.RESULT_DATA, "", Waveform.Format.DECIMAL);
    watch(Register.RESULT_END, "record", Waveform.Format.DECIMAL);
    if (cpu.state() == Cpu.State.STOPPED) {
      showPlace(cpu.instructionAddress());
      sleepFrom(cpu.clock());
    }
  }

  @Override
  public boolean beforeInstruction(int address) {
    showPlace(address);
    if (memory.readWord(address) == STOP) {
      sleepFrom(cpu.clock() + STOP_CYCLES);
    }
    return true;
  }

  @Override
  public boolean watchesBus() {
    return true;
  }

  @Override
  public void busCycle(BusCycle cycle) {
    long start = clock.nanosAt(cycle.start());
    long end = clock.nanosAt(cycle.start() + cycle.clocks());
    if (cycle.kind() == BusCycle.Kind.ACKNOWLEDGE) {
      acknowledge.pulse(start, end);
      asleep.set(clock.nanosAt(sleepCycle + cpu.idleClocks() - idleCyclesBefore), 0);
      return;
    }
    Register register = Register.at(cycle.address());
    if (register != null) {
      Optional.ofNullable(words.get(register)).ifPresent(word -> word.set(start, cycle.data()));
      Optional.ofNullable(strobes.get(register)).ifPresent(strobe -> strobe.pulse(start, end));
    }
  }

  @Override
  public void flush(long cycle) {
    peripherals.catchUp();
    waveform.endAt(clock.nanosAt(cycle));
  }

  private void watch(Register register, String strobe, Waveform.Format format) {
    if (!strobe.isEmpty()) {
      strobes.put(register, waveform.add("cpu." + strobe, 1));
    }
    words.put(register, waveform.add("cpu." + register, register.isSerial() ? 8 : 16, format));
  }

  private void showPlace(int address) {
    long nanos = clock.nanosAt(cpu.clock());
    function.set(nanos, symbols.functionAt(address).map(Symbols.Symbol::name).orElse("?"));
    if (cpu.clock() >= pcFromCycle) {
      pc.set(nanos, address);
    }
  }

  private void sleepFrom(long cycle) {
    sleepCycle = cycle;
    idleCyclesBefore = cpu.idleClocks();
    asleep.set(clock.nanosAt(cycle), 1);
  }
}
