package flyspot.recognizers.characters.internal.paper;

import flyspot.recognizers.characters.internal.geometry.Grid;
import flyspot.recognizers.characters.internal.geometry.Polyline;
import java.util.List;

/**
 * Section 4.2: a compressed form with t turns, and 5(t + 1) points of the normalized stroke.
 *
 * @param points whole coordinates within the grid
 */
public record StrokePattern(CompressedForm form, Polyline points) {
  /** Enough for the paper's formula to pick evenly from a short stroke too. */
  private static final int LEAST_POINTS = 62;

  public static int pointsFor(CompressedForm form) {
    return 5 * (form.turns().size() + 1);
  }

  static StrokePattern of(CompressedForm form, Polyline stroke) {
    Polyline fine = stroke.resampled(Math.max(LEAST_POINTS, 2 * pointsFor(form)));
    Polyline normal = fine.mapped(Grid.fitting(List.of(fine)));
    return new StrokePattern(form, picked(normal, pointsFor(form)).rounded());
  }

  /** Section 4.2.2 (1): m of n points, numbered 1, ⌊k(n − 2)/(m − 2)⌋ + 1 and n. */
  static Polyline picked(Polyline stroke, int m) {
    int n = stroke.size();
    float[] xy = new float[2 * m];
    for (int k = 0; k < m; k++) {
      int index = k == m - 1 ? n - 1 : (n - 2) * k / (m - 2);
      xy[2 * k] = stroke.x(index);
      xy[2 * k + 1] = stroke.y(index);
    }
    return new Polyline(xy);
  }

  /** The mean of patterns that have the same form. */
  public static StrokePattern mean(List<StrokePattern> patterns) {
    float[] xy = new float[2 * patterns.get(0).points.size()];
    for (StrokePattern pattern : patterns) {
      for (int i = 0; i < pattern.points.size(); i++) {
        xy[2 * i] += pattern.points.x(i);
        xy[2 * i + 1] += pattern.points.y(i);
      }
    }
    for (int i = 0; i < xy.length; i++) {
      xy[i] /= patterns.size();
    }
    return new StrokePattern(patterns.get(0).form, new Polyline(xy).rounded());
  }

  /**
   * Section 4.2.2 (2): the city-block distance. It is given for one point, because a stroke's
   * candidates may differ in their turns.
   */
  public static float cityBlock(Polyline one, Polyline other) {
    float sum = 0;
    for (int i = 0; i < one.size(); i++) {
      sum += Math.abs(one.x(i) - other.x(i)) + Math.abs(one.y(i) - other.y(i));
    }
    return sum / one.size();
  }

  /** Points that can be compared with those of a pattern of any other form. */
  public Polyline outline() {
    return points.resampled(12);
  }
}
