package flyspot.board.internal.devices;

import flyspot.kernel.sim.Frequency;
import flyspot.tablet.internal.line.SerialFrame;

/**
 * What the low five bits of the 6850's control register select.
 *
 * @param divider ticks of the chip's clock, 16 times the line's rate, for each bit
 */
record SerialFormat(int lineBaud, int divider, int dataBits, Parity parity, int stopBits) {
  private static final int TICKS_PER_LINE_BIT = 16;
  private static final int[] DIVIDERS = {1, 16, 64, 16};

  enum Parity {
    EVEN,
    ODD,
    NONE
  }

  static SerialFormat of(int lineBaud, int control) {
    int word = control >> 2 & 7;
    Parity parity = word == 4 || word == 5 ? Parity.NONE : word % 2 == 0 ? Parity.EVEN : Parity.ODD;
    int stopBits = word <= 1 || word == 4 ? 2 : 1;
    return new SerialFormat(lineBaud, DIVIDERS[control & 3], word < 4 ? 7 : 8, parity, stopBits);
  }

  /** From the start of a frame to the middle of its first stop bit, when the receiver is done. */
  long receiveNanos() {
    return halfBitsToNanos(2 * stopBit() + 1);
  }

  long transmitNanos() {
    return halfBitsToNanos(2 * (stopBit() + stopBits));
  }

  /** The levels that a receiver in this format finds in the middle of each of its bits. */
  int sample(int lineFrame) {
    if (divider == TICKS_PER_LINE_BIT) {
      return lineFrame;
    }
    int samples = 0;
    for (int bit = 0; bit <= stopBit(); bit++) {
      int lineBit = (2 * bit + 1) * divider / (2 * TICKS_PER_LINE_BIT);
      samples |= (lineFrame >> Math.min(lineBit, SerialFrame.BITS) & 1) << bit;
    }
    return samples;
  }

  int data(int samples) {
    return cut(samples >> 1);
  }

  /** As many bits of a byte as a frame carries. */
  int cut(int value) {
    return value & ((1 << dataBits) - 1);
  }

  boolean hasParityError(int samples) {
    int ones = Integer.bitCount(samples & ((1 << stopBit()) - 2));
    return parity != Parity.NONE && (ones % 2 == 1) != (parity == Parity.ODD);
  }

  boolean hasFramingError(int samples) {
    return (samples >> stopBit() & 1) == 0;
  }

  private int stopBit() {
    return 1 + dataBits + (parity == Parity.NONE ? 0 : 1);
  }

  private long halfBitsToNanos(int halfBits) {
    return Frequency.NANOS_PER_SECOND * halfBits * divider / (2L * TICKS_PER_LINE_BIT * lineBaud);
  }
}
