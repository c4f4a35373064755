package flyspot.board.internal.inspect;

import flyspot.m68k.Disassembler;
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
    Disassembler.Line line = Disassembler.at(address, wordAt);
    List<Integer> words =
        IntStream.range(0, line.length() / 2)
            .mapToObj(i -> wordAt.applyAsInt(address + 2 * i))
            .toList();
    return new Line(address, words, line.text(), names.of(address), names.within(line.text()));
  }

  int end() {
    return address + 2 * words.size();
  }
}
