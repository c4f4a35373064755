package flyspot.board.internal.devices;

import flyspot.board.MemoryMap;
import org.jspecify.annotations.Nullable;

/** The device registers, each a word at an offset from {@link MemoryMap#DEVICES}. */
public enum Register {
  EXIT_CODE(0x00),
  CONSOLE(0x02),
  CYCLES_HIGH(0x04),
  CYCLES_LOW(0x06),
  CLOCK_HZ_HIGH(0x08),
  CLOCK_HZ_LOW(0x0A),
  RESULT_DATA(0x10),
  RESULT_END(0x12),
  SERIAL_CONTROL(0x20),
  SERIAL_DATA(0x22),
  TIMER_CONTROL(0x30),
  TIMER_STATUS(0x32),
  TIMER_PERIOD_HIGH(0x34),
  TIMER_PERIOD_LOW(0x36),
  SCAN_CONTROL(0x40),
  SCAN_STATUS(0x42),
  SCAN_START(0x44),
  EVENT_KIND(0x48),
  EVENT_X(0x4A),
  EVENT_Y(0x4C),
  EVENT_H(0x4E);

  private static final @Nullable Register[] BY_WORD = new Register[EVENT_H.offset / 2 + 1];

  static {
    for (Register register : values()) {
      BY_WORD[register.offset / 2] = register;
    }
  }

  private final int offset;

  Register(int offset) {
    this.offset = offset;
  }

  /** The register whose word holds an address, or null. */
  public static @Nullable Register at(int address) {
    int word = (address - MemoryMap.DEVICES) >> 1;
    return word >= 0 && word < BY_WORD.length ? BY_WORD[word] : null;
  }

  /** The 6850 is an 8-bit part of the 6800 family, on the low half of the bus. */
  public boolean isSerial() {
    return this == SERIAL_CONTROL || this == SERIAL_DATA;
  }
}
