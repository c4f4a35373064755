package flyspot.app.cli.numerals;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.app.cli.ScoreReport;
import flyspot.app.cli.WrongSamples;
import flyspot.app.cli.board.BoardOptions;
import flyspot.app.cli.scanner.LabelledPictures;
import flyspot.app.cli.scanner.ScoredPage;
import flyspot.app.eval.Outcome;
import flyspot.app.numerals.BoardNumeralReader;
import flyspot.app.pages.PageCutter;
import flyspot.app.pages.PageReading;
import flyspot.app.pages.PageTruth;
import flyspot.board.BoardSettings;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.Text;
import flyspot.scanner.picture.Picture;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code flyspot eval numerals}. */
@Command(
    name = "numerals",
    description = "Score labelled digits through scanner and detector.",
    footer = "%nExample: flyspot eval numerals optdigits-orig.wdep --method paper")
public final class EvalNumerals extends BaseCommand {
  @Parameters(
      paramLabel = "DATA",
      arity = "1..*",
      description =
          "Optdigits or IDX files, labelled folders, or folders of pages with a truth.tsv;"
              + " FILE@101-200 takes a part.")
  private List<Path> data;

  @Option(
      names = "--board",
      description = "Read with the firmware on the 68000, and give its times too.")
  private boolean onBoard;

  @Mixin private NumeralOptions options;
  @Mixin private BoardOptions boardOptions;
  @Mixin private WrongSamples wrong;

  @Override
  protected int run() {
    if (!onBoard && !boardOptions.settings().equals(BoardSettings.DEFAULT)) {
      throw new BadInputException("--clock and --wait-states need --board");
    }
    Queue<Double> millis = new ConcurrentLinkedQueue<>();
    Function<Picture, PageReading> reader =
        onBoard ? boardReader(millis) : options.reader()::readPage;
    List<PageTruth> truths = new ArrayList<>();
    List<Picture> pictures =
        forEach(
            data,
            path -> truths.addAll(PageTruth.of(path)) ? List.of() : LabelledPictures.read(path));
    List<Outcome> singles =
        inParallel(
            pictures,
            picture ->
                wrong.note(
                    picture.name(),
                    Outcome.of(picture.label().orElseThrow(), text(reader.apply(picture)))));
    // One at a time, since a photo takes much of a small heap.
    List<ScoredPage> pages =
        forEach(
            truths,
            truth ->
                List.of(ScoredPage.of(truth, reader, options.dictionary().labels()::contains)));
    pages.forEach(page -> wrong.note(page.truth().picture().toString(), page.score().outcomes()));
    Map<String, Object> fields = ScoredPage.fields(pages, singles);
    report(
        fields,
        wrong.takeInto(fields)
            + ScoredPage.text(pages, singles, ScoreReport::text)
            + times(millis, fields));
    return doneIfAny(pages.size() + singles.size());
  }

  private Function<Picture, PageReading> boardReader(Queue<Double> millis) {
    BoardNumeralReader board = options.boardReader(boardOptions.settings());
    PageCutter cutter = PageCutter.forNumerals(options.dictionary());
    return picture ->
        PageReading.of(
            cutter.cut(picture),
            place -> {
              BoardNumeralReader.Reading reading = board.read(place.paper());
              millis.add(reading.millis());
              return place.answer(reading.label());
            });
  }

  private static @Nullable String text(PageReading reading) {
    return reading.answers().contains(null) ? null : String.join("", reading.rows());
  }

  private static String times(Queue<Double> millis, Map<String, Object> fields) {
    if (millis.isEmpty()) {
      return "";
    }
    // Sorted, so that the sum does not depend on the order in which the threads finished.
    DoubleSummaryStatistics all =
        millis.stream().mapToDouble(Double::doubleValue).sorted().summaryStatistics();
    fields.putAll(Json.fields("mean_ms", all.getAverage(), "max_ms", all.getMax()));
    return Text.format(
        "\nOn the board a digit takes %.1f ms on average, and %.1f ms at worst",
        all.getAverage(), all.getMax());
  }
}
