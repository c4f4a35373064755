package flyspot.board;

import flyspot.board.internal.devices.Peripherals;
import flyspot.kernel.sim.Frequency;
import java.util.function.IntConsumer;

/**
 * A terminal on the serial port. It takes on the port's format, and sends a byte only when the
 * program has read the one before and does not hold RTS high, so the port never overruns.
 */
public final class Terminal {
  /** A loop that asks the port this often has no time for anything else. */
  private static final int WAITING_LOOP_CYCLES = 200;

  private final Peripherals peripherals;
  private final long cyclesPerSecond;
  private IntConsumer listener = unused -> {};
  private long quietSinceCycle;
  private long pollsBefore;

  Terminal(Peripherals peripherals, Frequency clock) {
    this.peripherals = peripherals;
    cyclesPerSecond = clock.hertz();
    peripherals.transmitted.onByte(this::show);
    peripherals.console.onByte(this::show);
  }

  /** Queues bytes for the program. Unlike the rest of the board, this is safe on any thread. */
  public void type(byte[] bytes) {
    peripherals.serial.typed.add(bytes);
  }

  /** The typed bytes that the program has not read yet. */
  public long waitingBytes() {
    return peripherals.serial.typed.waiting();
  }

  /** Waits after each line, for a program that throws input away while it works on a command. */
  public void pauseAfterLines(long nanos) {
    peripherals.serial.typed.setLinePauseNanos(nanos);
  }

  /** Passes on each byte that the program sends through the serial port or to the console. */
  public void onOutput(IntConsumer newListener) {
    listener = newListener;
  }

  /**
   * Whether the program has read all that was typed, and then done nothing for a second of the
   * board's time but ask the port for more. It is to be asked again and again as the board runs.
   */
  public boolean isAwaited() {
    long quietCycles = peripherals.cpu.clock() - quietSinceCycle;
    if (waitingBytes() == 0 && quietCycles < cyclesPerSecond) {
      return false;
    }
    long polls = peripherals.serial.emptyPolls() - pollsBefore;
    beginQuiet();
    return waitingBytes() == 0 && polls * WAITING_LOOP_CYCLES >= quietCycles;
  }

  private void show(int value) {
    beginQuiet();
    listener.accept(value);
  }

  private void beginQuiet() {
    quietSinceCycle = peripherals.cpu.clock();
    pollsBefore = peripherals.serial.emptyPolls();
  }
}
