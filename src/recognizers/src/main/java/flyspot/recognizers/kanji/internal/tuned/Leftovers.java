package flyspot.recognizers.kanji.internal.tuned;

import java.util.Arrays;

/**
 * What stays unmatched after a fit, when each piece takes the nearest like piece as its partner.
 */
final class Leftovers {
  // Costs are squared distances in cells; a piece that lies crosswise counts as over 8 cells away.
  private static final float CROSSWISE_COST = 70;
  private static final double HALF_MISSED_COST = 12;
  private static final double HALF_BRANCH_CELLS = 5;
  private static final double HALF_BRIDGE_CELLS = 6;

  private final ElasticMatch match;
  private final Pieces standard;
  private final Pieces written;
  private final float[] standardCost;
  private final float[] writtenCost;
  private final int[] partnerOfWritten;

  Leftovers(ElasticMatch match, Pieces written) {
    this.match = match;
    this.written = written;
    standard = match.pieces();
    standardCost = new float[standard.count];
    writtenCost = new float[written.count];
    partnerOfWritten = new int[written.count];
    Arrays.fill(writtenCost, Float.MAX_VALUE);
    for (int i = 0; i < standard.count; i++) {
      pair(i);
    }
    for (int k = 0; k < written.count; k++) {
      writtenCost[k] -= outOfStep(partnerOfWritten[k], k);
    }
  }

  /** The share of the standard strokes that found no ink. */
  double missing() {
    return missedShare(standard, standardCost);
  }

  /** The share of the skeleton that no stroke accounts for. */
  double unexplained() {
    return missedShare(written, writtenCost);
  }

  /** The cells of skeleton that are far from every stroke, such as a dot too many. */
  double strayCells() {
    double cells = 0;
    for (int k = 0; k < written.count; k++) {
      double far = writtenCost[k] / (writtenCost[k] + 2 * HALF_MISSED_COST);
      cells += written.length[k] * far * far;
    }
    return cells;
  }

  /** How far the straight parts account for more or less ink than their length, as a share. */
  double imbalance() {
    double[] surplus = new double[match.partOf(standard.count - 1) + 1];
    for (int i = 0; i < standard.count; i++) {
      surplus[match.partOf(i)] -= standard.length[i];
    }
    for (int k = 0; k < written.count; k++) {
      surplus[match.partOf(partnerOfWritten[k])] += written.length[k];
    }
    return Arrays.stream(surplus).map(cells -> Math.max(0, Math.abs(cells) - Pieces.CELLS)).sum()
        / written.totalLength;
  }

  /** The mean squared sine of the angle between the skeleton and its strokes. */
  double askew() {
    double sum = 0;
    for (int k = 0; k < written.count; k++) {
      float sine = sine(partnerOfWritten[k], k);
      sum += written.length[k] * sine * sine;
    }
    return sum / written.totalLength;
  }

  /** How many branches of the skeleton no stroke accounts for. */
  double strayBranches(Written pattern) {
    double[] length = new double[pattern.branchCount()];
    double[] missed = new double[length.length];
    for (int k = 0; k < written.count; k++) {
      length[pattern.branchOf(k)] += written.length[k];
      missed[pattern.branchOf(k)] += written.length[k] * missed(writtenCost[k]);
    }
    double count = 0;
    for (int branch = 0; branch < length.length; branch++) {
      double share = missed[branch] / Math.max(Double.MIN_NORMAL, length[branch]);
      count += share * share * Mismatch.softCount(length[branch], HALF_BRANCH_CELLS);
    }
    return count;
  }

  /** How many of the lines take ink from more than one island. */
  double bridges(Written pattern, int lines) {
    double[][] taken = new double[lines][pattern.islandLimit()];
    for (int k = 0; k < written.count; k++) {
      taken[match.lineOf(partnerOfWritten[k])][pattern.islandOf(k)] += written.length[k];
    }
    double count = 0;
    for (double[] byIsland : taken) {
      double all = 0;
      double most = 0;
      for (double cells : byIsland) {
        all += cells;
        most = Math.max(most, cells);
      }
      count += Mismatch.softCount(all - most, HALF_BRIDGE_CELLS);
    }
    return count;
  }

  private float sine(int i, int k) {
    return standard.unitX[i] * written.unitY[k] - standard.unitY[i] * written.unitX[k];
  }

  private void pair(int i) {
    float least = Float.MAX_VALUE;
    int partner = 0;
    for (int k = 0; k < written.count; k++) {
      float dx = written.x[k] - standard.x[i];
      float dy = written.y[k] - standard.y[i];
      float sine = sine(i, k);
      float cost = dx * dx + dy * dy + CROSSWISE_COST * sine * sine;
      if (cost < least) {
        least = cost;
        partner = k;
      }
      if (cost < writtenCost[k]) {
        writtenCost[k] = cost;
        partnerOfWritten[k] = i;
      }
    }
    standardCost[i] = least - outOfStep(i, partner);
  }

  // Pieces of one line are out of step by up to half their length, which is no fault.
  private float outOfStep(int i, int k) {
    float along =
        (written.x[k] - standard.x[i]) * standard.unitX[i]
            + (written.y[k] - standard.y[i]) * standard.unitY[i];
    float beyond = Math.max(0, Math.abs(along) - (float) Pieces.CELLS / 2);
    return along * along - beyond * beyond;
  }

  private static double missed(float cost) {
    return cost / (cost + HALF_MISSED_COST);
  }

  private static double missedShare(Pieces pieces, float[] cost) {
    double missed = 0;
    for (int i = 0; i < pieces.count; i++) {
      missed += pieces.length[i] * missed(cost[i]);
    }
    return missed / pieces.totalLength;
  }
}
