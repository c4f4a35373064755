package flyspot.app.numerals;

import static org.junit.jupiter.api.Assertions.assertEquals;

import flyspot.board.BoardSettings;
import flyspot.recognizers.Classes;
import flyspot.recognizers.Method;
import flyspot.recognizers.numerals.NumeralDictionary;
import flyspot.scanner.Detector;
import flyspot.scanner.Frame;
import flyspot.scanner.Paper;
import flyspot.scanner.ScannerSettings;
import flyspot.testing.Needs;
import flyspot.verifier.Drawing;
import flyspot.verifier.VerifyOptions;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrontEndTest {
  private static final NumeralDictionary DICTIONARY = NumeralDictionary.bundled();
  private static final ScannerSettings SCANNER =
      NumeralScans.settings(DICTIONARY.optics(Method.TUNED));

  @ParameterizedTest
  @ValueSource(strings = {"front-end.circ", "detector.circ"})
  void aRightDrawingGivesTheFirmwareTheSameScores(String name) {
    BoardNumeralReader reader =
        new BoardNumeralReader(
            DICTIONARY, Method.TUNED, Classes.ALL, SCANNER, BoardSettings.DEFAULT);
    try (FrontEnd drawn = FrontEnd.of(drawing(name), VerifyOptions.BUILTIN, SCANNER.cells())) {
      for (int digit : new int[] {8, 4}) {
        MachineRun<BoardNumeralReader.Reading> run =
            reader.read(SyntheticDigits.neat(digit), drawn);
        assertEquals(reader.read(SyntheticDigits.neat(digit)).grounds(), run.reading().grounds());
        assertEquals(4, run.scans().size());
        assertEquals(Optional.empty(), run.difference());
      }
    }
  }

  @Test
  void framesOfAnySizeAndFlybackGiveTheDetectorsEvents() {
    SplittableRandom random = new SplittableRandom(1);
    for (int cells : new int[] {8, 47, 64, 65}) {
      ScannerSettings settings =
          new ScannerSettings(
              cells, 1, 0.3, 0.45, 0, random.nextInt(2, 40), SCANNER.clock(), random.nextLong());
      NumeralReader reader = new NumeralReader(DICTIONARY, Method.PAPER, Classes.ALL, settings);
      try (FrontEnd drawn = FrontEnd.of(drawing("front-end.circ"), VerifyOptions.BUILTIN, cells)) {
        Frame frame = reader.read(SyntheticDigits.neat(8), drawn).scans().get(0).frame();
        assertEquals(Detector.detect(frame.cells()), frame.points());
        assertEquals(cells < 65 ? 4 : 1, drawn.drawnParts().size());
      }
    }
  }

  /** With Q and R swapped, the first difference of each scan is the first end that it meets. */
  @ParameterizedTest
  @ValueSource(ints = {2, 12})
  void aDifferenceLiesWhereItsInkIs(int radius) {
    int[][] dots = {{30, 110}, {100, 30}, {170, 90}, {110, 170}};
    Paper paper =
        Paper.of(
            400,
            220,
            (x, y) ->
                Stream.of(dots).anyMatch(dot -> Math.hypot(x - dot[0], y - dot[1]) <= radius)
                    ? 1
                    : 0);
    Paper.Box ink = paper.inkBox().orElseThrow();
    VerifyOptions swapped = VerifyOptions.BUILTIN.withPin("Q", "R").withPin("R", "Q");
    try (FrontEnd drawn = FrontEnd.of(drawing("detector.circ"), swapped, SCANNER.cells())) {
      for (MachineScan scan :
          NumeralReader.of(DICTIONARY, Method.TUNED).read(paper, drawn).scans()) {
        MachineScan.Difference first = scan.difference().orElseThrow();
        int[] dot = dots[scan.sweep().ordinal() / 2];
        double distance = Math.hypot(first.pixelX(ink) - dot[0], first.pixelY(ink) - dot[1]);
        assertEquals(Math.max(radius, 6), distance, 6, first.describe(ink));
      }
    }
  }

  private static Drawing drawing(String name) {
    return Drawing.read(Needs.projectFile("circuits/" + name));
  }
}
