package flyspot.app.pages;

import flyspot.app.eval.Outcome;
import flyspot.app.eval.Score;
import java.util.List;
import java.util.function.Predicate;

/**
 * A page's answers, lined up with its truth by the fewest changes, losses and insertions.
 *
 * @param outcomes one for each true character; a lost one has the answer {@link #LOST}
 * @param inserted the answers, rejects included, that stand for no true character
 */
public record PageScore(List<Outcome> outcomes, int inserted) {
  /** The answer for a character that has no place on the page as it was cut. */
  public static final String LOST = "(lost)";

  public PageScore {
    outcomes = List.copyOf(outcomes);
  }

  /** A true character that is none of the known labels, such as a point, is right as a reject. */
  public static PageScore of(
      List<String> trueRows, PageReading reading, Predicate<String> isKnown) {
    return PageAlignment.of(trueRows, reading, isKnown, place -> List.of()).score();
  }

  /** Several pages as one. */
  public static PageScore sum(List<PageScore> pages) {
    return new PageScore(
        pages.stream().flatMap(page -> page.outcomes.stream()).toList(),
        pages.stream().mapToInt(PageScore::inserted).sum());
  }

  public int lost() {
    return (int) outcomes.stream().filter(outcome -> LOST.equals(outcome.answer())).count();
  }

  /** The correct characters less the inserted ones, as a share of the true ones; at least 0. */
  public double rate() {
    return Math.max(0, new Score(outcomes).correct() - inserted)
        / (double) Math.max(1, outcomes.size());
  }
}
