package flyspot.tablet.internal.line;

import flyspot.kernel.sim.Clocked;
import flyspot.kernel.sim.Signal;
import flyspot.tablet.Report;
import flyspot.tablet.internal.digitizer.Digitizer;
import java.util.List;

/**
 * On the bit clock: a shift register that holds the five frames of a report. The line idles at 1.
 */
public final class Transmitter implements Clocked {
  /** The bit times that a report takes. */
  public static final int REPORT_BITS = Report.BYTES * SerialFrame.BITS;

  private static final long IDLE = -1;

  private final Digitizer digitizer;
  private long shiftRegister = IDLE;
  private int bitsLeft;
  private boolean acknowledge;

  private boolean loads;
  private long sampledFrames;

  public Transmitter(Digitizer digitizer) {
    this.digitizer = digitizer;
  }

  /** The line's level, 0 or 1. */
  public int txd() {
    return (int) shiftRegister & 1;
  }

  /** Whether a bit is on the line. If none is, edges change nothing until the next request. */
  public boolean busy() {
    return bitsLeft > 0;
  }

  /** Whether a bit has yet to go on the line. */
  public boolean hasMoreToSend() {
    return bitsLeft > 1 || isRequested();
  }

  public List<Signal> signals() {
    return List.of(new Signal("line.txd", 1, this::txd), Signal.bit("line.busy", this::busy));
  }

  @Override
  public void sample() {
    loads = bitsLeft <= 1 && isRequested();
    if (loads) {
      sampledFrames = frames(digitizer.report());
    }
  }

  @Override
  public void commit() {
    if (loads) {
      shiftRegister = sampledFrames;
      bitsLeft = REPORT_BITS;
      acknowledge = !acknowledge;
    } else if (busy()) {
      shiftOut(1);
    }
  }

  /** For how many edges it will do nothing but shift one more bit onto the line. */
  public int plainShiftsAhead() {
    return busy() ? bitsLeft - 1 : 0;
  }

  /** Makes some of those shifts at once, and gives the line's levels, the first in bit 0. */
  public int shiftOut(int count) {
    int levels = (int) (shiftRegister >> 1) & ((1 << count) - 1);
    shiftRegister >>= count;
    bitsLeft -= count;
    return levels;
  }

  private boolean isRequested() {
    return digitizer.request() != acknowledge;
  }

  private static long frames(Report report) {
    byte[] bytes = report.encode();
    long frames = IDLE;
    for (int i = bytes.length - 1; i >= 0; i--) {
      frames = frames << SerialFrame.BITS | SerialFrame.levels(bytes[i] & 0xFF);
    }
    return frames;
  }
}
