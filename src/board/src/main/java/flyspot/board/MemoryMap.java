package flyspot.board;

/** Where things are in the board's 16 MiB of addresses. An end is the first address past a part. */
public final class MemoryMap {
  public static final int ROM_END = 0x080000;

  /** In ROM: where {@link Firmware#withTables} puts a dictionary. */
  public static final int TABLES = 0x020000;

  public static final int RAM = 0x100000;
  public static final int RAM_END = 0x180000;
  public static final int DEVICES = 0x200000;

  private MemoryMap() {}
}
