package flyspot.app.cli.kanji;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.ScoreReport;
import flyspot.app.cli.WrongSamples;
import flyspot.app.cli.scanner.ScoredPage;
import flyspot.app.eval.Outcome;
import flyspot.app.kanji.KanjiReader;
import flyspot.app.kanji.KanjiSample;
import flyspot.app.pages.PageCutter;
import flyspot.app.pages.PageReading;
import flyspot.app.pages.PageTruth;
import flyspot.kernel.internal.TextTable;
import flyspot.recognizers.kanji.KanjiDictionary;
import flyspot.recognizers.kanji.KanjiReading;
import flyspot.scanner.picture.Picture;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code flyspot eval kanji}. */
@Command(
    name = "kanji",
    description = "Score labelled kanji through the scanner, and say which stage decided.",
    footer = "%nExample: flyspot eval kanji KleeOne-Regular.ttf --classes 妹味未末 --method paper")
public final class EvalKanji extends BaseCommand {
  private static final int MOST_COLUMNS = 16;

  @Parameters(paramLabel = "DATA", arity = "1..*", description = ChainOptions.SCORED_SAMPLES)
  private List<Path> data;

  @Mixin private ChainOptions options;
  @Mixin private WrongSamples wrong;

  private record Result(Outcome outcome, String decidedBy, List<String> stages) {
    static Result of(String truth, KanjiReading reading) {
      Stream<String> stages = reading.stages().stream().map(KanjiReading.Stage::name);
      return new Result(
          Outcome.of(truth, reading.label()),
          reading.decidedBy(),
          Stream.concat(stages, Stream.of(KanjiReading.BY_INDEX)).toList());
    }
  }

  @Override
  protected int run() {
    KanjiDictionary dictionary = options.dictionary();
    KanjiReader reader = options.reader(dictionary);
    List<PageTruth> truths = new ArrayList<>();
    List<KanjiSample> samples =
        forEach(
            data,
            file ->
                truths.addAll(PageTruth.of(file))
                    ? List.of()
                    : KanjiSample.readLabelled(file, dictionary.labels(), this::skip));
    List<Result> results =
        inParallel(
            samples,
            sample -> {
              Result result = Result.of(sample.label(), reader.read(sample.paper()));
              wrong.note(sample.name(), result.outcome());
              return result;
            });
    List<Outcome> singles = results.stream().map(Result::outcome).toList();
    Set<String> known = Set.copyOf(dictionary.labels());
    List<ScoredPage> pages =
        forEach(
            truths,
            truth ->
                List.of(ScoredPage.of(truth, picture -> read(picture, reader), known::contains)));
    List<Result> correct = results.stream().filter(result -> result.outcome().correct()).toList();
    Map<String, Object> fields = ScoredPage.fields(pages, singles);
    fields.put("decided_by", decisions(correct));
    pages.forEach(page -> wrong.note(page.truth().picture().toString(), page.score().outcomes()));
    report(
        fields,
        wrong.takeInto(fields)
            + decisionTable(correct)
            + ScoredPage.text(pages, singles, ScoreReport::text));
    return doneIfAny(pages.size() + singles.size());
  }

  private static PageReading read(Picture picture, KanjiReader reader) {
    return PageReading.of(
        PageCutter.forKanji().cut(picture),
        place -> place.answer(reader.read(place.paper()).label()));
  }

  private static Map<String, Integer> decisions(List<Result> correct) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (Result result : correct) {
      result
          .stages()
          .forEach(
              stage -> counts.merge(stage, stage.equals(result.decidedBy()) ? 1 : 0, Integer::sum));
    }
    return counts;
  }

  // The paper's Table 3, with a column for each kanji if they are few.
  private static String decisionTable(List<Result> correct) {
    Map<String, Map<String, Integer>> columns = new LinkedHashMap<>();
    List<String> labels =
        correct.stream().map(result -> result.outcome().truth()).distinct().toList();
    for (String label : labels.size() <= MOST_COLUMNS ? labels : List.<String>of()) {
      columns.put(
          label,
          decisions(correct.stream().filter(r -> r.outcome().truth().equals(label)).toList()));
    }
    columns.put("all", decisions(correct));
    TextTable table =
        new TextTable()
            .row(Stream.concat(Stream.of("decided by"), columns.keySet().stream()).toArray());
    for (String stage : decisions(correct).keySet()) {
      table.row(
          Stream.concat(Stream.of(stage), columns.values().stream().map(c -> c.get(stage)))
              .toArray());
    }
    return correct.isEmpty() ? "" : table + "\n";
  }
}
