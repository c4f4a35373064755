package flyspot.app.cli.figures;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.ScoreReport;
import flyspot.app.cli.board.BoardOptions;
import flyspot.app.cli.tablet.TabletOptions;
import flyspot.app.figures.FigureReader;
import flyspot.app.figures.FigureScore;
import flyspot.app.figures.FirmwareReader;
import flyspot.app.timing.TimingSettings;
import flyspot.board.BoardSettings;
import flyspot.board.Firmware;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.figures.FigureRecognizer;
import flyspot.tablet.files.InkFiles;
import flyspot.tablet.files.InkSample;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code flyspot eval figures}. */
@Command(
    description = "Score the figure recognizer on labelled single figures or whole pages.",
    footer = "%nExample: flyspot eval figures gates.ndjson --method paper")
public final class EvalFigures extends BaseCommand {
  /** If firmware has trouble with all of the first drawings, the rest are not tried. */
  private static final int TRIAL_DRAWINGS = 4;

  @Parameters(arity = "1..*", paramLabel = "DATA", description = "Labelled ink, or folders of it.")
  private List<Path> files;

  @Option(
      names = "--firmware",
      paramLabel = "ELF",
      description = "Score this program on the 68000. Exit status 1 means that it broke off.")
  private @Nullable Path firmware;

  @Mixin private FigureOptions options;
  @Mixin private TabletOptions tablet;
  @Mixin private BoardOptions boardOptions;

  @Override
  protected int run() {
    if (firmware == null && !boardOptions.settings().equals(BoardSettings.DEFAULT)) {
      throw new BadInputException("--clock and --wait-states need --firmware");
    }
    FigureRecognizer recognizer = options.recognizer();
    FigureReader reader = new FigureReader(recognizer, tablet.tablet());
    FirmwareReader board =
        firmware == null
            ? null
            : new FirmwareReader(
                Firmware.read(firmware),
                recognizer,
                TimingSettings.DEFAULT
                    .withBoard(boardOptions.settings())
                    .withTablet(reader.tablet()));
    List<InkSample> samples = forEach(InkFiles.expand(files), tablet::read);
    List<String> failures = new ArrayList<>();
    List<FigureScore> scores =
        board == null
            ? inParallel(samples, sample -> score(reader, sample))
            : scoreOnBoard(board, samples, failures);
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
    if (board != null) {
      fields.put("failures", failures);
      text +=
          failures.stream()
              .map(line -> "\nFAILED: " + Text.printable(line))
              .collect(Collectors.joining());
    }
    report(fields, text);
    return failures.isEmpty() ? doneIfAny(scores.size()) : CHECK_FAILED;
  }

  /** A drawing with trouble is scored by what the firmware wrote before it. */
  private List<FigureScore> scoreOnBoard(
      FirmwareReader board, List<InkSample> samples, List<String> failures) {
    int trial = Math.min(TRIAL_DRAWINGS, samples.size());
    List<Run> runs =
        new ArrayList<>(inParallel(samples.subList(0, trial), sample -> Run.of(board, sample)));
    boolean hopeless =
        runs.size() == trial && runs.stream().allMatch(run -> run.trouble.isPresent());
    if (!hopeless) {
      runs.addAll(
          inParallel(samples.subList(trial, samples.size()), sample -> Run.of(board, sample)));
    }
    List<String> troubles = runs.stream().flatMap(run -> run.trouble.stream()).toList();
    if (!troubles.isEmpty()) {
      failures.add(
          Text.format(
              "trouble in %,d of %,d drawings, first in %s",
              troubles.size(), runs.size(), troubles.get(0)));
    }
    if (hopeless && samples.size() > trial) {
      failures.add(Text.format("the other %,d were not tried", samples.size() - trial));
    }
    return runs.stream().map(Run::score).toList();
  }

  private record Run(FigureScore score, Optional<String> trouble) {
    static Run of(FirmwareReader board, InkSample sample) {
      FirmwareReader.Result result = Drawings.naming(sample, () -> board.read(sample.ink()));
      return new Run(
          FigureScore.of(sample, result.reading()),
          result.trouble().map(why -> sample.name() + ": " + why));
    }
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
