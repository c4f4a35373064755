package flyspot.app.characters;

import flyspot.app.eval.Outcome;
import flyspot.app.eval.Score;
import flyspot.recognizers.characters.CharacterReading;
import flyspot.tablet.files.InkSample;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/** How labelled characters were read: the common score, and what matters for characters. */
public record CharacterScore(List<Result> results) {
  /**
   * One sample.
   *
   * @param strokes as written
   * @param inTopFive whether the right character is among the first five candidates
   */
  public record Result(Outcome outcome, int strokes, boolean inTopFive) {
    static Result of(InkSample sample, CharacterReading reading) {
      String answer = reading.label();
      return new Result(
          new Outcome(sample.label(), answer, answer != null && sample.accepts(answer)),
          sample.ink().strokes().size(),
          reading.candidates().stream().limit(5).anyMatch(c -> sample.accepts(c.label())));
    }
  }

  public CharacterScore {
    results = List.copyOf(results);
  }

  public Score score() {
    return new Score(results.stream().map(Result::outcome).toList());
  }

  public int topFive() {
    return (int) results.stream().filter(Result::inTopFive).count();
  }

  /** From 0 to 1. */
  public double topFiveRate() {
    return results.isEmpty() ? 0 : topFive() / (double) results.size();
  }

  public SortedMap<Integer, CharacterScore> byStrokeCount() {
    return results.stream()
        .collect(
            Collectors.groupingBy(
                Result::strokes,
                TreeMap::new,
                Collectors.collectingAndThen(Collectors.toList(), CharacterScore::new)));
  }

  /** The wrong answers that are the right letter in the other case. */
  public int caseErrors() {
    return errors(String::equalsIgnoreCase);
  }

  /** The wrong answers that take 0 for O or o, or the other way round. */
  public int zeroErrors() {
    return errors((truth, answer) -> (truth + answer).matches("0[Oo]|[Oo]0"));
  }

  private int errors(BiPredicate<String, String> kind) {
    return (int)
        results.stream()
            .map(Result::outcome)
            .filter(o -> !o.correct() && o.answer() != null && kind.test(o.truth(), o.answer()))
            .count();
  }
}
