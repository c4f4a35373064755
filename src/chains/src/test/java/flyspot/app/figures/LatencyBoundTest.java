package flyspot.app.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.eval.Progress;
import flyspot.app.figures.internal.reports.ReportFeed;
import flyspot.app.figures.internal.sketching.DemoFlowchart;
import flyspot.app.timing.DrawingTiming;
import flyspot.app.timing.FigureTimer;
import flyspot.app.timing.FigureTiming;
import flyspot.app.timing.LiveTiming;
import flyspot.app.timing.TimingReport;
import flyspot.app.timing.TimingSettings;
import flyspot.app.timing.WorstInkSearch;
import flyspot.app.timing.internal.search.Plan;
import flyspot.board.Board;
import flyspot.board.BoardSettings;
import flyspot.board.Firmware;
import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.kernel.sim.Frequency;
import flyspot.recognizers.Method;
import flyspot.recognizers.figures.FigureRecognizer;
import flyspot.recognizers.figures.Sketch;
import flyspot.recognizers.figures.internal.strokes.Sampler;
import flyspot.tablet.Recording;
import flyspot.tablet.Report;
import flyspot.tablet.ReportDecoder;
import flyspot.tablet.Tablet;
import flyspot.tablet.files.InkFiles;
import flyspot.tablet.files.InkSample;
import flyspot.testing.Needs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The premises of the bound in docs/figure-firmware.md, and ink that tries to break it. */
class LatencyBoundTest {
  /** What a report's period of 80,000 cycles leaves over from its income. */
  private static final int UNCHARGED_CYCLES = 16_000;

  private static final int THINNING_CYCLES = 80_000;
  private static final int REPORTS_BETWEEN_THINNINGS = 63;
  private static final int PLANS = Integer.getInteger("flyspot.doodles", 11);

  private static final FigureRecognizer TUNED = FigureRecognizer.of(Method.TUNED);
  private static final Firmware FIRMWARE =
      Firmware.read(Needs.projectFile("firmware/images/figures.elf"));
  private static final FigureTimer TIMER = timer(FIRMWARE);
  private static final List<InkSample> DOODLES =
      InkFiles.read(
          Needs.projectFile("src/chains/src/test/resources/flyspot/app/figures/doodles.ndjson"));

  private static FigureTimer timer(Firmware firmware) {
    return new FigureTimer(firmware, new FigureProtocol(TUNED), TimingSettings.DEFAULT);
  }

  @Test
  void noReportTakesMoreCyclesThanWereChargedForIt() {
    assertChargesCover(DemoFlowchart.ink());
    DOODLES.forEach(doodle -> assertChargesCover(doodle.ink()));
    Random random = new Random(16);
    for (int i = 0; i < PLANS; i++) {
      assertChargesCover(Plan.random(List.of(), random).mutated(random).ink());
    }
  }

  // At 1 GHz a cycle is a nanosecond, and each report is done with before the next comes.
  private static void assertChargesCover(Ink ink) {
    Recording recording = Tablet.STANDARD.play(ink);
    Board board =
        new Board(
            FIRMWARE.withTables(TUNED.tableImage()),
            BoardSettings.DEFAULT.withClock(new Frequency(1_000_000_000)));
    board.serialInput().send(recording, 0, recording.byteCount());
    board.runUntil(500_000);
    long opened = board.serialOpenedCycle().orElseThrow();
    Sketch sketch = TUNED.newSketch();
    ReportFeed feed = new ReportFeed(sketch);
    byte[] bytes = recording.bytes();
    Set<Integer> thinning = thinningReports(bytes);
    for (int at = 0; at < bytes.length; at += Report.BYTES) {
      long before = board.busyCycles() - sketch.chargedCycles();
      feed.accept(Arrays.copyOfRange(bytes, at, at + Report.BYTES));
      board.runUntil(opened + recording.arrivalNanos(at) + 9_900_000);
      long uncharged = board.busyCycles() - sketch.chargedCycles() - before;
      int most = UNCHARGED_CYCLES - THINNING_CYCLES / REPORTS_BETWEEN_THINNINGS;
      most += thinning.contains(at / Report.BYTES) ? THINNING_CYCLES : 0;
      assertTrue(uncharged <= most, uncharged + " cycles uncharged at byte " + at);
    }
  }

  /** The numbers of the reports at which a stroke loses every other vertex. */
  private static Set<Integer> thinningReports(byte[] bytes) {
    TreeSet<Integer> thinning = new TreeSet<>();
    ReportDecoder decoder = new ReportDecoder();
    Sampler sampler = null;
    for (int at = 0; at < bytes.length; at++) {
      Report report = decoder.accept(bytes[at]).orElse(null);
      if (report == null) {
        continue;
      }
      if (sampler == null || !report.penDown()) {
        sampler = report.penDown() ? new Sampler(report.x(), report.y()) : null;
        continue;
      }
      int vertices = sampler.line().count();
      sampler.add(report.x(), report.y());
      if (sampler.line().count() < vertices) {
        int number = at / Report.BYTES;
        assertTrue(thinning.isEmpty() || number - thinning.last() >= REPORTS_BETWEEN_THINNINGS);
        thinning.add(number);
      }
    }
    return thinning;
  }

  @Test
  void doodlesHoldTheBudget() {
    assertEquals(List.of(), TIMER.time(DOODLES, Progress.NONE).failures());
  }

  @Test
  void aBoxAfterADoodleIsRead() {
    Stroke[] sides = {
      Stroke.of(200, 200, 250, 200), Stroke.of(250, 200, 250, 230, 200, 230, 200, 200)
    };
    for (InkSample doodle : DOODLES) {
      List<Stroke> strokes = new ArrayList<>(doodle.ink().strokes());
      Collections.addAll(strokes, sides);
      List<FigureTiming> figures = TIMER.time(doodle.name(), new Ink(strokes, 1)).figures();
      FigureTiming last = figures.get(figures.size() - 1);
      assertEquals("rectangle", last.label(), doodle.label());
      assertEquals(strokes.size() - 1, last.lastStroke(), doodle.label());
    }
  }

  @Test
  void aBoxAcrossADoodleIsNearlyAlwaysRead() {
    FigureReader reader = new FigureReader(TUNED, Tablet.STANDARD);
    Random random = new Random(1);
    List<Ink> drawings =
        Stream.generate(() -> Plan.random(List.of(), random))
            .filter(Plan::boxOverlaps)
            .limit(60)
            .map(Plan::ink)
            .toList();
    long read = drawings.stream().filter(ink -> endsInRectangle(reader.read(ink))).count();
    assertTrue(read >= 57, read + " of 60");
  }

  private static boolean endsInRectangle(FigureReading reading) {
    int last = reading.ink().strokes().size() - 1;
    return reading.drawing().figures().stream()
        .anyMatch(figure -> figure.label().equals("rectangle") && figure.strokes().contains(last));
  }

  @Test
  void retracingAFullFigureDoesNotMakeItLate() {
    List<Stroke> strokes = new ArrayList<>(List.of(Stroke.of(9, 9, 49, 9, 49, 39, 9, 39, 9, 9)));
    strokes.addAll(Collections.nCopies(80, Stroke.of(20, 9, 25, 9)));
    DrawingTiming timing = TIMER.time("retraced", new Ink(strokes, 1));
    assertFalse(timing.fullBuffers().isEmpty());
    assertTrue(timing.holds(), timing.figures().toString());
  }

  @Test
  void mostOfTheMatchingIsDoneBeforeThePenLifts() {
    DrawingTiming timing = TIMER.time("chart", DemoFlowchart.ink());
    double mean =
        timing.figures().stream().mapToDouble(FigureTiming::latencyMs).average().orElseThrow();
    assertEquals(DemoFlowchart.LABELS.size(), timing.figures().size());
    assertTrue(mean < 45, timing.figures().toString());
  }

  @Test
  void aLiveBoardTimesTheSameFiguresAsAWholeRun() {
    Ink chart = DemoFlowchart.ink();
    LiveTiming live = TIMER.open();
    chart.strokes().forEach(live::add);
    assertEquals(
        TIMER.time("chart", chart).figures().stream().map(FigureTiming::id).toList(),
        live.soFar().figures().stream().map(FigureTiming::id).toList());
  }

  @Test
  void theSearchIsRepeatableAndFindsNothingLate() {
    WorstInkSearch.Findings found = new WorstInkSearch(TIMER, List.of()).run(3, 12, Progress.NONE);
    assertEquals(found, new WorstInkSearch(TIMER, List.of()).run(3, 12, Progress.NONE));
    assertEquals(0, found.unreadBoxes());
    assertEquals(List.of(), TIMER.time(found.worst(), Progress.NONE).failures());
  }

  @Test
  void theSearchBreaksFirmwareWithoutAnAllowance() {
    FigureTimer first =
        timer(
            Firmware.read(
                Needs.projectFile(
                    "src/chains/src/main/resources/flyspot/app/figures/figures-1.elf")));
    WorstInkSearch.Findings found = new WorstInkSearch(first, List.of()).run(1, 16, Progress.NONE);
    TimingReport report = first.time(found.worst(), Progress.NONE);
    assertEquals("figures-1.elf", report.reference());
    assertEquals(0, report.hostMismatches());
    assertTrue(report.overBudget() > 0);
  }
}
