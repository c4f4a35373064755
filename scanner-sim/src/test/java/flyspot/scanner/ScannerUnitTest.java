package flyspot.scanner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.Bitmap;
import flyspot.kernel.sim.Frequency;
import flyspot.kernel.sim.Signal;
import flyspot.kernel.sim.VcdWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScannerUnitTest {
  private static final ScannerSettings SHARP =
      ScannerSettings.DEFAULT.withSpotCells(0.2).withNoise(0).withPenCells(0);

  private static Paper ring(int side, double centreX, double centreY, double radius, double width) {
    return Paper.of(
        side,
        side,
        (x, y) -> Math.abs(Math.hypot(x - centreX, y - centreY) - radius) < width / 2 ? 1 : 0);
  }

  private static ScannerUnit whole(Paper paper, ScannerSettings settings) {
    return ScannerUnit.ofWhole(paper, settings, new ExtremalStateMachine());
  }

  private static String order(Frame frame) {
    return frame.points().stream()
        .map(point -> point.kind().name())
        .collect(Collectors.joining())
        .replace("V", "");
  }

  @ParameterizedTest
  @CsvSource({"64,4,4420", "48,4,2548", "32,4,1188", "32,2,1122", "8,9,153"})
  void framesBeginAsOftenAsTheFormulaSays(int cells, int flyback, int clocks) {
    ScannerSettings settings =
        new ScannerSettings(cells, 1, 0, 0.5, 0, flyback, new Frequency(1_000_000), 1);
    ScannerUnit unit = ScannerUnit.of(ring(40, 20, 20, 12, 4), settings);
    Map<String, List<Long>> highMicros = new HashMap<>();
    List<Signal> signals = unit.signals();
    unit.observe(
        nanos ->
            signals.stream()
                .filter(signal -> nanos > 0 && signal.value().getAsLong() == 1)
                .forEach(
                    s ->
                        highMicros
                            .computeIfAbsent(s.name(), n -> new ArrayList<>())
                            .add(nanos / 1000)));
    Frame frame = unit.scanNormalized();
    assertEquals(List.of(1L, 1L + clocks), highMicros.get("scanner.frame"));
    assertEquals(2L * clocks, frame.endClock());
    assertEquals(2 * (cells + 1), highMicros.get("scanner.column").size());
    assertEquals(2 * (clocks - cells * cells), highMicros.get("scanner.blank").size());
    assertTrue(
        Collections.disjoint(highMicros.get("scanner.blank"), highMicros.get("scanner.video")));
    assertTrue(
        highMicros
            .get("detector.Q")
            .contains(clocks + (long) frame.clockOf(frame.points().get(0))));
  }

  @Property(tries = 50, seed = "3")
  void sharpSpotReadsEachPixelInEverySweep(@ForAll long seed, @ForAll Sweep sweep) {
    SplittableRandom random = new SplittableRandom(seed);
    Bitmap cells = Bitmap.of(16, 16, (x, y) -> random.nextBoolean());
    Frame frame = whole(Paper.of(cells), SHARP.withCells(16)).scan(Window.FIELD, sweep);
    Bitmap.Cells expected =
        switch (sweep) {
          case DOWN -> cells::isInk;
          case UP -> (x, y) -> cells.isInk(x, 15 - y);
          case RIGHT -> (x, y) -> cells.isInk(y, x);
          case LEFT -> (x, y) -> cells.isInk(15 - y, x);
        };
    assertEquals(Bitmap.of(16, 16, expected), frame.cells());
    assertEquals(RunDefinition.points(frame.cells()), frame.points());
  }

  @Test
  void seedAloneDecidesTheNoiseAndTracingChangesNothing() {
    Paper paper = ring(100, 50, 50, 30, 8);
    ScannerSettings noisy = ScannerSettings.DEFAULT.withNoise(0.2);
    Frame first = ScannerUnit.of(paper, noisy).scanNormalized();
    ScannerUnit traced = ScannerUnit.of(paper, noisy);
    traced.observe(VcdWriter.tracing(traced.signals(), new StringBuilder()));
    assertEquals(first, traced.scanNormalized());
    assertNotEquals(
        first.cells(), ScannerUnit.of(paper, noisy.withSeed(2)).scanNormalized().cells());
  }

  @Property(tries = 25, seed = "4")
  void anyPlaceSizeAndLineWidthFillsTheFrame(
      @ForAll @IntRange(min = 210, max = 390) int x,
      @ForAll @IntRange(min = 15, max = 200) int radius,
      @ForAll @IntRange(min = 1, max = 6) int width) {
    Paper paper = ring(600, x, 300, radius, width + 0.1);
    Frame frame = ScannerUnit.of(paper, ScannerSettings.DEFAULT).scanNormalized();
    Paper.Box box = Paper.of(frame.cells()).inkBox().orElseThrow();
    assertTrue(box.width() >= 58 && box.height() >= 58, box::toString);
    String order = order(frame);
    assertEquals(
        order.replaceAll("[^Q]", "").length(), order.replaceAll("[^U]", "").length(), order);
  }

  @Test
  void widerSpotRemovesTheFalsePointsOfRaggedEdges() {
    Paper ragged = Paper.of(32, 32, (x, y) -> y > 3 && y < 28 && x > 10 - y % 2 && x < 20 ? 1 : 0);
    ScannerSettings sharp = SHARP.withCells(32).withThreshold(0.6);
    assertTrue(order(whole(ragged, sharp).scan(Window.FIELD, Sweep.DOWN)).length() > 20);
    assertEquals("QR", order(whole(ragged, sharp.withSpotCells(3)).scan(Window.FIELD, Sweep.DOWN)));
  }

  @Test
  void blankPaperGivesAnEmptyFrame() {
    Frame frame =
        ScannerUnit.of(Paper.of(9, 9, (x, y) -> 0), ScannerSettings.DEFAULT).scanNormalized();
    assertEquals(List.of(), frame.points());
  }
}
