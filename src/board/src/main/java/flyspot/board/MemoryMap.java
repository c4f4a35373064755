package flyspot.board;

/** Where things are in the board's 16 MiB of addresses. An end is the first address past a part. */
public final class MemoryMap {
  public static final int ROM_END = 0x080000;

  /** In ROM: where {@link Firmware#withTables} puts a dictionary. */
  public static final int TABLES = 0x020000;

  public static final int RAM = 0x100000;
  public static final int RAM_END = 0x180000;
  public static final int DEVICES = 0x200000;

  /** The processor has 24 address lines. */
  static final int ADDRESS_MASK = 0xFFFFFF;

  private MemoryMap() {}

  static boolean isRom(long address) {
    return address >= 0 && address < ROM_END;
  }

  static boolean isRam(long address) {
    return address >= RAM && address < RAM_END;
  }

  /** Whether a range lies wholly in ROM or wholly in RAM. */
  static boolean holds(long start, long bytes) {
    long last = start + bytes - 1;
    return (isRom(start) && isRom(last)) || (isRam(start) && isRam(last));
  }

  /** An address as messages show it. */
  static String hex(long address) {
    String digits = Long.toHexString(address & 0xFFFFFFFFL);
    return "0x" + "0".repeat(Math.max(0, 6 - digits.length())) + digits;
  }
}
