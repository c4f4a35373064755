package flyspot.app.cli.figures;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.app.cli.tablet.TabletOptions;
import flyspot.app.figures.FigureReader;
import flyspot.app.figures.FigureReading;
import flyspot.app.figures.internal.text.ReadingText;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.figures.Answer;
import flyspot.tablet.files.InkFiles;
import flyspot.tablet.files.InkSample;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code flyspot read figures}. */
@Command(
    description = "Find the figures and connectors in pen drawings.",
    footer = "%nExample: flyspot read figures flowchart.inkml --svg clean.svg")
public final class ReadFigures extends BaseCommand {
  @Parameters(arity = "1..*", paramLabel = "INK", description = "Ink files, or folders of them.")
  private List<Path> files;

  @Option(names = "--explain", description = "Show each stage.")
  private boolean explain;

  @Mixin private FigureOptions options;
  @Mixin private TabletOptions tablet;
  @Mixin private ExportOptions exports;

  private record Named(String name, FigureReading reading) {}

  @Override
  protected int run() {
    FigureReader reader = new FigureReader(options.recognizer(), tablet.tablet());
    List<Named> readings =
        forEach(
            InkFiles.expand(files),
            file -> tablet.read(file).stream().map(sample -> read(reader, sample)).toList());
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
    report(
        Json.fields("results", results, "connectors", connectors, "drawings", drawings),
        json() ? "" : readings.stream().map(ReadFigures::text).collect(Collectors.joining("\n")));
    return DONE;
  }

  private Named read(FigureReader reader, InkSample sample) {
    return new Named(
        sample.name(),
        Drawings.naming(
            sample, () -> explain ? reader.explain(sample.ink()) : reader.read(sample.ink())));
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
