package flyspot.scanner.internal.pixels;

import flyspot.kernel.BadInputException;

/**
 * Takes a picture row by row and keeps it in bounded memory, as block means of the one channel in
 * which the writing shows best. A mean keeps a hair line as far above the noise as it was.
 */
public final class Reducer {
  public static final int MOST_PIXELS = 1 << 21;

  private static final long MOST_SOURCE_PIXELS = 64_000_000;
  private static final int LONGEST_SIDE = 32_000;
  private static final int GREY = 0;
  private static final int DARKEST_COLOUR = 1;
  private static final int LIGHTEST_COLOUR = 2;
  private static final int CLEARNESS = 3;
  // Compression blurs colour more than brightness, so grey wins unless it is clearly worse.
  private static final double COLOUR_HANDICAP = 1.5;
  private static final double TRANSPARENCY_HANDICAP = 400;

  private final int sourceWidth;
  private final int sourceHeight;
  private final int factor;
  private final int width;
  private final float[][] sums;

  public Reducer(String file, long sourceWidth, long sourceHeight) {
    checkSize(file, sourceWidth, sourceHeight);
    this.sourceWidth = (int) sourceWidth;
    this.sourceHeight = (int) sourceHeight;
    factor = (int) Math.ceil(Math.sqrt(sourceWidth * sourceHeight / (double) MOST_PIXELS));
    width = (this.sourceWidth + factor - 1) / factor;
    sums = new float[4][width * ((this.sourceHeight + factor - 1) / factor)];
  }

  public static void checkSize(String file, long width, long height) {
    String size = width + " by " + height + " pixels";
    if (width < 1 || height < 1) {
      throw new BadInputException(file, "header", size + " is no picture");
    }
    if (Math.max(width, height) > LONGEST_SIDE || width * height > MOST_SOURCE_PIXELS) {
      throw new BadInputException(
          file, "header", size + " is past the limit of 64 megapixels or 32,000 a side");
    }
  }

  /** Adds a row of red, green, blue and alpha values from 0 to 1. */
  public void addRow(int y, float[] rgba) {
    int at = y / factor * width;
    for (int x = 0, inBlock = 0; x < sourceWidth; x++) {
      float red = rgba[4 * x];
      float green = rgba[4 * x + 1];
      float blue = rgba[4 * x + 2];
      float alpha = rgba[4 * x + 3];
      float least = red < green ? red : green;
      float most = red < green ? green : red;
      float clear = 1 - alpha;
      sums[GREY][at] += clear + alpha * (0.299f * red + 0.587f * green + 0.114f * blue);
      sums[DARKEST_COLOUR][at] += clear + alpha * (blue < least ? blue : least);
      sums[LIGHTEST_COLOUR][at] += clear + alpha * (blue > most ? blue : most);
      sums[CLEARNESS][at] += clear;
      if (++inBlock == factor) {
        inBlock = 0;
        at++;
      }
    }
  }

  public Shades shades() {
    double[] handicaps = {1, COLOUR_HANDICAP, COLOUR_HANDICAP, TRANSPARENCY_HANDICAP};
    int best = GREY;
    double bestDetail = 0;
    for (int channel = 0; channel < sums.length; channel++) {
      divideByBlockSize(sums[channel]);
      double detail = detail(sums[channel]) / handicaps[channel];
      if (detail > bestDetail) {
        best = channel;
        bestDetail = detail;
      }
    }
    return new Shades(
        width, sums[best], factor > 1 ? Shades.Origin.REDUCED : Shades.Origin.PIXELS, factor);
  }

  private void divideByBlockSize(float[] channel) {
    for (int i = 0; i < channel.length && factor > 1; i++) {
      int columns = Math.min(factor, sourceWidth - i % width * factor);
      channel[i] /= (float) (columns * Math.min(factor, sourceHeight - i / width * factor));
    }
  }

  // Fourth powers, so that a few strong edges count for more than much weak noise.
  private double detail(float[] channel) {
    double sum = 0;
    int step = 1 + width / 128;
    for (int i = step; i < channel.length; i++) {
      float change = channel[i] - channel[i - step];
      sum += change * change * change * change;
    }
    return Math.sqrt(sum);
  }
}
