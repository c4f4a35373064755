package flyspot.app.cli.kanji;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.ScoreReport;
import flyspot.app.eval.Outcome;
import flyspot.app.eval.Score;
import flyspot.app.kanji.CornerReader;
import flyspot.app.kanji.KanjiSample;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.corners.CornerIndex;
import flyspot.recognizers.corners.CornerReading;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code flyspot eval corners}. */
@Command(
    name = "corners",
    description = "Count how often the right kanji is in the list, and how long the lists are.",
    footer = "%nExample: flyspot eval corners scans/")
public final class EvalCorners extends BaseCommand {
  @Parameters(paramLabel = "DATA", arity = "1..*", description = ChainOptions.LABELLED_SAMPLES)
  private List<Path> data;

  @Mixin private ChainOptions options;

  private record Result(Outcome outcome, int candidates, boolean inGroup) {
    // An empty list is a reject, and a list without the kanji is wrong.
    static Result of(String truth, CornerReading reading) {
      List<String> list = reading.candidates();
      String answer = list.contains(truth) ? truth : list.stream().findFirst().orElse(null);
      return new Result(Outcome.of(truth, answer), list.size(), reading.group().contains(truth));
    }
  }

  @Override
  protected int run() {
    CornerIndex index = options.index();
    CornerReader reader = options.reader(index);
    List<KanjiSample> samples =
        forEach(data, file -> KanjiSample.readLabelled(file, index.labels()));
    List<Result> results =
        inParallel(samples, sample -> Result.of(sample.label(), reader.read(sample.paper())));
    Score score = new Score(results.stream().map(Result::outcome).toList());
    double meanCandidates = results.stream().mapToInt(Result::candidates).average().orElse(0);
    long inGroup = results.stream().filter(Result::inGroup).count();
    Map<String, Object> fields = ScoreReport.fields(score);
    fields.put("mean_candidates", meanCandidates);
    fields.put("kept_by_corners", inGroup);
    String text =
        Text.format(
            "%s%nThe list has %.1f kanji on average; the corners alone kept the right one %d times",
            ScoreReport.summary(score), meanCandidates, inGroup);
    report(fields, results.isEmpty() ? "" : text);
    return doneIfAny(score.samples());
  }
}
