package flyspot.scanner.internal.optics;

import flyspot.scanner.ScannerSettings;
import flyspot.scanner.Window;

/**
 * One axis of the deflection: turns a counter's value into the place of the spot, and says how the
 * spot's light falls on the pixels there. The spot is Gaussian and is refocused with the raster.
 */
final class Deflection {
  private static final double HALF_WIDTHS_PER_SIGMA = 2.3548;
  private static final double REACH_IN_SIGMAS = 2.5;
  private static final int PROFILE_STEPS = 1024;
  private static final float[] LIGHT_UP_TO = cumulativeProfile();

  final int[] micrometres;
  final int[] firstPixel;
  final int[] pixelCount;
  // By the pixel, counted from the first, and then by the counter's value.
  final float[][] shares;

  /**
   * Sets gain and offset so that the counter runs from one place of the field to another.
   *
   * @param pixels the sheet's size along this axis
   * @param fieldPixels the size of the whole field
   */
  Deflection(int from, int to, int pixels, int fieldPixels, ScannerSettings settings) {
    int cells = settings.cells();
    double pixelsPerMicrometre = fieldPixels / (double) Window.FIELD_MICROMETRES;
    double pitch = Math.abs(to - from) * pixelsPerMicrometre / cells;
    double reach = REACH_IN_SIGMAS * settings.spotCells() * pitch / HALF_WIDTHS_PER_SIGMA;
    micrometres = new int[cells];
    firstPixel = new int[cells];
    pixelCount = new int[cells];
    shares = new float[Math.min(pixels, (int) (2 * reach) + 2)][cells];
    for (int count = 0; count < cells; count++) {
      micrometres[count] = (int) (from + (long) (to - from) * (2 * count + 1) / (2L * cells));
      double centre = micrometres[count] * pixelsPerMicrometre - (fieldPixels - pixels) / 2.0;
      int first = Math.min(pixels, Math.max(0, (int) (centre - reach)));
      firstPixel[count] = first;
      pixelCount[count] = Math.min(pixels, (int) Math.ceil(centre + reach)) - first;
      double stepsPerPixel = PROFILE_STEPS / (2 * reach);
      double step = (first - centre + reach) * stepsPerPixel + 0.5;
      float before = lightUpTo(step);
      for (int i = 0; i < pixelCount[count]; i++) {
        float after = lightUpTo(step + (i + 1) * stepsPerPixel);
        shares[i][count] = after - before;
        before = after;
      }
    }
  }

  private static float lightUpTo(double step) {
    return LIGHT_UP_TO[Math.max(0, Math.min(PROFILE_STEPS, (int) step))];
  }

  private static float[] cumulativeProfile() {
    float[] sums = new float[PROFILE_STEPS + 1];
    for (int i = 0; i < PROFILE_STEPS; i++) {
      double sigmas = REACH_IN_SIGMAS * ((2.0 * i + 1) / PROFILE_STEPS - 1);
      sums[i + 1] = sums[i] + (float) StrictMath.exp(-sigmas * sigmas / 2);
    }
    for (int i = 0; i <= PROFILE_STEPS; i++) {
      sums[i] /= sums[PROFILE_STEPS];
    }
    return sums;
  }
}
