package flyspot.tablet;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.Text;
import flyspot.tablet.internal.line.Transmitter;

/**
 * How the tablet is built and set up. Its origin is the upper left corner.
 *
 * @param widthMm of the active area
 * @param heightMm of the active area
 * @param resolutionMm the size of one count
 * @param reportsPerSecond no more than the line can carry
 * @param baud bits a second on the serial line
 * @param jitterMm the standard deviation of the noise on each coordinate
 * @param seed of the noise
 */
public record TabletSettings(
    double widthMm,
    double heightMm,
    double resolutionMm,
    int reportsPerSecond,
    int baud,
    double jitterMm,
    long seed) {
  /** 297 mm square, 0.1 mm, 100 reports a second at 9600 baud, no jitter. */
  public static final TabletSettings STANDARD = new TabletSettings(297, 297, 0.1, 100, 9600, 0, 1);

  public TabletSettings {
    Ranges.check("the resolution", resolutionMm, 0.01, 5, "mm");
    Ranges.check("the width of the active area", widthMm, 10, 2000, "mm");
    Ranges.check("the height of the active area", heightMm, 10, 2000, "mm");
    Ranges.check("the line's speed", baud, 75, 1_000_000, "baud");
    Ranges.check("the report rate", reportsPerSecond, 1, 10_000, "a second");
    Ranges.check("the jitter", jitterMm, 0, 10, "mm");
    double sideMm = Math.max(widthMm, heightMm);
    if (Math.round(sideMm / resolutionMm) > Report.MAX_COUNT) {
      throw new BadInputException(
          Text.format(
              "%s mm in steps of %s mm is more than the %d counts that a report holds",
              Text.decimal(sideMm), resolutionMm, Report.MAX_COUNT));
    }
    if (reportsPerSecond * Transmitter.REPORT_BITS > baud) {
      throw new BadInputException(
          Text.format(
              "%d baud carries at most %d reports of %d bits a second, not %d",
              baud, baud / Transmitter.REPORT_BITS, Transmitter.REPORT_BITS, reportsPerSecond));
    }
  }

  /** The same tablet with seeded noise. */
  public TabletSettings withJitter(double newJitterMm, long newSeed) {
    return new TabletSettings(
        widthMm, heightMm, resolutionMm, reportsPerSecond, baud, newJitterMm, newSeed);
  }
}
