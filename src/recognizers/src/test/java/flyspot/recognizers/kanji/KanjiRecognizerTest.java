package flyspot.recognizers.kanji;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.Bitmap;
import flyspot.recognizers.Classes;
import flyspot.recognizers.Method;
import flyspot.recognizers.skeleton.Sketch;
import flyspot.recognizers.skeleton.internal.training.Pen;
import flyspot.recognizers.skeleton.internal.training.Scribbles;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class KanjiRecognizerTest {
  private static final String TREE = "50,0 50,100; 49,52 30,74 6,88; 51,52 70,74 95,88; ";
  private static final String RIGHT =
      "46,25 86,23; 38,47 94,45; 64,3 64,98; 63,48 50,70 34,84; 66,48 79,68 98,82; ";
  private static final KanjiRecognizer TUNED =
      new KanjiRecognizer(Method.TUNED, KanjiDictionary.bundled(), Classes.ALL);
  private static final KanjiRecognizer PAPER =
      new KanjiRecognizer(Method.PAPER, KanjiDictionary.bundled(), Classes.of("一十口土士未末妹味"));

  @Test
  void tunedTellsLookalikesApartAmongAllKanji() {
    assertEquals("土", label("22,38 78,37; 50,4 50,86; 4,87 96,86"));
    assertEquals("士", label("4,38 96,37; 50,4 50,86; 22,87 78,86"));
    assertEquals("未", label(TREE + "24,24 76,23; 8,50 92,49"));
    assertEquals("末", label(TREE + "8,24 92,23; 24,50 76,49"));
    assertEquals("味", label(RIGHT + "6,28 8,66; 6,29 28,27 26,60; 8,62 27,60"));
    assertEquals("妹", label(RIGHT + "19,6 11,60 32,78; 31,26 23,66 4,90; 0,40 38,35"));
  }

  @Test
  void shortStrokesCount() {
    assertEquals("三", label("32,4 66,2; 36,36 62,34; 0,74 100,70"));
    assertEquals("二", label("36,20 64,18; 0,62 100,58"));
    assertEquals("千", label("58,0 42,13; 4,42 96,36; 50,14 50,100"));
    assertEquals("干", label("22,5 78,4; 4,44 96,42; 50,5 50,100"));
    assertEquals("十", label("4,42 96,38; 50,0 50,100"));
  }

  @Test
  void kanaLettersAndMostScribblesAreRejected() {
    assertEquals("null", label("0,100 42,0 84,100; 16,66 68,66"));
    assertEquals("null", label("0,0 22,90 48,14 72,90 96,0"));
    assertEquals("null", label("52,14 44,52 24,80 8,70 4,46 22,20 52,12 82,22 96,48 86,74 56,88"));
    long rejected =
        LongStream.range(10_000, 10_060)
            .mapToObj(seed -> TUNED.read(new Pen(64, 2.5).write(Scribbles.of(seed))))
            .filter(reading -> reading.label() == null)
            .count();
    assertTrue(rejected >= 36, rejected + " of 60");
  }

  @Test
  void confidenceFallsWhereTwoKanjiFitAlike() {
    double clear = TUNED.read(Sketch.frame(64, TREE + "28,24 72,23; 4,50 96,49")).confidence();
    double unclear = TUNED.read(Sketch.frame(64, TREE + "14,24 86,23; 14,50 86,49")).confidence();
    assertTrue(clear > 0.8 && unclear < clear - 0.1, clear + " and " + unclear);
  }

  @Test
  void candidatesAreDistinctAndRanked() {
    List<KanjiReading.Candidate> ranked =
        TUNED.read(Sketch.frame(64, TREE + "8,30 92,30")).candidates();
    assertEquals("木", ranked.get(0).label());
    assertEquals(10, ranked.stream().map(KanjiReading.Candidate::label).distinct().count());
    for (int i = 1; i < ranked.size(); i++) {
      assertTrue(ranked.get(i - 1).score() >= ranked.get(i).score());
    }
  }

  @Test
  void blankBlackAndNoisyFramesAreRejected() {
    Random random = new Random(1);
    for (KanjiRecognizer recognizer : List.of(PAPER, TUNED)) {
      assertNull(recognizer.read(Bitmap.of(64, 64, (x, y) -> false)).label());
      assertNull(recognizer.read(Bitmap.of(64, 64, (x, y) -> true)).label());
      assertNull(recognizer.read(Bitmap.of(64, 64, (x, y) -> random.nextBoolean())).label());
    }
  }

  @Test
  void aFrameOfAnotherSizeIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> TUNED.read(Sketch.frame(48, "0,0 9,0")));
  }

  @Property(tries = 60, seed = "3")
  void anyScribbleGetsFiniteScoresAndStagesThatOnlyNarrow(@ForAll long seed) {
    for (KanjiRecognizer recognizer : List.of(PAPER, TUNED)) {
      KanjiReading reading = recognizer.read(Sketch.frame(64, Sketch.scribble(seed)));
      assertTrue(reading.candidates().stream().allMatch(c -> c.score() >= 0 && c.score() <= 1));
      assertTrue(reading.confidence() >= 0 && reading.confidence() <= 1);
      for (int i = 1; i < reading.stages().size(); i++) {
        assertTrue(reading.stages().get(i - 1).left().containsAll(reading.stages().get(i).left()));
      }
    }
  }

  private static String label(String strokes) {
    return String.valueOf(TUNED.read(Sketch.frame(64, strokes)).label());
  }
}
