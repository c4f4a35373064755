package flyspot.recognizers.numerals.internal.training;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import flyspot.kernel.ExtremalPoint;
import flyspot.recognizers.numerals.ClassificationTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class TreeGrowerTest {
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
    List<Example> samples = new ArrayList<>();
    for (String sample : labelsAndSequences) {
      Example one = new Example(sample.substring(0, 1), events(sample.substring(2)), NO_SCANS);
      samples.addAll(Collections.nCopies(5, one));
    }
    return TreeGrower.grow(samples, samples.stream().map(Example::label).distinct().toList(), 1);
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
}
