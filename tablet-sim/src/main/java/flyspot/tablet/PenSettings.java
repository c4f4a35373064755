package flyspot.tablet;

import flyspot.tablet.internal.hand.Hand;

/**
 * What is assumed of the writer where the ink does not say.
 *
 * @param speedMmPerSecond for ink without times
 * @param pauseMillis between strokes without times
 * @param sizeMm the longer side of ink without units, or {@link #NATURAL_SIZE}
 */
public record PenSettings(double speedMmPerSecond, double pauseMillis, double sizeMm) {
  /** 60 mm for up to four strokes, and beyond that the same area for each stroke. */
  public static final double NATURAL_SIZE = 0;

  /** 100 mm a second, pauses of 200 ms, the natural size. */
  public static final PenSettings STANDARD = new PenSettings(100, 200, NATURAL_SIZE);

  public PenSettings {
    Ranges.check("the pen's speed", speedMmPerSecond, 1, 2000, "mm a second");
    Ranges.check("the pause between strokes", pauseMillis, 0, Hand.MAX_PAUSE_MILLIS, "ms");
    if (sizeMm != NATURAL_SIZE) {
      Ranges.check("the size of the ink", sizeMm, 1, 2000, "mm");
    }
  }

  double sizeMmFor(int strokes) {
    return sizeMm == NATURAL_SIZE ? 60 * Math.sqrt(Math.max(1, strokes / 4.0)) : sizeMm;
  }
}
