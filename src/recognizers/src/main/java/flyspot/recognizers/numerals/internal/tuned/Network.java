package flyspot.recognizers.numerals.internal.tuned;

import flyspot.recognizers.numerals.SecondStage;
import java.util.Arrays;

/**
 * The arithmetic of a {@link SecondStage}: a small neural network in integers.
 *
 * @param leastLead how far the best score must be ahead of the second
 * @param leastScore what the best score must reach; {@link #NO_LEAST_SCORE} in a network that has
 *     seen nothing but its labels
 * @param scoreUnit the step in score that multiplies a label's odds by e
 */
public record Network(Sums hidden, Sums output, int leastLead, int leastScore, int scoreUnit) {
  /** Lets every score pass. */
  public static final int NO_LEAST_SCORE = Integer.MIN_VALUE;

  /** The least lead that training sets, in score units. */
  public static final double LEAD_IN_UNITS = 0.1;

  /** A network of format version 1, which never says "none of these". */
  public static Network withoutLeastScore(Sums hidden, Sums output, int leastLead) {
    int unit = Math.max(1, (int) (leastLead / LEAD_IN_UNITS));
    return new Network(hidden, output, leastLead, NO_LEAST_SCORE, unit);
  }

  /** The probability of the best of some scores. "None of these" has the score 0. */
  public double confidence(int[] scores) {
    double best = Arrays.stream(scores).max().orElseThrow();
    double odds = leastScore == NO_LEAST_SCORE ? 0 : StrictMath.exp(-best / scoreUnit);
    for (int score : scores) {
      odds += StrictMath.exp((score - best) / scoreUnit);
    }
    return 1 / odds;
  }

  /** A score for each label, from the measurements of {@link EventMaps}. */
  public int[] scores(byte[] measurements) {
    int[] inputs = new int[measurements.length];
    Arrays.setAll(inputs, i -> measurements[i]);
    int[] units = hidden.of(inputs);
    Arrays.setAll(
        units, i -> Math.max(0, Math.min(Short.MAX_VALUE, units[i] >> SecondStage.HIDDEN_SHIFT)));
    return output.of(units);
  }
}
