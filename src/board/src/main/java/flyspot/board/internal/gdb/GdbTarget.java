package flyspot.board.internal.gdb;

import flyspot.board.internal.machine.Machine;
import flyspot.board.internal.memory.AddressSpace;
import flyspot.board.internal.memory.Addresses;
import flyspot.m68k.Cpu;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** The board's registers and memory in the notation of GDB's remote protocol. */
final class GdbTarget {
  static final String REFUSED = "E01";

  private static final HexFormat HEX = HexFormat.of();
  private static final int STATUS = 16;
  private static final int PC = 17;
  private static final int CYCLES = 18;
  private static final int USP = 19;
  private static final int SSP = 20;
  private static final int RESET_VECTOR_BYTES = 8;
  private static final int DIGITS = 8;

  private record Write(int address, String digits) {}

  private final Machine machine;
  private final Runnable restart;
  private final Cpu cpu;
  private final AddressSpace memory;

  /** The writes since the last request of another kind: the part of a load that has come so far. */
  private final List<Write> burst = new ArrayList<>();

  private boolean loading;
  private long loadedCycle = -1;

  GdbTarget(Machine machine, Runnable restart) {
    this.restart = restart;
    this.machine = machine;
    cpu = machine.cpu();
    memory = machine.memory();
  }

  /**
   * The registers of a 68000 without a floating-point unit, the cycle count and both stack
   * pointers.
   */
  static String description() {
    StringBuilder xml = new StringBuilder("<?xml version='1.0'?><target version='1.0'>");
    xml.append("<architecture>m68k:68000</architecture><osabi>none</osabi>");
    xml.append("<feature name='org.gnu.gdb.m68k.core'>");
    for (String name : "d0 d1 d2 d3 d4 d5 d6 d7 a0 a1 a2 a3 a4 a5 fp sp ps pc".split(" ", -1)) {
      String type = name.equals("pc") ? "code_ptr" : name.matches("a.|.p") ? "data_ptr" : "int32";
      xml.append("<reg name='" + name + "' bitsize='32' type='" + type + "'/>");
    }
    xml.append("</feature><feature name='flyspot.board'>");
    xml.append("<reg name='cycles' bitsize='64' type='uint64' save-restore='no'/>");
    xml.append("<reg name='usp' bitsize='32' type='data_ptr' save-restore='no'/>");
    xml.append("<reg name='ssp' bitsize='32' type='data_ptr' save-restore='no'/>");
    return xml.append("</feature></target>").toString();
  }

  String readRegisters() {
    StringBuilder all = new StringBuilder();
    for (int n = 0; n <= SSP; n++) {
      all.append(readRegister(n));
    }
    return all.toString();
  }

  String readRegister(int n) {
    return switch (n) {
      case STATUS -> HEX.toHexDigits(cpu.sr());
      case PC -> HEX.toHexDigits(cpu.pc());
      case CYCLES -> HEX.toHexDigits(machine.peripherals().cyclesSinceStart());
      case USP -> HEX.toHexDigits(cpu.usp());
      case SSP -> HEX.toHexDigits(cpu.ssp());
      default -> n < 0 || n > SSP ? REFUSED : HEX.toHexDigits(n < 8 ? cpu.d(n) : cpu.a(n - 8));
    };
  }

  String writeRegisters(String digits) {
    if (digits.length() < DIGITS * CYCLES) {
      return REFUSED;
    }
    for (int n = 0; n < CYCLES; n++) {
      writeRegister(n, digits.substring(DIGITS * n, DIGITS * (n + 1)));
    }
    return "OK";
  }

  String writeRegister(int n, String digits) {
    if (n < 0 || n == CYCLES || n > SSP) {
      return REFUSED;
    }
    int value = HexFormat.fromHexDigits(digits);
    if (n < 8) {
      cpu.setD(n, value);
    } else if (n < STATUS) {
      cpu.setA(n - 8, value);
    } else if (n == STATUS) {
      cpu.setSr(value);
    } else if (n == USP) {
      cpu.setUsp(value);
    } else if (n == SSP) {
      cpu.setSsp(value);
    } else if (value != cpu.pc() && !isMissingEntry(value)) {
      cpu.setPc(value);
    }
    return "OK";
  }

  /** A load ends by setting the file's entry address, which is 0 if the file names none. */
  private boolean isMissingEntry(int pc) {
    return pc == 0 && cpu.clock() == loadedCycle;
  }

  /** As much of the range as lies in memory. Devices are left alone, since a read changes them. */
  String readMemory(int address, int length) {
    StringBuilder digits = new StringBuilder();
    int most = Math.min(length, GdbPackets.MAX_PACKET_BYTES / 2);
    for (int i = 0; i < most && Addresses.holds(address, i + 1L); i++) {
      digits.append(HEX.toHexDigits((byte) memory.readByte(address + i)));
    }
    return digits.isEmpty() ? REFUSED : digits.toString();
  }

  /** Called for each request that is no write to memory. */
  void endBurst() {
    burst.clear();
    loading = false;
  }

  /** The protocol does not announce a load, but only a load writes the whole reset vector. */
  String writeMemory(int address, String digits) {
    byte[] bytes = HEX.parseHex(digits);
    if (bytes.length == 0 || !Addresses.holds(address, bytes.length)) {
      return REFUSED;
    }
    boolean startsLoad = address == 0 && bytes.length >= RESET_VECTOR_BYTES;
    loading |= startsLoad;
    if (loading && Addresses.isRom(address) && !digits.equals(readMemory(address, bytes.length))) {
      machine.forgetSymbols();
    }
    memory.write(address, bytes);
    burst.add(new Write(address, digits));
    if (startsLoad) {
      memory.clearRam();
      burst.forEach(write -> memory.write(write.address(), HEX.parseHex(write.digits())));
      restart.run();
      loadedCycle = cpu.clock();
    }
    if (cpu.state() == Cpu.State.RUNNING) {
      cpu.setPc(cpu.pc()); // The prefetch queue may hold the old words.
    }
    return "OK";
  }
}
