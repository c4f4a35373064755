package flyspot.recognizers.characters;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.BadInputException;
import flyspot.recognizers.Classes;
import flyspot.recognizers.Method;
import flyspot.testing.Mutations;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Section 5 on a handful of characters, and the file that it makes. */
class CharacterTrainerTest {
  private static final String ROUND = "10,20 60,20 85,35 85,60 55,85";
  private static final List<CharacterSample> SAMPLES =
      List.of(
          Pen.sample("つ", ROUND),
          new CharacterSample("っ", "synthetic", Pen.scaled(Pen.ink(ROUND), 0.5, 25, 40)),
          Pen.sample("フ", "10,15 90,15 30,85"),
          Pen.sample("一", "10,50 90,50"),
          Pen.sample("ー", "10,50 90,50"),
          Pen.sample("木", Pen.TREE),
          Pen.sample("田", Pen.FIELD));
  private static final Training TRAINING = CharacterTrainer.byWeight(0.001).train(SAMPLES);

  @Test
  void splittingPartsShapesAndTheSizeConditionPartsTheRest() {
    Training.Counts counts = TRAINING.counts();
    assertEquals(2, counts.clashes());
    assertEquals(5, counts.clashingCharacters());
    assertTrue(counts.afterSplitting() > counts.compressedForms());
    assertEquals(counts.afterMerging() + 1, counts.withSizes());
    assertEquals(List.of(List.of("ー", "一")), TRAINING.ambiguous());

    CharacterRecognizer paper =
        new CharacterRecognizer(TRAINING.dictionary(), Method.PAPER, Classes.ALL);
    for (CharacterSample sample : SAMPLES.subList(0, 4)) {
      Placement place = WritingBox.of(100, 0).placementOf(sample.ink());
      assertEquals(sample.label(), paper.read(sample.ink(), place).label());
    }
  }

  @Test
  void theWeightOrACountChoosesThePointOnTheCurve() {
    assertEquals(1, CharacterTrainer.byWeight(5).train(SAMPLES).counts().afterMerging());
    Training three = CharacterTrainer.byCount(3).train(SAMPLES);
    assertEquals(3, three.channel().outputs());
    assertTrue(three.bitsPerStroke() < TRAINING.bitsPerStroke());
    assertEquals(
        TRAINING.counts().afterSplitting(),
        CharacterTrainer.byCount(999).train(SAMPLES).counts().afterMerging());
  }

  @Test
  void oneSampleIsEnough() {
    CharacterDictionary one =
        CharacterTrainer.byWeight(0).train(SAMPLES.subList(0, 1)).dictionary();
    for (Method method : Method.values()) {
      assertEquals(
          "つ", new CharacterRecognizer(one, method, Classes.ALL).read(Pen.ink(ROUND)).label());
    }
  }

  @Test
  void anAddedCharacterIsReadByBothMethods() {
    CharacterDictionary more =
        CharacterTrainer.extend(
            CharacterDictionary.bundled(), List.of(Pen.sample("☆", "2,9 5,0 8,9 0,3 10,3 2,9")));
    for (Method method : Method.values()) {
      CharacterRecognizer recognizer = new CharacterRecognizer(more, method, Classes.ALL);
      assertEquals("☆", recognizer.read(Pen.ink("21,90 50,2 79,92 1,31 98,30 22,88")).label());
      assertEquals("木", recognizer.read(Pen.ink(Pen.TREE)).label());
    }
  }

  @Test
  void samplesThatCannotBeLearnedAreRefused() {
    for (CharacterSample bad :
        List.of(Pen.sample("a b", ROUND), Pen.sample("", ROUND), Pen.sample(".", "1,1"))) {
      assertThrows(BadInputException.class, () -> CharacterTrainer.byCount(5).train(List.of(bad)));
    }
    assertThrows(BadInputException.class, () -> CharacterTrainer.byCount(5).train(List.of()));
    assertThrows(BadInputException.class, () -> CharacterTrainer.byWeight(Double.NaN));
  }

  @Test
  void aDictionarySurvivesAnEditor() {
    byte[] bytes = TRAINING.dictionary().toBytes();
    String edited =
        "# mine\r\n" + new String(bytes, StandardCharsets.UTF_8).replace("\n", " \r\n\r\n");
    for (String charset : List.of("UTF-8", "UTF-16", "Shift_JIS")) {
      byte[] saved = edited.getBytes(Charset.forName(charset));
      assertArrayEquals(bytes, CharacterDictionary.parse("d", saved).toBytes());
    }
  }

  @Test
  void faultsOfADictionaryAreNamedWithTheirLine() {
    String head = "flyspot-characters 1\nprimitive 1 0 A AgQggg-g_g\n";
    assertEquals("d: line 1: only version 1 of the format is known", fault("flyspot-characters 2"));
    assertEquals("d: cut off before its end", fault(head + "character 一 75 0 50\n= 1 Ag_g\n"));
    assertEquals(
        "d: line 4: '2' is not a spelling with these primitives",
        fault(head + "character 一 75 0 50\n= 2 Ag_g\nend"));
    assertEquals("d: line 3: A(RT)G needs 10 points", fault(head + "primitive 2 0 A(RT)G AAAA"));
  }

  @Test
  void aDamagedDictionaryWorksOrGivesOneLine() {
    byte[] bytes = TRAINING.dictionary().toBytes();
    int refused = 0;
    for (int seed = 0; seed < 1500; seed++) {
      try {
        CharacterDictionary read = CharacterDictionary.parse("d", Mutations.of(bytes, seed));
        for (Method method : Method.values()) {
          CharacterRecognizer recognizer = new CharacterRecognizer(read, method, Classes.ALL);
          assertFalse(recognizer.explain(Pen.ink(Pen.TREE), null).svg().contains("NaN"));
        }
      } catch (BadInputException fault) {
        assertTrue(String.valueOf(fault.getMessage()).startsWith("d: "), fault.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 1000 && refused < 1500, refused + " refused");
  }

  private static String fault(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return String.valueOf(
        assertThrows(BadInputException.class, () -> CharacterDictionary.parse("d", bytes))
            .getMessage());
  }
}
