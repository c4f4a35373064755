package flyspot.kernel.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.internal.DouglasPeucker.Stray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DouglasPeuckerTest {
  @Test
  void onlyPointsBeyondTheToleranceAreKept() {
    assertArrayEquals(new int[] {0, 2, 4}, DouglasPeucker.indices(5, 5, 1, graph(0, 1, 2, 1, 0)));
    assertArrayEquals(new int[] {0, 4}, DouglasPeucker.indices(5, 5, 2, graph(0, 1, 2, 1, 0)));
    assertEquals(List.of("dot", "dot"), DouglasPeucker.simplified(List.of("dot"), 1, graph(0)));
  }

  @Test
  void aLimitKeepsTheFarthestPointsAndOfEqualOnesTheFirst() {
    assertArrayEquals(
        new int[] {0, 2, 3, 4}, DouglasPeucker.indices(5, 4, 0, graph(0, 4, 9, 1, 0)));
    assertArrayEquals(
        new int[] {0, 1, 2, 4}, DouglasPeucker.indices(5, 4, 0, graph(0, 1, 9, 1, 0)));
  }

  @Property(tries = 300, seed = "3")
  void theResultIsThatOfTheRecursiveDefinitionAndKeepsTheTolerance(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 60) int points,
      @ForAll @IntRange(max = 3) int tolerance) {
    // Few heights, so that there are many ties.
    Stray stray = graph(new Random(seed).ints(points, 0, 6).toArray());
    List<Integer> line = IntStream.range(0, points).boxed().toList();
    List<Integer> kept = DouglasPeucker.simplified(line, tolerance, stray);

    assertEquals(byRecursion(0, points - 1, tolerance, stray), kept);
    for (int i = 1; i < kept.size(); i++) {
      for (int point = kept.get(i - 1); point <= kept.get(i); point++) {
        assertTrue(stray.of(point, kept.get(i - 1), kept.get(i)) <= tolerance);
      }
    }
    int[] few = DouglasPeucker.indices(points, 5, tolerance, stray);
    assertEquals(Math.min(5, kept.size()), few.length);
    assertTrue(Arrays.stream(few).allMatch(kept::contains));
  }

  private static List<Integer> byRecursion(int from, int to, double tolerance, Stray stray) {
    int split =
        IntStream.range(from, to)
            .reduce(from, (a, b) -> stray.of(b, from, to) > stray.of(a, from, to) ? b : a);
    if (stray.of(split, from, to) <= tolerance) {
      return List.of(from, to);
    }
    List<Integer> kept = new ArrayList<>(byRecursion(from, split, tolerance, stray));
    kept.remove(kept.size() - 1);
    kept.addAll(byRecursion(split, to, tolerance, stray));
    return kept;
  }

  /** The upright distances in a graph with these heights at equal steps. */
  private static Stray graph(int... heights) {
    return (point, from, to) ->
        Math.abs(
            heights[point]
                - heights[from]
                - (heights[to] - heights[from]) * (point - from) / (double) (to - from));
  }
}
