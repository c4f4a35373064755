package flyspot.board.internal.devices;

import java.util.ArrayList;
import java.util.List;

/** The bytes that a terminal has for the serial port. Any thread may add to them. */
public final class TypedBytes {
  private final List<byte[]> pieces = new ArrayList<>();
  private int piece;
  private int offset;

  /** Read without the lock at each access to a device. */
  private volatile long waiting;

  private long total;
  private volatile long linePauseNanos;

  public synchronized void add(byte[] bytes) {
    if (bytes.length > 0) {
      pieces.add(bytes.clone());
      total += bytes.length;
      waiting = waiting + bytes.length;
    }
  }

  /** Those that the program has not read yet. */
  public long waiting() {
    return waiting;
  }

  public void setLinePauseNanos(long nanos) {
    linePauseNanos = nanos;
  }

  synchronized int next() {
    return pieces.get(piece)[offset] & 0xFF;
  }

  /** The program has read the next byte. Gives the pause that is to follow it. */
  synchronized long remove() {
    int value = next();
    if (++offset == pieces.get(piece).length) {
      piece++;
      offset = 0;
    }
    waiting = waiting - 1;
    boolean lineEnds = value == '\n' || (value == '\r' && (waiting == 0 || next() != '\n'));
    return lineEnds ? linePauseNanos : 0;
  }

  synchronized void rewind() {
    piece = 0;
    offset = 0;
    waiting = total;
  }
}
