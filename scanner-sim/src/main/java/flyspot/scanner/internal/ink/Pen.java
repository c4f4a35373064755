package flyspot.scanner.internal.ink;

import flyspot.scanner.Paper;

/** Measures the width of written lines, and copies them with a broader pen. */
public final class Pen {
  private Pen() {}

  /** The mean width in pixels: twice the ink's area over the length of its outline. */
  public static double lineWidth(Paper paper) {
    double area = 0;
    double outline = 0;
    for (int x = -1; x < paper.width(); x++) {
      for (int y = -1; y < paper.height(); y++) {
        float here = paper.density(x, y);
        float across = paper.density(x + 1, y) - here;
        float down = paper.density(x, y + 1) - here;
        area += here;
        outline += across == 0 && down == 0 ? 0 : Math.sqrt(across * across + down * down);
      }
    }
    return outline == 0 ? Double.POSITIVE_INFINITY : 2 * area / outline;
  }

  /** Spreads all ink by a radius in pixels, on a paper that is larger by as much. */
  public static Paper widened(Paper paper, double radius) {
    int reach = (int) Math.ceil(Math.max(0, radius));
    int side = 2 * reach + 1;
    float[] nib = new float[side * side];
    for (int i = 0; i < nib.length; i++) {
      int dx = i / side - reach;
      int dy = i % side - reach;
      nib[i] = (float) Math.min(1, Math.max(0, radius) + 1 - Math.sqrt(dx * dx + dy * dy));
    }
    int height = paper.height() + 2 * reach;
    float[] copy = new float[(paper.width() + 2 * reach) * height];
    for (int x = 0; x < paper.width(); x++) {
      for (int y = 0; y < paper.height(); y++) {
        float density = paper.density(x, y);
        for (int i = 0; i < nib.length && density > 0; i++) {
          int at = (x + i / side) * height + y + i % side;
          copy[at] = Math.max(copy[at], density * nib[i]);
        }
      }
    }
    return Paper.of(paper.width() + 2 * reach, height, (x, y) -> copy[x * height + y]);
  }

  /** A smaller paper on which no line is lost. */
  public static Paper darkestOfBlocks(Paper paper, int side) {
    return Paper.of(
        (paper.width() + side - 1) / side,
        (paper.height() + side - 1) / side,
        (x, y) -> {
          float darkest = 0;
          for (int i = 0; i < side * side; i++) {
            darkest = Math.max(darkest, paper.density(x * side + i / side, y * side + i % side));
          }
          return darkest;
        });
  }
}
