package flyspot.tablet.internal.digitizer;

import flyspot.tablet.Report;
import flyspot.tablet.TabletSettings;
import flyspot.tablet.internal.hand.PenState;
import flyspot.tablet.internal.hand.PenState.Height;
import java.util.Random;

/** The grid under the surface: measures the pen in whole counts, with noise. */
public final class Sensor {
  /** The button that the switch in the pen's tip stands for. */
  public static final int TIP_SWITCH = 0x01;

  private final TabletSettings tablet;
  private final Random noise;
  private final long rightCount;
  private final long bottomCount;
  private int x;
  private int y;

  public Sensor(TabletSettings tablet) {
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
    return new Report(x, y, pen.height() == Height.TOUCHING ? TIP_SWITCH : 0, true);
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
