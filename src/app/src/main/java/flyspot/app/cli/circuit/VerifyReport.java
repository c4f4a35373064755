package flyspot.app.cli.circuit;

import flyspot.app.cli.Json;
import flyspot.kernel.internal.Text;
import flyspot.verifier.CheckKind;
import flyspot.verifier.Counterexample;
import flyspot.verifier.Counterexample.Clock;
import flyspot.verifier.Verification;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** A verification as JSON, and the list of its files. */
final class VerifyReport {
  private VerifyReport() {}

  static Map<String, Object> fields(
      Verification result, List<Path> written, List<String> warnings) {
    Map<String, String> checks = new LinkedHashMap<>();
    result.checks().forEach((check, verdict) -> checks.put(word(check), word(verdict)));
    Map<String, String> outputs = new LinkedHashMap<>();
    result.outputs().forEach((name, verdict) -> outputs.put(name, word(verdict)));
    return Json.fields(
        "verdict",
        word(result.verdict()),
        "engine",
        word(result.engine()),
        "engine_name",
        result.engineName(),
        "method",
        word(result.method()),
        "circuit",
        result.circuit(),
        "states",
        result.states(),
        "summary",
        result.summary(),
        "outputs",
        outputs,
        "checks",
        checks,
        "failed_check",
        result.counterexample().map(found -> word(found.check())).orElse(""),
        "advice",
        result.counterexample().map(Counterexample::advice).orElse(""),
        "timed_out",
        result.timedOut(),
        "counterexample",
        result.counterexample().map(VerifyReport::clocks).orElse(List.of()),
        "notes",
        result.notes(),
        "warnings",
        warnings,
        "files",
        written.stream().map(Path::toString).toList());
  }

  static String files(Verification result, List<Path> written) {
    if (result.counterexample().isPresent() && written.isEmpty()) {
      return "--out FOLDER saves this as waveforms, a Logisim test vector and a trace.\n";
    }
    return written.stream().map(path -> "wrote " + path + "\n").collect(Collectors.joining());
  }

  static String warnings(List<String> warnings) {
    return warnings.stream()
        .map(line -> "warning: " + Text.printable(line) + "\n")
        .collect(Collectors.joining());
  }

  static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  private static List<Map<String, Object>> clocks(Counterexample counterexample) {
    List<Map<String, Object>> items = new ArrayList<>();
    for (Clock clock : counterexample.clocks()) {
      Map<String, Object> item =
          new LinkedHashMap<>(
              Json.fields(
                  "clock", items.size() + 1,
                  "state", clock.state(),
                  "inputs", named(counterexample.inputs(), clock.inputs()),
                  "expected", named(counterexample.outputs(), clock.expected()),
                  "actual", named(counterexample.outputs(), clock.actual())));
      if (counterexample.check() != CheckKind.TABLE) {
        item.put("rst", clock.reset() ? 1 : 0);
        item.put("clk", clock.clockHigh() ? 1 : 0);
      }
      items.add(item);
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
