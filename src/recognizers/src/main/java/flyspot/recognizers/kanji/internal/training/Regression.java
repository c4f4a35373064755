package flyspot.recognizers.kanji.internal.training;

import flyspot.recognizers.kanji.internal.tuned.Cholesky;
import flyspot.recognizers.kanji.internal.tuned.Weights;
import java.util.Arrays;
import java.util.List;

/**
 * Logistic regression for choices among options, by Newton's method. An option's odds are e to the
 * minus its cost, which is the weighted sum of its values.
 */
final class Regression {
  private static final int ROUNDS = 25;
  private static final double LONGEST_STEP = 1;

  /**
   * One option of a choice. Several may be right.
   *
   * @param fixedCost a part of the cost that is not learned
   */
  @SuppressWarnings("ArrayRecordComponent") // Options are never compared.
  record Option(double[] values, double fixedCost, boolean right) {}

  private Regression() {}

  /**
   * The weights under which the right options are likeliest. Each choice has a right one.
   *
   * @param ridge how hard a weight is pulled to 0, in units of its value's spread
   */
  static double[] fit(List<List<Option>> choices, double ridge) {
    int count = choices.get(0).get(0).values().length;
    double[] weights = new double[count];
    double[] spread = new double[count];
    for (int round = 0; round < ROUNDS; round++) {
      double[] slope = new double[count];
      double[][] curvature = new double[count][count];
      for (List<Option> options : choices) {
        add(options, weights, slope, curvature);
      }
      for (int i = 0; i < count; i++) {
        // With all weights at 0, the curvature is the variance among the options.
        spread[i] = round == 0 ? Math.max(1e-9, curvature[i][i] / choices.size()) : spread[i];
        slope[i] += ridge * spread[i] * weights[i];
        curvature[i][i] += ridge * spread[i];
      }
      double[] step = new Cholesky(curvature).solve(slope);
      double longest = LONGEST_STEP;
      for (int i = 0; i < count; i++) {
        longest = Math.max(longest, Math.abs(step[i]) * Math.sqrt(spread[i]) / (1 + round));
      }
      for (int i = 0; i < count; i++) {
        weights[i] -= step[i] / longest;
      }
    }
    return weights;
  }

  private static void add(
      List<Option> options, double[] weights, double[] slope, double[][] curvature) {
    double[] chances = chances(options, weights);
    double[] mean = mean(options, chances);
    List<Option> right = options.stream().filter(Option::right).toList();
    double[] rightMean = mean(right, chances(right, weights));
    for (int i = 0; i < mean.length; i++) {
      slope[i] += rightMean[i] - mean[i];
      for (int option = 0; option < chances.length; option++) {
        double[] values = options.get(option).values();
        for (int k = 0; k <= i; k++) {
          curvature[i][k] += chances[option] * (values[i] - mean[i]) * (values[k] - mean[k]);
        }
      }
    }
  }

  private static double[] chances(List<Option> options, double[] weights) {
    double[] costs =
        options.stream()
            .mapToDouble(one -> one.fixedCost() + Weights.sum(weights, one.values()))
            .toArray();
    double least = Arrays.stream(costs).min().orElseThrow();
    double[] odds = Arrays.stream(costs).map(cost -> StrictMath.exp(least - cost)).toArray();
    double all = Arrays.stream(odds).sum();
    return Arrays.stream(odds).map(own -> own / all).toArray();
  }

  private static double[] mean(List<Option> options, double[] chances) {
    double[] mean = new double[options.get(0).values().length];
    for (int option = 0; option < chances.length; option++) {
      for (int i = 0; i < mean.length; i++) {
        mean[i] += chances[option] * options.get(option).values()[i];
      }
    }
    return mean;
  }
}
