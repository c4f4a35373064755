package flyspot.recognizers.numerals;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.BadInputException;
import flyspot.kernel.ExtremalPoint;
import flyspot.kernel.internal.InputFiles;
import flyspot.recognizers.numerals.internal.tuned.EventMaps;
import flyspot.testing.Mutations;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NumeralDictionaryTest {
  private static final List<List<ExtremalPoint>> NO_SCANS = Collections.nCopies(4, List.of());

  @Test
  void dictionarySurvivesWritingAndReadingAndCommentsChangeNothing() {
    String text = NumeralDictionary.bundled().text();
    String saved = "# mine\n\n" + text.replace("\n", " \n\n");
    assertEquals(text, NumeralDictionary.parse("d", saved).text());
    assertEquals(
        InputFiles.decode(InputFiles.resource(NumeralDictionary.class, "numerals.dict")), text);
  }

  @Test
  void laterVersionIsRefused() {
    assertEquals(
        "d: line 1: format version 3 needs a newer Flyspot",
        assertThrows(
                BadInputException.class, () -> NumeralDictionary.parse("d", "flyspot-numerals 3"))
            .getMessage());
  }

  @Property(tries = 150, seed = "5")
  void damagedDictionaryWorksOrNamesTheLine(@ForAll long seed) {
    byte[] file = Mutations.of(InputFiles.resource(NumeralDictionary.class, "numerals.dict"), seed);
    try {
      NumeralDictionary dictionary = NumeralDictionary.parse("d", InputFiles.decode(file));
      assertEquals(
          dictionary.labels().size(),
          dictionary.secondStage().scores(EventMaps.measure(NO_SCANS)).length);
    } catch (BadInputException e) {
      assertTrue(e.getMessage().startsWith("d: line "), e.getMessage());
    }
  }
}
