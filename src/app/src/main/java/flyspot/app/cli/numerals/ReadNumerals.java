package flyspot.app.cli.numerals;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.app.numerals.NumeralExplanation;
import flyspot.app.numerals.NumeralReader;
import flyspot.app.numerals.NumeralReading;
import flyspot.app.numerals.PointsView;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.numerals.ClassificationTree;
import flyspot.scanner.Frame;
import flyspot.scanner.picture.Picture;
import flyspot.scanner.picture.PictureFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code flyspot read numerals}. */
@Command(
    name = "numerals",
    description = "Read a digit, or a row of separate digits, through scanner and detector.",
    footer = "%nExample: flyspot read numerals digit.png --method paper --explain --svg how.svg")
public final class ReadNumerals extends BaseCommand {
  private static final int MOST_DRAWN = 100;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "Pictures, sets or folders.")
  private List<Path> files;

  @Mixin private NumeralOptions options;

  @Option(
      names = "--explain",
      description = "Show the frame, its points and the grounds of the answer.")
  private boolean explain;

  @Option(
      names = "--svg",
      paramLabel = "FILE",
      description = "Draw the explanation of the first 100 digits.")
  private @Nullable Path svg;

  private final List<NumeralReading> drawn = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  @Override
  protected int run() {
    NumeralReader reader = options.reader();
    List<Picture> pictures = forEach(files, PictureFiles::read);
    List<Map<String, Object>> results = forEach(pictures, picture -> read(reader, picture));
    if (svg != null && !drawn.isEmpty()) {
      OutputFiles.write(svg, NumeralExplanation.svg(drawn, options.dictionary().tree()));
    }
    report(Json.fields("results", results), text.toString());
    return DONE;
  }

  private List<Map<String, Object>> read(NumeralReader reader, Picture picture) {
    List<NumeralReading> row = picture.characters().stream().map(reader::read).toList();
    String digits =
        row.stream()
            .map(r -> Objects.requireNonNullElse(r.label(), "?"))
            .collect(Collectors.joining());
    text.append(Text.printable(picture.name() + ": " + (digits.equals("?") ? "rejected" : digits)))
        .append('\n');
    List<Map<String, Object>> results = new ArrayList<>();
    for (NumeralReading reading : row) {
      Map<String, Object> result =
          Json.fields(
              "label", reading.label(),
              "file", picture.name(),
              "position", results.size() + 1,
              "clocks", reading.clocks());
      if (explain) {
        addGrounds(result, reading);
        text.append(NumeralExplanation.text(reading)).append('\n');
      }
      if (drawn.size() < MOST_DRAWN) {
        drawn.add(reading);
      }
      results.add(result);
    }
    return results;
  }

  private static void addGrounds(Map<String, Object> result, NumeralReading reading) {
    Frame frame = reading.frames().get(0);
    result.put("rows", frame.cells().rows());
    result.put("events", frame.points());
    result.put("sequence", PointsView.sequence(frame.points()));
    ClassificationTree.Walk walk = reading.decision().walk();
    if (walk == null) {
      result.put("candidates", reading.decision().candidates());
    } else {
      result.put("path", walk.branches().stream().map(ClassificationTree.Branch::test).toList());
    }
  }
}
