package flyspot.app.labs.internal.course.primitives;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.characters.CharacterSamples;
import flyspot.app.labs.Mark;
import flyspot.app.labs.internal.course.Work;
import flyspot.kernel.Stroke;
import flyspot.recognizers.characters.CharacterTrainer;
import flyspot.tablet.files.InkFiles;
import flyspot.tablet.files.InkSample;
import flyspot.testing.Needs;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrimitivesLabTest {
  private final Work work = new Work("6-primitives");

  private static List<InkSample> given(String name) {
    return InkFiles.read(Needs.projectFile("labs/6-primitives/starter/" + name));
  }

  private static List<List<Stroke>> strokes(List<InkSample> samples) {
    return samples.stream().map(sample -> sample.ink().strokes()).toList();
  }

  private Mark markWith(int primitives) {
    CharacterTrainer trainer = CharacterTrainer.byCount(primitives);
    return work.with(
            "kana.dict",
            trainer
                .train(CharacterSamples.forTraining("class", given("class.ndjson")))
                .dictionary()
                .toBytes())
        .mark();
  }

  @ParameterizedTest
  @CsvSource({"class.ndjson, 1", "new.ndjson, 101"})
  void givenWritersAreOfTheKindThatTheCheckUses(String file, int first) {
    List<InkSample> forms = given("forms.ndjson");
    List<InkSample> copies =
        IntStream.range(first, first + 5)
            .boxed()
            .flatMap(n -> new SyntheticWriter(n, PrimitivesLab.SLIP_UNITS).copy(forms).stream())
            .toList();
    assertEquals(strokes(copies).toString(), strokes(given(file)).toString());
  }

  @Test
  void neitherExtremeEarnsThePointsForEconomy() {
    assertEquals(0, markWith(1).score());
    assertEquals(20, markWith(1000).score());
  }

  @Test
  void badDictionaryLeavesTheSums() throws IOException {
    work.with("answers.txt", work.solution("answers.txt"));
    assertEquals(50, work.with("kana.dict", "flyspot-characters 1\nprimitive x").mark().score());
    Mark huge = work.with("kana.dict", new byte[1 << 20]).mark();
    assertEquals(50, huge.score());
    assertTrue(huge.summary().contains("256 KiB"), huge.summary());
  }

  @Test
  void pairMayBeWrittenAnyWayButMustBeOnePair() {
    assertEquals(10, work.with("answers.txt", "merge: D and C").mark().score());
    assertEquals(0, work.with("answers.txt", "merge: a b c d").mark().score());
    Mark wrong = work.with("answers.txt", "merge: a b\ninformation: 0.66").mark();
    assertEquals(0, wrong.score());
    assertFalse(wrong.text().contains("0.95"), wrong.text());
  }
}
