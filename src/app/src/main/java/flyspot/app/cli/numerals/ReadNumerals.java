package flyspot.app.cli.numerals;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.app.cli.Output;
import flyspot.app.cli.board.BoardOptions;
import flyspot.app.cli.scanner.CircuitOptions;
import flyspot.app.cli.scanner.PageOutput;
import flyspot.app.numerals.BoardNumeralReader;
import flyspot.app.numerals.FrontEnd;
import flyspot.app.numerals.MachineRun;
import flyspot.app.numerals.NumeralExplanation;
import flyspot.app.numerals.NumeralReader;
import flyspot.app.numerals.NumeralReading;
import flyspot.app.pages.Page;
import flyspot.app.pages.PageCutter;
import flyspot.app.pages.PageReading;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.numerals.ClassificationTree;
import flyspot.recognizers.numerals.internal.pictures.PointsView;
import flyspot.scanner.Frame;
import flyspot.scanner.Paper;
import flyspot.scanner.picture.Picture;
import flyspot.scanner.picture.PictureFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  @Option(
      names = "--vcd",
      converter = Output.class,
      paramLabel = "FILE",
      description =
          "Read on the board, and write the waveforms of scanner, circuit and processor, with a save file for GTKWave.")
  private @Nullable Path vcd;

  @Mixin private BoardOptions boardOptions;
  @Mixin private CircuitOptions circuits;

  private final List<NumeralReading> drawn = new ArrayList<>();
  private final PageOutput pages = new PageOutput();
  private final StringBuilder text = new StringBuilder();

  /** The digit for the waveform: the first whose events differ, or else the first. */
  private @Nullable Digit watched;

  private record Digit(String name, Paper paper, boolean differs) {}

  private record Chain(NumeralReader host, Optional<BoardNumeralReader> board, FrontEnd frontEnd) {}

  @Override
  protected int run() {
    NumeralReader reader = options.reader();
    PageCutter cutter = PageCutter.forNumerals(options.dictionary());
    List<Picture> pictures = forEach(files, PictureFiles::read);
    Optional<BoardNumeralReader> board =
        onBoard || vcd != null
            ? Optional.of(options.boardReader(boardOptions.settings()))
            : Optional.empty();
    Map<String, Object> fields = new LinkedHashMap<>();
    try (FrontEnd frontEnd = circuits.frontEnd(reader.settings().cells())) {
      if (circuits.isGiven()) {
        fields.put("circuit", MachineReport.fields(frontEnd, reader.settings()));
        text.append(MachineReport.text(frontEnd, reader.settings()));
      }
      Chain chain = new Chain(reader, board, frontEnd);
      fields.put("results", forEach(pictures, picture -> read(cutter.cut(picture), chain)));
      if (vcd != null && watched != null) {
        Path save =
            board.orElseThrow().watch(watched.paper, frontEnd).reading().waveform().write(vcd);
        fields.put(
            "waveform",
            Json.fields("of", watched.name, "vcd", vcd.toString(), "save_file", save.toString()));
        text.append(Text.printable("The waveform of " + watched.name + ": gtkwave " + save));
      }
    }

    if (svg != null) {
      pages.writeSvg(
          svg, explain, () -> NumeralExplanation.svg(drawn, options.dictionary().tree()), err());
    }
    report(fields, text.toString());
    return DONE;
  }

  private List<Map<String, Object>> read(Page page, Chain chain) {
    List<Map<String, Object>> results = new ArrayList<>();
    List<@Nullable String> answers = new ArrayList<>();
    StringBuilder details = new StringBuilder();
    for (Page.Place place : page.places()) {
      MachineRun<NumeralReading> host = chain.host.read(place.paper(), chain.frontEnd);
      Optional<MachineRun<BoardNumeralReader.Reading>> board =
          chain.board.map(firmware -> firmware.read(place.paper(), chain.frontEnd));
      NumeralReading reading = host.reading();
      String label =
          place.answer(board.isPresent() ? board.get().reading().label() : reading.label());
      answers.add(label);

      Map<String, Object> result = Json.fields("label", label);
      result.putAll(PageOutput.fields(page, place));
      result.put("clocks", reading.clocks());
      if (reading.decision().walk() == null) {
        result.put("confidence", place.isMark() && label == null ? 0 : reading.confidence());
      }
      board
          .map(MachineRun::reading)
          .ifPresent(
              time -> {
                result.putAll(Json.fields("cycles", time.cycles(), "ms", time.millis()));
                details.append(
                    Text.format(
                        "  %.1f ms on the board from the start of the scan, %d cycles\n",
                        time.millis(), time.cycles()));
              });
      details.append(compare(board.isPresent() ? board.get() : host, page, place, result));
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

  /** Adds how a drawing's events compare with the table's to a result, and gives it as a line. */
  private String compare(
      MachineRun<?> run, Page page, Page.Place place, Map<String, Object> result) {
    String where =
        page.places().size() == 1
            ? ""
            : Text.format("row %d, place %d", place.row(), place.position());
    boolean differs = run.difference().isPresent();
    if (watched == null || (differs && !watched.differs)) {
      watched =
          new Digit(page.name() + (where.isEmpty() ? "" : ", " + where), place.paper(), differs);
    }
    if (!circuits.isGiven()) {
      return "";
    }
    result.putAll(
        Json.fields(
            "difference",
            run.difference().map(first -> MachineReport.fields(first, place.box())).orElse(null)));
    return "  "
        + (where.isEmpty() ? "" : where + ": ")
        + MachineReport.text(run, place.box())
        + "\n";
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
