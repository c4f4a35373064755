package flyspot.tablet;

import flyspot.tablet.internal.digitizer.Sensor;

/**
 * One report in the Summagraphics MM binary format, in absolute mode.
 *
 * <pre>
 * bit      7   6    5    4    3    2   1   0
 * byte 1   1   PR   T    Sx   Sy   Fc  Fb  Fa
 * byte 2   0   X6 ...                      X0
 * byte 3   0   X13 ...                     X7
 * byte 4   0   Y6 ...                      Y0
 * byte 5   0   Y13 ...                     Y7
 * </pre>
 *
 * @param x in counts from the origin
 * @param y in counts from the origin
 * @param buttons the flags Fc, Fb and Fa; Fa is the switch in the pen's tip
 * @param inProximity whether the tablet senses the pen; PR is 0 if it does
 */
public record Report(int x, int y, int buttons, boolean inProximity) {
  /** The length of a report. */
  public static final int BYTES = 5;

  /** The largest coordinate. */
  public static final int MAX_COUNT = 0x3FFF;

  static final int PHASING = 0x80;

  private static final int OUT_OF_PROXIMITY = 0x40;
  private static final int POSITIVE_SIGNS = 0x18;
  private static final int BUTTONS = 0x07;
  private static final int SEVEN_BITS = 0x7F;

  public Report {
    if (((x | y) & ~MAX_COUNT) != 0 || (buttons & ~BUTTONS) != 0) {
      throw new IllegalArgumentException("a report holds 14-bit coordinates and three buttons");
    }
  }

  // The signs matter only in relative mode, and T only tells two tablets apart.
  static Report decode(byte[] bytes) {
    return new Report(
        bytes[1] | bytes[2] << 7,
        bytes[3] | bytes[4] << 7,
        bytes[0] & BUTTONS,
        (bytes[0] & OUT_OF_PROXIMITY) == 0);
  }

  /** Whether the pen is writing. */
  public boolean penDown() {
    return inProximity && (buttons & Sensor.TIP_SWITCH) != 0;
  }

  /** The five bytes. */
  public byte[] encode() {
    return new byte[] {
      (byte) (PHASING | (inProximity ? 0 : OUT_OF_PROXIMITY) | POSITIVE_SIGNS | buttons),
      (byte) (x & SEVEN_BITS),
      (byte) (x >> 7),
      (byte) (y & SEVEN_BITS),
      (byte) (y >> 7)
    };
  }
}
