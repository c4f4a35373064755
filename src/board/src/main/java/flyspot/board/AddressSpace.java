package flyspot.board;

import flyspot.m68k.Disassembler;
import flyspot.m68k.Memory;
import java.util.Arrays;

/** ROM and RAM as the host sees them: in no time, and without touching a device. */
final class AddressSpace {
  private static final int ERASED = 0xFF;

  final Memory rom;
  final Memory ram;

  AddressSpace(Firmware firmware, BoardSettings settings) {
    rom = Memory.rom(0, MemoryMap.ROM_END, settings.romWaitStates());
    ram = Memory.ram(MemoryMap.RAM, MemoryMap.RAM_END - MemoryMap.RAM, settings.ramWaitStates());
    byte[] erased = new byte[MemoryMap.ROM_END];
    Arrays.fill(erased, (byte) ERASED);
    rom.load(0, erased);
    firmware.segments().forEach(segment -> segment.loadInto(partAt(segment.address())));
  }

  /** Outside memory it reads as erased ROM does. */
  int readByte(int address) {
    return MemoryMap.holds(address, 1) ? partAt(address).readByte(address) : ERASED;
  }

  int readWord(int address) {
    return readByte(address) << 8 | readByte(address + 1);
  }

  int readLong(int address) {
    return readWord(address) << 16 | readWord(address + 2);
  }

  /** Writes ROM too. The range must lie in memory. */
  void write(int address, byte[] bytes) {
    partAt(address).load(address, bytes);
  }

  String disassemble(int address) {
    return Disassembler.at(address, this::readWord).text();
  }

  private Memory partAt(int address) {
    return MemoryMap.isRom(address) ? rom : ram;
  }
}
