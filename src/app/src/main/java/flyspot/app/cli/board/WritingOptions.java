package flyspot.app.cli.board;

import flyspot.app.cli.RecognizerOptions;
import flyspot.app.cli.figures.FigureOptions;
import flyspot.app.cli.tablet.TabletOptions;
import flyspot.app.eval.Score;
import flyspot.app.figures.FigureProtocol;
import flyspot.app.numerals.NumeralScans;
import flyspot.app.numerals.internal.firmware.NumeralTables;
import flyspot.app.pages.PageCutter;
import flyspot.app.timing.Protocol;
import flyspot.board.Board;
import flyspot.board.BoardSettings;
import flyspot.board.Firmware;
import flyspot.board.MemoryMap;
import flyspot.board.ResultRecord;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.numerals.NumeralDictionary;
import flyspot.scanner.Paper;
import flyspot.scanner.ScannerSettings;
import flyspot.scanner.picture.Picture;
import flyspot.scanner.picture.PictureFiles;
import flyspot.tablet.Recording;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The ink and the picture that {@code run} gives a program, and the tables for reading them. */
final class WritingOptions {
  /** Long enough for start-up code to come to its tables. */
  private static final long TRIAL_CYCLES = 2_000_000;

  @Option(
      names = "--ink",
      paramLabel = "FILE",
      description = "Draw this on the tablet, with the figure tables in ROM.")
  private @Nullable Path ink;

  @Option(
      names = "--picture",
      paramLabel = "FILE",
      description =
          "Lay this picture in the scanner, with the numeral tables in ROM if the program uses them.")
  private @Nullable Path picture;

  @Option(
      names = "--drawing",
      paramLabel = "N",
      description = "Which drawing of --ink, or which digit of --picture (default: 1).")
  private int number = 1;

  @Option(
      names = "--tables",
      paramLabel = "FILE",
      description = "Put this file in ROM at 0x20000, in place of our tables.")
  private @Nullable Path tables;

  @Mixin private FigureOptions recognizer;
  @Mixin private TabletOptions tablet;

  /**
   * A board with the writing on its way.
   *
   * @param firmware with its tables
   * @param labels what a record of our recognizers names
   */
  record SetUp(Firmware firmware, Board board, Function<ResultRecord, Optional<String>> labels) {}

  boolean hasInk() {
    return ink != null;
  }

  int baud() {
    return tablet.baud();
  }

  SetUp setUp(Firmware program, BoardSettings settings) {
    Optional<SetUp> numerals =
        picture != null && tables == null
            ? forNumerals(program, settings, picture)
            : Optional.empty();
    SetUp setUp = numerals.orElseGet(() -> forOthers(program, settings));
    if (ink != null) {
      Recording recording = tablet.tablet().play(chosen(ink, "drawing", tablet.read(ink)).ink());
      setUp.board.serialInput().send(recording, 0, recording.byteCount());
    }
    return setUp;
  }

  private SetUp forOthers(Firmware program, BoardSettings settings) {
    Firmware firmware = program;
    Function<ResultRecord, Optional<String>> labels = record -> Optional.empty();
    if (tables != null) {
      firmware = program.withTables(InputFiles.bytes(tables, MemoryMap.ROM_END));
    } else if (ink != null) {
      Protocol latest = new FigureProtocol(recognizer.recognizer());
      if (withTables(program, latest.tables()).isPresent()) {
        Protocol protocol = latest.suitedTo(program);
        firmware = program.withTables(protocol.tables());
        labels =
            record ->
                protocol.meaning(record) instanceof Protocol.Answer answer
                    ? Optional.of(answer.label())
                    : Optional.empty();
      }
    }
    Board board = new Board(firmware, settings);
    if (picture != null) {
      List<Picture> pictures = PictureFiles.read(picture);
      board.insert(
          (ink == null ? chosen(picture, "picture", pictures) : pictures.get(0)).paper(),
          ScannerSettings.DEFAULT);
    }
    return new SetUp(firmware, board, labels);
  }

  /** Empty for a program that runs the same without the tables: it keeps the scanner as it is. */
  private Optional<SetUp> forNumerals(Firmware program, BoardSettings settings, Path file) {
    if (ink != null) {
      return Optional.empty();
    }
    RecognizerOptions options = recognizer.common();
    NumeralDictionary dictionary =
        options.dictionary().map(NumeralDictionary::read).orElseGet(NumeralDictionary::bundled);
    return withTables(program, NumeralTables.of(dictionary, options.method(), options.classes()))
        .filter(firmware -> !trial(firmware).equals(trial(program)))
        .map(
            firmware -> {
              Board board = new Board(firmware, settings);
              board.insert(
                  digit(file, dictionary),
                  NumeralScans.settings(dictionary.optics(options.method())));
              return new SetUp(firmware, board, record -> numeral(record, dictionary.labels()));
            });
  }

  private Paper digit(Path file, NumeralDictionary dictionary) {
    List<Picture> pictures = PictureFiles.read(file);
    if (pictures.size() != 1) {
      return PageCutter.uncut(chosen(file, "picture", pictures)).places().get(0).paper();
    }
    return chosen(file, "digit", PageCutter.forNumerals(dictionary).cut(pictures.get(0)).places())
        .paper();
  }

  private static Optional<String> numeral(ResultRecord record, List<String> labels) {
    return record.words().stream()
        .reduce((first, second) -> second)
        .map(last -> last < labels.size() ? labels.get(last) : Score.REJECT);
  }

  /** Empty if the program itself lies where the tables would go. */
  private static Optional<Firmware> withTables(Firmware program, byte[] bytes) {
    try {
      return Optional.of(program.withTables(bytes));
    } catch (BadInputException taken) {
      return Optional.empty();
    }
  }

  private static List<Object> trial(Firmware firmware) {
    Board board = new Board(firmware, BoardSettings.DEFAULT);
    return List.of(board.run(TRIAL_CYCLES), board.busyCycles(), board.takeResults());
  }

  private <T> T chosen(Path file, String what, List<T> all) {
    if (number < 1 || number > all.size()) {
      throw new BadInputException(
          file.toString(),
          Text.format(
              "no %s %d; it has %d, and --drawing counts from 1", what, number, all.size()));
    }
    return all.get(number - 1);
  }
}
