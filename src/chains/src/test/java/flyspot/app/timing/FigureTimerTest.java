package flyspot.app.timing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.eval.Progress;
import flyspot.board.Firmware;
import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.kernel.sim.Frequency;
import flyspot.tablet.Recording;
import flyspot.tablet.Tablet;
import flyspot.tablet.files.InkSample;
import flyspot.testing.Toolchain;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FigureTimerTest {
  /** The next report is taken 10 ms after the lift, and its first byte needs 1.1 to 1.2 ms. */
  private static final double NOTICE_MS = 11.2;

  private static final String POLL =
      "({ SERIAL_CONTROL = 0x1D; while (!(SERIAL_STATUS & 1)) {} SERIAL_DATA; })";

  @TempDir static Path folder;

  /** Strokes of 0.1 s, with the usual pauses of 0.2 s. */
  private static Ink dashes(int count) {
    return new Ink(IntStream.range(0, count).mapToObj(FigureTimerTest::dash).toList(), 1);
  }

  private static Stroke dash(int number) {
    return Stroke.of(20, 20 + number, 30, 20 + number);
  }

  private static FigureTimer timer(Firmware firmware, int cycles, TimingSettings settings) {
    return new FigureTimer(firmware, new StrokeCounter(cycles), settings);
  }

  private static TimingReport report(Firmware firmware, int cycles, int strokes) {
    return timer(firmware, cycles, TimingSettings.DEFAULT)
        .time(List.of(InkSample.of("=<dashes>", dashes(strokes), "")), Progress.NONE);
  }

  private static Firmware right() {
    return StrokeCounter.firmware(folder, "");
  }

  @Test
  void latencyIsTheWaitForTheReportPlusTheWork() {
    TimingReport report = report(right(), 800_000, 3);
    assertEquals(List.of(), report.failures());
    assertEquals(3, report.figures().size());
    for (FigureTiming figure : report.figures()) {
      assertEquals(NOTICE_MS + 100, figure.latencyMs(), 0.25);
      assertEquals(800_000, figure.cycles(), 6000);
    }
    // The loop watches the cycle counter, so the interrupts come out of its time.
    assertEquals(3 * 800_000, report.profile().stages().get("think"), 60_000);
    assertEquals(
        List.of("think", "interrupts", "other"), List.copyOf(report.profile().stages().keySet()));
  }

  @Test
  void aBacklogCounts() {
    TimingReport report = report(right(), 3_200_000, 6);
    Recording recording = Tablet.STANDARD.play(dashes(6));
    double freeMs = 0;
    for (FigureTiming figure : report.figures()) {
      double liftMs = recording.penLiftNanos(figure.lastStroke()) / 1e6;
      freeMs = Math.max(freeMs, liftMs + NOTICE_MS) + 400;
      // Reading the bytes in between takes about 3 ms a stroke.
      assertEquals(freeMs - liftMs, figure.latencyMs(), 1 + 4 * figure.lastStroke());
      assertEquals(figure.latencyMs() > 500, figure.late());
    }
    assertEquals(5, report.overBudget());
    assertEquals(report.figures().get(2).latencyMs(), report.percentileMs(50));
    assertEquals(report.figures().get(5).latencyMs(), report.maxMs());
    assertFalse(report.passed());
  }

  @ParameterizedTest
  @CsvSource({"800000", "6000000"})
  void theSlowestClockHoldsAndTheNextOneDoesNot(int cycles) {
    Firmware firmware = right();
    List<InkSample> drawings =
        IntStream.of(1, 3, 2).mapToObj(n -> InkSample.of("d" + n, dashes(n), "")).toList();
    long hertz =
        timer(firmware, cycles, TimingSettings.DEFAULT)
            .timeWithSlowestClock(drawings, Progress.NONE)
            .slowestClock()
            .orElseThrow()
            .hertz();
    for (long tried : new long[] {hertz, hertz - 10_000}) {
      TimingSettings settings = TimingSettings.DEFAULT.withClock(new Frequency(tried));
      assertEquals(
          tried == hertz, timer(firmware, cycles, settings).time(drawings, Progress.NONE).passed());
    }
  }

  @Test
  void firmwareThatPollsLosesBytesOnlyIfItThinksTooLong() {
    Firmware polling = StrokeCounter.firmware(folder, "", POLL);
    assertEquals(List.of(), report(polling, 4000, 2).failures());
    TimingReport slow = report(polling, 400_000, 2);
    // 50 ms hold 25 bytes, and the last stroke is followed by only two reports.
    assertEquals(25 + 8, slow.lostBytes(), 2);
    assertFalse(slow.passed());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "if (strokes == 1) result_word(7) | 1 | record 2: the firmware has nonsense, Java has stroke 1",
        "if (strokes == 1) { strokes++; down = 0; continue; } | 1 | the firmware has stroke 2",
        "strokes += 900 | 3 | unlike the Java recognizer's",
        "continue | 3 | the firmware answered nothing",
        "return 0 | 3 | the run broke off: exit code 0",
        "for (;;) {} | 3 | no answer for 200,000,000 cycles; the processor is in main",
        "for (;;) result_end(9) | -1 | more results than the limit",
        "*(volatile short *) 0x300000 = 0 | 3 | bus error"
      })
  void wrongFirmwareFails(String fault, int mismatches, String reason) {
    TimingReport report = report(StrokeCounter.firmware(folder, fault), 100, 3);
    assertTrue(String.join("\n", report.failures()).contains(reason), report.failures().toString());
    assertTrue(
        mismatches < 0 || mismatches == report.hostMismatches(),
        report.hostMismatches() + " mismatches");
    assertTrue(report.html().contains("failed"));
  }

  @Test
  void firmwareThatNeverListensIsNotTriedOnEveryDrawing() {
    List<InkSample> drawings = Collections.nCopies(100, InkSample.of("dash", dashes(1), ""));
    Firmware deaf =
        Firmware.read(
            new Toolchain(folder)
                .compile("int main(void) { wait_for_interrupt(); return 0; }", ""));
    TimingReport report =
        timer(deaf, 1, TimingSettings.DEFAULT).timeWithSlowestClock(drawings, Progress.NONE);
    assertTrue(report.failures().get(0).contains("the serial port was never opened"));
    assertEquals(96, report.untried());
    assertTrue(report.slowestClock().isEmpty());
  }

  @Test
  void theCycleLimitEndsADrawing() {
    DrawingTiming timing =
        timer(right(), 800_000, TimingSettings.DEFAULT.withCycleLimit(1_000_000))
            .time("dashes", dashes(5));
    assertEquals(1, timing.figures().size());
    assertTrue(timing.fault().orElseThrow().message().contains("limit of 1,000,000"));
  }

  @Test
  void aWithdrawnFigureIsNotCounted() {
    String withdraw =
        "if (strokes == 2) { result_word(0); result_end(2); result_word(0); result_end(3); }";
    TimingReport report = report(StrokeCounter.firmware(folder, withdraw), 100, 3);
    assertEquals(List.of(1, 2), report.figures().stream().map(FigureTiming::id).toList());
    assertEquals(1, report.fullBuffers());
  }

  @Test
  void strokeByStrokeGivesTheSameLatencies() {
    FigureTimer timer = timer(right(), 800_000, TimingSettings.DEFAULT);
    List<FigureTiming> whole = timer.time("dashes", dashes(3)).figures();
    LiveTiming live = timer.open();
    for (int stroke = 0; stroke < 3; stroke++) {
      LiveTiming.Step step = live.draw(dash(stroke));
      assertEquals(1, step.figures().size());
      assertEquals(whole.get(stroke).latencyMs(), step.figures().get(0).latencyMs(), 0.01);
      assertEquals(800_000, step.profile().stages().get("think"), 20_000);
    }
    assertTrue(live.leave().soFar().holds());
  }

  @Test
  void strokeByStrokeABacklogCountsToo() {
    FigureTimer timer = timer(right(), 3_200_000, TimingSettings.DEFAULT);
    List<FigureTiming> whole = timer.time("dashes", dashes(4)).figures();
    LiveTiming live = timer.open();
    for (int stroke = 0; stroke < 4; stroke++) {
      FigureTiming latest = live.draw(dash(stroke)).soFar().figures().get(stroke);
      assertEquals(whole.get(stroke).penUpMs(), latest.penUpMs());
      assertEquals(whole.get(stroke).latencyMs(), latest.latencyMs(), 1);
    }
  }

  /** A caller's time limit must get its say while the board is slow to answer a single stroke. */
  @Test
  void progressIsToldWhileThePenWaits() {
    List<Integer> told = new ArrayList<>();
    LiveTiming live = timer(right(), 800_000, TimingSettings.DEFAULT).open();
    live.addAll(List.of(dash(0)), (done, total) -> told.add(done));
    // 800,000 cycles are 100 ms, and the pen rests 10 ms at a time.
    assertTrue(told.size() >= 5, told.toString());
  }

  @Test
  void namesStayTextInTheReports() {
    TimingReport report = report(right(), 100, 2);
    String page = report.html();
    assertFalse(page.contains("<dashes>") || page.contains("<stroke>") || page.contains("<script"));
    assertTrue(
        page.contains("&lt;dashes&gt;")
            && page.contains("budget 500 ms")
            && page.contains("tablet_next_byte"));
    assertTrue(
        report.csv().lines().toList().get(2).startsWith("'=<dashes>,1,<stroke>,1,"), report.csv());
  }
}
