package flyspot.recognizers.figures.internal.paper;

import static flyspot.recognizers.figures.internal.strokes.Tolerance.ARC_PIECE_SHARE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.ARC_RADIUS_SHARE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.LEAST_RADIUS_TENTHS;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.MOST_BULGE_TWELFTHS;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.MOST_RADIUS_TENTHS;

/**
 * The paper's Figure 5: the circle through two neighbouring pieces of a polyline.
 *
 * @param sense 1 if they may be part of a clockwise arc, -1 for the other way, or else 0
 * @param radius the paper's R, if the sense is not 0
 */
record Bend(int sense, int radius) {
  static final Bend NONE = new Bend(0, 0);

  /** In 1/256 turn. A chord L of a circle leaves the tangent at L/2R radians. */
  static final int HALF_RADIAN = 20;

  /** Between pieces of these lengths. L is their mean, so R/L depends on the turn alone. */
  static Bend of(int before, int after, int turn) {
    int angle = Math.abs(turn);
    int longer = Math.max(before, after);
    if (angle * LEAST_RADIUS_TENTHS.value > 20 * HALF_RADIAN
        || angle * MOST_RADIUS_TENTHS.value < 20 * HALF_RADIAN
        || Math.min(before, after) <= ARC_PIECE_SHARE.of(longer)) {
      return NONE;
    }
    int radius = Math.min((before + after) * HALF_RADIAN / angle, Short.MAX_VALUE);
    return mayBeRound(longer, radius) ? new Bend(Integer.signum(turn), radius) : NONE;
  }

  // An arc over a chord L encloses L³/12R. If that is far above Sth(L), the area method would have
  // narrowed the span, so the ink there is straight: a side of a hexagon, say.
  private static boolean mayBeRound(int length, int radius) {
    return radius > 0
        && length * length / radius
            <= Segmenter.areaThreshold(length) * MOST_BULGE_TWELFTHS.value / length;
  }

  /** Whether another bend lies on about the same circle. */
  boolean agreesWith(Bend other) {
    return sense != 0
        && sense == other.sense
        && Math.min(radius, other.radius) >= ARC_RADIUS_SHARE.of(Math.max(radius, other.radius));
  }
}
