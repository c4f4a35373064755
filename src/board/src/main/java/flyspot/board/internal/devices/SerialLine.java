package flyspot.board.internal.devices;

import flyspot.kernel.sim.Frequency;
import flyspot.tablet.Recording;
import flyspot.tablet.internal.line.SerialFrame;
import java.util.Arrays;

/** The bytes that are on their way to the serial port, each with the time of its start bit. */
public final class SerialLine {
  /** Rounded down, so that a sender's rounded times for frames back to back are kept. */
  private final long frameNanos;

  private final int baud;
  private long[] startNanos = new long[256];
  private byte[] values = new byte[startNanos.length];
  private int first;
  private int end;
  private long freeNanos;

  SerialLine(int baud) {
    this.baud = baud;
    frameNanos = SerialFrame.BITS * Frequency.NANOS_PER_SECOND / baud;
  }

  /** Sends a byte whose start bit begins at a time, or as soon after it as the line is free. */
  public void send(long nanos, int value) {
    if (end == values.length) {
      int capacity = Math.max(values.length, 2 * waitingBytes());
      startNanos = Arrays.copyOfRange(startNanos, first, first + capacity);
      values = Arrays.copyOfRange(values, first, first + capacity);
      end -= first;
      first = 0;
    }
    startNanos[end] = Math.max(nanos, freeNanos);
    freeNanos = startNanos[end] + frameNanos;
    values[end++] = (byte) value;
  }

  /** Sends some bytes of a recording, which was made at the board's baud rate, at their times. */
  public void send(Recording recording, int fromIndex, int toIndex) {
    long untilStopBitNanos = (2 * SerialFrame.BITS - 1) * Frequency.NANOS_PER_SECOND / (2L * baud);
    for (int i = fromIndex; i < toIndex; i++) {
      send(recording.arrivalNanos(i) - untilStopBitNanos, recording.byteAt(i));
    }
  }

  /** When the last byte so far has been sent in full. */
  public long freeNanos() {
    return freeNanos;
  }

  /** The bytes that have not reached the port yet. */
  public int waitingBytes() {
    return end - first;
  }

  /** Sends the bytes once more. All are still held unless some were sent after the run began. */
  void rewind() {
    first = 0;
  }

  int baud() {
    return baud;
  }

  long nextStartNanos() {
    return startNanos[first];
  }

  int takeByte() {
    return values[first++] & 0xFF;
  }

  /** The levels on the wire for a byte, the start bit lowest. After the stop bit it stays high. */
  static int frame(int value) {
    return SerialFrame.levels(value) | -1 << SerialFrame.BITS;
  }
}
