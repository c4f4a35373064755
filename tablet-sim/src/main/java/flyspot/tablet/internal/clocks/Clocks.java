package flyspot.tablet.internal.clocks;

import flyspot.kernel.sim.Frequency;
import flyspot.tablet.TabletSettings;
import flyspot.tablet.internal.line.Receiver;

/** The clocks of the digitizer, the transmitter and the host's receiver. All start at power-on. */
public record Clocks(Frequency report, Frequency bit, Frequency receiver) {
  static Clocks of(TabletSettings tablet) {
    return new Clocks(
        new Frequency(tablet.reportsPerSecond()),
        new Frequency(tablet.baud()),
        new Frequency((long) Receiver.EDGES_PER_BIT * tablet.baud()));
  }

  /** A time by which so many reports have arrived: a period and a bit after the last is taken. */
  public long endNanos(int reports) {
    return report.nanosAt(reports + 1L) + bit.nanosAt(1);
  }

  /** The last edge of the bit clock that is not later than an edge of the report clock. */
  long bitEdgeAt(long reportEdge) {
    return bit.firstEdgeFrom(report.nanosAt(reportEdge) + 1) - 1;
  }
}
