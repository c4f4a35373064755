package flyspot.app.numerals;

import flyspot.app.numerals.internal.firmware.NumeralTables;
import flyspot.board.Board;
import flyspot.board.BoardSettings;
import flyspot.board.Ending;
import flyspot.board.Firmware;
import flyspot.board.Profile;
import flyspot.board.Profiler;
import flyspot.board.Result;
import flyspot.board.Waveform;
import flyspot.recognizers.Classes;
import flyspot.recognizers.Method;
import flyspot.recognizers.numerals.NumeralDictionary;
import flyspot.scanner.Paper;
import flyspot.scanner.ScannerSettings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a numeral with the firmware, which starts the scanner itself. It is safe to share. */
public final class BoardNumeralReader {
  /** A viewer of the waveform opens on so many of the scanner's clocks. */
  private static final int CLOCKS_IN_VIEW = 60;

  private final Firmware firmware;
  private final List<String> labels;
  private final ScannerSettings scanner;
  private final BoardSettings settings;

  /**
   * One numeral as the board read it.
   *
   * @param label null for a reject
   * @param cycles from the start of the first scan to the result
   * @param millis the same as a time
   * @param grounds for paper the number of branches taken; for tuned the score of each label in
   *     play, high word first
   */
  public record Reading(
      @Nullable String label, long cycles, double millis, List<Integer> grounds, Profile profile) {}

  /** A reading with all that led to it. */
  public record Watched(Reading reading, Waveform waveform) {}

  /** The scanner's settings are those that a {@link NumeralReader} would take. */
  public BoardNumeralReader(
      NumeralDictionary dictionary,
      Method method,
      Classes classes,
      ScannerSettings scanner,
      BoardSettings settings) {
    this.scanner = new NumeralReader(dictionary, method, classes, scanner).settings();
    this.settings = settings;
    labels = dictionary.labels();
    firmware =
        Firmware.bundled("numerals").withTables(NumeralTables.of(dictionary, method, classes));
  }

  public Reading read(Paper paper) {
    Board board = new Board(firmware, settings);
    board.insert(paper, scanner);
    return finish(board);
  }

  /** Runs the whole machine: the scanner feeds the front end, and that the scanner port. */
  public MachineRun<Reading> read(Paper paper, FrontEnd frontEnd) {
    Board board = new Board(firmware, settings);
    Scanning scanning = connect(board, paper, frontEnd, null);
    return new MachineRun<>(finish(board), scanning.scans());
  }

  /** The same run with its waveform, which has the scopes scanner, circuit and cpu. */
  public MachineRun<Watched> watch(Paper paper, FrontEnd frontEnd) {
    Waveform waveform = new Waveform(0, scanner.clock().nanosAt(CLOCKS_IN_VIEW));
    Board board = new Board(firmware, settings);
    Scanning scanning = connect(board, paper, frontEnd, waveform);
    board.watch(waveform, 0);
    MachineRun<Watched> run =
        new MachineRun<>(new Watched(finish(board), waveform), scanning.scans());

    run.difference().ifPresent(first -> waveform.mark("first difference", first.nanos()));
    run.scans().stream()
        .flatMap(scan -> scan.events().stream())
        .findFirst()
        .ifPresent(first -> waveform.mark("first event", first.nanos()));
    long recordCycle = board.scanStartedCycle().orElseThrow() + run.reading().reading().cycles();
    waveform.mark("record", settings.clock().nanosAt(recordCycle));
    return run;
  }

  /** Lays a paper in the scanner of a board of the caller's, with this reader's optics. */
  public void insert(Board board, Paper paper, FrontEnd frontEnd) {
    connect(board, paper, frontEnd, null);
  }

  private Scanning connect(
      Board board, Paper paper, FrontEnd frontEnd, @Nullable Waveform waveform) {
    Scanning scanning = new Scanning(paper, scanner, frontEnd, waveform);
    board.connect(command -> scanning.start(command, settings.clock().nanosAt(board.cycles())));
    return scanning;
  }

  private Reading finish(Board board) {
    Profiler profiler = board.profile();
    Ending ending = board.run(Long.MAX_VALUE);
    if (!ending.isSuccess()) {
      throw new IllegalStateException("numerals.elf: " + ending.message());
    }
    Result result = board.takeResults().get(0);
    List<Integer> words = result.record().words();
    int label = words.get(words.size() - 1);
    long cycles = result.cycle() - board.scanStartedCycle().orElseThrow();
    return new Reading(
        label < labels.size() ? labels.get(label) : null,
        cycles,
        settings.clock().nanosAt(cycles) / 1e6,
        words.subList(0, words.size() - 1),
        profiler.take());
  }
}
