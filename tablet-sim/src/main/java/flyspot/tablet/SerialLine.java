package flyspot.tablet;

import flyspot.kernel.sim.Frequency;

/**
 * The line's frame and clocks, and the times that follow from them. A frame is a start bit, eight
 * data bits with the lowest first, odd parity and a stop bit.
 */
record SerialLine(Frequency reportClock, Frequency bitClock, Frequency receiverClock) {
  static final int FRAME_BITS = 11;
  static final int REPORT_BITS = Report.BYTES * FRAME_BITS;
  static final int RECEIVER_EDGES_PER_BIT = 16;

  static SerialLine of(TabletSettings tablet) {
    return new SerialLine(
        new Frequency(tablet.reportsPerSecond()),
        new Frequency(tablet.baud()),
        new Frequency((long) RECEIVER_EDGES_PER_BIT * tablet.baud()));
  }

  /** The levels of a frame, the first in bit 0. */
  static int frame(int data) {
    int parity = ~Integer.bitCount(data) & 1;
    return data << 1 | parity << 9 | 1 << 10;
  }

  /** A time by which so many reports have arrived: a period and a bit after the last is taken. */
  long endNanos(int reports) {
    return reportClock.nanosAt(reports + 1L) + bitClock.nanosAt(1);
  }

  /** The middle of a byte's stop bit. Its report starts on the first bit edge after it is taken. */
  long arrivalNanos(int byteIndex) {
    long takenNanos = reportClock.nanosAt(byteIndex / Report.BYTES + 1L);
    long bitsBefore = (long) (byteIndex % Report.BYTES) * FRAME_BITS + FRAME_BITS - 1;
    long stopBit = bitClock.firstEdgeFrom(takenNanos + 1) + bitsBefore;
    return receiverClock.nanosAt(stopBit * RECEIVER_EDGES_PER_BIT + RECEIVER_EDGES_PER_BIT / 2);
  }
}
