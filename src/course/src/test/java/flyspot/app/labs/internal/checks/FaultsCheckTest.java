package flyspot.app.labs.internal.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.circuit.ReferenceDrawings;
import flyspot.app.labs.Mark;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class FaultsCheckTest {
  private static final List<String> NAMES = List.of("a", "b", "c", "d");

  private final Work work = new Work("3-faults");

  @Test
  void eachGivenDrawingIsFaultyAndGetsItsCounterexample() {
    Mark mark = work.mark();
    assertEquals(0, mark.score());
    assertEquals(4, mark.attachments().size());
  }

  @Test
  void oneRightDrawingDoesNotServeForAll() throws IOException {
    for (String name : NAMES) {
      work.with(name + ".circ", work.solution("a.circ"));
    }
    assertEquals(10, work.mark().score());
    assertEquals(0, work.with("a.circ", ReferenceDrawings.bytes("detector.circ")).mark().score());
  }

  @Test
  void onePictureForEverythingEarnsLessThanHalfOfEach() throws IOException {
    for (String name : NAMES) {
      work.with(name + ".txt", work.solution("all.txt"));
    }
    assertEquals(4 * 5, work.mark().score());
  }

  @Test
  void spareInkCostsPoints() {
    assertEquals(14, work.with("all.txt", "#..#\n.#..\n.#..\n#...\n#...\n.#..\n").mark().score());
  }

  @Test
  void badFilesCostOnlyTheirOwnPoints() throws IOException {
    Mark mark =
        work.with("a.circ", "<project")
            .with("b.circ", work.solution("b.circ"))
            .with("a.txt", "##.....\n#......\n##.....\n")
            .with("b.txt", "\uFEFF#.\r\n.#\r\n")
            .with("c.txt", new byte[0])
            .with("d.txt", "#".repeat(1 << 20))
            .with("all.txt", "no idea")
            .mark();
    assertEquals(10 + 11, mark.score(), mark.text());
    assertTrue(mark.text().contains("a.txt: not one picture of at most 6 cells"), mark.text());
  }
}
