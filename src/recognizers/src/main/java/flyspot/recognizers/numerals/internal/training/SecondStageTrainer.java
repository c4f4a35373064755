package flyspot.recognizers.numerals.internal.training;

import flyspot.recognizers.numerals.SecondStage;
import flyspot.recognizers.numerals.internal.tuned.EventMaps;
import flyspot.recognizers.numerals.internal.tuned.Network;
import flyspot.recognizers.numerals.internal.tuned.Sums;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Fits the second stage by stochastic gradient descent in floating point, then rounds it. */
public final class SecondStageTrainer {
  private static final int UNITS = 128;
  private static final int PASSES = 8;
  private static final int LEAST_STEPS = 40_000;
  private static final float INPUT_SCALE = 1 / 64f;
  private static final float FIRST_RATE = 0.02f;
  private static final double DROPPED_INPUTS = 0.15;
  // Aiming a little short of certainty keeps the weights small.
  private static final float DOUBT = 0.03f;
  // In score units: a reject needs "none of these" to be three times as likely as the best label.
  private static final double LEAST_SCORE = -1.1;

  private final SplittableRandom random = new SplittableRandom(1);
  // In both layers the last row holds the biases. The last output is "none of these".
  private final float[][] hidden;
  private final float[][] output;
  private final int none;
  private final int[] active = new int[EventMaps.COUNT + 1];
  private final float[] inputs = new float[EventMaps.COUNT + 1];

  private SecondStageTrainer(int labels) {
    hidden = randomWeights(EventMaps.COUNT + 1, UNITS, 0.1);
    output = randomWeights(UNITS + 1, labels + 1, 0.2);
    none = labels;
  }

  /** A sample that has none of the labels shows what to reject. */
  public static Network train(List<Example> samples, List<String> labels) {
    SecondStageTrainer trainer = new SecondStageTrainer(labels.size());
    int steps = Math.max(LEAST_STEPS, PASSES * samples.size());
    for (int step = 0; step < steps; step++) {
      Example sample = samples.get(trainer.random.nextInt(samples.size()));
      float rate = FIRST_RATE * (1 - step / (float) steps);
      int label = labels.indexOf(sample.label());
      trainer.learn(sample, label < 0 ? trainer.none : label, rate);
    }
    return trainer.rounded(samples.stream().anyMatch(sample -> !labels.contains(sample.label())));
  }

  private void learn(Example sample, int label, float rate) {
    int count = takeInputs(sample);
    float[] units = new float[UNITS + 1];
    for (int i = 0; i < count; i++) {
      addMultiple(units, inputs[i], hidden[active[i]]);
    }
    for (int i = 0; i < UNITS; i++) {
      units[i] = Math.max(0, units[i]);
    }
    units[UNITS] = 1;

    float[] errors = probabilities(sums(units, output));
    for (int i = 0; i < none; i++) {
      errors[i] -= DOUBT / none;
    }
    errors[label] -= 1 - DOUBT;
    float[] unitErrors = new float[UNITS];
    for (int unit = 0; unit < UNITS; unit++) {
      for (int i = 0; i < errors.length && units[unit] > 0; i++) {
        unitErrors[unit] += errors[i] * output[unit][i];
      }
    }
    for (int unit = 0; unit <= UNITS; unit++) {
      addMultiple(output[unit], -rate * units[unit], errors);
    }
    for (int i = 0; i < count; i++) {
      addMultiple(hidden[active[i]], -rate * inputs[i], unitErrors);
    }
  }

  // Lists the inputs that are neither 0 nor dropped, and the bias. Gives their number.
  private int takeInputs(Example sample) {
    int count = 0;
    int input = -1;
    for (byte value : sample.values()) {
      input = sample.nextPresent(input + 1);
      active[count] = input;
      inputs[count] = value * INPUT_SCALE / (1 - (float) DROPPED_INPUTS);
      count += random.nextDouble() >= DROPPED_INPUTS ? 1 : 0;
    }
    active[count] = EventMaps.COUNT;
    inputs[count] = 1;
    return count + 1;
  }

  private Network rounded(boolean knowsOthers) {
    float[][] labelled = againstNone();
    double hiddenScale = scaleToBytes(hidden);
    double sumScale = hiddenScale / INPUT_SCALE;
    double outputScale = scaleToBytes(labelled);
    double scoreScale = sumScale / (1 << SecondStage.HIDDEN_SHIFT) * outputScale;
    int unit = (int) Math.ceil(scoreScale);
    return new Network(
        rounded(hidden, hiddenScale, sumScale),
        rounded(labelled, outputScale, scoreScale),
        (int) Math.ceil(Network.LEAD_IN_UNITS * scoreScale),
        knowsOthers ? (int) (LEAST_SCORE * unit) : Network.NO_LEAST_SCORE,
        unit);
  }

  // Only the differences of scores count, so "none of these" can be fixed at 0 and left out.
  private float[][] againstNone() {
    float[][] weights = new float[output.length][none];
    for (int unit = 0; unit < output.length; unit++) {
      for (int label = 0; label < none; label++) {
        weights[unit][label] = output[unit][label] - output[unit][none];
      }
    }
    return weights;
  }

  private static Sums rounded(float[][] layer, double weightScale, double biasScale) {
    int width = layer[0].length;
    byte[] weights = new byte[(layer.length - 1) * width];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = (byte) Math.round(layer[i / width][i % width] * weightScale);
    }
    int[] biases = new int[width];
    Arrays.setAll(biases, i -> (int) Math.round(layer[layer.length - 1][i] * biasScale));
    return new Sums(biases, weights);
  }

  private static double scaleToBytes(float[][] layer) {
    double greatest = 0;
    for (int row = 0; row < layer.length - 1; row++) {
      for (float weight : layer[row]) {
        greatest = Math.max(greatest, Math.abs(weight));
      }
    }
    return Byte.MAX_VALUE / greatest;
  }

  private static float[] sums(float[] inputs, float[][] layer) {
    float[] sums = new float[layer[0].length];
    for (int i = 0; i < inputs.length; i++) {
      addMultiple(sums, inputs[i], layer[i]);
    }
    return sums;
  }

  private static void addMultiple(float[] to, float factor, float[] values) {
    if (factor != 0) {
      for (int i = 0; i < values.length; i++) {
        to[i] += factor * values[i];
      }
    }
  }

  private static float[] probabilities(float[] scores) {
    float best = scores[0];
    for (float score : scores) {
      best = Math.max(best, score);
    }
    float total = 0;
    for (int i = 0; i < scores.length; i++) {
      scores[i] = (float) StrictMath.exp(scores[i] - best);
      total += scores[i];
    }
    for (int i = 0; i < scores.length; i++) {
      scores[i] /= total;
    }
    return scores;
  }

  private float[][] randomWeights(int rows, int width, double spread) {
    float[][] weights = new float[rows][width];
    for (float[] row : weights) {
      for (int i = 0; i < width; i++) {
        row[i] = (float) (spread * (random.nextDouble() - 0.5));
      }
    }
    return weights;
  }
}
