package flyspot.recognizers.numerals;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.BadInputException;
import flyspot.kernel.ExtremalPoint;
import flyspot.kernel.internal.InputFiles;
import flyspot.testing.Mutations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NumeralRecognizerTest {
  private static final List<List<ExtremalPoint>> NO_SCANS = Collections.nCopies(4, List.of());

  private static List<ExtremalPoint> events(String sequence) {
    return Arrays.stream(sequence.split(" "))
        .map(
            s ->
                new ExtremalPoint(
                    ExtremalPoint.Kind.valueOf(s.substring(0, 1)), 0, 0, s.charAt(1) - '0'))
        .toList();
  }

  private static ClassificationTree grow(String... labelsAndSequences) {
    List<NumeralSample> samples = new ArrayList<>();
    for (String sample : labelsAndSequences) {
      NumeralSample one =
          new NumeralSample(sample.substring(0, 1), events(sample.substring(2)), NO_SCANS);
      samples.addAll(Collections.nCopies(5, one));
    }
    return TreeGrower.grow(
        samples, samples.stream().map(NumeralSample::label).distinct().toList(), 1);
  }

  private static List<String> tests(ClassificationTree tree, String sequence) {
    return tree.walk(events(sequence)).branches().stream()
        .map(ClassificationTree.Branch::test)
        .toList();
  }

  @Test
  void treeAsksForHOnlyWhereTheOrderCannotDecide() {
    ClassificationTree tree =
        grow(
            "1 Q0 R0",
            "5 Q0 Q1 W0 U1 R0",
            "5 Q0 Q0 W0 U1 R0",
            "2 Q0 Q1 W1 U0 R0",
            "2 Q0 Q0 W1 U0 R0");
    assertEquals(List.of("Q", "R"), tests(tree, "Q0 V0 R0"));
    assertEquals(List.of("Q", "Q", "W(1)"), tests(tree, "Q0 Q1 W1 U0 R0"));
    assertEquals("2", tree.walk(events("Q0 Q1 W1 U0 R0")).end().label());
    assertEquals("5", tree.walk(events("Q0 Q1 W0 U1 R0")).end().label());
  }

  @Test
  void unseenAndAmbiguousOrdersAreRejected() {
    ClassificationTree tree = grow("1 Q0 R0", "0 Q0 W0", "3 Q0 Q1", "4 Q0 Q1", "7 Q0 Q1");
    assertNull(tree.walk(events("Q0 U0")).end().label());
    assertNull(tree.walk(events("Q0 Q1")).end().label());
    assertEquals("0", tree.walk(events("Q0 W0")).end().label());
  }

  @Test
  void pointOnANodeGivesOneMeasurementAndBetweenNodesFour() {
    assertEquals(List.of(45), measurements(8, 16));
    assertEquals(List.of(22, 22, 22, 22), measurements(12, 20));
  }

  private static List<Integer> measurements(int x, int y) {
    List<List<ExtremalPoint>> scans = new ArrayList<>(NO_SCANS);
    scans.set(2, List.of(new ExtremalPoint(ExtremalPoint.Kind.W, x, y, 0)));
    byte[] values = EventMaps.measure(scans);
    return IntStream.range(0, values.length)
        .map(i -> values[i])
        .filter(v -> v != 0)
        .boxed()
        .toList();
  }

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
        "d: line 1: format version 2 needs a newer Flyspot",
        assertThrows(
                BadInputException.class, () -> NumeralDictionary.parse("d", "flyspot-numerals 2"))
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
