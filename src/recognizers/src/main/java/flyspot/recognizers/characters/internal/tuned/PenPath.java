package flyspot.recognizers.characters.internal.tuned;

import flyspot.recognizers.characters.internal.geometry.Polyline;
import java.util.Arrays;
import java.util.List;

/**
 * The pen's whole way through a glyph, back strokes included, in equal steps. Matching two of them
 * elastically does not depend on where the pen was lifted, so it reads running script.
 */
final class PenPath {
  private static final float HEADING_WEIGHT = 0.3f;
  private static final float LIFT_COST = 0.05f;
  private static final float WARP_COST = 0.01f;
  private static final int WIDEST_WARP = 14;
  private static final float NEVER = 1e9f;

  private final float[] x;
  private final float[] y;
  private final float[] headingX;
  private final float[] headingY;
  private final float[] lifted;

  PenPath(Glyph glyph, int steps) {
    x = new float[steps];
    y = new float[steps];
    headingX = new float[steps];
    headingY = new float[steps];
    lifted = new float[steps];
    Polyline whole = Polyline.joined(glyph.strokes());
    Polyline even = whole.resampled(steps + 1);
    for (int i = 0; i < steps; i++) {
      float scale = HEADING_WEIGHT / (even.step(i) + 1e-6f);
      x[i] = (even.x(i) + even.x(i + 1)) / 2;
      y[i] = (even.y(i) + even.y(i + 1)) / 2;
      headingX[i] = (even.x(i + 1) - even.x(i)) * scale;
      headingY[i] = (even.y(i + 1) - even.y(i)) * scale;
    }
    markBackStrokes(glyph.strokes(), whole, steps / (whole.length() + 1e-6f));
  }

  private void markBackStrokes(List<Polyline> strokes, Polyline whole, float stepsPerUnit) {
    float passed = 0;
    int lastPoint = -1;
    for (Polyline stroke : strokes.subList(0, strokes.size() - 1)) {
      lastPoint += stroke.size();
      passed += stroke.length();
      int from = Math.round(passed * stepsPerUnit);
      passed += whole.step(lastPoint);
      Arrays.fill(lifted, from, Math.round(passed * stepsPerUnit), LIFT_COST);
    }
  }

  /** The mean cost of a step under the best time warp. The paths have equally many steps. */
  float distance(PenPath other) {
    int steps = x.length;
    int band = Math.min(WIDEST_WARP, steps / 4);
    float[] above = new float[steps + 1];
    float[] row = new float[steps + 1];
    Arrays.fill(above, 1, steps + 1, NEVER);
    Arrays.fill(row, NEVER);
    for (int i = 0; i < steps; i++) {
      int first = Math.max(0, i - band);
      int last = Math.min(steps - 1, i + band);
      row[first] = NEVER;
      for (int j = first; j <= last; j++) {
        float cost =
            Polyline.norm(x[i] - other.x[j], y[i] - other.y[j])
                + Polyline.norm(headingX[i] - other.headingX[j], headingY[i] - other.headingY[j])
                + Math.abs(lifted[i] - other.lifted[j]);
        float warped = Math.min(above[j + 1], row[j]) + WARP_COST;
        row[j + 1] = Math.min(above[j] + cost, warped) + cost;
      }
      float[] spare = above;
      above = row;
      row = spare;
    }
    return above[steps] / (2 * steps);
  }
}
