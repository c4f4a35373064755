package flyspot.m68k;

/**
 * The world outside the processor: every address that no {@link Memory} answers, and writes to a
 * ROM.
 *
 * <p>Addresses have 24 bits, and those of words are even. During a call {@link Cpu#clock()} is the
 * start of the bus cycle, which lasts four clocks unless the device calls {@link Cpu#addWaitStates}
 * or {@link Cpu#synchronizeWithE}. A device asserts BERR by throwing {@link BusError}.
 */
public interface Bus {
  /** The answer to {@link #acknowledge} of a device that asserts VPA. */
  int AUTOVECTOR = -1;

  int readByte(int address);

  int readWord(int address);

  void writeByte(int address, int value);

  void writeWord(int address, int value);

  /** The interrupt acknowledge cycle: returns a vector number or {@link #AUTOVECTOR}. */
  default int acknowledge(int level) {
    return AUTOVECTOR;
  }

  /** The RESET instruction begins to drive the reset line. */
  default void resetDevices() {}
}
