package flyspot.app.labs.internal.course.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.circuit.ReferenceDrawings;
import flyspot.app.labs.Mark;
import flyspot.app.labs.internal.course.Work;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class FaultsLabTest {
  private static final List<String> NAMES = List.of("a", "b", "c", "d");

  private final Work work = new Work("3-faults");

  @Test
  void eachGivenDrawingIsFaultyAndGetsItsCounterexample() {
    Mark mark = work.mark();
    assertEquals(0, mark.score());
    assertEquals(8, mark.attachments().size());
    assertTrue(mark.attachments().get("schematic-b.svg").contains("<title>detector_b</title>"));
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
  void rightDrawingUnderTheGivenNameIsStillNoMending() throws IOException {
    String reference = new String(ReferenceDrawings.bytes("detector.circ"), StandardCharsets.UTF_8);
    String oneHot =
        new String(ReferenceDrawings.bytes("detector-one-hot.circ"), StandardCharsets.UTF_8);
    String mendedA = new String(work.solution("a.circ"), StandardCharsets.UTF_8);
    Mark mark =
        work.with("a.circ", reference.replace("\"detector\"", "\"detector_a\""))
            .with("b.circ", mendedA.replace("detector_a", "detector_b"))
            .with("c.circ", oneHot.replaceAll("\"detector\\w*\"", "\"detector_c\""))
            .mark();
    assertEquals(0, mark.score(), mark.text());
    assertEquals(
        3, mark.items().stream().filter(item -> item.remark().startsWith("is right, but")).count());
    assertEquals("marked", mark.status());
    mark =
        work.with(
                "d.circ",
                mendedA.replace("detector_a", "detector_d").replace("Detector a", "Detector d"))
            .mark();
    assertEquals(List.of(0.0, "needs-review"), List.of(mark.score(), mark.status()));
  }

  @Test
  void mendedDrawingMayBeShiftedAndLoseItsCaptions() throws IOException {
    String mended = new String(work.solution("d.circ"), StandardCharsets.UTF_8);
    String shifted =
        Pattern.compile("\\((\\d+),")
            .matcher(mended)
            .replaceAll(x -> "(" + (Integer.parseInt(x.group(1)) + 50) + ",");
    assertEquals(10, work.with("d.circ", shifted.replace("Detector d", "")).mark().score());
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
