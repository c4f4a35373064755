package flyspot.recognizers.characters.internal.tuned;

import flyspot.recognizers.characters.internal.geometry.Affine;
import flyspot.recognizers.characters.internal.geometry.Extent;
import flyspot.recognizers.characters.internal.geometry.Polyline;
import java.util.ArrayList;
import java.util.List;

/**
 * A character as the tuned method compares it: the centre of its ink at the origin, and each axis
 * scaled by the ink's spread, so that it is about 1 wide and high.
 */
public record Glyph(List<Polyline> strokes) {
  /** Keeps a thin character, such as 一 or l, from being stretched to a square. */
  private static final float ASPECT_KEPT = 0.22f;

  private static final float SPREADS_ACROSS = 3.8f;

  public static Glyph of(List<Polyline> strokes) {
    Extent extent = Extent.of(strokes);
    // A dot has no length, but must count for something.
    double leastWeight = extent.longerSide() * 1e-3 + 1e-9;
    double weight = 0;
    double sumX = 0;
    double sumY = 0;
    double squaresX = 0;
    double squaresY = 0;
    for (Polyline stroke : strokes) {
      for (int i = 0; i < Math.max(1, stroke.size() - 1); i++) {
        int next = Math.min(i + 1, stroke.size() - 1);
        float dx = stroke.x(next) - stroke.x(i);
        float dy = stroke.y(next) - stroke.y(i);
        double x = stroke.x(i) + dx / 2;
        double y = stroke.y(i) + dy / 2;
        double length = Polyline.norm(dx, dy) + leastWeight;
        weight += length;
        sumX += length * x;
        sumY += length * y;
        squaresX += length * (x * x + dx * dx / 12);
        squaresY += length * (y * y + dy * dy / 12);
      }
    }
    double x = sumX / weight;
    double y = sumY / weight;
    double varianceX = Math.max(0, squaresX / weight - x * x);
    double varianceY = Math.max(0, squaresY / weight - y * y);
    double floor = ASPECT_KEPT * Math.max(varianceX, varianceY) + 1e-6;
    Affine map =
        Affine.centring((float) x, (float) y, scale(varianceX + floor), scale(varianceY + floor));
    return new Glyph(strokes).mapped(map);
  }

  Glyph mapped(Affine map) {
    List<Polyline> moved = new ArrayList<>(strokes.size());
    for (Polyline stroke : strokes) {
      moved.add(stroke.mapped(map));
    }
    return new Glyph(moved);
  }

  private static float scale(double variance) {
    return (float) (1 / (SPREADS_ACROSS * Math.sqrt(variance)));
  }
}
