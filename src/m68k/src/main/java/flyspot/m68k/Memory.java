package flyspot.m68k;

import java.nio.ByteBuffer;
import java.util.Objects;

/**
 * A ROM or RAM that the processor reaches without a call to its {@link Bus}.
 *
 * <p>The methods are the host's way in: they take absolute addresses, cost no emulated time and
 * write to a ROM too. Code may be changed at any time.
 */
public final class Memory {
  static final int PAGE_BITS = 16;
  static final int ADDRESS_SPACE = 1 << 24;

  /** Holds no address. */
  static final Memory NONE = new Memory(0, 0, 0, false);

  final int base;
  final char[] words;
  final int cycleClocks;
  final boolean writable;

  private Memory(int base, int sizeBytes, int waitStates, boolean writable) {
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

  /** A RAM full of zeros. Its base is a multiple of 64 KB, and a wait state is one clock. */
  public static Memory ram(int base, int sizeBytes, int waitStates) {
    return new Memory(base, sizeBytes, waitStates, true);
  }

  /** Like {@link #ram}, but the processor's writes go to the {@link Bus}. */
  public static Memory rom(int base, int sizeBytes, int waitStates) {
    return new Memory(base, sizeBytes, waitStates, false);
  }

  public int base() {
    return base;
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

  public int readWord(int address) {
    return readByte(address) << 8 | readByte(address + 1);
  }

  public int readLong(int address) {
    return readWord(address) << 16 | readWord(address + 2);
  }

  public void writeByte(int address, int value) {
    int index = (address - base) >> 1;
    words[index] = withByte(words[index], address, value);
  }

  public void writeWord(int address, int value) {
    writeByte(address, value >> 8);
    writeByte(address + 1, value);
  }

  public void writeLong(int address, int value) {
    writeWord(address, value >> 16);
    writeWord(address + 2, value);
  }

  /** Copies bytes in: all of them, or none if they do not fit. */
  public void load(int address, byte[] bytes) {
    Objects.checkFromIndexSize(address - base, bytes.length, size());
    ByteBuffer in = ByteBuffer.wrap(bytes);
    if (address % 2 != 0 && in.hasRemaining()) {
      writeByte(address, in.get());
    }
    in.asCharBuffer().get(words, (address - base + 1) / 2, in.remaining() / 2);
    if (in.remaining() % 2 != 0) {
      writeByte(address + bytes.length - 1, bytes[bytes.length - 1]);
    }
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
