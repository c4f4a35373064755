package flyspot.m68k;

import flyspot.m68k.internal.instructions.Listing;
import java.util.function.IntUnaryOperator;

/** Turns machine code into Motorola's assembly notation. */
public final class Disassembler {
  private Disassembler() {}

  /**
   * One instruction.
   *
   * @param length in bytes
   * @param text such as {@code move.l 4(sp),d0}, or {@code dc.w $49c0} for a word that is no
   *     instruction of the 68000
   */
  public record Line(int address, int length, String text) {}

  /** The instruction at an address; {@code wordAt} is asked for its words and for no others. */
  public static Line at(int address, IntUnaryOperator wordAt) {
    Listing listing = new Listing(address, wordAt);
    return new Line(address, listing.lengthBytes(), listing.text());
  }
}
