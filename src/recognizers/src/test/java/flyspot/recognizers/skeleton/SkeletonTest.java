package flyspot.recognizers.skeleton;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.Bitmap;
import flyspot.recognizers.skeleton.internal.thinning.Thinning;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SkeletonTest {
  @Property(tries = 300, seed = "7")
  void thinningKeepsPiecesAndHolesAndIsFinal(@ForAll long seed) {
    Bitmap pattern = noise(seed);
    Bitmap thin = Thinning.thin(pattern);
    assertEquals(regions(pattern, true), regions(thin, true));
    assertEquals(regions(pattern, false), regions(thin, false));
    assertEquals(
        0, Bitmap.of(16, 16, (x, y) -> thin.isInk(x, y) && !pattern.isInk(x, y)).inkCount());
    assertEquals(thin, Thinning.thin(thin));
  }

  @Property(tries = 300, seed = "7")
  void everyBranchIsAnUnbrokenPathOfSkeletonCellsThatBothItsNodesCount(@ForAll long seed) {
    Skeleton skeleton = Skeleton.of(noise(seed));
    for (Skeleton.Branch branch : skeleton.branches()) {
      List<Point> path = branch.path();
      for (int i = 1; i < path.size(); i++) {
        assertTrue(skeleton.cells().isInk((int) path.get(i).x(), (int) path.get(i).y()));
        assertTrue(path.get(i).distanceTo(path.get(i - 1)) < 1.5);
      }
    }
    for (int node = 0; node < skeleton.nodes().size(); node++) {
      assertEquals(skeleton.nodes().get(node).degree(), skeleton.leaving(node).size());
    }
  }

  @Test
  void aThickBarBecomesItsMiddleLine() {
    Skeleton bar = Skeleton.of(Bitmap.of(40, 11, (x, y) -> y >= 3 && y <= 7));
    assertEquals(List.of(1, 1), degrees(bar));
    assertTrue(bar.branches().get(0).path().stream().allMatch(cell -> cell.y() == 5));
    assertEquals(5, bar.penWidth(), 0.7);
  }

  @Test
  void aCrossHasFourEndsAndOneJunction() {
    Bitmap cross = Bitmap.of(31, 31, (x, y) -> Math.abs(x - 15) <= 1 || Math.abs(y - 15) <= 1);
    assertEquals(List.of(1, 1, 1, 1, 4), degrees(Skeleton.of(cross)));
  }

  @Test
  void aRingIsOneClosedBranch() {
    Bitmap ring = Bitmap.of(31, 31, (x, y) -> Math.abs(Math.hypot(x - 15, y - 15) - 11) < 1.6);
    assertEquals(List.of(2), degrees(Skeleton.of(ring)));
  }

  @Test
  void pinholesAndBumpsLeaveNoTraceButAStubOfAThickPenStays() {
    Bitmap rough =
        Bitmap.of(40, 20, (x, y) -> y >= 10 && y <= 16 ? x != 8 || y != 13 : x == 20 && y == 9);
    assertEquals(List.of(1, 1), degrees(Skeleton.of(rough)));
    Bitmap stub =
        Bitmap.of(40, 20, (x, y) -> y >= 5 && y <= 16 && (y >= 10 || Math.abs(x - 20) <= 3));
    assertEquals(List.of(1, 1, 1, 3), degrees(Skeleton.of(stub)));
  }

  private static List<Integer> degrees(Skeleton skeleton) {
    return skeleton.nodes().stream().map(Skeleton.Node::degree).sorted().toList();
  }

  private static Bitmap noise(long seed) {
    Random random = new Random(seed);
    double density = 0.3 + 0.65 * random.nextDouble();
    return Bitmap.of(16, 16, (x, y) -> random.nextDouble() < density);
  }

  // By flooding: ink is 8-connected and white 4-connected, with a white border all round.
  private static int regions(Bitmap bitmap, boolean ink) {
    Set<List<Integer>> left = new HashSet<>();
    for (int y = -1; y <= bitmap.height(); y++) {
      for (int x = -1; x <= bitmap.width(); x++) {
        if (bitmap.isInk(x, y) == ink) {
          left.add(List.of(x, y));
        }
      }
    }
    int regions = 0;
    for (; !left.isEmpty(); regions++) {
      Deque<List<Integer>> front = new ArrayDeque<>(List.of(left.iterator().next()));
      while (!front.isEmpty()) {
        List<Integer> cell = front.pop();
        if (left.remove(cell)) {
          for (int i = 0; i < 9; i++) {
            if (ink || i % 2 == 1) {
              front.add(List.of(cell.get(0) + i % 3 - 1, cell.get(1) + i / 3 - 1));
            }
          }
        }
      }
    }
    return regions;
  }
}
