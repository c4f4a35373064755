package flyspot.tablet;

import flyspot.kernel.Ink;
import flyspot.tablet.internal.clocks.Clocks;
import flyspot.tablet.internal.clocks.ReceivedBytes;
import flyspot.tablet.internal.clocks.TabletCircuit;
import java.util.List;

/** What the tablet sent while ink was drawn on it. Times count from switching it on. Immutable. */
public final class Recording {
  private final TabletSettings tablet;
  private final Placement placement;
  private final Clocks clocks;
  private final ReceivedBytes received;
  private final List<Integer> penSwitchEdges;

  Recording(TabletSettings tablet, Placement placement, TabletCircuit circuit) {
    this.tablet = tablet;
    this.placement = placement;
    clocks = circuit.clocks();
    received = circuit.received();
    penSwitchEdges = circuit.penSwitchEdges();
  }

  /** The decoded strokes, in counts. Each stroke of the source gives one, in the same order. */
  public Ink ink() {
    return ReportDecoder.ink(bytes(), tablet);
  }

  /** Where the source was put on the tablet. */
  public Placement placement() {
    return placement;
  }

  /** A copy of all bytes. */
  public byte[] bytes() {
    return received.toArray();
  }

  public int byteCount() {
    return received.count();
  }

  /** A byte, from 0 to 255. */
  public int byteAt(int index) {
    return received.valueAt(index);
  }

  /** When a receiver has a byte: in the middle of its stop bit. */
  public long arrivalNanos(int index) {
    return received.nanosAt(index);
  }

  public int strokeCount() {
    return penSwitchEdges.size() / 2;
  }

  /** When a stroke's first point is measured. Strokes are numbered as in {@link #ink}. */
  public long penDownNanos(int stroke) {
    return clocks.report().nanosAt(penSwitchEdges.get(2 * stroke));
  }

  /** When a stroke's last point is measured. The pen lifts right after; the next report tells. */
  public long penLiftNanos(int stroke) {
    return clocks.report().nanosAt(penSwitchEdges.get(2 * stroke + 1) - 1L);
  }

  /** When the line has come to rest after the last report. */
  public long endNanos() {
    return clocks.endNanos(received.count() / Report.BYTES);
  }
}
