package flyspot.recognizers.characters.internal.tuned;

import flyspot.recognizers.characters.internal.geometry.Affine;
import flyspot.recognizers.characters.internal.geometry.Polyline;
import java.util.ArrayList;
import java.util.List;

/**
 * One stroke of a glyph, or a run of its strokes joined, reduced to a few points.
 *
 * @param first the index of the first stroke
 * @param count how many strokes it holds
 */
public record Piece(
    int first, int count, Polyline points, float centreX, float centreY, float length) {
  static final int POINTS = 8;

  private static final float SHAPE_WEIGHT = 0.7f;
  private static final float COURSE_WEIGHT = 0.1f;

  /** A stroke much shorter than this has no direction to speak of. */
  private static final float TINY = 0.12f;

  /** Every stroke in order, then every run of two, and so on up to the longest. */
  public static List<Piece> allOf(Glyph glyph, int longestRun) {
    List<Polyline> strokes = glyph.strokes();
    List<Piece> pieces = new ArrayList<>();
    for (int count = 1; count <= longestRun; count++) {
      for (int first = 0; first + count <= strokes.size(); first++) {
        Polyline run = Polyline.joined(strokes.subList(first, first + count));
        pieces.add(of(first, count, run.resampled(POINTS)));
      }
    }
    return pieces;
  }

  private static Piece of(int first, int count, Polyline points) {
    float x = 0;
    float y = 0;
    for (int i = 0; i < POINTS; i++) {
      x += points.x(i);
      y += points.y(i);
    }
    return new Piece(first, count, points, x / POINTS, y / POINTS, points.length());
  }

  Piece mapped(Affine map) {
    return of(first, count, points.mapped(map));
  }

  /** The strokes as a set of bits. */
  long strokeBits() {
    return ((1L << count) - 1) << first;
  }

  float placeDistance(Piece other) {
    return Polyline.norm(centreX - other.centreX, centreY - other.centreY);
  }

  /** The difference in size and shape, and in course whatever the size. */
  float shapeDistance(Piece other, boolean backwards) {
    float scale = 1 / (length + TINY);
    float otherScale = 1 / (other.length + TINY);
    float shape = 0;
    float course = 0;
    for (int i = 0; i < POINTS; i++) {
      int j = backwards ? POINTS - 1 - i : i;
      float x = points.x(i) - centreX;
      float y = points.y(i) - centreY;
      float otherX = other.points.x(j) - other.centreX;
      float otherY = other.points.y(j) - other.centreY;
      shape += (x - otherX) * (x - otherX) + (y - otherY) * (y - otherY);
      float dx = x * scale - otherX * otherScale;
      float dy = y * scale - otherY * otherScale;
      course += dx * dx + dy * dy;
    }
    return (float)
        (SHAPE_WEIGHT * Math.sqrt(shape / POINTS) + COURSE_WEIGHT * Math.sqrt(course / POINTS));
  }
}
