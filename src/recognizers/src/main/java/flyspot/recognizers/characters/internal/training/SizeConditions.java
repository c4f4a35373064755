package flyspot.recognizers.characters.internal.training;

import java.util.ArrayList;
import java.util.List;

/** Section 4.2.3: divides primitives into large and small where only size parts two characters. */
public final class SizeConditions {
  private static final float LEAST_RATIO = 1.15f;
  private static final int LARGEST_PERCENT = 100;

  private SizeConditions() {}

  /** For each primitive the size in per cent that parts the most clashing pairs, or 0 for none. */
  public static int[] smallBelowPercent(List<Expression> expressions, int primitives) {
    List<List<float[]>> gaps = new ArrayList<>();
    for (int i = 0; i < primitives; i++) {
      gaps.add(new ArrayList<>());
    }
    for (List<Expression> clash : Expression.clashes(expressions)) {
      Expression one = clash.get(0);
      for (Expression other : clash) {
        if (!other.label().equals(one.label())) {
          addWidestGap(one, other, gaps);
        }
      }
    }
    return gaps.stream().mapToInt(SizeConditions::bestThreshold).toArray();
  }

  private static void addWidestGap(Expression one, Expression other, List<List<float[]>> gaps) {
    float[] sizes = one.example().writing().sizesPercent();
    float[] otherSizes = other.example().writing().sizesPercent();
    int widest = 0;
    for (int i = 1; i < sizes.length; i++) {
      if (Math.abs(sizes[i] - otherSizes[i]) > Math.abs(sizes[widest] - otherSizes[widest])) {
        widest = i;
      }
    }
    float small = Math.min(sizes[widest], otherSizes[widest]);
    float large = Math.max(sizes[widest], otherSizes[widest]);
    if (large >= LEAST_RATIO * small && one.primitive(widest) >= 0) {
      gaps.get(one.primitive(widest)).add(new float[] {small, large});
    }
  }

  // A threshold at the very edge of a gap would fail the next writer, so it counts for less.
  private static int bestThreshold(List<float[]> gaps) {
    int best = 0;
    double most = 0;
    for (int percent = 1; percent <= LARGEST_PERCENT; percent++) {
      double parted = 0;
      for (float[] gap : gaps) {
        float margin = Math.min(percent - gap[0], gap[1] - percent);
        parted += margin > 0 ? Math.sqrt(margin) : 0;
      }
      if (parted > most) {
        most = parted;
        best = percent;
      }
    }
    return best;
  }
}
