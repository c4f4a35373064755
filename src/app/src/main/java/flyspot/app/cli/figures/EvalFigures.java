package flyspot.app.cli.figures;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.ScoreReport;
import flyspot.app.cli.WrongSamples;
import flyspot.app.cli.board.BoardOptions;
import flyspot.app.cli.board.Crashes;
import flyspot.app.cli.tablet.TabletOptions;
import flyspot.app.figures.FigureReader;
import flyspot.app.figures.FigureReading;
import flyspot.app.figures.FigureScore;
import flyspot.app.figures.FirmwareReader;
import flyspot.app.timing.DrawingCrash;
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
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code flyspot eval figures}. */
@Command(
    description = "Score the figure recognizer on labelled single figures or whole pages.",
    footer = "%nExample: flyspot eval figures gates.ndjson --method paper")
public final class EvalFigures extends BaseCommand {
  /**
   * If firmware has other trouble than a crash with all of the first drawings, the rest are not
   * tried.
   */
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
  @Mixin private WrongSamples wrong;
  @Spec private CommandSpec command;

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
    Crashes crashes = new Crashes(command, firmware);
    List<InkSample> samples =
        forEach(InkFiles.expand(files), file -> crashes.from(file, tablet.read(file)));
    List<String> failures = new ArrayList<>();
    List<FigureScore> scores =
        board == null
            ? inParallel(
                samples,
                sample -> score(sample, Drawings.naming(sample, () -> reader.read(sample.ink()))))
            : scoreOnBoard(sample -> run(board, sample, crashes), samples, failures);
    FigureScore score = FigureScore.sum(scores);
    Map<String, Object> fields = ScoreReport.fields(score.figures());
    fields.put("tries", score.tries());
    String text =
        wrong.takeInto(fields)
            + crashes.text()
            + (scores.isEmpty() ? "" : ScoreReport.text(score.figures()));
    if (score.pages() > 0) {
      fields.put("pages", score.pages());
      fields.put("spurious", score.spurious());
      fields.put("arrows", score.arrows());
      text += "\n" + pageSummary(score);
    }
    if (board != null) {
      fields.put("failures", failures);
      fields.put("crashes", crashes.fields());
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
      Function<InkSample, Run> board, List<InkSample> samples, List<String> failures) {
    int trial = Math.min(TRIAL_DRAWINGS, samples.size());
    List<Run> runs = new ArrayList<>(inParallel(samples.subList(0, trial), board));
    boolean hopeless =
        runs.size() == trial
            && runs.stream().allMatch(run -> run.trouble.isPresent() && !run.crashed);
    if (!hopeless) {
      runs.addAll(inParallel(samples.subList(trial, samples.size()), board));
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

  private record Run(FigureScore score, Optional<String> trouble, boolean crashed) {}

  private Run run(FirmwareReader board, InkSample sample, Crashes crashes) {
    List<DrawingCrash> crashed = new ArrayList<>();
    FirmwareReader.Result result =
        Drawings.naming(sample, () -> board.read(sample.ink(), crashed::add));
    crashed.forEach(crash -> crashes.add(sample, crash));
    return new Run(
        score(sample, result.reading()),
        result.trouble().map(why -> sample.name() + ": " + why),
        !crashed.isEmpty());
  }

  private FigureScore score(InkSample sample, FigureReading reading) {
    FigureScore score = FigureScore.of(sample, reading);
    wrong.note(sample.name(), score.figures().outcomes());
    return score;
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
