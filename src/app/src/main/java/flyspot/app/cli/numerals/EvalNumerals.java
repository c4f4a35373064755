package flyspot.app.cli.numerals;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.ScoreReport;
import flyspot.app.cli.scanner.LabelledPictures;
import flyspot.app.cli.scanner.ScoredPage;
import flyspot.app.eval.Outcome;
import flyspot.app.numerals.NumeralReader;
import flyspot.app.pages.PageTruth;
import flyspot.scanner.picture.Picture;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

  @Mixin private NumeralOptions options;

  @Override
  protected int run() {
    NumeralReader reader = options.reader();
    List<PageTruth> truths = new ArrayList<>();
    List<Picture> pictures =
        forEach(
            data,
            path -> truths.addAll(PageTruth.of(path)) ? List.of() : LabelledPictures.read(path));
    List<Outcome> singles =
        inParallel(
            pictures, picture -> Outcome.of(picture.label().orElseThrow(), reader.text(picture)));
    // One at a time, since a photo takes much of a small heap.
    List<ScoredPage> pages =
        forEach(
            truths,
            truth ->
                List.of(
                    ScoredPage.of(
                        truth, reader::readPage, options.dictionary().labels()::contains)));
    report(ScoredPage.fields(pages, singles), ScoredPage.text(pages, singles, ScoreReport::text));
    return doneIfAny(pages.size() + singles.size());
  }
}
