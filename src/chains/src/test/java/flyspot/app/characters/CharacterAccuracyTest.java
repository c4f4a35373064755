package flyspot.app.characters;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.eval.Progress;
import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.recognizers.Classes;
import flyspot.recognizers.Method;
import flyspot.recognizers.characters.CharacterDictionary;
import flyspot.recognizers.characters.CharacterRecognizer;
import flyspot.tablet.PenSettings;
import flyspot.tablet.Tablet;
import flyspot.tablet.TabletSettings;
import flyspot.tablet.files.InkFiles;
import flyspot.tablet.files.InkSample;
import flyspot.testing.Needs;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Floors on real handwriting, through the tablet. */
class CharacterAccuracyTest {
  private static final CharacterChain PAPER = CharacterChain.standard(Method.PAPER);
  private static final CharacterChain TUNED = CharacterChain.standard(Method.TUNED);

  @Test
  void bothMethodsReadKanjiAndKana() {
    for (String set : List.of("test-kanjicanvas", "test-tegaki")) {
      List<InkSample> samples = samples(set);
      assertAtLeast(0.85, PAPER, samples);
      assertAtLeast(0.98, TUNED, samples);
    }
  }

  @Test
  void tunedBearsEachFault() {
    List<InkSample> samples = samples("test-tegaki");
    for (StrokeFault fault : StrokeFault.values()) {
      assertAtLeast(
          0.95,
          TUNED,
          IntStream.range(0, samples.size())
              .mapToObj(i -> samples.get(i).withInk(fault.apply(samples.get(i).ink(), i)))
              .toList());
    }
  }

  @Test
  void tunedBearsSmallSlowWritingOnANoisyTablet() {
    Tablet noisy =
        new Tablet(
            new TabletSettings(297, 297, 0.1, 100, 9600, 0.1, 1), new PenSettings(20, 200, 12));
    assertAtLeast(0.97, new CharacterChain(noisy, TUNED.recognizer()), samples("test-tegaki"));
  }

  @Test
  void tunedReadsLettersAndDigits() {
    List<InkSample> samples = samples("test-uji");
    Classes own = Classes.of(samples.stream().map(InkSample::label).collect(Collectors.joining()));
    CharacterRecognizer recognizer =
        new CharacterRecognizer(CharacterDictionary.bundled(), Method.TUNED, own);
    assertAtLeast(0.80, new CharacterChain(Tablet.STANDARD, recognizer), samples);
  }

  @Test
  void tunedReadsGreekAmongAllCharacters() {
    assertAtLeast(0.80, TUNED, samples("test-greek"));
  }

  @Test
  void faultsDoWhatTheySay() {
    Stroke one = Stroke.of(0, 0, 1, 0, 2, 0);
    Stroke two = Stroke.of(5, 5, 6, 6);
    assertEquals(Ink.of(two, one), StrokeFault.SWAP.apply(Ink.of(one, two), 1));
    assertEquals(
        Ink.of(Stroke.of(0, 0, 1, 0, 2, 0, 5, 5, 6, 6)),
        StrokeFault.JOIN.apply(Ink.of(one, two), 1));
    assertEquals(
        Ink.of(Stroke.of(0, 0, 1, 0), Stroke.of(1, 0, 2, 0)),
        StrokeFault.SPLIT.apply(Ink.of(one), 1));
    assertEquals(Ink.of(Stroke.of(6, 6, 5, 5)), StrokeFault.REVERSE.apply(Ink.of(two), 1));
    assertEquals(Ink.of(one), StrokeFault.JOIN.apply(Ink.of(one), 1));
  }

  private static List<InkSample> samples(String set) {
    return InkFiles.read(Needs.data("characters/" + set + ".ndjson"));
  }

  private static void assertAtLeast(double rate, CharacterChain chain, List<InkSample> samples) {
    double measured =
        chain.evaluate(samples, chain.estimateBoxes(samples), Progress.NONE).score().rate();
    assertTrue(measured >= rate, measured + " is below " + rate);
  }
}
