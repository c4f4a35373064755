package flyspot.board.internal.crash;

import java.util.List;
import java.util.Optional;

/** Knows the opcodes that only the 68000's successors have. */
final class LaterInstructions {
  private record Pattern(int mask, int bits, String name) {}

  private static final List<Pattern> PATTERNS =
      List.of(
          new Pattern(0xFFFF, 0x61FF, "bsr.l"),
          new Pattern(0xFFFF, 0x60FF, "bra.l"),
          new Pattern(0xF0FF, 0x60FF, "a conditional branch with a 32-bit offset"),
          new Pattern(0xFFC0, 0x4C00, "muls.l or mulu.l"),
          new Pattern(0xFFC0, 0x4C40, "divs.l or divu.l"),
          new Pattern(0xFFF8, 0x49C0, "extb.l"),
          new Pattern(0xFFF8, 0x4808, "link.l"),
          new Pattern(0xF8C0, 0xE8C0, "a bit-field instruction"),
          new Pattern(0xFFFF, 0x4E74, "rtd"),
          new Pattern(0xFFFE, 0x4E7A, "movec"),
          new Pattern(0xFFC0, 0x42C0, "move from ccr"),
          new Pattern(0xF1C0, 0x4100, "chk.l"),
          new Pattern(0xF0F8, 0x50F8, "trapcc"),
          new Pattern(0xF1F0, 0x8140, "pack"),
          new Pattern(0xF1F0, 0x8180, "unpk"),
          new Pattern(0xF1C0, 0x00C0, "cas, chk2 or cmp2"),
          new Pattern(0xFF38, 0x4A08, "tst on an address register"),
          new Pattern(0xFF3E, 0x4A3A, "tst relative to the program counter"),
          new Pattern(0xFF3E, 0x0C3A, "cmpi relative to the program counter"),
          new Pattern(0xFE00, 0xF200, "a floating-point instruction"));

  private LaterInstructions() {}

  /** The 68020 instruction that an opcode stands for, given that a 68000 has faulted on it. */
  static Optional<String> name(int opcode) {
    return PATTERNS.stream()
        .filter(p -> (opcode & p.mask()) == p.bits())
        .findFirst()
        .map(Pattern::name);
  }

  /**
   * A 68000 takes the offset byte 0xFF, the mark of a long branch, for a jump to an odd address.
   */
  static boolean isLongBranch(int opcode) {
    return (opcode & 0xF0FF) == 0x60FF;
  }
}
