package flyspot.app.internal.chart;

/** Round numbers for an axis. */
public final class Ticks {
  private Ticks() {}

  /** The smallest of 1, 2 and 5 times a power of ten that is not below a distance. */
  public static double step(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double leading = least / power;
    return power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
  }
}
