package flyspot.app.cli.figures;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.ScoreReport;
import flyspot.app.cli.tablet.TabletOptions;
import flyspot.app.figures.FigureReader;
import flyspot.app.figures.FigureScore;
import flyspot.kernel.internal.Text;
import flyspot.tablet.files.InkFiles;
import flyspot.tablet.files.InkSample;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code flyspot eval figures}. */
@Command(
    description = "Score the figure recognizer on labelled single figures or whole pages.",
    footer = "%nExample: flyspot eval figures gates.ndjson --method paper")
public final class EvalFigures extends BaseCommand {
  @Parameters(arity = "1..*", paramLabel = "DATA", description = "Labelled ink, or folders of it.")
  private List<Path> files;

  @Mixin private FigureOptions options;
  @Mixin private TabletOptions tablet;

  @Override
  protected int run() {
    FigureReader reader = new FigureReader(options.recognizer(), tablet.tablet());
    List<InkSample> samples = forEach(InkFiles.expand(files), tablet::read);
    List<FigureScore> scores = inParallel(samples, sample -> score(reader, sample));
    FigureScore score = FigureScore.sum(scores);
    Map<String, Object> fields = ScoreReport.fields(score.figures());
    fields.put("tries", score.tries());
    String text = scores.isEmpty() ? "" : ScoreReport.text(score.figures());
    if (score.pages() > 0) {
      fields.put("pages", score.pages());
      fields.put("spurious", score.spurious());
      fields.put("arrows", score.arrows());
      text += "\n" + pageSummary(score);
    }
    report(fields, text);
    return doneIfAny(scores.size());
  }

  private static FigureScore score(FigureReader reader, InkSample sample) {
    return FigureScore.of(sample, Drawings.naming(sample, () -> reader.read(sample.ink())));
  }

  private static String pageSummary(FigureScore score) {
    FigureScore.Arrows arrows = score.arrows();
    return Text.format(
        "%d pages: %d spurious figures (%.2f%% of the symbols)\n"
            + "%d arrows: %d found (%.2f%%), %d of them between the right figures, %d spurious",
        score.pages(),
        score.spurious(),
        100.0 * score.spurious() / Math.max(1, score.figures().samples()),
        arrows.samples(),
        arrows.correct(),
        100.0 * arrows.correct() / Math.max(1, arrows.samples()),
        arrows.joined(),
        arrows.spurious());
  }
}
