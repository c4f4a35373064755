package flyspot.recognizers.kanji.internal.paper;

import flyspot.recognizers.kanji.FeaturePoint;
import flyspot.recognizers.skeleton.Point;

/** How far an extracted feature point may differ from a standard one (section 4.2). */
public final class Tolerances {
  /** The paper's alpha: how far a feature point may lie from its standard place. */
  static final double ALPHA_CELLS = 15;

  /** The paper's beta: how far a line's direction may differ. */
  private static final double BETA_DEGREES = 45;

  private Tolerances() {}

  /** Whether a line leaves the point within beta of the direction. */
  public static boolean hasLine(FeaturePoint point, double direction) {
    return hasLine(point, direction, BETA_DEGREES);
  }

  static boolean hasLine(FeaturePoint point, double direction, double toleranceDegrees) {
    for (int i = 0; i < point.degree(); i++) {
      if (Point.angleBetween(point.directions().get(i), direction) <= toleranceDegrees) {
        return true;
      }
    }
    return false;
  }
}
