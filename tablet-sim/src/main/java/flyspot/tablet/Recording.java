package flyspot.tablet;

import flyspot.kernel.Ink;
import java.util.List;

/** What the tablet sent while ink was drawn on it. Times count from switching it on. Immutable. */
public final class Recording {
  private final TabletSettings tablet;
  private final SerialLine line;
  private final Placement placement;
  private final byte[] bytes;
  // The number of reports before each that shows the pen put down or lifted, in turn.
  private final List<Integer> switchings;

  Recording(TabletSettings tablet, Placement placement, byte[] bytes, List<Integer> switchings) {
    this.tablet = tablet;
    this.line = SerialLine.of(tablet);
    this.placement = placement;
    this.bytes = bytes;
    this.switchings = List.copyOf(switchings);
  }

  /** The decoded strokes, in counts. Each stroke of the source gives one, in the same order. */
  public Ink ink() {
    return ReportDecoder.ink(bytes, tablet);
  }

  /** Where the source was put on the tablet. */
  public Placement placement() {
    return placement;
  }

  /** A copy of all bytes. */
  public byte[] bytes() {
    return bytes.clone();
  }

  public int byteCount() {
    return bytes.length;
  }

  /** A byte, from 0 to 255. */
  public int byteAt(int index) {
    return bytes[index] & 0xFF;
  }

  /** When a receiver has a byte: in the middle of its stop bit. */
  public long arrivalNanos(int index) {
    return line.arrivalNanos(index);
  }

  public int strokeCount() {
    return switchings.size() / 2;
  }

  /** When a stroke's first point is measured. Strokes are numbered as in {@link #ink}. */
  public long penDownNanos(int stroke) {
    return line.reportClock().nanosAt(switchings.get(2 * stroke) + 1L);
  }

  /** When a stroke's last point is measured. The pen lifts right after; the next report tells. */
  public long penLiftNanos(int stroke) {
    return line.reportClock().nanosAt(switchings.get(2 * stroke + 1));
  }

  /** When the line has come to rest after the last report. */
  public long endNanos() {
    return line.endNanos(bytes.length / Report.BYTES);
  }
}
