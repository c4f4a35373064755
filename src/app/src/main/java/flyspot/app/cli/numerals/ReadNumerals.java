package flyspot.app.cli.numerals;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.app.cli.Output;
import flyspot.app.cli.board.BoardOptions;
import flyspot.app.cli.scanner.CircuitOptions;
import flyspot.app.cli.scanner.PageOutput;
import flyspot.app.numerals.BoardNumeralReader;
import flyspot.app.numerals.NumeralExplanation;
import flyspot.app.numerals.NumeralReader;
import flyspot.app.numerals.NumeralReading;
import flyspot.app.pages.Page;
import flyspot.app.pages.PageCutter;
import flyspot.app.pages.PageReading;
import flyspot.kernel.BadInputException;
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
    description = "Read a digit or a page of digits through scanner and detector.",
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
      description = PageOutput.SVG_HELP)
  private @Nullable Path svg;

  @Option(
      names = "--board",
      description =
          "Read with the firmware on the 68000, and show the time from the start of the scan.")
  private boolean onBoard;

  @Mixin private BoardOptions boardOptions;
  @Mixin private CircuitOptions circuits;

  private final List<NumeralReading> drawn = new ArrayList<>();
  private final PageOutput pages = new PageOutput();
  private final StringBuilder text = new StringBuilder();

  @Override
  protected int run() {
    if (onBoard && circuits.isGiven()) {
      throw new BadInputException("the board has its own detector; leave out --board or --circuit");
    }
    NumeralReader reader = options.reader();
    PageCutter cutter = PageCutter.forNumerals(options.dictionary());
    List<Picture> pictures = forEach(files, PictureFiles::read);
    Optional<BoardNumeralReader> board =
        onBoard ? Optional.of(options.boardReader(boardOptions.settings())) : Optional.empty();
    List<Map<String, Object>> results =
        circuits.use(
            source -> {
              Function<Paper, NumeralReading> chain =
                  paper -> reader.read(ScannerUnit.of(paper, reader.settings(), source.get()));
              return forEach(pictures, picture -> read(cutter.cut(picture), chain, board));
            });
    if (svg != null) {
      pages.writeSvg(
          svg, explain, () -> NumeralExplanation.svg(drawn, options.dictionary().tree()), err());
    }
    report(Json.fields("results", results), text.toString());
    return DONE;
  }

  private List<Map<String, Object>> read(
      Page page, Function<Paper, NumeralReading> chain, Optional<BoardNumeralReader> board) {
    List<Map<String, Object>> results = new ArrayList<>();
    List<@Nullable String> answers = new ArrayList<>();
    StringBuilder details = new StringBuilder();
    for (Page.Place place : page.places()) {
      NumeralReading reading = chain.apply(place.paper());
      Optional<BoardNumeralReader.Reading> timed =
          board.map(firmware -> firmware.read(place.paper()));
      String label = place.answer(timed.isPresent() ? timed.get().label() : reading.label());
      answers.add(label);
      Map<String, Object> result = Json.fields("label", label);
      result.putAll(PageOutput.fields(page, place));
      result.put("clocks", reading.clocks());
      if (reading.decision().walk() == null) {
        result.put("confidence", place.isMark() && label == null ? 0 : reading.confidence());
      }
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
        details.append(PageOutput.heading(page, place));
        details.append(NumeralExplanation.text(reading)).append('\n');
      }
      if (drawn.size() < MOST_DRAWN) {
        drawn.add(reading);
      }
      results.add(result);
    }
    PageReading read = new PageReading(page, answers);
    pages.add(read);
    text.append(PageOutput.text(read)).append(details);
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
