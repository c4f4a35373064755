package flyspot.scanner.internal.raster;

import flyspot.scanner.ScannerSettings;
import java.util.SplittableRandom;

/** Turns lost light into a level with seeded noise. Bare paper gives 0 and full ink 1,000. */
final class Photomultiplier {
  static final int FULL_INK = 1000;

  private static final long MULTIPLIER = 6364136223846793005L;
  private static final long INCREMENT = 1442695040888963407L;
  // The sum of four uniform bytes is close to normal, with this mean and deviation.
  private static final float BYTES_MEAN = 510;
  private static final float BYTES_DEVIATION = 147.8f;

  private final float noisePerByte;
  private long random;

  Photomultiplier(ScannerSettings settings) {
    noisePerByte = (float) settings.noise() / BYTES_DEVIATION;
    random = new SplittableRandom(settings.seed()).nextLong();
  }

  /** Stores the levels of a column's cells in turn. */
  void respond(float[] absorbed, int[] levels, int start) {
    long state = random;
    for (int y = 0; y < absorbed.length; y++) {
      state = state * MULTIPLIER + INCREMENT;
      int bits = (int) (state >>> 32);
      int bytes = (bits & 255) + (bits >>> 8 & 255) + (bits >>> 16 & 255) + (bits >>> 24);
      levels[start + y] = (int) (FULL_INK * (absorbed[y] + noisePerByte * (bytes - BYTES_MEAN)));
    }
    random = state;
  }
}
