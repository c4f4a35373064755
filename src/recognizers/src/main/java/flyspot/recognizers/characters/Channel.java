package flyspot.recognizers.characters;

import flyspot.recognizers.characters.internal.training.Entropy;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Section 5.5: stroke identification as an information channel, from the primitive that was meant
 * to the one that was identified. It never changes; a merge gives a new channel.
 */
public final class Channel {

  private final double[][] joint;

  /**
   * Makes a channel from counts or probabilities.
   *
   * @param weights a row for each input, a column for each output; none negative, not all zero
   */
  public Channel(double[][] weights) {
    double total = 0;
    for (double[] row : weights) {
      if (row.length != weights[0].length || Arrays.stream(row).anyMatch(weight -> weight < 0)) {
        throw new IllegalArgumentException("a channel needs equal rows and no negative weight");
      }
      total += sum(row);
    }
    if (!Double.isFinite(total) || total == 0) {
      throw new IllegalArgumentException("a channel needs a finite total weight above zero");
    }
    joint = new double[weights.length][weights[0].length];
    for (int a = 0; a < inputs(); a++) {
      for (int b = 0; b < outputs(); b++) {
        joint[a][b] = weights[a][b] / total;
      }
    }
  }

  public int inputs() {
    return joint.length;
  }

  public int outputs() {
    return joint[0].length;
  }

  /** P(a, b), by indices from 0. */
  public double probability(int input, int output) {
    return joint[input][output];
  }

  /** H(A): what a faultless identification would give. */
  public double inputEntropyBits() {
    return entropyBits(Arrays.stream(joint).mapToDouble(Channel::sum).toArray());
  }

  /** I(A; B) = H(A) − H(A|B). */
  public double mutualInformationBits() {
    double[] outputs = new double[outputs()];
    double jointEntropy = 0;
    for (double[] row : joint) {
      jointEntropy += entropyBits(row);
      Arrays.setAll(outputs, b -> outputs[b] + row[b]);
    }
    return Math.max(0, inputEntropyBits() + entropyBits(outputs) - jointEntropy);
  }

  /** The channel in which two outputs are one, at the lower index; later outputs move up. */
  public Channel withOutputsMerged(int one, int other) {
    int gone = Math.max(one, other);
    if (one == other || Math.min(one, other) < 0 || gone >= outputs()) {
      throw new IllegalArgumentException("a merge needs two different outputs of the channel");
    }
    int[] outputs = new int[outputs()];
    Arrays.setAll(outputs, b -> b == gone ? Math.min(one, other) : b > gone ? b - 1 : b);
    return grouped(IntStream.range(0, inputs()).toArray(), outputs);
  }

  /** The same confusions if every input that occurs at all were equally likely. */
  public Channel withEqualInputs() {
    double[][] weights = new double[inputs()][];
    for (int a = 0; a < inputs(); a++) {
      double total = sum(joint[a]);
      weights[a] = Arrays.stream(joint[a]).map(p -> p > 0 ? p / total : 0).toArray();
    }
    return new Channel(weights);
  }

  /** The channel between groups; each array gives the group of every index. */
  Channel grouped(int[] inputGroups, int[] outputGroups) {
    double[][] weights = new double[count(inputGroups)][count(outputGroups)];
    for (int a = 0; a < inputs(); a++) {
      for (int b = 0; b < outputs(); b++) {
        weights[inputGroups[a]][outputGroups[b]] += joint[a][b];
      }
    }
    return new Channel(weights);
  }

  private static int count(int[] groups) {
    return Arrays.stream(groups).max().orElseThrow() + 1;
  }

  private static double entropyBits(double[] probabilities) {
    double entropy = 0;
    for (double probability : probabilities) {
      entropy += Entropy.bits(probability);
    }
    return entropy;
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
