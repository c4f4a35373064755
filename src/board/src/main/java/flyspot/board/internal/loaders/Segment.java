package flyspot.board.internal.loaders;

import flyspot.board.internal.memory.AddressSpace;
import flyspot.board.internal.memory.Addresses;
import flyspot.kernel.BadInputException;

/** Bytes that an image puts into ROM or RAM before reset. */
final class Segment {
  private final int address;
  private final byte[] bytes;

  /** Takes the array over. A range outside the board's memory is refused. */
  Segment(String file, String place, long address, byte[] bytes) {
    requireInMemory(file, place, address, bytes.length);
    this.address = (int) address;
    this.bytes = bytes;
  }

  static void requireInMemory(String file, String place, long address, long length) {
    if (!Addresses.holds(address, length)) {
      throw new BadInputException(
          file,
          place,
          Addresses.hex(address)
              + " to "
              + Addresses.hex(address + length - 1)
              + " is outside ROM (0x000000 to 0x07ffff) and RAM (0x100000 to 0x17ffff);"
              + " link with firmware/lib/board.ld");
    }
  }

  int address() {
    return address;
  }

  int end() {
    return address + bytes.length;
  }

  int byteAt(int at) {
    return bytes[at - address] & 0xFF;
  }

  void loadInto(AddressSpace memory) {
    memory.write(address, bytes);
  }
}
