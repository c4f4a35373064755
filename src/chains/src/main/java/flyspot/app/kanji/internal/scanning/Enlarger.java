package flyspot.app.kanji.internal.scanning;

import flyspot.scanner.Paper;

/**
 * Enlarges small writing smoothly. A spot finer than the pixels would trace their steps, and
 * thinning would take each step for a bend or a branch. Lines are darkened first, since a line
 * finer than a pixel is pale and would break.
 */
final class Enlarger {
  private static final int MARGIN_PIXELS = 2;
  private static final float RIDGE_GAIN = 3;
  private static final int[][] ACROSS = {{1, 0}, {0, 1}, {1, 1}, {1, -1}};

  private Enlarger() {}

  /** The paper itself if its writing has a pixel for each cell of the frame. */
  static Paper forFrame(Paper paper, int cells) {
    Paper.Box ink = paper.inkBox().orElse(null);
    if (ink == null || ink.extent() >= cells) {
      return paper;
    }
    int factor = 2 * cells / ink.extent();
    Paper dark =
        Paper.of(
            ink.width() + 2 * MARGIN_PIXELS,
            ink.height() + 2 * MARGIN_PIXELS,
            (x, y) ->
                darkened(paper, ink.left() - MARGIN_PIXELS + x, ink.top() - MARGIN_PIXELS + y));
    return Paper.of(
        factor * dark.width(),
        factor * dark.height(),
        (x, y) -> densityAt(dark, (x + 0.5) / factor - 0.5, (y + 0.5) / factor - 0.5));
  }

  // By how much a pixel stands out between two opposite neighbours.
  private static float darkened(Paper paper, int x, int y) {
    float density = paper.density(x, y);
    float ridge = 0;
    for (int[] step : ACROSS) {
      float beside =
          paper.density(x + step[0], y + step[1]) + paper.density(x - step[0], y - step[1]);
      ridge = Math.max(ridge, density - beside / 2);
    }
    return density + RIDGE_GAIN * ridge;
  }

  private static float densityAt(Paper paper, double x, double y) {
    double density = 0;
    for (int column = (int) Math.floor(x) - 1; column < x + 2; column++) {
      for (int row = (int) Math.floor(y) - 1; row < y + 2; row++) {
        density +=
            cubic(Math.abs(x - column)) * cubic(Math.abs(y - row)) * paper.density(column, row);
      }
    }
    return (float) density;
  }

  // The Catmull-Rom kernel, which unlike a straight blend keeps a line of one pixel dark.
  private static double cubic(double t) {
    return t < 1 ? 1 + t * t * (1.5 * t - 2.5) : 2 + t * (t * (2.5 - 0.5 * t) - 4);
  }
}
