package flyspot.app.eval;

import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The outcomes of an evaluation. A reject is not correct.
 *
 * @param outcomes one for each sample
 */
public record Score(List<Outcome> outcomes) {
  /** Stands for a reject among the answers of {@link #confusion}. */
  public static final String REJECT = "(reject)";

  public Score {
    outcomes = List.copyOf(outcomes);
  }

  public int samples() {
    return outcomes.size();
  }

  public int correct() {
    return (int) outcomes.stream().filter(Outcome::correct).count();
  }

  public int rejected() {
    return (int) outcomes.stream().filter(o -> !o.correct() && o.answer() == null).count();
  }

  public int wrong() {
    return samples() - correct() - rejected();
  }

  /** The share of correct samples, from 0 to 1. */
  public double rate() {
    return samples() == 0 ? 0 : correct() / (double) samples();
  }

  /** For each true label, how often each answer was given. */
  public SortedMap<String, SortedMap<String, Integer>> confusion() {
    SortedMap<String, SortedMap<String, Integer>> table = new TreeMap<>();
    for (Outcome outcome : outcomes) {
      table
          .computeIfAbsent(outcome.truth(), unused -> new TreeMap<>())
          .merge(Objects.requireNonNullElse(outcome.answer(), REJECT), 1, Integer::sum);
    }
    return table;
  }
}
