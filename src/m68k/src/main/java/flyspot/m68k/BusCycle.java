package flyspot.m68k;

/**
 * One transfer as the pins show it.
 *
 * @param start the clock at state S0
 * @param clocks the length, wait states included
 * @param functionCode FC2 to FC0
 * @param address 24 bits, bit 0 included, although the chip has no such pin
 * @param data D15 to D0; a half without its strobe is 0
 * @param indivisible a half of the read-modify-write cycle of TAS, in which AS stays asserted from
 *     the read to the write
 */
public record BusCycle(
    Kind kind,
    long start,
    int clocks,
    int functionCode,
    int address,
    boolean upperStrobe,
    boolean lowerStrobe,
    int data,
    boolean indivisible,
    Outcome outcome) {

  /** What the processor wants. */
  public enum Kind {
    READ,
    WRITE,
    ACKNOWLEDGE
  }

  /** How the cycle ended. After an address error no device has seen it. */
  public enum Outcome {
    DONE,
    ADDRESS_ERROR,
    BUS_ERROR
  }
}
