package flyspot.app.cli.numerals;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.app.cli.Output;
import flyspot.app.cli.board.BoardOptions;
import flyspot.app.cli.scanner.CircuitOptions;
import flyspot.app.numerals.BoardNumeralReader;
import flyspot.app.numerals.NumeralExplanation;
import flyspot.app.numerals.NumeralReader;
import flyspot.app.numerals.NumeralReading;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.numerals.ClassificationTree;
import flyspot.recognizers.numerals.internal.pictures.PointsView;
import flyspot.scanner.Frame;
import flyspot.scanner.Paper;
import flyspot.scanner.ScannerUnit;
import flyspot.scanner.picture.Picture;
import flyspot.scanner.picture.PictureFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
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
      converter = Output.class,
      paramLabel = "FILE",
      description = "Draw the explanation of the first 100 digits.")
  private @Nullable Path svg;

  @Option(
      names = "--board",
      description =
          "Read with the firmware on the 68000, and show the time from the start of the scan.")
  private boolean onBoard;

  @Mixin private BoardOptions boardOptions;
  @Mixin private CircuitOptions circuits;

  private final List<NumeralReading> drawn = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  @Override
  protected int run() {
    if (onBoard && circuits.isGiven()) {
      throw new BadInputException("the board has its own detector; leave out --board or --circuit");
    }
    NumeralReader reader = options.reader();
    List<Picture> pictures = forEach(files, PictureFiles::read);
    Optional<BoardNumeralReader> board =
        onBoard ? Optional.of(options.boardReader(boardOptions.settings())) : Optional.empty();
    List<Map<String, Object>> results =
        circuits.use(
            source -> {
              Function<Paper, NumeralReading> chain =
                  paper -> reader.read(ScannerUnit.of(paper, reader.settings(), source.get()));
              return forEach(pictures, picture -> read(picture, chain, board));
            });
    if (svg != null && !drawn.isEmpty()) {
      OutputFiles.write(svg, NumeralExplanation.svg(drawn, options.dictionary().tree()));
    }
    report(Json.fields("results", results), text.toString());
    return DONE;
  }

  private List<Map<String, Object>> read(
      Picture picture, Function<Paper, NumeralReading> chain, Optional<BoardNumeralReader> board) {
    List<Map<String, Object>> results = new ArrayList<>();
    StringBuilder digits = new StringBuilder();
    StringBuilder details = new StringBuilder();
    for (Paper character : picture.characters()) {
      NumeralReading reading = chain.apply(character);
      Optional<BoardNumeralReader.Reading> timed = board.map(firmware -> firmware.read(character));
      String label = timed.isPresent() ? timed.get().label() : reading.label();
      digits.append(Objects.requireNonNullElse(label, "?"));
      Map<String, Object> result =
          Json.fields(
              "label",
              label,
              "file",
              picture.name(),
              "position",
              results.size() + 1,
              "clocks",
              reading.clocks());
      timed.ifPresent(
          time -> {
            result.putAll(Json.fields("cycles", time.cycles(), "ms", time.millis()));
            details.append(
                Text.format(
                    "  %.1f ms on the board from the start of the scan, %d cycles\n",
                    time.millis(), time.cycles()));
          });
      if (explain) {
        addGrounds(result, reading);
        details.append(NumeralExplanation.text(reading)).append('\n');
      }
      if (drawn.size() < MOST_DRAWN) {
        drawn.add(reading);
      }
      results.add(result);
    }
    String answer = digits.toString().equals("?") ? "rejected" : digits.toString();
    text.append(Text.printable(picture.name() + ": " + answer)).append('\n').append(details);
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
