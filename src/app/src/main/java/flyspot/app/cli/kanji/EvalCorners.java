package flyspot.app.cli.kanji;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.app.cli.ScoreReport;
import flyspot.app.eval.Outcome;
import flyspot.app.eval.Score;
import flyspot.app.kanji.CornerReader;
import flyspot.app.kanji.KanjiSample;
import flyspot.kernel.internal.Text;
import flyspot.kernel.internal.TextTable;
import flyspot.recognizers.Method;
import flyspot.recognizers.corners.CornerIndex;
import flyspot.recognizers.corners.CornerReading;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code flyspot eval corners}. */
@Command(
    name = "corners",
    description = "Count how often the right kanji is in the list, and how long it is, by stage.",
    footer = "%nExample: flyspot eval corners scans/")
public final class EvalCorners extends BaseCommand {
  @Parameters(paramLabel = "DATA", arity = "1..*", description = ChainOptions.LABELLED_SAMPLES)
  private List<Path> data;

  @Mixin private ChainOptions options;

  private static final String CORNERS = "corners";

  /** One stage's list for one sample. */
  private record Listed(int length, boolean kept, boolean first) {
    static Listed of(String truth, List<String> list) {
      return new Listed(list.size(), list.contains(truth), list.indexOf(truth) == 0);
    }
  }

  private record Result(Outcome outcome, int candidates, Map<String, Listed> stages) {}

  /** One stage's lists for all samples. */
  private record Stage(String name, long kept, double rate, double meanLength, long first) {
    static Stage of(String name, List<Result> results) {
      List<Listed> lists = results.stream().map(result -> result.stages().get(name)).toList();
      long kept = lists.stream().filter(Listed::kept).count();
      return new Stage(
          name,
          kept,
          kept / (double) Math.max(1, lists.size()),
          lists.stream().mapToInt(Listed::length).average().orElse(0),
          lists.stream().filter(Listed::first).count());
    }

    Map<String, Object> fields() {
      return Json.fields(
          "stage", name, "kept", kept, "rate", rate, "mean_length", meanLength, "first", first);
    }
  }

  @Override
  protected int run() {
    CornerIndex index = options.index();
    CornerReader reader = options.reader(index);
    List<KanjiSample> samples =
        forEach(data, file -> KanjiSample.readLabelled(file, index.labels()));
    List<Result> results = inParallel(samples, sample -> read(sample, reader));
    Score score = new Score(results.stream().map(Result::outcome).toList());
    List<Stage> stages =
        results.stream()
            .limit(1)
            .flatMap(result -> result.stages().keySet().stream())
            .map(name -> Stage.of(name, results))
            .toList();
    Map<String, Object> fields = ScoreReport.fields(score);
    fields.put(
        "mean_candidates", results.stream().mapToInt(Result::candidates).average().orElse(0));
    fields.put("kept_by_corners", Stage.of(CORNERS, results).kept());
    fields.put("stages", stages.stream().map(Stage::fields).toList());
    report(fields, results.isEmpty() ? "" : table(stages) + "\n" + ScoreReport.summary(score));
    return doneIfAny(score.samples());
  }

  private Result read(KanjiSample sample, CornerReader reader) {
    String truth = sample.label();
    CornerReading reading = reader.read(sample.paper());
    List<String> list = reading.candidates();
    Map<String, Listed> stages = new LinkedHashMap<>();
    stages.put(CORNERS, Listed.of(truth, reading.group()));
    if (options.method() == Method.TUNED) {
      stages.put("mesh", Listed.of(truth, reader.withoutCorners(reading)));
      stages.put("both", Listed.of(truth, list));
    }
    // An empty list is a reject, and a list without the kanji is wrong.
    String answer = list.contains(truth) ? truth : list.stream().findFirst().orElse(null);
    return new Result(Outcome.of(truth, answer), list.size(), stages);
  }

  private static TextTable table(List<Stage> stages) {
    TextTable table =
        new TextTable().row("list by", "has the kanji", "rate", "mean length", "has it first");
    for (Stage stage : stages) {
      table.row(
          stage.name(),
          stage.kept(),
          Text.format("%.1f%%", 100 * stage.rate()),
          Text.format("%.1f", stage.meanLength()),
          stage.first());
    }
    return table;
  }
}
