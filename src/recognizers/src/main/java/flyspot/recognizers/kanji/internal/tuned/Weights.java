package flyspot.recognizers.kanji.internal.tuned;

import flyspot.kernel.internal.InputFiles;
import flyspot.recognizers.kanji.KanjiDictionary;
import flyspot.recognizers.kanji.internal.tuned.Repertoire.Fit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The two learned sums. The cost of a fit is the negative logarithm of its odds against the other
 * fits. The doubt is the logarithm of the odds that the pattern is none of the kanji at all.
 */
public final class Weights {
  private static final String HEADER = "flyspot kanji weights 1";
  private static final MathContext DIGITS = new MathContext(3);
  private static final List<String> TERMS =
      Stream.of(Term.values()).map(term -> term.name().toLowerCase(Locale.ROOT)).toList();
  private static final List<String> EVIDENCE =
      Stream.concat(
              TERMS.stream(),
              Stream.of("unexplained", "log_mesh", "log_length", "sign_lead", "constant"))
          .toList();

  // Keeps the logarithm finite for a pattern that is exactly its form.
  private static final double LEAST_MESH = 0.01;

  private final double[] cost;
  private final double[] doubt;

  /** One weight for each {@link Term}, and one for each value of the {@link #evidence}. */
  public Weights(double[] cost, double[] doubt) {
    this.cost = cost.clone();
    this.doubt = doubt.clone();
  }

  /** What {@code WeightFitting} gives for the bundled dictionary. */
  static Weights bundled() {
    String text = InputFiles.decode(InputFiles.resource(KanjiDictionary.class, "weights.txt"));
    return new Weights(values(text, "cost"), values(text, "doubt"));
  }

  public double cost(Fit fit) {
    return sum(cost, fit.mismatch().terms());
  }

  /** What the doubt weighs: the terms of the best kanji, and whether some sign fits better. */
  public double[] evidence(Written written, Fit best, List<Fit> signs) {
    double bestSign = signs.stream().mapToDouble(this::cost).min().orElse(Double.MAX_VALUE);
    double[] evidence = Arrays.copyOf(best.mismatch().terms(), EVIDENCE.size());
    int next = TERMS.size();
    evidence[next++] = best.mismatch().unexplained();
    evidence[next++] = StrictMath.log(LEAST_MESH + best.mismatch().of(Term.MESH));
    evidence[next++] = StrictMath.log(written.pieces.totalLength);
    evidence[next++] = Math.max(0, cost(best) - bestSign);
    evidence[next] = 1;
    return evidence;
  }

  /** The chance that the pattern is one of the kanji. */
  double chanceKnown(double[] evidence) {
    return 1 / (1 + StrictMath.exp(sum(doubt, evidence)));
  }

  public String toText() {
    return HEADER + "\n" + lines("cost", TERMS, cost) + lines("doubt", EVIDENCE, doubt);
  }

  public static double sum(double[] weights, double[] values) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += weights[i] * values[i];
    }
    return sum;
  }

  private static String lines(String sum, List<String> names, double[] weights) {
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < weights.length; i++) {
      String weight = new BigDecimal(weights[i]).round(DIGITS).toPlainString();
      lines.append(String.join(" ", sum, names.get(i), weight)).append('\n');
    }
    return lines.toString();
  }

  private static double[] values(String text, String sum) {
    return text.lines()
        .filter(line -> line.startsWith(sum))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
        .toArray();
  }
}
