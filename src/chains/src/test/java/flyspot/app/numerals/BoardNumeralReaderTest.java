package flyspot.app.numerals;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.board.BoardSettings;
import flyspot.recognizers.Classes;
import flyspot.recognizers.Method;
import flyspot.recognizers.numerals.NumeralDictionary;
import flyspot.recognizers.numerals.NumeralRecognizer.Candidate;
import flyspot.recognizers.numerals.NumeralRecognizer.Decision;
import flyspot.scanner.Paper;
import flyspot.scanner.ScannerSettings;
import flyspot.scanner.picture.Picture;
import flyspot.scanner.picture.PictureFiles;
import flyspot.testing.Needs;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BoardNumeralReaderTest {
  private static final NumeralDictionary DICTIONARY = NumeralDictionary.bundled();

  private static ScannerSettings scanner(Method method) {
    return NumeralScans.settings(DICTIONARY.optics(method));
  }

  private static BoardNumeralReader onBoard(Method method, Classes classes) {
    return new BoardNumeralReader(
        DICTIONARY, method, classes, scanner(method), BoardSettings.DEFAULT);
  }

  /** Not only the label but every score must be the same. */
  private static void assertSameAsJava(Method method, Classes classes, List<Paper> papers) {
    NumeralReader java = new NumeralReader(DICTIONARY, method, classes, scanner(method));
    BoardNumeralReader board = onBoard(method, classes);
    for (Paper paper : papers) {
      Decision expected = java.read(paper).decision();
      BoardNumeralReader.Reading actual = board.read(paper);
      assertEquals(expected.label(), actual.label());
      assertEquals(grounds(expected), actual.grounds());
    }
  }

  private static List<Integer> grounds(Decision decision) {
    return decision.walk() != null
        ? List.of(decision.walk().branches().size())
        : decision.candidates().stream()
            .sorted(Comparator.comparing(Candidate::label))
            .flatMap(candidate -> Stream.of(candidate.score() >>> 16, candidate.score() & 0xFFFF))
            .toList();
  }

  private static Paper blocks(int seed) {
    int side = 2 + seed % 9;
    int[] ink = new SplittableRandom(seed).ints((long) side * side, 0, 2).toArray();
    return Paper.of(10 * side, 10 * side, (x, y) -> ink[y / 10 * side + x / 10]);
  }

  @ParameterizedTest
  @EnumSource
  void equalsJavaOnAllTestDigits(Method method) {
    List<Picture> digits = PictureFiles.read(Needs.data("numerals/optdigits-orig.wdep"));
    assertEquals(943, digits.size());
    assertSameAsJava(method, Classes.ALL, digits.stream().map(Picture::paper).toList());
  }

  @ParameterizedTest
  @EnumSource
  void equalsJavaOnScribblesAndWithFewClasses(Method method) {
    List<Paper> scribbles =
        IntStream.range(0, 27).mapToObj(BoardNumeralReaderTest::blocks).toList();
    for (Classes classes : List.of(Classes.ALL, Classes.of("138"), Classes.of("7"))) {
      assertSameAsJava(method, classes, scribbles);
    }
  }

  @Test
  void tablesOfVersionOneStillWorkAndRejectLess() {
    String text =
        DICTIONARY
            .text()
            .replaceFirst("numerals 2", "numerals 1")
            .replaceFirst("least .*\nunit .*\n", "");
    NumeralDictionary old = NumeralDictionary.parse("old", text);
    assertEquals(text, old.text());
    NumeralReader java = NumeralReader.of(old, Method.TUNED);
    BoardNumeralReader board =
        new BoardNumeralReader(
            old, Method.TUNED, Classes.ALL, java.settings(), BoardSettings.DEFAULT);
    Paper cross =
        Paper.of(60, 60, (x, y) -> Math.abs(x - y) < 3 || Math.abs(x + y - 60) < 3 ? 1 : 0);
    assertNotNull(java.read(cross).label());
    assertEquals(java.read(cross).label(), board.read(cross).label());
    assertNull(onBoard(Method.TUNED, Classes.ALL).read(cross).label());
  }

  @ParameterizedTest
  @EnumSource
  void aBlankSheetIsRejectedAfterTheSearchAndOneScan(Method method) {
    BoardNumeralReader.Reading reading =
        onBoard(method, Classes.ALL).read(Paper.of(9, 9, (x, y) -> 0));
    assertNull(reading.label());
    double scansMs = 2 * scanner(method).clocksPerFrame() / 1000.0;
    assertTrue(
        reading.millis() > scansMs && reading.millis() < scansMs + 0.5, reading.millis() + " ms");
  }
}
