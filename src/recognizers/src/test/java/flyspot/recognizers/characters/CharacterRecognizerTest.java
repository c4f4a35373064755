package flyspot.recognizers.characters;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.kernel.internal.XmlElement;
import flyspot.recognizers.Classes;
import flyspot.recognizers.Method;
import flyspot.recognizers.characters.Explanation.Pairing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CharacterRecognizerTest {
  private static final CharacterDictionary BUNDLED = CharacterDictionary.bundled();
  private static final CharacterRecognizer PAPER =
      new CharacterRecognizer(BUNDLED, Method.PAPER, Classes.ALL);
  private static final CharacterRecognizer TUNED =
      new CharacterRecognizer(BUNDLED, Method.TUNED, Classes.ALL);

  @Test
  void theBundledDictionaryHasThePapersRange() {
    assertEquals(1945, BUNDLED.labels().stream().filter(l -> l.charAt(0) >= 0x4E00).count());
    for (String range : List.of("ぁん", "ァヶ", "09", "AZ", "az", "ΑΡ", "ΣΩ", "αω")) {
      IntStream.rangeClosed(range.charAt(0), range.charAt(1))
          .mapToObj(Character::toString)
          .forEach(label -> assertTrue(BUNDLED.labels().contains(label), label));
    }
  }

  @Property(tries = 20, seed = "8")
  void placeAndUnitsChangeNothing(
      @ForAll @IntRange(min = -6, max = 6) int exponent,
      @ForAll @IntRange(min = -9999, max = 9999) int shift) {
    Ink ink = Pen.scaled(Pen.ink(Pen.TREE), Math.pow(10, exponent), shift, -shift);
    assertEquals("木", PAPER.read(ink).label());
    assertEquals("木", TUNED.read(ink).label());
  }

  @Test
  void theOtherStrokesOutvoteAWrongOne() {
    Ink hooked = Pen.ink(Pen.FIELD.replace("17,51 84,50", "17,51 50,30 50,70 84,50"));
    Explanation stages = PAPER.explain(hooked, null);
    assertEquals("田", stages.reading().label());
    assertTrue(stages.strokes().get(3).form().contains("(RT)"));
  }

  @Property(tries = 30, seed = "8")
  void tunedReadsAnyStrokeOrder(@ForAll long seed) {
    List<Stroke> strokes = new ArrayList<>(Pen.ink(Pen.FIELD).strokes());
    Collections.shuffle(strokes, new Random(seed));
    assertEquals("田", TUNED.read(Ink.of(strokes)).label());
  }

  @Test
  void tunedNamesJoinedSplitAndBackwardStrokes() {
    assertPairing(Pen.TREE.replace("8,80;", "8,80"), new Pairing(List.of(3), List.of(3, 4), false));
    assertPairing(
        Pen.TREE.replace("50,6 50,96", "50,6 50,50; 50,52 50,96"),
        new Pairing(List.of(2, 3), List.of(2), false));
    assertPairing(
        Pen.TREE.replace("10,34 90,31", "90,31 10,34"), new Pairing(List.of(1), List.of(1), true));
  }

  @Test
  void tunedUsesTheLengthsOfStrokes() {
    assertEquals("土", TUNED.read(Pen.ink("25,45 75,45; 50,12 50,85; 8,85 92,85")).label());
    assertEquals("士", TUNED.read(Pen.ink("8,45 92,45; 50,12 50,85; 25,85 75,85")).label());
  }

  @Test
  void tunedIgnoresAStrayTapButNotTheDotOfALetter() {
    assertEquals("木", TUNED.read(Pen.ink("130,-20;" + Pen.TREE + "; 80,12")).label());
    assertEquals("i", TUNED.read(Pen.ink("50,40 50,85; 50,20")).label());
  }

  @Test
  void theBoxTellsSmallKanaFromLarge() {
    Ink large = Pen.ink(Pen.TSU);
    Ink small = Pen.scaled(large, 0.7, 15, 28);
    WritingBox box = WritingBox.of(100, 0);
    for (CharacterRecognizer recognizer : List.of(PAPER, TUNED)) {
      assertEquals("つ", recognizer.read(large, box.placementOf(large)).label());
      assertEquals("っ", recognizer.read(small, box.placementOf(small)).label());
      assertEquals("つ", recognizer.read(small).label());
    }
  }

  @Test
  void aBoxIsEstimatedOnlyFromSamplesThatAgree() {
    assertEquals(1000, estimate(10, 0).orElseThrow().side(), 150);
    assertEquals(0, estimate(10, 0).orElseThrow().top().orElseThrow(), 100);
    assertTrue(estimate(10, 700).orElseThrow().top().isEmpty());
    List<CharacterSample> mixed =
        IntStream.range(0, 6)
            .mapToObj(
                i -> new CharacterSample("木", "", Pen.scaled(Pen.ink(Pen.TREE), 1 << i, 0, 0)))
            .toList();
    assertEquals(Optional.empty(), BUNDLED.estimateBox(mixed));
  }

  @Test
  void classesLimitTheCandidates() {
    CharacterReading reading =
        new CharacterRecognizer(BUNDLED, Method.TUNED, Classes.of("本田")).read(Pen.ink(Pen.TREE));
    assertEquals(
        List.of("本", "田"),
        reading.candidates().stream().map(CharacterReading.Candidate::label).toList());
  }

  @Test
  void nothingADotAScribbleAndAPageAreRejected() {
    Ink page = Ink.of(Collections.nCopies(61, Stroke.of(0, 0, 9, 9)));
    for (Ink ink : List.of(Ink.of(), Pen.ink("5,5 5,5"), scribble(new Random(1), 9, 9), page)) {
      assertNull(PAPER.explain(ink, null).reading().label());
      assertNull(TUNED.explain(ink, null).reading().label());
    }
  }

  @Property(tries = 100, seed = "8")
  void anyInkGivesRankedCandidatesAndAPicture(@ForAll long seed) {
    Random random = new Random(seed);
    Ink ink =
        scribble(random, 1 + random.nextInt(random.nextBoolean() ? 4 : 60), 1 + random.nextInt(4));
    for (CharacterRecognizer recognizer : List.of(PAPER, TUNED)) {
      Explanation stages = recognizer.explain(ink, null);
      assertEquals(recognizer.read(ink), stages.reading());
      double before = 0;
      for (CharacterReading.Candidate candidate : stages.reading().candidates()) {
        assertTrue(candidate.cost() >= before && candidate.cost() < 10, candidate.toString());
        before = candidate.cost();
      }
      assertEquals("svg", XmlElement.parse("picture", stages.svg()).name());
      assertFalse(stages.text().isBlank());
    }
  }

  @Test
  void aPictureShowsOnlyWhatItsMethodUses() {
    String paper = PAPER.explain(Pen.ink(Pen.TREE), null).svg();
    String tuned = TUNED.explain(Pen.ink(Pen.TREE), null).svg();
    assertTrue(paper.contains("primitive") && !paper.contains("partner"));
    assertTrue(tuned.contains(">4 with 4<") && !tuned.contains("primitive"));
  }

  @Test
  void soDoesTheText() {
    String paper = PAPER.explain(Pen.ink(Pen.TREE), null).text();
    assertTrue(paper.contains("primitive") && !paper.contains("paired"), paper);
    assertEquals(
        List.of("paired strokes", "characters", "answer"),
        TUNED
            .explain(Pen.ink(Pen.TREE), null)
            .text()
            .lines()
            .map(line -> line.replaceAll("  .*", ""))
            .toList());
  }

  private static void assertPairing(String ink, Pairing expected) {
    Explanation stages = TUNED.explain(Pen.ink(ink), null);
    assertEquals("木", stages.reading().label());
    assertTrue(stages.pairings().contains(expected), stages.pairings().toString());
  }

  private static Optional<WritingBox> estimate(double scale, double rowHeight) {
    return BUNDLED.estimateBox(
        IntStream.range(0, 6)
            .mapToObj(i -> Pen.scaled(Pen.ink(Pen.TREE), scale, 0, i * rowHeight))
            .map(ink -> new CharacterSample("木", "", ink))
            .toList());
  }

  private static Ink scribble(Random random, int strokes, int points) {
    return Ink.of(
        IntStream.range(0, strokes)
            .mapToObj(i -> Stroke.of(random.ints(2L * points, 0, 20).asDoubleStream().toArray()))
            .toList());
  }
}
