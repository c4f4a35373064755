package flyspot.app.figures;

import flyspot.app.eval.Outcome;
import flyspot.app.eval.Progress;
import flyspot.app.eval.Score;
import flyspot.app.eval.internal.parallel.Batch;
import flyspot.app.figures.internal.scoring.PageScorer;
import flyspot.kernel.BadInputException;
import flyspot.tablet.files.InkSample;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * How well labelled drawings were read.
 *
 * @param figures an outcome for each single figure, and for each node symbol of a page
 * @param pages how many of the drawings were whole pages
 * @param spurious closed figures on those pages that match no symbol
 * @param arrows the arrows of those pages
 * @param tries the recognizer's tries on all drawings
 */
public record FigureScore(Score figures, int pages, int spurious, Arrows arrows, long tries) {
  /**
   * The score of the arrows.
   *
   * @param samples labelled arrows
   * @param correct those found as a connector with a head, by the same rule of ink as the symbols
   * @param joined the correct ones that also run between the right figures, the right way
   * @param spurious connectors with a head that match no arrow
   */
  public record Arrows(int samples, int correct, int joined, int spurious) {
    static final Arrows NONE = new Arrows(0, 0, 0, 0);

    Arrows plus(Arrows other) {
      return new Arrows(
          samples + other.samples,
          correct + other.correct,
          joined + other.joined,
          spurious + other.spurious);
    }
  }

  /** Reads and scores samples. The reader gets their ink and nothing else. */
  public static FigureScore of(FigureReader reader, List<InkSample> samples, Progress progress) {
    return sum(Batch.map(samples, sample -> of(sample, reader.read(sample.ink())), progress));
  }

  /** Scores one reading: as a page if the sample has labelled symbols, else as a single figure. */
  public static FigureScore of(InkSample sample, FigureReading reading) {
    if (!sample.symbols().isEmpty()) {
      return new PageScorer(sample, reading).score();
    }
    if (sample.label().isEmpty()) {
      throw new BadInputException(sample.name(), "the drawing has no label to score against");
    }
    String answer = reading.label().orElse(null);
    Outcome outcome = new Outcome(sample.label(), answer, answer != null && sample.accepts(answer));
    return new FigureScore(new Score(List.of(outcome)), 0, 0, Arrows.NONE, reading.tries());
  }

  public static FigureScore sum(List<FigureScore> scores) {
    return new FigureScore(
        new Score(scores.stream().flatMap(score -> score.figures.outcomes().stream()).toList()),
        total(scores, FigureScore::pages),
        total(scores, FigureScore::spurious),
        scores.stream().map(FigureScore::arrows).reduce(Arrows.NONE, Arrows::plus),
        scores.stream().mapToLong(FigureScore::tries).sum());
  }

  private static int total(List<FigureScore> scores, ToIntFunction<FigureScore> count) {
    return scores.stream().mapToInt(count).sum();
  }
}
