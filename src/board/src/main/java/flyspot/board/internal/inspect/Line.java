package flyspot.board.internal.inspect;

import flyspot.m68k.internal.instructions.Listing;
import flyspot.m68k.internal.instructions.ProgramOperand;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * One instruction, disassembled.
 *
 * @param place such as {@code main+0x1c}, or empty without symbols
 * @param note the names of the addresses in its operands
 */
public record Line(int address, List<Integer> words, String text, String place, String note) {
  static Line at(int address, IntUnaryOperator wordAt, Names names) {
    Listing line = new Listing(address, wordAt);
    List<Integer> words =
        IntStream.range(0, line.lengthBytes() / 2)
            .mapToObj(i -> wordAt.applyAsInt(address + 2 * i))
            .toList();
    return new Line(address, words, line.text(), names.of(address), names.of(line.addresses()));
  }

  ProgramOperand programOperand() {
    return new Listing(0, at -> words.get(at / 2)).programOperand();
  }

  int end() {
    return address + 2 * words.size();
  }
}
