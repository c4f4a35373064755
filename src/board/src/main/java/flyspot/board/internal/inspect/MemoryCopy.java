package flyspot.board.internal.inspect;

import flyspot.board.MemoryMap;
import flyspot.board.internal.memory.AddressSpace;
import flyspot.board.internal.memory.Addresses;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Memory as it was at one moment, which can be brought forward write by write. */
final class MemoryCopy {
  private static final int BLOCK_BYTES = 64;

  private final AddressSpace original;
  private final byte[] ram = new byte[MemoryMap.RAM_END - MemoryMap.RAM];

  MemoryCopy(AddressSpace original) {
    this.original = original;
    for (int i = 0; i < ram.length; i++) {
      ram[i] = (byte) original.ram.readByte(MemoryMap.RAM + i);
    }
  }

  int readWord(int address) {
    return readByte(address) << 8 | readByte(address + 1);
  }

  void apply(Phase write) {
    if (Addresses.isRam(write.address())) {
      for (int i = 0; i < write.bytes(); i++) {
        int shift = 8 * (write.bytes() - 1 - i);
        ram[write.address() + i - MemoryMap.RAM] = (byte) (write.value() >> shift);
      }
    }
  }

  /** The block that holds each address and the block after it, where there is memory. */
  Map<Integer, String> blocksAt(IntStream addresses) {
    Map<Integer, String> blocks = new TreeMap<>();
    addresses
        .map(address -> address & Addresses.ADDRESS_MASK & -BLOCK_BYTES)
        .flatMap(block -> IntStream.of(block, block + BLOCK_BYTES))
        .filter(block -> Addresses.holds(block, BLOCK_BYTES))
        .forEach(block -> blocks.computeIfAbsent(block, this::hexadecimal));
    return blocks;
  }

  private String hexadecimal(int block) {
    byte[] bytes = new byte[BLOCK_BYTES];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) readByte(block + i);
    }
    return HexFormat.of().formatHex(bytes);
  }

  private int readByte(int address) {
    return Addresses.isRam(address)
        ? ram[address - MemoryMap.RAM] & 0xFF
        : original.readByte(address);
  }
}
