package flyspot.board.internal.crash;

import static flyspot.board.internal.memory.Addresses.hex;

import flyspot.board.Crash;
import flyspot.board.MemoryMap;
import flyspot.board.internal.loaders.SymbolTable;
import flyspot.board.internal.memory.AddressSpace;
import flyspot.board.internal.memory.Addresses;
import flyspot.m68k.Cpu;
import flyspot.m68k.Fault;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Puts a fault into words, and names its likely reason. */
public final class CrashAnalysis {
  private static final int NEAR_BYTES = 1024;
  private static final int STOP = 0x4E72;

  private final Fault fault;
  private final Cpu cpu;
  private final AddressSpace memory;
  private final SymbolTable symbols;

  public CrashAnalysis(Fault fault, Cpu cpu, AddressSpace memory, SymbolTable symbols) {
    this.fault = fault;
    this.cpu = cpu;
    this.memory = memory;
    this.symbols = symbols;
  }

  public static boolean isInterrupt(int vector) {
    return vector > Fault.SPURIOUS_INTERRUPT && vector < Fault.TRAP_0;
  }

  public Crash crash(boolean doubleFault) {
    int address = instructionAddress();
    return new Crash(
        doubleFault ? "double fault, after " + cause() : cause(),
        fault.vector(),
        address,
        memory.disassemble(address),
        symbols.describe(address),
        registers(),
        hint());
  }

  private String cause() {
    String access = fault.fetch() ? "jump to " : fault.write() ? "write to " : "read of ";
    int address = accessAddress();
    return switch (fault.vector()) {
      case Fault.BUS_ERROR ->
          "bus error: "
              + access
              + hex(address)
              + (Addresses.isRom(address) ? ", which is ROM" : ", where nothing answers");
      case Fault.ADDRESS_ERROR -> "address error: " + access + "the odd address " + hex(address);
      case Fault.LINE_A, Fault.LINE_F -> "illegal instruction (a " + fault.name() + ")";
      default -> fault.name() + (fault.vector() < Fault.TRACE ? "" : " with no handler");
    };
  }

  private String hint() {
    int address = instructionAddress();
    if (address < 8 || (Addresses.isRom(address) && !memory.isFilled(address))) {
      return "There is no code at this address: look for a bad function pointer, an overwritten"
          + " return address or a cut-off image.";
    }
    Optional<String> later = laterInstruction();
    if (later.isPresent()) {
      return "This is "
          + later.get()
          + ", which needs a 68020. Compile with -m68000, and do not link the compiler's libgcc,"
          + " which holds 68020 instructions: firmware/lib has the helpers.";
    }
    if (fault.vector() == Fault.BUS_ERROR && stackHasLeftRam()) {
      return "The stack pointer has left the RAM: a stack overflow, or a wrong value at address 0.";
    }
    if (fault.vector() == Fault.ADDRESS_ERROR && !fault.fetch()) {
      return "A word or long needs an even address. Look for a cast of a byte pointer, and use memcpy in"
          + " its place. Build with firmware/Makefile, since gcc alone may join bytes into a word.";
    }
    if (fault.vector() == Fault.BUS_ERROR && accessAddress() < NEAR_BYTES) {
      return "This looks like a null pointer.";
    }
    if (fault.vector() == Fault.PRIVILEGE_VIOLATION && fault.opcode() == STOP) {
      return "Only the supervisor may STOP, and the operand must keep the S bit, 0x2000.";
    }
    return isInterrupt(fault.vector())
        ? "Put a handler at " + hex(4L * fault.vector()) + "; board.h gives its name."
        : "";
  }

  private Optional<String> laterInstruction() {
    boolean suspect =
        fault.vector() == Fault.ILLEGAL_INSTRUCTION
            || fault.vector() == Fault.LINE_F
            || (fault.vector() == Fault.ADDRESS_ERROR
                && LaterInstructions.isLongBranch(fault.opcode()));
    return suspect ? LaterInstructions.name(fault.opcode()) : Optional.empty();
  }

  private boolean stackHasLeftRam() {
    int stack = cpu.a(7) & Addresses.ADDRESS_MASK;
    return stack <= MemoryMap.RAM
        || stack > MemoryMap.RAM_END
        || (stack - MemoryMap.RAM < NEAR_BYTES && Math.abs(stack - accessAddress()) < NEAR_BYTES);
  }

  private Map<String, Long> registers() {
    Map<String, Long> registers = new LinkedHashMap<>();
    for (int n = 0; n < 8; n++) {
      registers.put("d" + n, Integer.toUnsignedLong(cpu.d(n)));
    }
    for (int n = 0; n < 8; n++) {
      registers.put("a" + n, Integer.toUnsignedLong(cpu.a(n)));
    }
    registers.put("pc", (long) instructionAddress());
    registers.put("sr", (long) cpu.sr());
    registers.put("usp", Integer.toUnsignedLong(cpu.usp()));
    registers.put("ssp", Integer.toUnsignedLong(cpu.ssp()));
    return registers;
  }

  private int instructionAddress() {
    return fault.instructionAddress() & Addresses.ADDRESS_MASK;
  }

  private int accessAddress() {
    return fault.accessAddress() & Addresses.ADDRESS_MASK;
  }
}
