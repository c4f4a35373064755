package flyspot.tablet.internal.line;

import flyspot.kernel.sim.Clocked;
import flyspot.kernel.sim.Signal;
import java.util.List;
import java.util.function.IntSupplier;

/**
 * The host's UART, at 16 edges a bit: finds a start bit and reads each bit in its middle. A frame
 * with a wrong parity or stop bit gives no byte.
 */
public final class Receiver implements Clocked {
  /** How much faster than the bit clock its own clock runs. */
  public static final int EDGES_PER_BIT = 16;

  private static final int EDGES_BEFORE_MID_START_BIT = EDGES_PER_BIT / 2 - 1;
  private static final int START_BIT = 0;
  private static final int STOP_BIT = SerialFrame.BITS - 1;

  private final IntSupplier rxd;
  private int bit = START_BIT;
  private int edgesBeforeMidBit = EDGES_BEFORE_MID_START_BIT;
  private int frame;
  private int data;
  private boolean ready;

  private int sampledLevel;

  /** Listens to a line whose level is 0 or 1. */
  public Receiver(IntSupplier rxd) {
    this.rxd = rxd;
  }

  /** High for one edge when there is a new byte. */
  public boolean ready() {
    return ready;
  }

  public int data() {
    return data;
  }

  public List<Signal> signals() {
    return List.of(
        new Signal("host.data", Byte.SIZE, this::data), Signal.bit("host.ready", this::ready));
  }

  @Override
  public void sample() {
    sampledLevel = rxd.getAsInt();
  }

  @Override
  public void commit() {
    ready = false;
    if (bit == START_BIT && sampledLevel == 1) {
      // The line is idle, or the start bit was a spike.
      edgesBeforeMidBit = EDGES_BEFORE_MID_START_BIT;
    } else if (edgesBeforeMidBit > 0) {
      edgesBeforeMidBit--;
    } else if (bit < STOP_BIT) {
      shiftIn(sampledLevel, 1);
      edgesBeforeMidBit = EDGES_PER_BIT - 1;
    } else {
      data = (frame >> 1) & 0xFF;
      ready = (frame | sampledLevel << STOP_BIT) == SerialFrame.levels(data);
      frame = 0;
      bit = START_BIT;
      edgesBeforeMidBit = EDGES_BEFORE_MID_START_BIT;
    }
  }

  /**
   * Passes over the coming edges at which it would only wait or count.
   *
   * @param steadyEdges for how many edges the line is sure to keep its level. That matters only
   *     until the middle of a start bit; after it, the line is ignored between the middles of bits.
   * @return how many it passed
   */
  public int skipIdleEdges(int steadyEdges) {
    int skipped = edgesBeforeMidBit;
    if (bit == START_BIT) {
      ready &= steadyEdges == 0;
      if (rxd.getAsInt() == 1) {
        return edgesBeforeMidBit == EDGES_BEFORE_MID_START_BIT ? steadyEdges : 0;
      }
      skipped = Math.min(skipped, steadyEdges);
    }
    edgesBeforeMidBit -= skipped;
    return skipped;
  }

  /** For how many bit times it will do nothing but shift in one level each. */
  public int plainShiftsAhead() {
    return bit == START_BIT ? 0 : STOP_BIT - bit;
  }

  /** Makes some of those shifts at once. The first level is in bit 0. */
  public void shiftIn(int levels, int count) {
    frame |= levels << bit;
    bit += count;
  }
}
