package flyspot.recognizers.characters.internal.geometry;

import java.util.List;

/** The upright rectangle around some strokes. */
public record Extent(float centreX, float centreY, float width, float height) {
  public static Extent of(List<Polyline> strokes) {
    float left = Float.MAX_VALUE;
    float right = -Float.MAX_VALUE;
    float top = Float.MAX_VALUE;
    float bottom = -Float.MAX_VALUE;
    for (Polyline stroke : strokes) {
      for (int i = 0; i < stroke.size(); i++) {
        left = Math.min(left, stroke.x(i));
        right = Math.max(right, stroke.x(i));
        top = Math.min(top, stroke.y(i));
        bottom = Math.max(bottom, stroke.y(i));
      }
    }
    return new Extent((left + right) / 2, (top + bottom) / 2, right - left, bottom - top);
  }

  public float longerSide() {
    return Math.max(width, height);
  }

  /** From -1 for an upright line through 0 for a square to 1 for a level line. */
  public float wideness() {
    return (width - height) / (width + height + Float.MIN_NORMAL);
  }

  /** Puts the centre at the origin and gives the longer side a length, keeping the aspect ratio. */
  Affine fitting(float side) {
    float scale = longerSide() > 0 ? side / longerSide() : 1;
    return Affine.centring(centreX, centreY, scale, scale);
  }
}
