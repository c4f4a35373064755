package flyspot.app.cli.labs;

import flyspot.app.labs.Lab;
import flyspot.app.labs.LabRules;
import flyspot.kernel.BadInputException;
import flyspot.verifier.Engine;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How the commands that mark run a student's drawing. */
final class EngineOptions {
  @Option(
      names = "--engine",
      paramLabel = "auto|logisim|builtin",
      description =
          "What simulates drawings (default: builtin, which is the same everywhere; with --logisim, auto).")
  private @Nullable Engine engine;

  @Option(names = "--logisim", paramLabel = "JAR", description = "The Logisim to use.")
  private @Nullable Path logisim;

  @Option(
      names = "--pin",
      paramLabel = "SIGNAL=LABEL",
      split = ",",
      description =
          "Another label for a signal, such as rst=start. Drawings without it are marked as usual.")
  private Map<String, String> pins = new LinkedHashMap<>();

  @Option(
      names = "--circuit",
      paramLabel = "NAME",
      description = "The circuit to mark. Drawings without it are marked as usual.")
  private @Nullable String circuit;

  Lab applyTo(Lab lab) {
    if (logisim != null && !Files.isRegularFile(logisim)) {
      throw new BadInputException(logisim.toString(), "no such Logisim jar");
    }
    Engine chosen =
        Objects.requireNonNullElse(engine, logisim == null ? Engine.BUILTIN : Engine.AUTO);
    LabRules rules = lab.rules().withEngine(chosen, Optional.ofNullable(logisim)).withPins(pins);
    return lab.with(circuit == null ? rules : rules.withCircuit(circuit));
  }
}
