package flyspot.app.circuit;

import flyspot.kernel.internal.Text;
import flyspot.kernel.internal.TextTable;
import flyspot.verifier.CheckKind;
import flyspot.verifier.Counterexample;
import flyspot.verifier.Counterexample.Clock;
import flyspot.verifier.Replay;
import flyspot.verifier.Verdict;
import flyspot.verifier.Verification;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Results in words and tables, for a terminal or a student's feedback. */
public final class VerdictText {
  /** Of a longer counterexample, the text shows the end. */
  private static final int MAX_ROWS = 64;

  private VerdictText() {}

  /** The verdict, the counterexample as a table, each output's verdict and the notes. */
  public static String of(Verification result) {
    StringBuilder text = new StringBuilder(Text.printable(result.summary()) + "\n");
    text.append(origin(result.circuit(), result.engineName()));
    result.counterexample().ifPresent(found -> text.append('\n').append(table(found)).append('\n'));
    if (result.verdict() == Verdict.DIFFERENT) {
      result
          .counterexample()
          .map(Counterexample::advice)
          .filter(advice -> !advice.isEmpty())
          .ifPresent(advice -> text.append(advice.replace(". ", ".\n")).append("\n\n"));
      for (Verdict verdict : Verdict.values()) {
        List<String> names = new ArrayList<>(result.outputs().keySet());
        names.removeIf(name -> result.outputs().get(name) != verdict);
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

  private static String origin(String circuit, String engineName) {
    return "circuit '" + Text.printable(circuit) + "', engine " + engineName + "\n";
  }

  private static String notes(List<String> notes) {
    return notes.stream()
        .map(note -> "note: " + Text.printable(note) + "\n")
        .collect(Collectors.joining());
  }

  private static TextTable table(Counterexample counterexample) {
    boolean showsInk = FaultPicture.of(counterexample).isPresent();
    String outputs = String.join(" ", counterexample.outputs());
    List<String> inputs = new ArrayList<>(counterexample.inputs());
    if (counterexample.check() != CheckKind.TABLE) {
      inputs.add(0, counterexample.check() == CheckKind.RESET ? "rst" : "clk");
    }
    TextTable table =
        new TextTable()
            .row("", "", "", "", "expected", "actual")
            .row(
                counterexample.check() == CheckKind.CLOCK ? "step" : "clock",
                showsInk ? "ink" : "",
                "state",
                String.join(" ", inputs),
                outputs,
                outputs);
    List<Clock> clocks = counterexample.clocks();
    if (clocks.size() > MAX_ROWS) {
      table.row("…");
    }
    for (int i = Math.max(0, clocks.size() - MAX_ROWS); i < clocks.size(); i++) {
      Clock clock = clocks.get(i);
      String level = clock.reset() || clock.clockHigh() ? "1" : "0";
      String control = counterexample.check() == CheckKind.TABLE ? "" : level;
      table.row(
          i + 1,
          showsInk ? clock.inputs().replace('0', '.').replace('1', '#') : "",
          clock.state(),
          under(inputs, control + clock.inputs()),
          under(counterexample.outputs(), clock.expected()),
          under(counterexample.outputs(), clock.actual()),
          i == clocks.size() - 1 ? "<- differs" : "");
    }
    return table;
  }

  /** Spreads letters so that each stands under the end of its name. */
  private static String under(List<String> names, String letters) {
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      cells.add(" ".repeat(names.get(i).length() - 1) + letters.charAt(i));
    }
    return String.join(" ", cells);
  }
}
