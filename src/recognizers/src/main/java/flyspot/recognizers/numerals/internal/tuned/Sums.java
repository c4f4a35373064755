package flyspot.recognizers.numerals.internal.tuned;

/** One layer of a network: each sum is its bias plus the inputs times their weights. */
public final class Sums {
  private final int[] biases;
  private final byte[] weights;

  /** The weights are those of the first input for all sums, then those of the second, and so on. */
  public Sums(int[] biases, byte[] weights) {
    this.biases = biases;
    this.weights = weights;
  }

  public int[] biases() {
    return biases.clone();
  }

  public byte[] weights() {
    return weights.clone();
  }

  int[] of(int[] inputs) {
    int[] sums = biases.clone();
    for (int input = 0; input < inputs.length; input++) {
      for (int sum = 0; sum < sums.length && inputs[input] != 0; sum++) {
        sums[sum] += inputs[input] * weights[input * sums.length + sum];
      }
    }
    return sums;
  }
}
