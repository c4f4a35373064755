package flyspot.scanner.internal.separation;

/** Quantiles of values from 0 to 1, by a histogram. */
final class Quantile {
  private static final int STEPS = 2040;

  private Quantile() {}

  /** The value that a share of all values do not exceed. */
  static float of(float[] values, double share) {
    int[] counts = new int[STEPS + 1];
    for (float value : values) {
      counts[Math.max(0, Math.min(STEPS, (int) (value * STEPS + 0.5f)))]++;
    }
    long wanted = Math.max(1, (long) Math.ceil(share * values.length));
    int step = 0;
    for (long seen = counts[0]; seen < wanted && step < STEPS; seen += counts[step]) {
      step++;
    }
    return step / (float) STEPS;
  }
}
