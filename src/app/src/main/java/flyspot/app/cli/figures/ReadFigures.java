package flyspot.app.cli.figures;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.app.cli.board.Crashes;
import flyspot.app.cli.tablet.TabletOptions;
import flyspot.app.figures.FigureReader;
import flyspot.app.figures.FigureReading;
import flyspot.app.figures.FirmwareReader;
import flyspot.app.figures.internal.text.ReadingText;
import flyspot.app.timing.TimingSettings;
import flyspot.board.Firmware;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.figures.Answer;
import flyspot.tablet.files.InkFiles;
import flyspot.tablet.files.InkSample;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code flyspot read figures}. */
@Command(
    description = "Find the figures and connectors in pen drawings.",
    footer = "%nExample: flyspot read figures flowchart.inkml --svg clean.svg")
public final class ReadFigures extends BaseCommand {
  @Parameters(arity = "1..*", paramLabel = "INK", description = "Ink files, or folders of them.")
  private List<Path> files;

  @Option(names = "--explain", description = "Show each stage.")
  private boolean explain;

  @Option(
      names = "--firmware",
      paramLabel = "ELF",
      description = "Read with this program on the 68000. Exit status 1 means that it broke off.")
  private @Nullable Path firmware;

  @Spec private CommandSpec command;
  @Mixin private FigureOptions options;
  @Mixin private TabletOptions tablet;
  @Mixin private ExportOptions exports;

  private record Named(String name, FigureReading reading) {}

  @Override
  protected int run() {
    Crashes crashes = new Crashes(command, firmware);
    List<String> failures = new ArrayList<>();
    Function<InkSample, FigureReading> reader = reader(crashes, failures);
    List<Named> readings =
        forEach(
            InkFiles.expand(files),
            file ->
                crashes.from(file, tablet.read(file)).stream()
                    .map(
                        sample ->
                            new Named(
                                sample.name(), Drawings.naming(sample, () -> reader.apply(sample))))
                    .toList());
    exports.write(readings.stream().map(named -> named.reading.drawing()).toList());
    List<Map<String, Object>> results = new ArrayList<>();
    List<Map<String, Object>> connectors = new ArrayList<>();
    List<Map<String, Object>> drawings = new ArrayList<>();
    if (json()) {
      for (Named named : readings) {
        results.addAll(FigureJson.results(named.name, named.reading.drawing()));
        connectors.addAll(FigureJson.connectors(named.name, named.reading.drawing()));
        drawings.add(FigureJson.drawing(named.name, named.reading, notices(named), steps(named)));
      }
    }
    Map<String, Object> fields =
        Json.fields("results", results, "connectors", connectors, "drawings", drawings);
    if (firmware != null) {
      fields.putAll(Json.fields("failures", failures, "crashes", crashes.fields()));
    }
    StringBuilder text = new StringBuilder();
    if (!json()) {
      readings.forEach(named -> text.append(text(named)).append('\n'));
      text.append(crashes.text());
      failures.forEach(failure -> text.append("FAILED: " + Text.printable(failure) + "\n"));
    }
    report(fields, text.toString());
    return failures.isEmpty() ? DONE : CHECK_FAILED;
  }

  private Function<InkSample, FigureReading> reader(Crashes crashes, List<String> failures) {
    FigureReader host = new FigureReader(options.recognizer(), tablet.tablet());
    if (firmware == null) {
      return sample -> explain ? host.explain(sample.ink()) : host.read(sample.ink());
    }
    if (explain) {
      throw new BadInputException(
          "firmware does not tell its stages; leave out --explain or --firmware");
    }
    FirmwareReader board =
        new FirmwareReader(
            Firmware.read(firmware),
            host.recognizer(),
            TimingSettings.DEFAULT.withTablet(host.tablet()));
    return sample -> {
      FirmwareReader.Result result = board.read(sample.ink(), crash -> crashes.add(sample, crash));
      result.trouble().ifPresent(why -> failures.add(sample.name() + ": " + why));
      return result.reading();
    };
  }

  private static String text(Named named) {
    List<String> lines = new ArrayList<>(steps(named));
    lines.addAll(ReadingText.summary(named.reading.drawing()));
    lines.addAll(notices(named));
    if (named.reading.drawing().figures().isEmpty()) {
      lines.add("no figure");
    }
    return Text.printable(named.name) + "\n  " + String.join("\n  ", lines);
  }

  private static List<String> steps(Named named) {
    return new ReadingText(named.reading.recognizer()).explanation(named.reading.steps());
  }

  private static List<String> notices(Named named) {
    ReadingText words = new ReadingText(named.reading.recognizer());
    return named.reading.answers().stream()
        .filter(Answer.Full.class::isInstance)
        .map(words::describe)
        .toList();
  }
}
