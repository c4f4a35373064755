package flyspot.app.pages.internal.layout;

import flyspot.scanner.Paper;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A cut through a blob that winds around as much ink as it can.
 *
 * @param before the part to the left, or above
 * @param after the other
 * @param inkCut the pixels of ink that it runs through
 */
record Seam(Blob before, Blob after, double inkCut) {
  // In pixels of ink, for a whole seam that strays by its own length.
  private static final double STRAYING_IN_PENS = 8;
  private static final double[] LEANS = {0, 0.3};

  /**
   * The distinct cuts near evenly spaced guide lines.
   *
   * @param isLevel for cuts between rows; else they run from top to bottom
   * @param places of the guides, in pixels from the left or the top of the blob
   */
  static List<Seam> through(Blob blob, boolean isLevel, double[] places, double pen) {
    Paper given = blob.paper();
    Paper paper =
        isLevel ? Paper.of(given.height(), given.width(), (x, y) -> given.density(y, x)) : given;
    int margin = (given.width() - blob.width()) / 2;
    int left = blob.box().left() - margin;
    int top = blob.box().top() - margin;
    Map<Integer, Seam> byArea = new TreeMap<>();
    for (double place : places) {
      for (double lean : LEANS) {
        int[] path = path(paper, margin + place, lean, pen);
        Blob.Region isBefore =
            (x, y) -> isLevel ? y - top < path[x - left] : x - left < path[y - top];
        Optional<Blob> before = blob.within(isBefore);
        Optional<Blob> after = blob.within((x, y) -> !isBefore.holds(x, y));
        if (before.isPresent() && after.isPresent()) {
          double inkCut =
              IntStream.range(0, path.length).mapToDouble(y -> paper.density(path[y], y)).sum();
          byArea.merge(
              (int) (before.get().area() / (pen * pen)),
              new Seam(before.get(), after.get(), inkCut),
              (one, other) -> one.inkCut <= other.inkCut ? one : other);
        }
      }
    }
    return List.copyOf(byArea.values());
  }

  // For each row, the column of the cheapest path from top to bottom.
  private static int[] path(Paper paper, double place, double lean, double pen) {
    int width = paper.width();
    int height = paper.height();
    float straying = (float) (STRAYING_IN_PENS * pen / height / height);
    float[][] costs = new float[height][width];
    for (int y = 0; y < height; y++) {
      float guide = (float) (place + lean * (height / 2.0 - y));
      for (int x = 0; x < width; x++) {
        float above = y == 0 ? 0 : costs[y - 1][cheapestNear(costs[y - 1], x, 1)];
        costs[y][x] = above + paper.density(x, y) + straying * Math.abs(x - guide);
      }
    }
    int[] path = new int[height];
    path[height - 1] = cheapestNear(costs[height - 1], 0, width);
    for (int y = height - 2; y >= 0; y--) {
      path[y] = cheapestNear(costs[y], path[y + 1], 1);
    }
    return path;
  }

  private static int cheapestNear(float[] costs, int x, int reach) {
    int best = x;
    for (int near = Math.max(0, x - reach); near <= Math.min(costs.length - 1, x + reach); near++) {
      best = costs[near] < costs[best] ? near : best;
    }
    return best;
  }
}
