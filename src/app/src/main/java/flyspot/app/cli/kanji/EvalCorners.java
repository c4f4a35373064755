package flyspot.app.cli.kanji;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.app.cli.ScoreReport;
import flyspot.app.cli.WrongSamples;
import flyspot.app.cli.scanner.ScoredPage;
import flyspot.app.eval.Outcome;
import flyspot.app.kanji.CornerReader;
import flyspot.app.kanji.KanjiSample;
import flyspot.app.pages.Page;
import flyspot.app.pages.PageAlignment;
import flyspot.app.pages.PageCutter;
import flyspot.app.pages.PageReading;
import flyspot.app.pages.PageTruth;
import flyspot.kernel.internal.Text;
import flyspot.kernel.internal.TextTable;
import flyspot.recognizers.Method;
import flyspot.recognizers.corners.CornerIndex;
import flyspot.recognizers.corners.CornerReading;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code flyspot eval corners}. */
@Command(
    name = "corners",
    description = "Count how often the right kanji is in the list, and how long it is, by stage.",
    footer = "%nExample: flyspot eval corners scans/")
public final class EvalCorners extends BaseCommand {
  @Parameters(paramLabel = "DATA", arity = "1..*", description = ChainOptions.SCORED_SAMPLES)
  private List<Path> data;

  @Mixin private ChainOptions options;
  @Mixin private WrongSamples wrong;

  private static final String CORNERS = "corners";

  /** One stage's list for one sample. */
  private record Listed(int length, boolean kept, boolean first) {
    static Listed of(String truth, List<String> list) {
      return new Listed(list.size(), list.contains(truth), list.indexOf(truth) == 0);
    }
  }

  private record Result(Outcome outcome, int candidates, Map<String, Listed> stages) {}

  private record PageResult(ScoredPage page, List<Result> kanji) {}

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
    List<PageTruth> truths = new ArrayList<>();
    List<KanjiSample> samples =
        forEach(
            data,
            file ->
                truths.addAll(PageTruth.of(file))
                    ? List.of()
                    : KanjiSample.readLabelled(file, index.labels(), this::skip));
    List<Result> results =
        new ArrayList<>(
            inParallel(
                samples,
                sample -> {
                  Result result = result(sample.label(), reader.read(sample.paper()), reader);
                  wrong.note(sample.name(), result.outcome());
                  return result;
                }));
    List<Outcome> singles = results.stream().map(Result::outcome).toList();
    Set<String> known = Set.copyOf(index.labels());
    List<ScoredPage> pages = new ArrayList<>();
    for (PageResult scored : forEach(truths, truth -> List.of(score(truth, reader, known)))) {
      pages.add(scored.page());
      results.addAll(scored.kanji());
    }
    List<Stage> stages =
        results.stream()
            .limit(1)
            .flatMap(result -> result.stages().keySet().stream())
            .map(name -> Stage.of(name, results))
            .toList();
    Map<String, Object> fields = ScoredPage.fields(pages, singles);
    fields.put(
        "mean_candidates", results.stream().mapToInt(Result::candidates).average().orElse(0));
    fields.put("kept_by_corners", Stage.of(CORNERS, results).kept());
    fields.put("stages", stages.stream().map(Stage::fields).toList());
    pages.forEach(page -> wrong.note(page.truth().picture().toString(), page.score().outcomes()));
    report(
        fields,
        wrong.takeInto(fields)
            + (results.isEmpty() ? "" : table(stages) + "\n")
            + ScoredPage.text(pages, singles, ScoreReport::summary));
    return doneIfAny(pages.size() + singles.size());
  }

  private PageResult score(PageTruth truth, CornerReader reader, Set<String> known) {
    Page page = PageCutter.forKanji().cut(ScoredPage.picture(truth));
    List<CornerReading> readings = new ArrayList<>();
    List<@Nullable String> firsts = new ArrayList<>();
    for (Page.Place place : page.places()) {
      CornerReading reading = reader.read(place.paper());
      readings.add(reading);
      firsts.add(place.answer(reading.candidates().stream().findFirst().orElse(null)));
    }
    PageReading read = new PageReading(page, firsts);
    PageAlignment aligned =
        PageAlignment.of(
            truth.rows(), read, known::contains, place -> readings.get(place).candidates());
    // The stages are judged by the kanji that were found.
    List<Result> kanji = new ArrayList<>();
    for (int i = 0; i < aligned.places().size(); i++) {
      int place = aligned.places().get(i);
      String label = aligned.score().outcomes().get(i).truth();
      if (place >= 0 && known.contains(label) && !page.places().get(place).isMark()) {
        kanji.add(result(label, readings.get(place), reader));
      }
    }
    return new PageResult(new ScoredPage(truth, read.rows(), aligned.score()), kanji);
  }

  private Result result(String truth, CornerReading reading, CornerReader reader) {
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
