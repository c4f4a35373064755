package flyspot.tablet;

import static flyspot.tablet.SerialLine.FRAME_BITS;
import static flyspot.tablet.SerialLine.RECEIVER_EDGES_PER_BIT;

import flyspot.kernel.sim.Clocked;
import flyspot.kernel.sim.Signal;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * The host's UART, at 16 edges a bit: finds a start bit and reads each bit in its middle. A frame
 * with a wrong parity or stop bit gives no byte.
 */
final class Receiver implements Clocked {
  private static final int MID_BIT = RECEIVER_EDGES_PER_BIT / 2;
  private static final int MID_STOP_BIT = (FRAME_BITS - 1) * RECEIVER_EDGES_PER_BIT + MID_BIT;

  private final BooleanSupplier rxd;
  private State state = new State(0, 0, 0, false);
  private State next = state;

  private record State(int edgesIntoFrame, int frame, int data, boolean ready) {}

  Receiver(BooleanSupplier rxd) {
    this.rxd = rxd;
  }

  /** High for one edge when there is a new byte. */
  boolean ready() {
    return state.ready;
  }

  int data() {
    return state.data;
  }

  List<Signal> signals() {
    return List.of(
        new Signal("host.data", Byte.SIZE, this::data), Signal.bit("host.ready", this::ready));
  }

  @Override
  public void sample() {
    boolean level = rxd.getAsBoolean();
    int edges = state.edgesIntoFrame + 1;
    int frame = state.frame;
    if (edges % RECEIVER_EDGES_PER_BIT == MID_BIT && level) {
      frame |= 1 << (edges / RECEIVER_EDGES_PER_BIT);
    }
    if (level && edges <= MID_BIT) {
      // The line is idle, or the start bit was a spike.
      next = new State(0, 0, state.data, false);
    } else if (edges < MID_STOP_BIT) {
      next = new State(edges, frame, state.data, false);
    } else {
      int data = (frame >> 1) & 0xFF;
      next = new State(0, 0, data, frame == SerialLine.frame(data));
    }
  }

  @Override
  public void commit() {
    state = next;
  }
}
