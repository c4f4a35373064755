package flyspot.app.workbench.pages.board;

import flyspot.app.numerals.NumeralReader;
import flyspot.app.numerals.SyntheticDigits;
import flyspot.app.numerals.internal.firmware.NumeralTables;
import flyspot.app.workbench.http.Attachment;
import flyspot.app.workbench.http.Refusal;
import flyspot.app.workbench.pages.figures.FiguresPage;
import flyspot.app.workbench.pages.figures.LiveBoards;
import flyspot.board.Board;
import flyspot.board.BoardSettings;
import flyspot.board.Firmware;
import flyspot.kernel.BadInputException;
import flyspot.recognizers.Classes;
import flyspot.recognizers.Method;
import flyspot.recognizers.figures.Cutting;
import flyspot.recognizers.numerals.NumeralDictionary;
import flyspot.scanner.Paper;
import flyspot.scanner.ScannerSettings;
import java.nio.charset.StandardCharsets;

/** Finds or loads what a request wants run. */
final class Programs {
  private static final int MOST_IMAGE_BYTES = 4 << 20;
  private static final int MOST_TYPED_BYTES = 64 << 10;
  private static final int SAMPLE_DIGIT = 8;

  private final Firmware example = Firmware.bundled("example");
  private final Run numerals = readingOf(SyntheticDigits.neat(SAMPLE_DIGIT));
  private final LiveBoards sketches;
  private final LiveBoards.Request flowchart;

  Programs(LiveBoards sketches, FiguresPage figures) {
    this.sketches = sketches;
    FiguresPage.Choice choice = new FiguresPage.Choice(Method.TUNED, Cutting.HPC);
    flowchart =
        new LiveBoards.Request(
            new FiguresPage.Request(figures.setup().samples().get(0).content(), choice, 0), 8);
  }

  Run runOf(Program program) {
    LiveBoards.Request sketch = program.sample().equals("figures") ? flowchart : program.sketch();
    Attachment file = program.file();
    if (file != null) {
      Firmware firmware = load(file);
      return sketch == null
          ? atTerminal(firmware, program.typed())
          : Run.of(firmware.name(), sketches.replay(sketch, firmware), sketch.megahertz());
    }
    if (sketch != null) {
      return Run.of("figures.elf", sketches.replay(sketch), sketch.megahertz());
    }
    return switch (program.sample()) {
      case "example" -> Run.of(example.name(), () -> new Board(example, BoardSettings.DEFAULT));
      case "numerals" -> numerals;
      default -> throw new Refusal(Refusal.BAD_REQUEST, "no such program");
    };
  }

  private static Firmware load(Attachment file) {
    byte[] image = file.bytes();
    if (image.length > MOST_IMAGE_BYTES) {
      throw new BadInputException(
          file.name(),
          "past this page's limit of "
              + (MOST_IMAGE_BYTES >> 20)
              + " MiB; strip --strip-debug makes an ELF file smaller");
    }
    return Firmware.of(file.name(), image);
  }

  private static Run readingOf(Paper digit) {
    NumeralDictionary dictionary = NumeralDictionary.bundled();
    ScannerSettings scanner = NumeralReader.of(dictionary, Method.TUNED).settings();
    Firmware firmware =
        Firmware.bundled("numerals")
            .withTables(NumeralTables.of(dictionary, Method.TUNED, Classes.ALL));
    return Run.of(
        "numerals.elf",
        () -> {
          Board board = new Board(firmware, BoardSettings.DEFAULT);
          board.insert(digit, scanner);
          return board;
        });
  }

  private static Run atTerminal(Firmware firmware, String typed) {
    byte[] keys = typed.replaceAll("\r?\n", "\r").getBytes(StandardCharsets.UTF_8);
    if (keys.length > MOST_TYPED_BYTES) {
      throw new BadInputException(
          "the serial input is past the limit of " + (MOST_TYPED_BYTES >> 10) + " KiB");
    }
    return Run.of(
        firmware.name(),
        () -> {
          Board board = new Board(firmware, BoardSettings.DEFAULT);
          board.terminal().type(keys);
          return board;
        });
  }
}
