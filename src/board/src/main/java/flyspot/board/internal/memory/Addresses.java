package flyspot.board.internal.memory;

import flyspot.board.MemoryMap;

/** Tells where an address lies in the {@link MemoryMap}, and how to write it. */
public final class Addresses {
  /** The processor has 24 address lines. */
  public static final int ADDRESS_MASK = 0xFFFFFF;

  private Addresses() {}

  public static boolean isRom(long address) {
    return address >= 0 && address < MemoryMap.ROM_END;
  }

  public static boolean isRam(long address) {
    return address >= MemoryMap.RAM && address < MemoryMap.RAM_END;
  }

  /** Whether a range lies wholly in ROM or wholly in RAM. */
  public static boolean holds(long start, long bytes) {
    long last = start + bytes - 1;
    return (isRom(start) && isRom(last)) || (isRam(start) && isRam(last));
  }

  /** An address as messages show it. */
  public static String hex(long address) {
    String digits = Long.toHexString(address & 0xFFFFFFFFL);
    return "0x" + "0".repeat(Math.max(0, 6 - digits.length())) + digits;
  }
}
