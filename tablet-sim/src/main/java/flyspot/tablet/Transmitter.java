package flyspot.tablet;

import flyspot.kernel.sim.Clocked;
import flyspot.kernel.sim.Signal;
import java.util.List;

/**
 * On the bit clock: a shift register that holds the five frames of a report. The line idles at 1.
 */
final class Transmitter implements Clocked {
  private static final long IDLE = -1;

  private final Digitizer digitizer;
  private State state = new State(IDLE, 0, false);
  private State next = state;

  private record State(long shiftRegister, int bitsLeft, boolean acknowledge) {}

  Transmitter(Digitizer digitizer) {
    this.digitizer = digitizer;
  }

  boolean txd() {
    return (state.shiftRegister & 1) != 0;
  }

  List<Signal> signals() {
    return List.of(
        Signal.bit("line.txd", this::txd), Signal.bit("line.busy", () -> state.bitsLeft > 0));
  }

  @Override
  public void sample() {
    if (state.bitsLeft <= 1 && digitizer.request() != state.acknowledge) {
      next = new State(frames(digitizer.report()), SerialLine.REPORT_BITS, digitizer.request());
    } else if (state.bitsLeft > 0) {
      next = new State(state.shiftRegister >> 1, state.bitsLeft - 1, state.acknowledge);
    }
  }

  @Override
  public void commit() {
    state = next;
  }

  private static long frames(Report report) {
    byte[] bytes = report.encode();
    long frames = IDLE;
    for (int i = bytes.length - 1; i >= 0; i--) {
      frames = frames << SerialLine.FRAME_BITS | SerialLine.frame(bytes[i] & 0xFF);
    }
    return frames;
  }
}
