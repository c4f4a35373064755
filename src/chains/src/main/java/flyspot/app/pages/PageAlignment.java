package flyspot.app.pages;

import flyspot.app.eval.Outcome;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which place of a page stands for which true character, by the fewest changes.
 *
 * @param places for each true character, the index of its place on the page; -1 if it is lost
 */
public record PageAlignment(PageScore score, List<Integer> places) {
  public PageAlignment {
    places = List.copyOf(places);
  }

  /**
   * Lines the answers up with the truth.
   *
   * @param isKnown a true character that is not known is right as a reject
   * @param candidates by the index of a place, what counts as right besides its answer
   */
  public static PageAlignment of(
      List<String> trueRows,
      PageReading reading,
      Predicate<String> isKnown,
      IntFunction<List<String>> candidates) {
    List<String> truth =
        String.join("", trueRows).codePoints().mapToObj(Character::toString).toList();
    boolean isBlank = reading.page().places().get(0).paper().inkBox().isEmpty();
    List<@Nullable String> answers = isBlank ? List.of() : reading.answers();
    boolean[] known = new boolean[truth.size()];
    IntStream.range(0, known.length).forEach(i -> known[i] = isKnown.test(truth.get(i)));
    List<Set<String>> accepted = new ArrayList<>();
    for (String answer : answers) {
      Set<String> right = new HashSet<>(candidates.apply(accepted.size()));
      if (answer != null) {
        right.add(answer);
      }
      accepted.add(right);
    }
    BiPredicate<Integer, Integer> isRight =
        (i, j) -> answers.get(j) == null ? !known[i] : accepted.get(j).contains(truth.get(i));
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
    List<Integer> places = new ArrayList<>();
    int matched = 0;
    for (int i = 0, j = 0; i < truth.size(); ) {
      if (j < answers.size()
          && errors[i][j] == errors[i + 1][j + 1] + (isRight.test(i, j) ? 0 : 1)) {
        boolean right = isRight.test(i, j);
        String answer = right && answers.get(j) != null ? truth.get(i) : answers.get(j);
        outcomes.add(new Outcome(truth.get(i++), answer, right));
        places.add(j++);
        matched++;
      } else if (errors[i][j] == errors[i + 1][j] + 1) {
        outcomes.add(Outcome.of(truth.get(i++), PageScore.LOST));
        places.add(-1);
      } else {
        j++;
      }
    }
    return new PageAlignment(new PageScore(outcomes, answers.size() - matched), places);
  }
}
