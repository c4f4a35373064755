package flyspot.app.timing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.board.Crash;
import flyspot.board.Ending;
import flyspot.board.Firmware;
import flyspot.board.Profile;
import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class TimingPageTest {
  private static final Firmware FIRMWARE =
      Firmware.of(marked("firmware"), Firmware.bundledImage("example"));
  private static final Timeline TIMELINE =
      new FigureTimer(FIRMWARE, new StrokeCounter(1), TimingSettings.DEFAULT)
          .time("dash", new Ink(List.of(Stroke.of(20, 20, 30, 20)), 1))
          .timeline();

  private static String marked(String text) {
    return "<x " + text + "=\"&{{verdict}}\">";
  }

  private static DrawingTiming markedDrawing() {
    Crash crash = new Crash(marked("cause"), 2, 0, "nop", "main", Map.of(), "");
    Profile stage = new Profile("stage_" + marked("stage"), 1, 100, List.of());
    return new DrawingTiming(
        marked("drawing"),
        List.of(new FigureTiming(marked("drawing"), 0, marked("label"), 0, 100, 600, 1, true)),
        1,
        new Comparison(1, marked("difference")),
        0,
        List.of(marked("buffer")),
        Optional.of(
            new Ending(
                Ending.Kind.CRASHED, marked("fault"), OptionalInt.empty(), Optional.of(crash))),
        0,
        0,
        new Profile("all", 0, 0, List.of(stage)),
        TIMELINE,
        marked("console"));
  }

  private static String page(int drawings) {
    List<DrawingTiming> all = Collections.nCopies(drawings, markedDrawing());
    return new TimingReport(
            FIRMWARE, TimingSettings.DEFAULT, all, List.of(marked("refusal")), 0, Optional.empty())
        .html();
  }

  @Test
  void markupInEveryNameAndLabelStaysText() {
    String page = page(1);
    assertFalse(page.contains("<x"));
    for (String text :
        "firmware drawing label difference buffer fault cause stage console refusal".split(" ")) {
      assertTrue(page.contains("&lt;x " + text + "=&quot;&amp;{{verdict}}&quot;&gt;"), text);
    }
  }

  @Test
  void theTenWorstDrawingsAreShownWithTheFirstOpen() {
    assertTrue(page(10).contains("<p>In full:</p>"));
    String page = page(11);
    assertTrue(page.contains("<p>The 10 worst drawings in full:</p>"));
    assertEquals(10, page.lines().filter(line -> line.contains(": worst 600.0 ms")).count());
    assertEquals(1, page.lines().filter(line -> line.startsWith("<details open>")).count());
  }

  @Test
  void aReportOfNoDrawingsIsAWholePage() {
    String page = page(0);
    assertTrue(page.contains("All 0, the slowest first") && page.endsWith("</html>\n"));
    assertFalse(page.contains("The slowest figure"));
  }

  @Test
  @SuppressWarnings("deprecation") // The released name must go on working.
  void timelineChartDrawsTheChartOfThePage() {
    assertTrue(page(1).contains(TimelineChart.draw(markedDrawing(), 0, TIMELINE.endMs(), 960)));
  }
}
