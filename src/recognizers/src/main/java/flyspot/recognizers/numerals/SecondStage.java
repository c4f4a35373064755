package flyspot.recognizers.numerals;

import java.util.Arrays;

/**
 * Weighs the {@link EventMaps} in two layers of sums. Weights have 8 bits, every product is of 16
 * by 16 bits and every sum fits 32, so a 68000 gets the same scores.
 */
public final class SecondStage {
  /** A hidden sum is shifted right by this many bits, and then held between 0 and 32,767. */
  public static final int HIDDEN_SHIFT = 6;

  /** The most hidden units; their weights then still fit the board's ROM. */
  public static final int MOST_UNITS = 256;

  private final Layer hidden;
  private final Layer output;
  private final int leastLead;

  /** One layer: each sum is its bias plus the inputs times their weights. */
  public static final class Layer {
    private final int[] biases;
    private final byte[] weights;

    Layer(int[] biases, byte[] weights) {
      this.biases = biases;
      this.weights = weights;
    }

    /** One for each sum. */
    public int[] biases() {
      return biases.clone();
    }

    /** Those of the first input for all sums, then those of the second, and so on. */
    public byte[] weights() {
      return weights.clone();
    }

    private int[] sums(int[] inputs) {
      int[] sums = biases.clone();
      for (int input = 0; input < inputs.length; input++) {
        for (int sum = 0; sum < sums.length && inputs[input] != 0; sum++) {
          sums[sum] += inputs[input] * weights[input * sums.length + sum];
        }
      }
      return sums;
    }
  }

  SecondStage(Layer hidden, Layer output, int leastLead) {
    this.hidden = hidden;
    this.output = output;
    this.leastLead = leastLead;
  }

  public Layer hidden() {
    return hidden;
  }

  public Layer output() {
    return output;
  }

  /** The best score must be this far ahead of the second, or the numeral is rejected. */
  public int leastLead() {
    return leastLead;
  }

  /** A score for each label of the dictionary. */
  public int[] scores(byte[] measurements) {
    int[] inputs = new int[measurements.length];
    Arrays.setAll(inputs, i -> measurements[i]);
    int[] units = hidden.sums(inputs);
    Arrays.setAll(units, i -> Math.max(0, Math.min(Short.MAX_VALUE, units[i] >> HIDDEN_SHIFT)));
    return output.sums(units);
  }
}
