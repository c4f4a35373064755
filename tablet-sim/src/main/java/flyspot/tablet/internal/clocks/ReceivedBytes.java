package flyspot.tablet.internal.clocks;

import flyspot.tablet.Report;
import java.util.Arrays;
import java.util.Objects;

/** The bytes that the receiver gave, each with the edge of its clock at which it did. */
public final class ReceivedBytes {
  private static final int FIRST_REPORTS = 256;

  private final Clocks clocks;
  private byte[] values;
  // A long for every byte would take 40 MB for the longest drawing.
  private long[] firstEdgeOfReport;
  private short[] edgesAfterFirst;
  private int count;

  ReceivedBytes(Clocks clocks) {
    this.clocks = clocks;
    values = new byte[FIRST_REPORTS * Report.BYTES];
    firstEdgeOfReport = new long[FIRST_REPORTS];
    edgesAfterFirst = new short[values.length];
  }

  // Bytes are only ever added at the end, so a snapshot can share the arrays.
  private ReceivedBytes(ReceivedBytes growing) {
    clocks = growing.clocks;
    values = growing.values;
    firstEdgeOfReport = growing.firstEdgeOfReport;
    edgesAfterFirst = growing.edgesAfterFirst;
    count = growing.count;
  }

  public int count() {
    return count;
  }

  /** A byte, from 0 to 255. */
  public int valueAt(int index) {
    return values[Objects.checkIndex(index, count)] & 0xFF;
  }

  public long nanosAt(int index) {
    Objects.checkIndex(index, count);
    long edge = firstEdgeOfReport[index / Report.BYTES] + edgesAfterFirst[index];
    return clocks.receiver().nanosAt(edge);
  }

  public byte[] toArray() {
    return Arrays.copyOf(values, count);
  }

  ReceivedBytes snapshot() {
    return new ReceivedBytes(this);
  }

  void add(int value, long receiverEdge) {
    if (count == values.length) {
      values = Arrays.copyOf(values, 2 * count);
      firstEdgeOfReport = Arrays.copyOf(firstEdgeOfReport, 2 * count / Report.BYTES);
      edgesAfterFirst = Arrays.copyOf(edgesAfterFirst, 2 * count);
    }
    int report = count / Report.BYTES;
    if (count % Report.BYTES == 0) {
      firstEdgeOfReport[report] = receiverEdge;
    }
    edgesAfterFirst[count] = (short) (receiverEdge - firstEdgeOfReport[report]);
    values[count++] = (byte) value;
  }
}
