package flyspot.recognizers.characters.internal.training;

import flyspot.recognizers.characters.Channel;
import flyspot.recognizers.characters.Training.CurvePoint;
import flyspot.recognizers.characters.internal.geometry.Polyline;
import flyspot.recognizers.characters.internal.paper.StrokePattern;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Section 5.5: merges the channel's outputs pair by pair, down to one, always the pair that loses
 * the least mutual information. A pair that is unlike, or that alone tells two characters apart, is
 * charged a little more.
 */
public final class Merging {
  /** What a forced merge is charged: ten times the default weight, so none pays by default. */
  public static final double FORCED_BITS = 0.01;

  private static final float FARTHEST_ALIKE = 20;

  /** Settles equal losses, as among primitives that the second set never showed. */
  private static final double BITS_PER_DISTANCE = 1e-7;

  private final List<Polyline> outlines;
  private final Rivals rivals;
  private final double[][] columns;
  private final double[] masses;
  private final double[][] lossBits;
  private final boolean[][] unlike;

  /** For each provisional primitive, the one that stands for its group. */
  private final int[] leaders;

  private final List<int[]> history = new ArrayList<>();
  private final List<CurvePoint> curve = new ArrayList<>();

  public Merging(List<StrokePattern> patterns, Channel channel, List<Expression> firstSet) {
    int count = patterns.size();
    outlines = patterns.stream().map(StrokePattern::outline).toList();
    rivals = new Rivals(firstSet);
    leaders = IntStream.range(0, count).toArray();
    columns = new double[count][count];
    masses = new double[count];
    lossBits = new double[count][count];
    unlike = new boolean[count][count];
    for (int b = 0; b < count; b++) {
      for (int a = 0; a < count; a++) {
        columns[b][a] = channel.probability(a, b);
        masses[b] += columns[b][a];
      }
      for (int other = 0; other < b; other++) {
        compare(b, other);
      }
    }
    note(new CurvePoint(count, channel.mutualInformationBits(), 0));
    for (int left = count; left > 1; left--) {
      mergeBestPair();
    }
  }

  /** From all provisional primitives down to one. */
  public List<CurvePoint> curve() {
    return curve;
  }

  /** The provisional primitives in each of so many final ones, the commonest first in each. */
  public List<List<Integer>> groups(int primitives) {
    int[] chosen = history.get(leaders.length - primitives);
    return Arrays.stream(chosen)
        .distinct()
        .mapToObj(
            leader ->
                IntStream.range(0, chosen.length)
                    .filter(i -> chosen[i] == leader)
                    .boxed()
                    .sorted(Comparator.comparing(i -> i != leader))
                    .toList())
        .toList();
  }

  private void note(CurvePoint point) {
    curve.add(point);
    history.add(leaders.clone());
  }

  private void mergeBestPair() {
    boolean[][] needed = rivals.neededApart(leaders);
    int[] alive = IntStream.range(0, leaders.length).filter(i -> leaders[i] == i).toArray();
    double least = Double.MAX_VALUE;
    int one = 0;
    int other = 0;
    for (int i = 1; i < alive.length; i++) {
      for (int j = 0; j < i; j++) {
        int a = alive[i];
        int b = alive[j];
        double cost = lossBits[a][b] + (needed[a][b] || unlike[a][b] ? FORCED_BITS : 0);
        if (cost < least) {
          least = cost;
          one = a;
          other = b;
        }
      }
    }
    CurvePoint before = curve.get(curve.size() - 1);
    double bits = Math.max(0, before.bits() - loss(one, other));
    int forced = before.forced() + (needed[one][other] || unlike[one][other] ? 1 : 0);
    boolean oneLeads = masses[one] > masses[other];
    merge(oneLeads ? one : other, oneLeads ? other : one);
    note(new CurvePoint(alive.length - 1, bits, forced));
  }

  private void merge(int kept, int gone) {
    masses[kept] += masses[gone];
    for (int i = 0; i < leaders.length; i++) {
      columns[kept][i] += columns[gone][i];
      leaders[i] = leaders[i] == gone ? kept : leaders[i];
    }
    for (int other = 0; other < leaders.length; other++) {
      if (leaders[other] == other && other != kept) {
        compare(Math.max(kept, other), Math.min(kept, other));
      }
    }
  }

  private void compare(int higher, int lower) {
    float distance = StrokePattern.cityBlock(outlines.get(higher), outlines.get(lower));
    unlike[higher][lower] = distance > FARTHEST_ALIKE;
    lossBits[higher][lower] = loss(higher, lower) + BITS_PER_DISTANCE * distance;
  }

  // I = H(A) + H(B) − H(A, B), and a merge changes only two columns of the last two terms.
  private double loss(int one, int other) {
    double loss = entropyLost(masses[one], masses[other]);
    for (int a = 0; a < leaders.length; a++) {
      loss -= entropyLost(columns[one][a], columns[other][a]);
    }
    return Math.max(0, loss);
  }

  private static double entropyLost(double p, double q) {
    return p > 0 && q > 0 ? Entropy.bits(p) + Entropy.bits(q) - Entropy.bits(p + q) : 0;
  }
}
