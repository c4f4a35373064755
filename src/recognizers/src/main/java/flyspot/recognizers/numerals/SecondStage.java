package flyspot.recognizers.numerals;

import flyspot.recognizers.numerals.internal.tuned.Network;
import flyspot.recognizers.numerals.internal.tuned.Sums;
import java.util.OptionalInt;

/**
 * A small neural network, of one hidden layer, over the places of the detector's events. Weights
 * have 8 bits, every product is of 16 by 16 bits and every sum fits 32, so a 68000 gets the same
 * scores.
 */
public final class SecondStage {
  /** A hidden sum is shifted right by this many bits, and then held between 0 and 32,767. */
  public static final int HIDDEN_SHIFT = 6;

  /** The most hidden units; their weights then still fit the board's ROM. */
  public static final int MOST_UNITS = 256;

  private final Network network;
  private final Layer hidden;
  private final Layer output;

  /** One layer: each sum is its bias plus the inputs times their weights. */
  public static final class Layer {
    private final Sums sums;

    private Layer(Sums sums) {
      this.sums = sums;
    }

    /** One for each sum. */
    public int[] biases() {
      return sums.biases();
    }

    /** Those of the first input for all sums, then those of the second, and so on. */
    public byte[] weights() {
      return sums.weights();
    }
  }

  SecondStage(Network network) {
    this.network = network;
    hidden = new Layer(network.hidden());
    output = new Layer(network.output());
  }

  public Layer hidden() {
    return hidden;
  }

  public Layer output() {
    return output;
  }

  /** The best score must be this far ahead of the second, or the numeral is rejected. */
  public int leastLead() {
    return network.leastLead();
  }

  /**
   * The best score must reach this, or the writing is none of the labels. Empty for a dictionary
   * that has learned nothing but its labels.
   */
  public OptionalInt leastScore() {
    return network.leastScore() == Network.NO_LEAST_SCORE
        ? OptionalInt.empty()
        : OptionalInt.of(network.leastScore());
  }

  Network network() {
    return network;
  }

  /** A score for each label of the dictionary. */
  public int[] scores(byte[] measurements) {
    return network.scores(measurements);
  }
}
