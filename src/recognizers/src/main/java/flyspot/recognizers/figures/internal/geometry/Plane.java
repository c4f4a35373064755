package flyspot.recognizers.figures.internal.geometry;

/**
 * Whole-number geometry that a 68000 does with 16-bit multiplications. An angle is in 1/256 turn,
 * clockwise from the x axis.
 */
public final class Plane {
  public static final int TURN = 256;
  public static final int HALF_TURN = 128;
  public static final int QUARTER_TURN = 64;

  /** The value of {@link #sine} at a quarter turn. */
  public static final int SINE_ONE = 127;

  /** The bits after the point in a unit vector. */
  public static final int UNIT_BITS = 14;

  /** Slopes from 0 to 1 are looked up in this many steps. */
  public static final int SLOPE_STEPS = 128;

  private static final int[] SINES = new int[TURN];
  private static final int[] ARC_TANGENTS = new int[SLOPE_STEPS + 1];

  static {
    for (int i = 0; i < TURN; i++) {
      SINES[i] = (int) Math.round(SINE_ONE * StrictMath.sin(i * Math.PI / HALF_TURN));
    }
    for (int i = 0; i <= SLOPE_STEPS; i++) {
      double radians = StrictMath.atan((i + 0.5) / SLOPE_STEPS);
      ARC_TANGENTS[i] = (int) Math.round(radians * HALF_TURN / Math.PI);
    }
  }

  private Plane() {}

  public static int sine(int angle) {
    return SINES[angle & (TURN - 1)];
  }

  public static int arcTangent(int slope) {
    return ARC_TANGENTS[slope];
  }

  /** An angle brought into the range from -128 to 127. */
  public static int signed(int angle) {
    return (byte) angle;
  }

  public static int direction(int dx, int dy) {
    int across = Math.abs(dx);
    int down = Math.abs(dy);
    if (across == 0 && down == 0) {
      return 0;
    }
    int angle =
        across >= down
            ? ARC_TANGENTS[down * SLOPE_STEPS / across]
            : QUARTER_TURN - ARC_TANGENTS[across * SLOPE_STEPS / down];
    if (dx < 0) {
      angle = HALF_TURN - angle;
    }
    return (dy < 0 ? -angle : angle) & (TURN - 1);
  }

  /** A vector's length to within 7%, without multiplying. */
  public static int roughLength(int dx, int dy) {
    int most = Math.max(Math.abs(dx), Math.abs(dy));
    int least = Math.min(Math.abs(dx), Math.abs(dy));
    return most + (least >> 2) + (least >> 3);
  }

  /** A vector's length: one step of Newton's method from the rough one. Never below dx or dy. */
  public static int length(int dx, int dy) {
    int guess = roughLength(dx, dy);
    return guess == 0 ? 0 : (guess + (dx * dx + dy * dy) / guess + 1) >> 1;
  }

  /** A component of a vector of this length, scaled to a unit vector's. */
  public static int unit(int component, int length) {
    return length == 0 ? 0 : (component << UNIT_BITS) / length;
  }
}
