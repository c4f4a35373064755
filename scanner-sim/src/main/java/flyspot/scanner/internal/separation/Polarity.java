package flyspot.scanner.internal.separation;

import flyspot.scanner.internal.pixels.Shades;

/** Tells light writing on a dark ground from dark writing on a light one. */
final class Polarity {
  private static final double DECISIVE_VOTE = 0.3;
  private static final float LEAST_EDGE = 0.05f;
  private static final float SHARP_SHARE = 0.4f;

  private static final double CLEAR_RATIO = 4;
  private static final double DOUBTFUL_RATIO = 1.3;
  private static final int LIGHT = 0;
  private static final int DARK = 1;

  private Polarity() {}

  static boolean isLightOnDark(Shades picture) {
    return firstEdges(picture) > DECISIVE_VOTE && isMostlyDark(picture);
  }

  /**
   * For a page, whose sheet may be small on a dark desk. Thin strokes stand out from their
   * surroundings to one side only, while the edge of a sheet or a shadow cancels.
   */
  static boolean isPageLightOnDark(Shades picture) {
    double[] evidence = new double[2];
    float grain = 2 * InkSeparation.neighbourNoise(picture.values());
    for (int reachesASide : new int[] {100, 30}) {
      addRidges(picture, Math.max(3, picture.longerSide() / reachesASide), grain, evidence);
    }
    return evidence[LIGHT] > CLEAR_RATIO * evidence[DARK]
        || (evidence[DARK] < DOUBTFUL_RATIO * evidence[LIGHT] && isLightOnDark(picture));
  }

  // The middle of the picture counts most, and the grain of the paper not at all.
  private static void addRidges(Shades picture, int reach, float grain, double[] evidence) {
    for (int y = reach; y < picture.height() - reach; y += 2) {
      double rowWeight = Math.min(y, picture.height() - y) / (double) reach;
      for (int x = reach; x < picture.width() - reach; x += 2) {
        float here = picture.at(x, y);
        float level = ridge(here - picture.at(x - reach, y), here - picture.at(x + reach, y));
        float upright = ridge(here - picture.at(x, y - reach), here - picture.at(x, y + reach));
        float ridge = Math.abs(level) > Math.abs(upright) ? level : upright;
        float height = Math.abs(ridge) - grain;
        if (height > 0) {
          evidence[ridge > 0 ? LIGHT : DARK] +=
              rowWeight * Math.min(x, picture.width() - x) * height * height;
        }
      }
    }
  }

  // How far a pixel stands out from both its sides, if it does so in one sense.
  private static float ridge(float one, float other) {
    return one * other <= 0 ? 0 : Math.abs(one) < Math.abs(other) ? one : other;
  }

  // Coming from the rim, the first sharp edge leads into the ink. The edge of a shadow leads in
  // from one side and out from the other, and so cancels.
  private static double firstEdges(Shades picture) {
    int lag = 1 + picture.longerSide() / 100;
    int votes = 0;
    int cast = 1;
    for (int orientation : new int[] {1, 2, 5, 6}) {
      Shades turned = picture.upright(orientation);
      float sharp = Math.max(LEAST_EDGE, SHARP_SHARE * steepestEdge(turned, lag));
      for (int y = 0; y < turned.height(); y++) {
        int x = lag;
        while (x < turned.width() && Math.abs(turned.at(x, y) - turned.at(x - lag, y)) < sharp) {
          x++;
        }
        if (x < turned.width()) {
          votes += turned.at(x, y) > turned.at(x - lag, y) ? 1 : -1;
          cast++;
        }
      }
    }
    return votes / (double) cast;
  }

  private static float steepestEdge(Shades picture, int lag) {
    float steepest = 0;
    for (int y = 0; y < picture.height(); y++) {
      for (int x = lag; x < picture.width(); x++) {
        steepest = Math.max(steepest, Math.abs(picture.at(x, y) - picture.at(x - lag, y)));
      }
    }
    return steepest;
  }

  // A sheet on a dark desk also begins with edges into the light, but it fills most of the picture.
  private static boolean isMostlyDark(Shades picture) {
    float[] values = picture.values();
    return Quantile.of(values, 0.5)
        < 0.3f * Quantile.of(values, 0.05) + 0.7f * Quantile.of(values, 1);
  }
}
