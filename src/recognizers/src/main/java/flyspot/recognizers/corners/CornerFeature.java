package flyspot.recognizers.corners;

import flyspot.recognizers.corners.internal.paper.FeatureCodes;
import flyspot.recognizers.skeleton.Point;

/**
 * A node that was taken for a corner of the frame, and its code.
 *
 * @param digit the code of Table 1, from 0 to 7
 */
public record CornerFeature(Corner corner, Point node, int digit) {
  private static final int FAR_SIDE = CornerClassifier.FRAME_SIZE - 1;

  /** The corners of the frame, in the order of the code's digits. */
  public enum Corner {
    TOP_LEFT(0, 0),
    BOTTOM_LEFT(0, FAR_SIDE),
    TOP_RIGHT(FAR_SIDE, 0),
    BOTTOM_RIGHT(FAR_SIDE, FAR_SIDE);

    private final int x;
    private final int y;

    Corner(int x, int y) {
      this.x = x;
      this.y = y;
    }

    /** The corner's cell. */
    public Point at() {
      return new Point(x, y);
    }
  }

  /** The digit in words. */
  public String meaning() {
    return FeatureCodes.MEANINGS.get(digit);
  }
}
