package flyspot.recognizers.kanji;

import flyspot.recognizers.skeleton.Point;
import java.util.List;

/**
 * A point of a scanned pattern where a stroke may start, end or cross another (section 3).
 *
 * @param directions those of the lines that leave the point
 */
public record FeaturePoint(Kind kind, Point at, List<Double> directions) {
  /** How a point was found. */
  public enum Kind {
    /** A cell of the skeleton with one neighbour. */
    END,
    /** A block of cells where three or more lines meet. */
    CROSSING,
    /** Crossing blocks at a gap of one or two cells, taken together. */
    MERGED_CROSSING,
    /** Where a horizontal line goes on as a vertical one. */
    BEND
  }

  /** The number of lines that leave the point. */
  public int degree() {
    return directions.size();
  }
}
