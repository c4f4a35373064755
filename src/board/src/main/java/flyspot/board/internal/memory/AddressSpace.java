package flyspot.board.internal.memory;

import flyspot.board.BoardSettings;
import flyspot.board.MemoryMap;
import flyspot.m68k.Disassembler;
import flyspot.m68k.Memory;
import java.util.Arrays;
import java.util.BitSet;

/** ROM and RAM as the host sees them: in no time, and without touching a device. */
public final class AddressSpace {
  private static final int ERASED = 0xFF;

  public final Memory rom;
  public final Memory ram;
  private final BitSet filled = new BitSet();

  public AddressSpace(BoardSettings settings) {
    rom = Memory.rom(0, MemoryMap.ROM_END, settings.romWaitStates());
    ram = Memory.ram(MemoryMap.RAM, MemoryMap.RAM_END - MemoryMap.RAM, settings.ramWaitStates());
    byte[] erased = new byte[MemoryMap.ROM_END];
    Arrays.fill(erased, (byte) ERASED);
    rom.load(0, erased);
  }

  /** Outside memory it reads as erased ROM does. */
  public int readByte(int address) {
    return Addresses.holds(address, 1) ? partAt(address).readByte(address) : ERASED;
  }

  public int readWord(int address) {
    return readByte(address) << 8 | readByte(address + 1);
  }

  public int readLong(int address) {
    return readWord(address) << 16 | readWord(address + 2);
  }

  /** Writes ROM too. The range must lie in memory. */
  public void write(int address, byte[] bytes) {
    partAt(address).load(address, bytes);
    filled.set(address, address + bytes.length);
  }

  /** Whether the image or a debugger has put a byte at this address. */
  public boolean isFilled(int address) {
    return address >= 0 && filled.get(address);
  }

  public void clearRam() {
    ram.load(MemoryMap.RAM, new byte[MemoryMap.RAM_END - MemoryMap.RAM]);
  }

  public String disassemble(int address) {
    return Disassembler.at(address, this::readWord).text();
  }

  private Memory partAt(int address) {
    return Addresses.isRom(address) ? rom : ram;
  }
}
