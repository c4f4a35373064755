package flyspot.app.cli.numerals;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.ScoreReport;
import flyspot.app.cli.scanner.LabelledPictures;
import flyspot.app.eval.Outcome;
import flyspot.app.eval.Score;
import flyspot.app.numerals.NumeralReader;
import flyspot.scanner.picture.Picture;
import java.nio.file.Path;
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
      description = "Optdigits or IDX files, or labelled folders; FILE@101-200 takes a part.")
  private List<Path> data;

  @Mixin private NumeralOptions options;

  @Override
  protected int run() {
    NumeralReader reader = options.reader();
    List<Picture> pictures = forEach(data, LabelledPictures::read);
    Score score =
        new Score(
            inParallel(
                pictures,
                picture -> Outcome.of(picture.label().orElseThrow(), reader.text(picture))));
    report(ScoreReport.fields(score), score.samples() == 0 ? "" : ScoreReport.text(score));
    return doneIfAny(score.samples());
  }
}
