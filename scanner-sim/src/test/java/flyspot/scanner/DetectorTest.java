package flyspot.scanner;

import static flyspot.kernel.ExtremalPoint.Kind.Q;
import static flyspot.kernel.ExtremalPoint.Kind.R;
import static flyspot.kernel.ExtremalPoint.Kind.U;
import static flyspot.kernel.ExtremalPoint.Kind.V;
import static flyspot.kernel.ExtremalPoint.Kind.W;
import static org.junit.jupiter.api.Assertions.assertEquals;

import flyspot.kernel.Bitmap;
import flyspot.kernel.ExtremalPoint;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DetectorTest {
  @Test
  void ringHasOnePointOfEachKind() {
    List<ExtremalPoint> points = Detector.detect(Bitmap.ofRows(".##.", "#..#", ".##."));
    assertEquals(
        List.of(
            new ExtremalPoint(Q, 0, 2, 0),
            new ExtremalPoint(W, 1, 2, 0),
            new ExtremalPoint(U, 3, 2, 0),
            new ExtremalPoint(R, 4, 2, 0)),
        points.stream().filter(point -> point.kind() != V).toList());
  }

  @Test
  void equalsTheRunDefinitionOnAllPairsOfColumnsUpToNineCells() {
    for (int height = 1; height <= 9; height++) {
      for (int bits = 0; bits < 1 << 2 * height; bits++) {
        int pair = bits;
        Bitmap columns = Bitmap.of(2, height, (x, y) -> (pair >> (2 * y + x) & 1) != 0);
        assertEquals(RunDefinition.points(columns), Detector.detect(columns), columns::toString);
      }
    }
  }

  @Property(tries = 300, seed = "1")
  void equalsTheRunDefinitionOnRandomPictures(@ForAll long seed) {
    Bitmap picture = random(seed);
    assertEquals(RunDefinition.points(picture), Detector.detect(picture));
  }

  @Property(tries = 300, seed = "2")
  void countsGiveTheEulerNumber(@ForAll long seed) {
    Bitmap picture = random(seed);
    int[] counts = new int[5];
    Detector.detect(picture).forEach(point -> counts[point.kind().ordinal()]++);
    int holes = regions(picture, false) - 1;
    assertEquals(regions(picture, true) - holes, counts[Q.ordinal()] - counts[U.ordinal()]);
    assertEquals(regions(picture, true) - holes, counts[R.ordinal()] - counts[W.ordinal()]);
  }

  static Bitmap random(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double share = random.nextDouble();
    return Bitmap.of(
        1 + random.nextInt(40), 1 + random.nextInt(40), (x, y) -> random.nextDouble() < share);
  }

  // Ink is 8-connected and white 4-connected; a white rim joins all of the outside.
  private static int regions(Bitmap picture, boolean ink) {
    Set<List<Integer>> open = new HashSet<>();
    for (int x = -1; x <= picture.width(); x++) {
      for (int y = -1; y <= picture.height(); y++) {
        if (picture.isInk(x, y) == ink) {
          open.add(List.of(x, y));
        }
      }
    }
    int regions = 0;
    for (; !open.isEmpty(); regions++) {
      Deque<List<Integer>> front = new ArrayDeque<>(List.of(open.iterator().next()));
      while (!front.isEmpty()) {
        List<Integer> cell = front.pop();
        for (int i = 0; i < 9; i++) {
          List<Integer> near = List.of(cell.get(0) + i / 3 - 1, cell.get(1) + i % 3 - 1);
          if ((ink || i % 2 == 1 || i == 4) && open.remove(near)) {
            front.push(near);
          }
        }
      }
    }
    return regions;
  }
}
