package flyspot.recognizers.kanji;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.BadInputException;
import flyspot.kernel.Bitmap;
import flyspot.kernel.internal.InputFiles;
import flyspot.recognizers.Classes;
import flyspot.recognizers.Method;
import flyspot.recognizers.kanji.internal.dictionary.StandardForm;
import flyspot.recognizers.skeleton.Sketch;
import flyspot.testing.Mutations;
import flyspot.testing.Needs;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KanjiDictionaryTest {
  private static final String TYPED =
      """
      flyspot kanji dictionary 1
      kanji 十  # typed by hand
        point left 1,30 1 0 5
        point right 62,30 1 180 5
        point top 31,1 1 90 5
        point foot 31,62 1 -90 5
        point middle 31,30 4 0,90,180,270 3
        stroke bar left right 0 61 10
        stroke post top foot 90 61 10
        cross middle bar post
      end
      """;
  private static final Bitmap CROSS = Sketch.frame(64, "0,30 60,28; 30,0 31,60");

  @Test
  void theBundledDictionaryHoldsExactlyTheJoyoKanji() throws IOException {
    assertEquals(
        Set.copyOf(Files.readAllLines(Needs.data("joyo-1981.txt"))),
        Set.copyOf(KanjiDictionary.bundled().labels()));
  }

  // Section 5: eight strokes of the pen, which make nine in the dictionary because of one bend.
  @Test
  void thePapersSixteenKanjiHaveAFormOfNineStrokesAndOneJoin() {
    for (String kanji : "使例価具典制券効参取味和国夜妹委".split("", 16)) {
      List<StandardForm> forms = KanjiDictionary.bundled().only(Classes.of(kanji)).forms();
      assertTrue(
          forms.stream().anyMatch(f -> f.strokes().size() == 9 && f.joins().size() == 1), kanji);
    }
  }

  @Test
  void textSurvivesReadingAndWriting() {
    KanjiDictionary some = KanjiDictionary.bundled().only(Classes.of("乙水鑑道"));
    assertEquals(some.forms(), KanjiDictionary.parse("x", some.toText()).forms());
  }

  @Test
  void aTypedEntryServesBothMethods() {
    for (Method method : Method.values()) {
      KanjiRecognizer recognizer =
          new KanjiRecognizer(method, KanjiDictionary.parse("x", TYPED), Classes.ALL);
      assertEquals("十", recognizer.read(CROSS).label());
    }
  }

  @Test
  void theWayAFileIsSavedDoesNotMatter(@TempDir Path folder) throws IOException {
    String saved = TYPED.replace("\n", " \r\n\r\n").replace("  ", "\t").replace("end", "\u3000end");
    for (String charset : List.of("UTF-8", "UTF-16", "Shift_JIS")) {
      Path file = Files.write(folder.resolve("d.txt"), saved.getBytes(Charset.forName(charset)));
      assertEquals(KanjiDictionary.parse("x", TYPED).forms(), KanjiDictionary.read(file).forms());
    }
  }

  @Test
  void faultsNameTheLineAndTheCause() {
    assertEquals("x: line 1: this program reads only version 1", fault("ary 1", "ary 2"));
    assertEquals(
        "x: does not start with 'flyspot kanji dictionary 1'", fault("t kanji", "t corners"));
    assertEquals(
        "x: line 8: no point 'rihgt' comes before this line", fault("left right", "left rihgt"));
    assertEquals(
        "x: line 4: the x must be a whole number from 0 to 63, not '64'", fault("62,30", "64,30"));
    assertEquals("x: line 8: the stroke starts and ends at the same place", fault("62,30", "1,30"));
    assertEquals("x: line 10: the file stops before the 'end' of 十", fault("end\n", ""));
    assertTrue(fault("cross", "join").startsWith("x: line 10: the first stroke must end"));
  }

  @Test
  void aDamagedFileWorksOrGetsOneLine() {
    byte[] clean =
        KanjiDictionary.bundled()
            .only(Classes.of("力十"))
            .toText()
            .replaceAll("#.*\n", "")
            .getBytes(UTF_8);
    int refused = 0;
    for (int seed = 0; seed < 1500; seed++) {
      try {
        KanjiDictionary damaged =
            KanjiDictionary.parse("x", InputFiles.decode(Mutations.of(clean, seed)));
        for (Method method : Method.values()) {
          assertNotNull(new KanjiRecognizer(method, damaged, Classes.ALL).read(CROSS).stages());
        }
      } catch (BadInputException fault) {
        assertTrue(String.valueOf(fault.getMessage()).startsWith("x: "));
        refused++;
      }
    }
    assertTrue(refused > 1000 && refused < 1500, "refused " + refused);
  }

  @Test
  void trainingFindsBendsHooksAndCrossingsInStrokesAndInPictures() {
    String power = "5,20 55,18 50,62 42,57; 30,0 27,32 3,62";
    for (KanjiDictionary learned :
        List.of(
            KanjiTrainer.learn("力", Sketch.ink(power)),
            KanjiTrainer.learn("力", Sketch.frame(64, power)))) {
      StandardForm form = learned.forms().get(0);
      assertEquals(
          List.of(3, 1, 1),
          List.of(form.strokes().size(), form.joins().size(), form.crossings().size()));
      assertEquals(1, form.strokes().stream().filter(stroke -> stroke.hook() != null).count());
    }
  }

  @Property(tries = 60, seed = "5")
  void whateverIsLearnedCanBeReadBack(@ForAll long seed) {
    String strokes = Sketch.scribble(seed);
    for (KanjiDictionary learned :
        List.of(
            KanjiTrainer.learn("x", Sketch.ink(strokes)),
            KanjiTrainer.learn("x", Sketch.frame(64, strokes)))) {
      assertEquals(learned.forms(), KanjiDictionary.parse("x", learned.toText()).forms());
    }
  }

  @Test
  void trainingRefusesWhatCouldNotBeReadBack() {
    assertThrows(BadInputException.class, () -> KanjiTrainer.learn("two words", CROSS));
    assertThrows(BadInputException.class, () -> KanjiTrainer.learn("点", Sketch.ink("5,5")));
    assertThrows(
        BadInputException.class,
        () -> KanjiTrainer.learn("多", Sketch.ink("0,0 9,9;".repeat(70) + "1,1")));
  }

  private static String fault(String right, String wrong) {
    String text = TYPED.replace(right, wrong);
    return String.valueOf(
        assertThrows(BadInputException.class, () -> KanjiDictionary.parse("x", text)).getMessage());
  }
}
