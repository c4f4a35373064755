package flyspot.app.cli.board;

import flyspot.app.cli.Json;
import flyspot.board.Board;
import flyspot.board.BoardSettings;
import flyspot.board.Ending;
import flyspot.board.Firmware;
import flyspot.board.Profile;
import flyspot.board.Result;
import flyspot.board.ResultRecord;
import flyspot.kernel.internal.Text;
import flyspot.m68k.StackExtent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What {@code run} says when the program is over. */
record RunReport(
    Firmware firmware,
    BoardSettings settings,
    Board board,
    Ending ending,
    double hostSeconds,
    List<Result> results,
    Function<ResultRecord, Optional<String>> labels,
    Profile profile) {
  private static final int MAX_RECORDS_SHOWN = 50;
  private static final int MAX_STACKS_SHOWN = 16;
  private static final int MAX_WORDS_SHOWN = 24;

  Map<String, Object> fields() {
    Map<String, Object> fields =
        Json.fields(
            "cycles", board.cycles(),
            "exit_code", ending.exitCode().isPresent() ? ending.exitCode().getAsInt() : null,
            "host_seconds", hostSeconds,
            "ending", ending.kind().name().toLowerCase(Locale.ROOT),
            "message", ending.message(),
            "crash", ending.crash().orElse(null),
            "board_seconds", boardSeconds(),
            "busy_cycles", board.busyCycles(),
            "rom_bytes", firmware.romBytes(),
            "ram_bytes", firmware.ramBytes(),
            "stack_bytes", board.stackBytes(),
            "stacks", board.stacks().stream().map(RunReport::fields).toList(),
            "warnings", warnings(),
            "lost_bytes", board.lostBytes(),
            "console", board.console(),
            "serial_output", board.serialOutput(),
            "results", results.stream().map(this::resultFields).toList());
    if (ending.crash().isPresent()) {
      fields.put("backtrace", board.backtrace().places());
    }
    if (profile.totalCycles() > 0) {
      fields.put("profile", profile.functions());
    }
    return fields;
  }

  /** The console's finished lines are left out: they were shown as they came. */
  String printed() {
    StringBuilder text = new StringBuilder();
    String console = board.console();
    console
        .substring(console.lastIndexOf('\n') + 1)
        .lines()
        .forEach(line -> text.append(RunCommand.printable(line)).append('\n'));
    board
        .serialOutput()
        .lines()
        .forEach(line -> text.append("serial: " + RunCommand.printable(line) + "\n"));
    return text.toString();
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>(board.warnings());
    long unread = board.terminal().waitingBytes();
    if (unread > 0) {
      warnings.add(Text.format("the program did not read the last %,d bytes of its input", unread));
    }
    return warnings;
  }

  String summary() {
    StringBuilder text = new StringBuilder();
    results.stream().limit(MAX_RECORDS_SHOWN).forEach(result -> text.append(line(result)));
    if (results.size() > MAX_RECORDS_SHOWN) {
      text.append(
          "and " + (results.size() - MAX_RECORDS_SHOWN) + " more records; --json lists all\n");
    }
    if (profile.totalCycles() > 0) {
      text.append('\n').append(ProfileTable.of(profile)).append('\n');
    }
    text.append(ending.kind() == Ending.Kind.CRASHED ? "crashed" : ending.message());
    text.append(ending.kind() == Ending.Kind.CYCLE_LIMIT ? "; --max-cycles raises it\n" : "\n");
    text.append(
        Text.format(
            "%,d cycles (%,d busy), %.3f ms at %s; %.2f s on the host\n",
            board.cycles(),
            board.busyCycles(),
            1000 * boardSeconds(),
            settings.clock(),
            hostSeconds));
    text.append(
        Text.format(
            "ROM %,d bytes, RAM %,d bytes, deepest stack %,d bytes\n",
            firmware.romBytes(), firmware.ramBytes(), board.stackBytes()));
    if (board.stacks().size() > 1) {
      board.stacks().stream()
          .limit(MAX_STACKS_SHOWN)
          .forEach(
              stack ->
                  text.append(
                      Text.format(
                          "  stack below 0x%06x: %,d bytes\n", stack.top(), stack.bytes())));
    }
    if (board.lostBytes() > 0) {
      text.append(board.lostBytes() + " serial bytes lost; --paced sends a file without loss\n");
    }
    return text.toString();
  }

  private static Map<String, Object> fields(StackExtent stack) {
    return Json.fields("top", stack.top(), "bytes", stack.bytes());
  }

  private double boardSeconds() {
    return (double) board.cycles() / settings.clock().hertz();
  }

  private Map<String, Object> resultFields(Result result) {
    Map<String, Object> fields =
        Json.fields(
            "cycle",
            result.cycle(),
            "kind",
            result.record().kind(),
            "words",
            result.record().words());
    labels.apply(result.record()).ifPresent(label -> fields.put("label", label));
    return fields;
  }

  private String line(Result result) {
    List<Integer> words = result.record().words();
    return Text.format(
        "record of kind %d at cycle %,d: %s%s%s\n",
        result.record().kind(),
        result.cycle(),
        words.stream().limit(MAX_WORDS_SHOWN).map(String::valueOf).collect(Collectors.joining(" ")),
        words.size() > MAX_WORDS_SHOWN ? " …" : "",
        labels.apply(result.record()).map(label -> "; reads " + Text.printable(label)).orElse(""));
  }
}
