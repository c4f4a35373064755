package flyspot.app.cli.board;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Output;
import flyspot.board.Board;
import flyspot.board.BoardSettings;
import flyspot.board.CycleWindow;
import flyspot.board.Ending;
import flyspot.board.Firmware;
import flyspot.board.GdbServer;
import flyspot.board.Profile;
import flyspot.board.Profiler;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.OutputFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code flyspot run}. */
@Command(
    name = "run",
    description =
        "Run a program on the 68000 board. Exit status 0 means that it exited with code 0, or sleeps after taking all of --ink.",
    footer = "%nExample: flyspot run firmware/images/example.elf --profile")
public final class RunCommand extends BaseCommand {
  private static final long DEFAULT_CYCLE_LIMIT = 10_000_000_000L;
  private static final long LONGEST_CYCLE_LIMIT = 1L << 50;
  private static final CycleWindow DEFAULT_TRACE = new CycleWindow(0, 1_000_000);
  private static final CycleWindow DEFAULT_VCD = new CycleWindow(0, 10_000);

  @Parameters(paramLabel = "FIRMWARE", description = "An ELF, S-record or raw image.")
  private Path file;

  @Mixin private BoardOptions boardOptions;

  @Option(
      names = {"--max-cycles", "--cycle-limit"},
      paramLabel = "N",
      description =
          "End a runaway program here (default: 1e10; none under the debugger or while a terminal is open).")
  private @Nullable Double maxCycles;

  @Mixin private WritingOptions writing;
  @Mixin private SerialOptions serial;

  @Option(names = "--profile", description = "Count cycles and calls by function.")
  private boolean profile;

  @Option(
      names = "--flame",
      converter = Output.class,
      paramLabel = "FILE.svg",
      description = "Draw the profile as a flame graph.")
  private @Nullable Path flame;

  @Option(
      names = "--trace",
      converter = Output.class,
      paramLabel = "FILE",
      description = "List each instruction of the window.")
  private @Nullable Path trace;

  @Option(
      names = "--vcd",
      converter = Output.class,
      paramLabel = "FILE",
      description = "Write the bus during the window as waveforms.")
  private @Nullable Path vcd;

  @Option(
      names = "--window",
      paramLabel = "FIRST..END",
      description = "The cycles for --trace (default: 0..1000000) and --vcd (default: 0..10000).")
  private @Nullable String window;

  @Option(
      names = "--gdb",
      paramLabel = "PORT",
      description = "Wait for GDB on this port of the loopback interface.")
  private @Nullable Integer gdbPort;

  @Override
  protected int run() {
    BoardSettings settings = boardOptions.settings().withBaud(writing.baud());
    WritingOptions.SetUp setUp = writing.setUp(Firmware.read(file), settings);
    Board board = setUp.board();
    serial.connect(board, writing.hasInk());
    if (!json() && !serial.isLive()) {
      board.onConsoleLine(line -> out().println(printable(line)));
    }
    Profiler profiler = profile || flame != null ? board.profileEveryInstruction() : null;
    if (profiler == null && writing.hasInk()) {
      board.profile(); // so that a crash names its callers, as it does under time
    }
    Supplier<List<String>> brokenAnnotations = board.checkAnnotations();

    long startNanos = System.nanoTime();
    Ending ending =
        writing(
            trace,
            out -> board.trace(out, windowOr(DEFAULT_TRACE)),
            () ->
                writing(
                    vcd,
                    out -> board.dumpBus(out, windowOr(DEFAULT_VCD)),
                    () -> runToEnd(board, settings)));
    double hostSeconds = (System.nanoTime() - startNanos) / 1e9;

    boolean tookAllInk =
        writing.hasInk() && ending.kind() == Ending.Kind.ASLEEP && board.hasReadAllInput();
    if (tookAllInk) {
      ending = Ending.of(ending.kind(), "took all the ink, and sleeps in " + board.place());
    }

    Profile cycles = profiler == null ? Profile.EMPTY : profiler.take();
    if (flame != null) {
      OutputFiles.write(flame, cycles.flameGraph());
    }
    RunReport report =
        new RunReport(
            setUp.firmware(),
            settings,
            board,
            ending,
            hostSeconds,
            board.takeResults(),
            setUp.labels(),
            cycles);
    List<String> broken = brokenAnnotations.get();
    Map<String, Object> fields = report.fields();
    fields.put("broken_annotations", broken);
    if (serial.isLive() && !json()) {
      err().print(report.summary()); // Standard output is the program's alone.
    } else {
      report(fields, report.printed() + report.summary());
    }
    report.warnings().forEach(warning -> err().println("flyspot: warning: " + warning));
    ending.crash().ifPresent(crash -> err().print(board.backtrace().report(crash)));
    broken.forEach(line -> err().println("flyspot: " + line));
    return (ending.isSuccess() || tookAllInk) && broken.isEmpty() ? DONE : CHECK_FAILED;
  }

  /** A line of the console without its end, and with no control character but the tab. */
  static String printable(String line) {
    return line.replaceAll("[\r\n]+$", "").replaceAll("[\\p{Cc}&&[^\t]]", "\uFFFD");
  }

  private Ending runToEnd(Board board, BoardSettings settings) {
    boolean patient = maxCycles != null;
    if (!serial.isLive()) {
      TerminalRun paced = new TerminalRun(board, settings.clock(), () -> false);
      return debug(board)
          .orElseGet(
              () ->
                  serial.isPaced() ? paced.toEnd(limit(board), patient) : board.run(limit(board)));
    }
    Screen screen = new Screen(out());
    if (!json()) {
      board.terminal().onOutput(screen::show);
    }
    TerminalRun live = new TerminalRun(board, settings.clock(), screen::isGone);
    try (Keyboard keyboard = new Keyboard(board.terminal(), serial::withLineEnds)) {
      if (keyboard.isInteractive()) {
        err().println("flyspot: connected at " + settings.baud() + " baud; Ctrl-] leaves");
      }
      return debug(board)
          .or(() -> live.whileOpen(keyboard, cycleLimitOr(LONGEST_CYCLE_LIMIT)))
          .orElseGet(() -> live.toEnd(limit(board), patient));
    } finally {
      err().print(screen.isInLine() ? "\n" : "");
    }
  }

  /** Empty if there is no debugger, or it lets the program run on. */
  private Optional<Ending> debug(Board board) {
    if (gdbPort == null) {
      return Optional.empty();
    }
    long debuggerLimit = cycleLimitOr(LONGEST_CYCLE_LIMIT);
    try (GdbServer server = new GdbServer(gdbPort)) {
      err().println("flyspot: waiting for GDB: target remote 127.0.0.1:" + server.port());
      return server.debug(board, debuggerLimit);
    }
  }

  /** The usual limit counts from when the debugger or the person at the terminal has left. */
  private long limit(Board board) {
    boolean attended = gdbPort != null || serial.isLive();
    return cycleLimitOr((attended ? board.cycles() : 0) + DEFAULT_CYCLE_LIMIT);
  }

  private long cycleLimitOr(long usual) {
    if (maxCycles != null && !(maxCycles >= 1)) {
      throw new BadInputException("--max-cycles must be at least 1");
    }
    return maxCycles == null ? usual : Math.min(LONGEST_CYCLE_LIMIT, maxCycles.longValue());
  }

  private CycleWindow windowOr(CycleWindow usual) {
    return window == null ? usual : CycleWindow.parse(window);
  }

  /** Runs with a probe that writes to a file, if one is named. */
  private static Ending writing(
      @Nullable Path file, Consumer<Appendable> attach, Supplier<Ending> run) {
    if (file == null) {
      return run.get();
    }
    List<Ending> ending = new ArrayList<>();
    OutputFiles.writeText(
        file,
        out -> {
          attach.accept(out);
          ending.add(run.get());
        });
    return ending.get(0);
  }
}
