package flyspot.app.circuit;

import flyspot.kernel.internal.Text;
import flyspot.kernel.internal.TextTable;
import flyspot.verifier.Bus;
import flyspot.verifier.CheckKind;
import flyspot.verifier.Counterexample;
import flyspot.verifier.Counterexample.Clock;
import flyspot.verifier.Replay;
import flyspot.verifier.Verdict;
import flyspot.verifier.Verification;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Results in words and tables, for a terminal or a student's feedback. */
public final class VerdictText {
  /** Of a longer counterexample, the text shows the end. */
  private static final int MAX_ROWS = 64;

  private static final int MAX_ROWS_OF_NUMBERS = 16;

  private VerdictText() {}

  /** The verdict, the counterexample as a table, each output's verdict and the notes. */
  public static String of(Verification result) {
    return of(result, false);
  }

  /** The same, where the values expected may be the reference's on the other clock edge. */
  public static String of(Verification result, boolean onOtherEdge) {
    StringBuilder text = new StringBuilder(Text.printable(result.summary()) + "\n");
    text.append(origin(result.circuit(), result.engineName() + methodOf(result)));
    result
        .counterexample()
        .ifPresent(found -> text.append('\n').append(table(found, onOtherEdge)).append('\n'));
    if (result.verdict() == Verdict.DIFFERENT) {
      result
          .counterexample()
          .map(Counterexample::advice)
          .filter(advice -> !advice.isEmpty())
          .ifPresent(advice -> text.append(advice.replace(". ", ".\n")).append("\n\n"));
      for (Verdict verdict : Verdict.values()) {
        List<String> names = outputsThatAre(verdict, result);
        if (!names.isEmpty()) {
          text.append(
              verdict.name().toLowerCase(Locale.ROOT)
                  + " outputs: "
                  + Text.printable(String.join(" ", names))
                  + "\n");
        }
      }
    }
    return text + notes(result.notes());
  }

  /** The clocks of a counterexample as a table. */
  public static String of(Counterexample counterexample) {
    return table(counterexample, false).toString();
  }

  /** How many rows differ, and the first of them. */
  public static String of(Replay replay) {
    String text = replay.mismatches() + " of " + replay.rows() + " rows differ\n";
    text += origin(replay.circuit(), replay.engineName());
    if (replay.mismatches() > 0) {
      TextTable table = new TextTable().row("row", "output", "expected", "actual");
      replay
          .firstMismatches()
          .forEach(m -> table.row(m.row(), m.output(), m.expected(), m.actual()));
      text += "\n" + table + "(x floating, E error, ~ oscillating)\n";
    }
    return text + notes(replay.notes());
  }

  private static String methodOf(Verification result) {
    return switch (result.method()) {
      case STATES -> "";
      case SYMBOLIC -> ", symbolic proof";
      case STRUCTURE -> ", comparison of structure";
      case RANDOM -> ", random inputs";
    };
  }

  /** A bus is named once if all its bits have this verdict. */
  private static List<String> outputsThatAre(Verdict verdict, Verification result) {
    List<String> signals = List.copyOf(result.outputs().keySet());
    List<String> names = new ArrayList<>();
    for (Bus bus : Bus.of(signals)) {
      List<String> bits =
          bus.places().stream()
              .map(signals::get)
              .filter(bit -> result.outputs().get(bit) == verdict)
              .toList();
      names.addAll(bits.size() == bus.places().size() ? List.of(bus.name()) : bits);
    }
    return names;
  }

  private static String origin(String circuit, String engineName) {
    return "circuit '" + Text.printable(circuit) + "', engine " + engineName + "\n";
  }

  private static String notes(List<String> notes) {
    return notes.stream()
        .map(note -> "note: " + Text.printable(note) + "\n")
        .collect(Collectors.joining());
  }

  private static TextTable table(Counterexample counterexample, boolean onOtherEdge) {
    boolean showsInk = FaultPicture.of(counterexample).isPresent();
    List<Clock> clocks = counterexample.clocks();
    List<Bus> outputBuses = Bus.of(counterexample.outputs());
    boolean hasBuses =
        outputBuses.size() + Bus.of(counterexample.inputs()).size()
            < counterexample.outputs().size() + counterexample.inputs().size();
    int first = Math.max(0, clocks.size() - (hasBuses ? MAX_ROWS_OF_NUMBERS : MAX_ROWS));
    List<Clock> shown = clocks.subList(first, clocks.size());
    List<String> inputNames = new ArrayList<>(counterexample.inputs());
    if (counterexample.check() != CheckKind.TABLE) {
      inputNames.add(0, counterexample.check() == CheckKind.RESET ? "rst" : "clk");
    }
    Function<Clock, String> control =
        clock ->
            counterexample.check() == CheckKind.TABLE
                ? ""
                : (clock.reset() || clock.clockHigh() ? "1" : "0");
    List<String> inputs =
        aligned(Bus.of(inputNames), shown, clock -> control.apply(clock) + clock.inputs());
    List<String> expected = aligned(outputBuses, shown, Clock::expected);
    List<String> actual = aligned(outputBuses, shown, Clock::actual);
    TextTable table =
        new TextTable()
            .row("", "", "", "", onOtherEdge ? "expected on the other edge" : "expected", "actual")
            .row(
                counterexample.check() == CheckKind.CLOCK ? "step" : "clock",
                showsInk ? "ink" : "",
                counterexample.last().state().isEmpty() ? "" : "state",
                inputs.get(0),
                expected.get(0),
                actual.get(0));
    if (first > 0) {
      table.row("…");
    }
    for (int row = 1; row <= shown.size(); row++) {
      Clock clock = shown.get(row - 1);
      table.row(
          first + row,
          showsInk ? clock.inputs().replace('0', '.').replace('1', '#') : "",
          clock.state(),
          inputs.get(row),
          expected.get(row),
          actual.get(row),
          row == shown.size() ? "<- differs" : "");
    }
    return table;
  }

  /** A line of names and one for each clock, in which each value ends under the end of its name. */
  private static List<String> aligned(
      List<Bus> buses, List<Clock> clocks, Function<Clock, String> letters) {
    List<String> lines = new ArrayList<>(Collections.nCopies(clocks.size() + 1, ""));
    for (Bus bus : buses) {
      List<String> cells = new ArrayList<>(List.of(bus.name()));
      clocks.forEach(clock -> cells.add(bus.show(letters.apply(clock))));
      int width =
          cells.stream().mapToInt(String::length).max().orElse(0)
              + (lines.get(0).isEmpty() ? 0 : 1);
      for (int row = 0; row < lines.size(); row++) {
        lines.set(
            row, lines.get(row) + " ".repeat(width - cells.get(row).length()) + cells.get(row));
      }
    }
    return lines;
  }
}
