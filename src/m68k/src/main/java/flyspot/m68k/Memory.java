package flyspot.m68k;

import flyspot.m68k.internal.core.Region;
import java.nio.ByteBuffer;
import java.util.Objects;

/**
 * A ROM or RAM that the processor reaches without a call to its {@link Bus}.
 *
 * <p>The methods are the host's way in: they take absolute addresses, cost no emulated time and
 * write to a ROM too. Code may be changed at any time.
 */
public final class Memory {
  final Region region;

  private Memory(Region region) {
    this.region = region;
  }

  /** A RAM full of zeros. Its base is a multiple of 64 KB, and a wait state is one clock. */
  public static Memory ram(int base, int sizeBytes, int waitStates) {
    return new Memory(new Region(base, sizeBytes, waitStates, true));
  }

  /** Like {@link #ram}, but the processor's writes go to the {@link Bus}. */
  public static Memory rom(int base, int sizeBytes, int waitStates) {
    return new Memory(new Region(base, sizeBytes, waitStates, false));
  }

  public int base() {
    return region.base;
  }

  /** The size in bytes. */
  public int size() {
    return region.size();
  }

  public boolean contains(int address) {
    return region.contains(address);
  }

  public int readByte(int address) {
    return region.readByte(address);
  }

  public int readWord(int address) {
    return readByte(address) << 8 | readByte(address + 1);
  }

  public int readLong(int address) {
    return readWord(address) << 16 | readWord(address + 2);
  }

  public void writeByte(int address, int value) {
    region.writeByte(address, value);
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
    Objects.checkFromIndexSize(address - base(), bytes.length, size());
    ByteBuffer in = ByteBuffer.wrap(bytes);
    if (address % 2 != 0 && in.hasRemaining()) {
      writeByte(address, in.get());
    }
    in.asCharBuffer().get(region.words, (address - base() + 1) / 2, in.remaining() / 2);
    if (in.remaining() % 2 != 0) {
      writeByte(address + bytes.length - 1, bytes[bytes.length - 1]);
    }
  }
}
