package flyspot.board.internal.bound;

import flyspot.board.internal.memory.AddressSpace;
import flyspot.board.internal.memory.Addresses;
import flyspot.m68k.internal.instructions.Argument;
import flyspot.m68k.internal.instructions.Listing;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One instruction of the program.
 *
 * @param name its mnemonic, the same for all forms: {@code add} also for ADDI, ADDQ and ADDA, and
 *     {@code bcc}, {@code dbcc} or {@code scc} whatever the condition; {@code special} for all that
 *     work on SR, CCR or USP
 */
record Operation(
    int address, int next, int opcode, String name, int bytes, List<Argument> arguments) {
  private static final Pattern FORM = Pattern.compile("(add|sub|cmp|and|or|eor|move)[iqa]|(cmp)m");
  private static final Pattern CONDITIONAL =
      Pattern.compile("(b|db|s)(ra|t|f|hi|ls|cc|cs|ne|eq|vc|vs|pl|mi|ge|lt|gt|le)");

  static Operation at(int address, AddressSpace memory) {
    Listing listing = new Listing(address, memory::readWord);
    String name =
        CONDITIONAL.matcher(listing.mnemonic()).matches()
            ? CONDITIONAL.matcher(listing.mnemonic()).replaceAll("$1cc")
            : listing.mnemonic();
    name = FORM.matcher(name).matches() ? FORM.matcher(name).replaceAll("$1$2") : name;
    if (listing.arguments().stream()
        .anyMatch(argument -> argument.mode() == Argument.Mode.SPECIAL)) {
      name = "special";
    }
    return new Operation(
        address,
        address + listing.lengthBytes(),
        listing.opcode(),
        name,
        listing.operandBytes(),
        listing.arguments());
  }

  Argument source() {
    return arguments.get(0);
  }

  Argument destination() {
    return arguments.get(arguments.size() - 1);
  }

  /** The code of the condition of Bcc, DBcc or Scc. */
  int condition() {
    return opcode >> Byte.SIZE & 0xF;
  }

  boolean isCall() {
    return name.equals("jsr") || name.equals("bsr");
  }

  /** Whether a jump or call takes its target from a register. */
  boolean isIndirect() {
    return destination().register() != Argument.NONE || destination().index() != Argument.NONE;
  }

  /** Where it can lead within its function, but for the targets of an indirect jump. */
  List<Integer> successors() {
    return switch (name) {
      case "bcc" -> condition() == 0 ? List.of(target()) : List.of(next, target());
      case "dbcc" -> List.of(next, target());
      case "jmp" -> isIndirect() ? List.of() : List.of(target());
      case "rts", "rte", "rtr", "stop", "trap", "illegal", "dc" -> List.of();
      default -> List.of(next);
    };
  }

  int target() {
    return destination().value() & Addresses.ADDRESS_MASK;
  }
}
