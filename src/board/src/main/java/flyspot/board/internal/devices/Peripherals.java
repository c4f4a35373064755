package flyspot.board.internal.devices;

import flyspot.board.BoardSettings;
import flyspot.board.Ending;
import flyspot.board.internal.memory.AddressSpace;
import flyspot.kernel.sim.Frequency;
import flyspot.m68k.Bus;
import flyspot.m68k.BusError;
import flyspot.m68k.Cpu;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All that the processor reaches beyond its memory: the address decoder, the devices behind it and
 * the encoder of their interrupts. An address that nothing answers ends in a bus error.
 */
public final class Peripherals implements Bus {
  private static final int E_PERIOD_CYCLES = 10;
  private static final int SCANNER_LEVEL = 3;
  private static final int SERIAL_LEVEL = 5;
  private static final int TIMER_LEVEL = 6;

  /** Hears of each change on the processor's interrupt pins. */
  public interface LevelListener {
    void changed(long cycle, int level);
  }

  public final SerialLine line;
  public final TextPort console = new TextPort();
  public final TextPort transmitted = new TextPort();
  public final ResultPort results = new ResultPort();
  public final Acia serial;
  public final ScannerPort scanner;
  public final Cpu cpu;

  private final Timer timer;
  private final Frequency clock;
  private LevelListener levelListener = (cycle, level) -> {};
  private @Nullable Ending ending;
  private int latchedCycles;
  private int interruptLevel;
  private long startCycle;
  private long deviceCycle;
  private long nextEventCycle = Device.NEVER;

  public Peripherals(BoardSettings settings, AddressSpace memory) {
    clock = settings.clock();
    line = new SerialLine(settings.baud());
    serial = new Acia(clock, line, transmitted);
    timer = new Timer(clock);
    scanner = new ScannerPort(clock);
    cpu = new Cpu(this, memory.rom, memory.ram);
  }

  /** Whether a write to this address ends the run. */
  public static boolean endsRun(int address) {
    return Register.at(address) == Register.EXIT_CODE;
  }

  /** Whether an access of so many bytes may reach a device that follows the E clock. */
  public static boolean waitsForE(int address, int bytes) {
    return IntStream.range(address, address + bytes)
        .mapToObj(Register::at)
        .anyMatch(register -> register != null && register.isSerial());
  }

  /** Brings the devices to the processor's time, and gives the cycle of their next event. */
  public long catchUp() {
    advance();
    return nextEventCycle;
  }

  public int interruptLevel() {
    return interruptLevel;
  }

  public void onInterruptLevel(LevelListener listener) {
    levelListener = listener;
  }

  /** Set once a device has ended the run. */
  public @Nullable Ending ending() {
    return ending;
  }

  /** Since power-on, or since a debugger restarted the board. */
  public long cyclesSinceStart() {
    return cpu.clock() - startCycle;
  }

  /** Puts the devices back as at power-on, in the same phase of the E clock. */
  public void restart() {
    cpu.addWaitStates(Math.floorMod(-cpu.clock(), E_PERIOD_CYCLES));
    startCycle = cpu.clock();
    resetDevices();
    timer.setPeriodMicros(0);
    serial.restart(startCycle);
    results.dropOpenRecord();
    encodeInterrupts();
  }

  public long busyCycles() {
    return cpu.clock() - cpu.idleClocks();
  }

  @Override
  public int readByte(int address) {
    int word = read(select(address, (address & 1) != 0));
    return (address & 1) == 0 ? word >> 8 : word & 0xFF;
  }

  @Override
  public int readWord(int address) {
    return read(select(address, true));
  }

  @Override
  public void writeByte(int address, int value) {
    write(select(address, (address & 1) != 0), value & 0xFF);
  }

  @Override
  public void writeWord(int address, int value) {
    write(select(address, true), value & 0xFFFF);
  }

  /** The 6850 has no reset pin. */
  @Override
  public void resetDevices() {
    advance();
    timer.reset();
    scanner.reset();
    encodeInterrupts();
  }

  private Register select(int address, boolean lowerStrobe) {
    Register register = Register.at(address);
    if (register == null || (register.isSerial() && !lowerStrobe)) {
      throw new BusError();
    }
    if (register.isSerial()) {
      cpu.synchronizeWithE();
    }
    advance();
    return register;
  }

  private int read(Register register) {
    int value =
        switch (register) {
          case CYCLES_HIGH -> {
            latchedCycles = (int) cyclesSinceStart();
            yield latchedCycles >> 16;
          }
          case CYCLES_LOW -> latchedCycles;
          case CLOCK_HZ_HIGH -> (int) clock.hertz() >> 16;
          case CLOCK_HZ_LOW -> (int) clock.hertz();
          case SERIAL_CONTROL -> serial.readStatus();
          case SERIAL_DATA -> serial.readData();
          case TIMER_CONTROL -> timer.readControl();
          case TIMER_STATUS -> timer.readStatus();
          case TIMER_PERIOD_HIGH -> timer.periodMicros() >> 16;
          case TIMER_PERIOD_LOW -> timer.periodMicros();
          case SCAN_CONTROL -> scanner.readControl();
          case SCAN_STATUS -> scanner.readStatus();
          case EVENT_KIND -> scanner.takeEventKind();
          case EVENT_X -> scanner.latched().x();
          case EVENT_Y -> scanner.latched().y();
          case EVENT_H -> scanner.latched().h();
          // CLR reads before it writes, so reading these must do no harm.
          case EXIT_CODE, CONSOLE, RESULT_DATA, RESULT_END, SCAN_START -> 0;
        };
    afterAccess();
    return value & 0xFFFF;
  }

  private void write(Register register, int value) {
    switch (register) {
      case EXIT_CODE -> exit(value);
      case CONSOLE -> console.write(value & 0xFF);
      case RESULT_DATA -> results.write(value);
      case RESULT_END -> results.end(value, cpu.clock(), busyCycles());
      case SERIAL_CONTROL -> serial.writeControl(value & 0xFF, cpu.clock());
      case SERIAL_DATA -> serial.writeData(value & 0xFF, cpu.clock());
      case TIMER_CONTROL -> timer.writeControl(value, cpu.clock());
      case TIMER_STATUS -> timer.writeStatus(value);
      case TIMER_PERIOD_HIGH ->
          timer.setPeriodMicros(value << 16 | (timer.periodMicros() & 0xFFFF));
      case TIMER_PERIOD_LOW -> timer.setPeriodMicros((timer.periodMicros() & ~0xFFFF) | value);
      case SCAN_CONTROL -> scanner.writeControl(value);
      case SCAN_STATUS -> scanner.writeStatus(value);
      case SCAN_START -> scanner.start(value, cpu.clock());
      default -> {} // read-only
    }
    if (results.isOverfull()) {
      end(
          Ending.of(
              Ending.Kind.FLOODED,
              "the result port is full: it holds " + ResultPort.CAPACITY_WORDS + " words"));
    }
    afterAccess();
  }

  private void exit(int code) {
    serial.finishSending();
    end(
        new Ending(
            Ending.Kind.EXITED, "exit code " + code, OptionalInt.of(code), Optional.empty()));
  }

  private void end(Ending cause) {
    ending = ending == null ? cause : ending;
    cpu.endRun();
  }

  /** An access may have brought an event forward, before the cycle that the processor runs to. */
  private void afterAccess() {
    long planned = nextEventCycle;
    encodeInterrupts();
    if (nextEventCycle < planned) {
      cpu.endRun();
    }
  }

  /** Goes from event to event, so that the processor learns at which cycle each request began. */
  private void advance() {
    nextEventCycle = earliestEventCycle();
    do {
      deviceCycle = Math.max(deviceCycle, Math.min(nextEventCycle, cpu.clock()));
      serial.advanceTo(deviceCycle);
      timer.advanceTo(deviceCycle);
      scanner.advanceTo(deviceCycle);
      encodeInterrupts();
    } while (deviceCycle < cpu.clock());
  }

  private void encodeInterrupts() {
    int level = scanner.requestsInterrupt() ? SCANNER_LEVEL : 0;
    level = serial.requestsInterrupt() ? SERIAL_LEVEL : level;
    level = timer.requestsInterrupt() ? TIMER_LEVEL : level;
    if (level != interruptLevel) {
      interruptLevel = level;
      cpu.setInterruptLevel(level, deviceCycle);
      levelListener.changed(deviceCycle, level);
    }
    nextEventCycle = earliestEventCycle();
  }

  private long earliestEventCycle() {
    return Math.min(
        serial.nextEventCycle(), Math.min(timer.nextEventCycle(), scanner.nextEventCycle()));
  }
}
