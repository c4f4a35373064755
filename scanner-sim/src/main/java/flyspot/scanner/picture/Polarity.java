package flyspot.scanner.picture;

/** Tells light writing on a dark ground from dark writing on a light one. */
final class Polarity {
  private static final int SMALLEST_SIDE_FOR_TILES = 128;
  private static final int TILES_PER_SIDE = 12;
  private static final double DECISIVE_SKEW = 0.6;

  private Polarity() {}

  static boolean isLightOnDark(Shades picture) {
    if (picture.longerSide() >= SMALLEST_SIDE_FOR_TILES) {
      double skew = skewWithinTiles(picture);
      if (Math.abs(skew) > DECISIVE_SKEW) {
        return skew > 0;
      }
    }
    return differsFromRim(picture) > 0 && isMostlyNearRim(picture);
  }

  // Fine lines are the exception in their neighbourhood, whatever the light does at large.
  private static double skewWithinTiles(Shades picture) {
    int side = picture.longerSide() / TILES_PER_SIDE;
    double signed = 0;
    double unsigned = Double.MIN_NORMAL;
    for (int top = 0; top < picture.height(); top += side) {
      for (int left = 0; left < picture.width(); left += side) {
        int columns = Math.min(side, picture.width() - left);
        float[] tile = new float[columns * Math.min(side, picture.height() - top)];
        for (int i = 0; i < tile.length; i++) {
          tile[i] = picture.at(left + i % columns, top + i / columns);
        }
        float median = Quantile.of(tile, 0.5);
        for (float value : tile) {
          double cube = (value - median) * (value - median) * (value - median);
          signed += cube;
          unsigned += Math.abs(cube);
        }
      }
    }
    return signed / unsigned;
  }

  // Bold writing shows in how the inside differs from the rim, which is mostly ground.
  private static double differsFromRim(Shades picture) {
    float ground = rimMedian(picture);
    double sum = 0;
    for (float value : picture.values()) {
      sum += (value - ground) * (value - ground) * (value - ground);
    }
    return sum;
  }

  // A sheet on a dark desk also has a dark rim, but it fills most of the picture.
  private static boolean isMostlyNearRim(Shades picture) {
    float middle = (rimMedian(picture) + Quantile.of(picture.values(), 1)) / 2;
    return Quantile.of(picture.values(), 0.5) < middle;
  }

  private static float rimMedian(Shades picture) {
    int width = picture.width();
    int height = picture.height();
    float[] rim = new float[2 * (width + height)];
    for (int x = 0; x < width; x++) {
      rim[2 * x] = picture.at(x, 0);
      rim[2 * x + 1] = picture.at(x, height - 1);
    }
    for (int y = 0; y < height; y++) {
      rim[2 * (width + y)] = picture.at(0, y);
      rim[2 * (width + y) + 1] = picture.at(width - 1, y);
    }
    return Quantile.of(rim, 0.55);
  }
}
