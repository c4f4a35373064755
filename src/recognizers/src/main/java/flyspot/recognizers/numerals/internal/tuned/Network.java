package flyspot.recognizers.numerals.internal.tuned;

import flyspot.recognizers.numerals.SecondStage;
import java.util.Arrays;

/**
 * The arithmetic of a {@link SecondStage}: a small neural network in integers.
 *
 * @param leastLead how far the best score must be ahead of the second
 */
public record Network(Sums hidden, Sums output, int leastLead) {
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
