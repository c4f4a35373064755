package flyspot.app.labs;

import flyspot.app.labs.internal.drawings.AllowedParts;
import flyspot.kernel.BadInputException;
import flyspot.verifier.Engine;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a teacher may set for a lab. Start from {@link #DEFAULT}, and pass it to {@link Lab#with}.
 *
 * @param engine what simulates the drawings
 * @param logisimJar the Logisim to use, in place of an installed one
 * @param pins another label for a signal, which holds for the drawings that have such a pin; and
 *     under the key {@code <circuit>} what {@link #withCircuit} set
 * @param parts the parts or libraries that a drawing may use besides wiring; empty for all
 * @param reportPoints how many of the points are for the written report, to be entered by hand
 */
public record LabRules(
    Engine engine,
    Optional<Path> logisimJar,
    Map<String, String> pins,
    List<String> parts,
    double reportPoints) {
  /** With the builtin engine, so that a mark does not depend on what is installed. */
  public static final LabRules DEFAULT =
      new LabRules(Engine.BUILTIN, Optional.empty(), Map.of(), List.of(), 0);

  // The record's components are released, so the choice of circuit travels with those of pins.
  private static final String CIRCUIT = "<circuit>";

  public LabRules {
    pins = Map.copyOf(pins);
    parts = parts.stream().map(AllowedParts::properName).distinct().toList();
    if (!(reportPoints >= 0 && reportPoints < Mark.FULL)) {
      throw new BadInputException("the points for the report must be at least 0 and below 100");
    }
  }

  public LabRules withEngine(Engine chosen, Optional<Path> jar) {
    return new LabRules(chosen, jar, pins, parts, reportPoints);
  }

  public LabRules withPins(Map<String, String> labels) {
    Map<String, String> all = new HashMap<>(labels);
    circuit().ifPresent(name -> all.putIfAbsent(CIRCUIT, name));
    return new LabRules(engine, logisimJar, all, parts, reportPoints);
  }

  /** The circuit to mark in the drawings that have one of this name. */
  public LabRules withCircuit(String name) {
    Map<String, String> all = new HashMap<>(pins);
    all.put(CIRCUIT, name);
    return withPins(all);
  }

  public Optional<String> circuit() {
    return Optional.ofNullable(pins.get(CIRCUIT));
  }

  /** Names as in Logisim, such as {@code NAND Gate} or {@code Memory}, in any letter case. */
  public LabRules withParts(List<String> allowed) {
    return new LabRules(engine, logisimJar, pins, allowed, reportPoints);
  }

  public LabRules withReportPoints(double points) {
    return new LabRules(engine, logisimJar, pins, parts, points);
  }
}
