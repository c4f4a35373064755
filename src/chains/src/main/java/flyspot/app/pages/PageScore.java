package flyspot.app.pages;

import flyspot.app.eval.Outcome;
import flyspot.app.eval.Score;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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
    List<String> truth =
        String.join("", trueRows).codePoints().mapToObj(Character::toString).toList();
    boolean isBlank = reading.page().places().get(0).paper().inkBox().isEmpty();
    List<@Nullable String> answers = isBlank ? List.of() : reading.answers();
    boolean[] known = new boolean[truth.size()];
    IntStream.range(0, known.length).forEach(i -> known[i] = isKnown.test(truth.get(i)));
    BiPredicate<Integer, Integer> isRight =
        (i, j) -> answers.get(j) == null ? !known[i] : truth.get(i).equals(answers.get(j));
    // The fewest errors from each pair of places to the end.
    short[][] errors = new short[truth.size() + 1][answers.size() + 1];
    for (int i = truth.size(); i >= 0; i--) {
      for (int j = answers.size(); j >= 0; j--) {
        errors[i][j] =
            (short)
                (i == truth.size() || j == answers.size()
                    ? truth.size() - i + answers.size() - j
                    : Math.min(
                        errors[i + 1][j + 1] + (isRight.test(i, j) ? 0 : 1),
                        1 + Math.min(errors[i + 1][j], errors[i][j + 1])));
      }
    }
    List<Outcome> outcomes = new ArrayList<>();
    int matched = 0;
    for (int i = 0, j = 0; i < truth.size(); ) {
      if (j < answers.size()
          && errors[i][j] == errors[i + 1][j + 1] + (isRight.test(i, j) ? 0 : 1)) {
        outcomes.add(new Outcome(truth.get(i), answers.get(j), isRight.test(i++, j++)));
        matched++;
      } else if (errors[i][j] == errors[i + 1][j] + 1) {
        outcomes.add(Outcome.of(truth.get(i++), LOST));
      } else {
        j++;
      }
    }
    return new PageScore(outcomes, answers.size() - matched);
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
