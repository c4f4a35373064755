package flyspot.recognizers.kanji.internal.tuned;

import java.util.Arrays;

/**
 * Shares the written pieces out among the standard ones by Sinkhorn's balancing. Each can be used
 * only once, so two strokes do not settle on the same line while the next line goes unclaimed.
 */
final class SoftPairing {
  private static final int BALANCING_ROUNDS = 3;
  private static final float CROSSWISE_LOSS = 0.95f;

  // What a piece without a good partner can leave unpaired.
  private static final float STANDARD_SLACK = 0.1f;
  private static final float WRITTEN_SLACK = 0.3f;

  private final Pieces written;
  private final float[][] affinity;
  private final float[] supply;
  private final float[] demand;

  /** The mean place of a standard piece's partners, and how much length they share with it. */
  record Target(double x, double y, double length) {}

  SoftPairing(int standardCount, Pieces written) {
    this.written = written;
    affinity = new float[standardCount][written.count];
    demand = new float[standardCount];
    supply = new float[written.count];
    Arrays.fill(supply, 1);
  }

  /** Pairs pieces that are within reach and alike in direction, starting from the last balance. */
  void pair(Pieces standard, float reachCells) {
    for (int i = 0; i < standard.count; i++) {
      fillAffinities(standard, i, 1 / (reachCells * reachCells));
    }
    float lengthRatio = written.totalLength / standard.totalLength;
    for (int round = 0; round < BALANCING_ROUNDS; round++) {
      float[] load = new float[written.count];
      for (int i = 0; i < standard.count; i++) {
        float[] row = affinity[i];
        float offered = STANDARD_SLACK;
        for (int k = 0; k < row.length; k++) {
          offered += row[k] * supply[k];
        }
        float wanted = lengthRatio * standard.length[i] / offered;
        for (int k = 0; k < row.length; k++) {
          load[k] += wanted * row[k];
        }
        demand[i] = wanted;
      }
      for (int k = 0; k < written.count; k++) {
        supply[k] = written.length[k] / (load[k] + WRITTEN_SLACK);
      }
    }
  }

  Target target(int standardPiece) {
    float[] row = affinity[standardPiece];
    float sum = Float.MIN_NORMAL;
    float x = 0;
    float y = 0;
    for (int k = 0; k < row.length; k++) {
      float share = row[k] * supply[k];
      sum += share;
      x += share * written.x[k];
      y += share * written.y[k];
    }
    return new Target(x / sum, y / sum, demand[standardPiece] * sum);
  }

  // A polynomial bell without a branch, which the JIT compiler turns into vector instructions.
  private void fillAffinities(Pieces standard, int i, float perSquaredReach) {
    float[] row = affinity[i];
    float x = standard.x[i];
    float y = standard.y[i];
    float unitX = standard.unitX[i];
    float unitY = standard.unitY[i];
    for (int k = 0; k < row.length; k++) {
      float dx = written.x[k] - x;
      float dy = written.y[k] - y;
      float sine = unitX * written.unitY[k] - unitY * written.unitX[k];
      float nearness = 1 - (dx * dx + dy * dy) * perSquaredReach;
      float within = (nearness + Math.abs(nearness)) * 0.5f;
      float root = within * within * (1 - CROSSWISE_LOSS * sine * sine);
      row[k] = root * root;
    }
  }
}
