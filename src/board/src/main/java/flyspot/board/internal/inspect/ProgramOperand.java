package flyspot.board.internal.inspect;

import java.util.List;
import java.util.stream.Stream;

/**
 * Which of an instruction's bus cycles read an operand relative to the program counter. On the pins
 * they look just like fetches, but their words do not enter the queue.
 *
 * @param first counted from 0; before it come the fetches that replace the extension words
 */
record ProgramOperand(int first, int reads) {
  static final ProgramOperand NONE = new ProgramOperand(0, 0);

  static ProgramOperand of(Line line) {
    String text = line.text();
    if (!text.contains("(pc") || Stream.of("jmp", "jsr", "lea", "pea").anyMatch(text::startsWith)) {
      return NONE;
    }
    List<Integer> words = line.words();
    int wordsEach = text.contains(".l ") ? 2 : 1;
    if (text.startsWith("movem")) {
      // MOVEM reads one word more than it needs.
      return new ProgramOperand(2, wordsEach * Integer.bitCount(words.get(1)) + 1);
    }
    return new ProgramOperand(text.startsWith("btst") ? words.size() - 1 : 1, wordsEach);
  }

  boolean isReadIn(int busCycle) {
    return busCycle >= first && busCycle < first + reads;
  }
}
