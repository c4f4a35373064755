package flyspot.board;

import flyspot.board.internal.devices.SerialLine;
import flyspot.tablet.Recording;

/**
 * The wire from the tablet to the serial port: 8 data bits, odd parity, 1 stop bit. Its time counts
 * nanoseconds from the moment the program opens the port.
 */
public final class SerialInput {
  private final SerialLine line;

  SerialInput(SerialLine line) {
    this.line = line;
  }

  /** Sends a byte whose start bit begins at a time, or as soon after it as the line is free. */
  public void send(long nanos, int value) {
    line.send(nanos, value);
  }

  /** Sends bytes back to back. */
  public void send(long nanos, byte[] bytes) {
    for (byte value : bytes) {
      send(nanos, value);
    }
  }

  /** Sends some bytes of a recording, which was made at the board's baud rate, at their times. */
  public void send(Recording recording, int fromIndex, int toIndex) {
    line.send(recording, fromIndex, toIndex);
  }

  /** When the last byte so far has been sent in full. */
  public long freeNanos() {
    return line.freeNanos();
  }

  /** The bytes that have not reached the port yet. */
  public int waitingBytes() {
    return line.waitingBytes();
  }
}
