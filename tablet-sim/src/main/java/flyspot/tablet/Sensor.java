package flyspot.tablet;

import flyspot.tablet.PenState.Height;
import java.util.Random;

/** The grid under the surface: measures the pen in whole counts, with noise. */
final class Sensor {
  private final TabletSettings tablet;
  private final Random noise;
  private final long rightCount;
  private final long bottomCount;
  private int x;
  private int y;

  Sensor(TabletSettings tablet) {
    this.tablet = tablet;
    noise = new Random(tablet.seed());
    rightCount = counts(tablet.widthMm());
    bottomCount = counts(tablet.heightMm());
  }

  /** A pen that is away or off the active area is out of proximity, at its last known place. */
  Report measure(PenState pen) {
    if (pen.height() == Height.AWAY
        || !isWithin(counts(pen.xMm()), rightCount)
        || !isWithin(counts(pen.yMm()), bottomCount)) {
      return new Report(x, y, 0, false);
    }
    x = noisyCounts(pen.xMm(), rightCount);
    y = noisyCounts(pen.yMm(), bottomCount);
    return new Report(x, y, pen.height() == Height.TOUCHING ? Report.TIP : 0, true);
  }

  private int noisyCounts(double mm, long most) {
    double noiseMm = tablet.jitterMm() > 0 ? tablet.jitterMm() * noise.nextGaussian() : 0;
    return (int) Math.max(0, Math.min(most, counts(mm + noiseMm)));
  }

  private long counts(double mm) {
    return Math.round(mm / tablet.resolutionMm());
  }

  private static boolean isWithin(long counts, long most) {
    return counts >= 0 && counts <= most;
  }
}
