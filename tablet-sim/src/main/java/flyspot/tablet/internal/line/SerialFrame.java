package flyspot.tablet.internal.line;

/**
 * One byte on the line: a start bit, eight data bits with the lowest first, odd parity, a stop bit.
 */
public final class SerialFrame {
  /** The length of a frame. */
  public static final int BITS = 11;

  private SerialFrame() {}

  /** The levels of the frame for a byte from 0 to 255, the first in bit 0. */
  public static int levels(int data) {
    int parity = ~Integer.bitCount(data) & 1;
    return data << 1 | parity << 9 | 1 << 10;
  }
}
