package flyspot.board;

import flyspot.kernel.ExtremalPoint;
import java.util.List;

/**
 * What the scanner and the detector do after one start, timed from that start.
 *
 * @param events in the order of their times
 * @param durationNanos until the scanner is free again
 */
public record Scan(List<Event> events, long durationNanos) {
  /** One report of the detector. */
  public record Event(long nanos, ExtremalPoint point) {}

  /** The scanner with a sheet in it. */
  @FunctionalInterface
  public interface Source {
    /** Scans the sheet; the command is the word that the program wrote to {@code SCAN_START}. */
    Scan start(int command);
  }

  public Scan {
    events = List.copyOf(events);
  }

  /** What {@code EVENT_KIND} reads for a kind. */
  public static int code(ExtremalPoint.Kind kind) {
    return "QWRUV".indexOf(kind.name());
  }
}
