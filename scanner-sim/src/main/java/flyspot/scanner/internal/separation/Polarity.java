package flyspot.scanner.internal.separation;

import flyspot.scanner.internal.pixels.Shades;

/** Tells light writing on a dark ground from dark writing on a light one. */
final class Polarity {
  private static final double DECISIVE_VOTE = 0.3;
  private static final float LEAST_EDGE = 0.05f;
  private static final float SHARP_SHARE = 0.4f;

  private Polarity() {}

  static boolean isLightOnDark(Shades picture) {
    return firstEdges(picture) > DECISIVE_VOTE && isMostlyDark(picture);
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
