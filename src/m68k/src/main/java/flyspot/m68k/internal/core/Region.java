package flyspot.m68k.internal.core;

/** The words of one ROM or RAM, and the length of a bus cycle in it. */
public final class Region {
  static final int PAGE_BITS = 16;
  static final int ADDRESS_SPACE = 1 << 24;

  /** Holds no address. */
  static final Region NONE = new Region(0, 0, 0, false);

  public final int base;
  public final char[] words;
  final int cycleClocks;
  final boolean writable;

  public Region(int base, int sizeBytes, int waitStates, boolean writable) {
    if (base < 0 || base % (1 << PAGE_BITS) != 0) {
      throw new IllegalArgumentException("a memory starts at a multiple of 64 KB, not at " + base);
    }
    if (sizeBytes < 0 || sizeBytes % 2 != 0 || sizeBytes > ADDRESS_SPACE - base) {
      throw new IllegalArgumentException("a memory holds whole words within the first 16 MB");
    }
    this.base = base;
    this.words = new char[sizeBytes / 2];
    this.cycleClocks = BusUnit.CYCLE_CLOCKS + BusUnit.checkWaitStates(waitStates);
    this.writable = writable;
  }

  /** The size in bytes. */
  public int size() {
    return words.length * 2;
  }

  public boolean contains(int address) {
    return address >= base && address - base < size();
  }

  public int readByte(int address) {
    return byteOf(words[(address - base) >> 1], address);
  }

  public void writeByte(int address, int value) {
    int index = (address - base) >> 1;
    words[index] = withByte(words[index], address, value);
  }

  static int byteOf(char word, int address) {
    return word >> laneShift(address) & 0xFF;
  }

  static char withByte(char word, int address, int value) {
    int shift = laneShift(address);
    return (char) ((word & ~(0xFF << shift)) | (value & 0xFF) << shift);
  }

  /** Where a byte lies in its word: the one at the even address is the upper half. */
  static int laneShift(int address) {
    return (~address & 1) << 3;
  }
}
