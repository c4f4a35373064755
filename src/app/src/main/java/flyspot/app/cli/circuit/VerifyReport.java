package flyspot.app.cli.circuit;

import flyspot.app.circuit.FaultPicture;
import flyspot.app.cli.Json;
import flyspot.app.cli.TextTable;
import flyspot.kernel.internal.Text;
import flyspot.verifier.Counterexample;
import flyspot.verifier.Counterexample.Clock;
import flyspot.verifier.Verdict;
import flyspot.verifier.Verification;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** A verification as text and as JSON. */
final class VerifyReport {
  /** Of a longer counterexample, the text shows the end. */
  private static final int MAX_ROWS = 64;

  private VerifyReport() {}

  static Map<String, Object> fields(Verification result, List<Path> written) {
    Map<String, String> outputs = new LinkedHashMap<>();
    result.outputs().forEach((name, verdict) -> outputs.put(name, word(verdict)));
    return Json.fields(
        "verdict", word(result.verdict()),
        "engine", word(result.engine()),
        "engine_name", result.engineName(),
        "circuit", result.circuit(),
        "states", result.states(),
        "summary", result.summary(),
        "outputs", outputs,
        "counterexample", result.counterexample().map(VerifyReport::clocks).orElse(List.of()),
        "notes", result.notes(),
        "files", written.stream().map(Path::toString).toList());
  }

  static String text(Verification result) {
    StringBuilder text = new StringBuilder(Text.printable(result.summary()) + "\n");
    text.append(origin(result.circuit(), result.engineName()));
    result.counterexample().ifPresent(found -> text.append('\n').append(table(found)).append('\n'));
    if (result.verdict() == Verdict.DIFFERENT) {
      for (Verdict verdict : Verdict.values()) {
        List<String> names = new ArrayList<>(result.outputs().keySet());
        names.removeIf(name -> result.outputs().get(name) != verdict);
        if (!names.isEmpty()) {
          text.append(
              word(verdict) + " outputs: " + Text.printable(String.join(" ", names)) + "\n");
        }
      }
    }
    return text + notes(result.notes());
  }

  static String files(Verification result, List<Path> written) {
    if (result.counterexample().isPresent() && written.isEmpty()) {
      return "--out FOLDER saves this as waveforms, a Logisim test vector and a trace.\n";
    }
    return written.stream().map(path -> "wrote " + path + "\n").collect(Collectors.joining());
  }

  static String origin(String circuit, String engineName) {
    return "circuit '" + Text.printable(circuit) + "', engine " + engineName + "\n";
  }

  static String notes(List<String> notes) {
    return notes.stream()
        .map(note -> "note: " + Text.printable(note) + "\n")
        .collect(Collectors.joining());
  }

  static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  private static TextTable table(Counterexample counterexample) {
    boolean showsInk = FaultPicture.of(counterexample).isPresent();
    String outputs = String.join(" ", counterexample.outputs());
    TextTable table =
        new TextTable()
            .row("", "", "", "", "expected", "actual")
            .row(
                "clock",
                showsInk ? "ink" : "",
                "state",
                String.join(" ", counterexample.inputs()),
                outputs,
                outputs);
    List<Clock> clocks = counterexample.clocks();
    if (clocks.size() > MAX_ROWS) {
      table.row("…");
    }
    for (int i = Math.max(0, clocks.size() - MAX_ROWS); i < clocks.size(); i++) {
      Clock clock = clocks.get(i);
      table.row(
          i + 1,
          showsInk ? clock.inputs().replace('0', '.').replace('1', '#') : "",
          clock.state(),
          under(counterexample.inputs(), clock.inputs()),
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

  private static List<Map<String, Object>> clocks(Counterexample counterexample) {
    List<Map<String, Object>> items = new ArrayList<>();
    for (Clock clock : counterexample.clocks()) {
      items.add(
          Json.fields(
              "clock", items.size() + 1,
              "state", clock.state(),
              "inputs", named(counterexample.inputs(), clock.inputs()),
              "expected", named(counterexample.outputs(), clock.expected()),
              "actual", named(counterexample.outputs(), clock.actual())));
    }
    return items;
  }

  private static Map<String, Object> named(List<String> names, String letters) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      values.put(
          names.get(i),
          switch (letters.charAt(i)) {
            case '0' -> 0;
            case '1' -> 1;
            case 'x' -> "floating";
            case 'E' -> "error";
            case '~' -> "oscillating";
            default -> "any";
          });
    }
    return values;
  }
}
