package flyspot.board;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs that measure their own interrupts, against what fx68k gave on a model of this board. */
class InterruptTimingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "ipl-window.S, 1, 22 26 22 40 22 24 6 25",
    "ipl.S,        1, 0 0 1 1 0 0",
    "e-clock.S,    2, 80 82 74 76 78 80 82 74 76 78",
    "stop-user.S,  8, 1046"
  })
  void theRecordIsTheChipsHoweverTheRunIsWatchedOrCut(String name, int kind, String words) {
    Assembler assembler = new Assembler(folder);
    Board plain = assembler.boardOfCase(name);
    plain.run(1_000_000);
    Board watched = assembler.boardOfCase(name);
    watched.profileEveryInstruction();
    watched.dumpBus(new StringBuilder(), new CycleWindow(0, 5000));
    watched.run(1_000_000);
    Board cut = assembler.boardOfCase(name);
    while (cut.ending().isEmpty()) {
      cut.runUntil(cut.cycles() + 3);
    }

    for (Board board : new Board[] {plain, watched, cut}) {
      assertEquals(
          words,
          board.takeResults().stream()
              .filter(result -> result.record().kind() == kind)
              .flatMap(result -> result.record().words().stream())
              .map(String::valueOf)
              .collect(joining(" ")));
      assertEquals(plain.cycles(), board.cycles());
      assertEquals(plain.busyCycles(), board.busyCycles());
    }
  }
}
