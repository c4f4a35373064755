package flyspot.recognizers.corners;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.BadInputException;
import flyspot.kernel.Bitmap;
import flyspot.kernel.internal.InputFiles;
import flyspot.recognizers.Classes;
import flyspot.recognizers.Method;
import flyspot.recognizers.skeleton.Sketch;
import flyspot.testing.Mutations;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CornersTest {
  private static final Bitmap BOX = Sketch.frame(48, "0,0 40,0 40,40 0,40 0,0");
  private static final CornerIndex SOME = CornerIndex.bundled().only(Classes.of("仕口代"));

  @Test
  void eachShapeOfTable1GetsItsCode() {
    assertEquals(List.of("1111"), codes("0,0 40,3; 0,40 40,37"));
    assertEquals(List.of("2222"), codes("0,0 3,40; 40,0 40,40"));
    assertEquals(List.of("0330"), codes("40,0 0,40"));
    assertEquals(List.of("4004"), codes("0,0 40,40"));
    assertEquals(
        List.of("5335"), codes("0,0 10,10; 0,40 40,0; 30,30 40,40; 10,10 18,22; 30,30 23,17"));
    assertEquals(List.of("6666"), codes("0,0 40,40; 40,0 0,40"));
    assertEquals(List.of("7777"), CornerCoding.of(BOX, Method.PAPER).codes());
  }

  @Test
  void theOrderIsTopLeftBottomLeftTopRightBottomRight() {
    assertEquals(List.of("1234"), codes("0,0 14,0; 0,26 0,40; 40,0 30,10; 30,30 40,40"));
  }

  @Test
  void aCornerIsBlankFromADistanceOf23() {
    assertEquals(
        List.of("1010"),
        CornerCoding.of(Bitmap.of(48, 48, (x, y) -> y == 22), Method.PAPER).codes());
    assertEquals(
        List.of("0000"),
        CornerCoding.of(Bitmap.of(48, 48, (x, y) -> y == 23), Method.PAPER).codes());
  }

  @Test
  void nodesAtTheSameDistanceBothCount() {
    Bitmap tie = Bitmap.of(48, 48, (x, y) -> (y == 0 && x >= 8) || (x == 0 && y >= 8));
    assertEquals(List.of("1210", "2210"), CornerCoding.of(tie, Method.PAPER).codes());
  }

  // Fig. 4: the entry of the brush is thinned to a corner.
  @Test
  void tunedIsNotMisledByABendAtTheVeryStartOfALine() {
    Bitmap bent = Sketch.frame(48, "0,2 3.5,0 3.5,40; 40,0 40,40");
    assertEquals(List.of("2222"), CornerCoding.of(bent, Method.TUNED).codes());
    assertTrue(CornerCoding.of(bent, Method.PAPER).codes().get(0).charAt(0) != '2');
  }

  @Test
  void theStandardStrokesGiveThePapersExamples() {
    assertEquals(List.of("3261"), CornerIndex.bundled().codesOf("仕"));
    assertTrue(CornerIndex.bundled().kanjiWith("3247").contains("代"));
    assertEquals(1945, CornerIndex.bundled().groups().values().stream().mapToInt(List::size).sum());
  }

  @Test
  void theSecondStepPutsTheRightKanjiFirstInALargeGroup() {
    CornerReading reading =
        new CornerClassifier(Method.TUNED, CornerIndex.bundled(), Classes.ALL).read(BOX);
    assertEquals("口", reading.candidates().get(0));
    assertTrue(reading.group().containsAll(List.of("国", "回", "因")));
    assertTrue(reading.candidates().size() < 20);
  }

  @Test
  void blankPaperHasNoCodeAndNoiseNoList() {
    Random random = new Random(1);
    for (Method method : Method.values()) {
      CornerClassifier classifier = new CornerClassifier(method, SOME, Classes.ALL);
      assertNull(classifier.read(Bitmap.of(48, 48, (x, y) -> false)).code());
      assertEquals(
          List.of(),
          classifier.read(Bitmap.of(48, 48, (x, y) -> random.nextInt(9) == 0)).candidates());
    }
  }

  @Test
  void anIndexReadsTheSameHoweverItIsSaved(@TempDir Path folder) throws IOException {
    for (String charset : List.of("UTF-8", "UTF-16", "Shift_JIS")) {
      byte[] saved = SOME.toText().replace("\n", " \r\n").getBytes(Charset.forName(charset));
      assertEquals(
          SOME.entries(), CornerIndex.read(Files.write(folder.resolve("i.txt"), saved)).entries());
    }
  }

  @Test
  void aCutOffIndexIsRefused() {
    String cut = SOME.toText().replace("\nend\n", "\n");
    assertEquals(
        "x: line 5: the file stops before its 'end'",
        assertThrows(BadInputException.class, () -> CornerIndex.parse("x", cut)).getMessage());
  }

  @Test
  void aDamagedIndexWorksOrGetsOneLine() {
    byte[] clean = SOME.toText().getBytes(UTF_8);
    for (int seed = 0; seed < 1000; seed++) {
      try {
        CornerIndex damaged = CornerIndex.parse("x", InputFiles.decode(Mutations.of(clean, seed)));
        assertEquals(
            "7777", new CornerClassifier(Method.TUNED, damaged, Classes.ALL).read(BOX).code());
      } catch (BadInputException fault) {
        assertTrue(String.valueOf(fault.getMessage()).startsWith("x: "));
      }
    }
  }

  private static List<String> codes(String strokes) {
    return CornerCoding.of(Sketch.frame(48, strokes), Method.PAPER).codes();
  }
}
