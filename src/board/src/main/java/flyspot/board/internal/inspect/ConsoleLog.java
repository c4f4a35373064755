package flyspot.board.internal.inspect;

import flyspot.board.internal.devices.Peripherals;
import flyspot.board.internal.inspect.Excerpt.Console;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** The last bytes that a program has sent to the console or the serial port, and when. */
final class ConsoleLog {
  private final byte[] bytes = new byte[Inspector.CONSOLE_BYTES];
  private final long[] cycles = new long[bytes.length];
  private final Peripherals peripherals;
  private long count;

  ConsoleLog(Peripherals peripherals) {
    this.peripherals = peripherals;
    peripherals.console.onByte(this::add);
    peripherals.transmitted.onByte(this::add);
  }

  /** The bytes so far, with the cycles of those since one. */
  Console since(long cycle) {
    long dropped = Math.max(0, count - bytes.length);
    StringBuilder hex = new StringBuilder();
    List<Long> recent = new ArrayList<>();
    for (long number = dropped; number < count; number++) {
      hex.append(HexFormat.of().toHexDigits(bytes[slot(number)]));
      if (cycles[slot(number)] >= cycle) {
        recent.add(cycles[slot(number)]);
      }
    }
    return new Console(dropped, hex.toString(), recent);
  }

  private void add(int value) {
    bytes[slot(count)] = (byte) value;
    cycles[slot(count)] = peripherals.cpu.clock();
    count++;
  }

  private int slot(long number) {
    return (int) (number % bytes.length);
  }
}
