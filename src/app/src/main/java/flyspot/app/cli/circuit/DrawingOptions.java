package flyspot.app.cli.circuit;

import flyspot.kernel.BadInputException;
import flyspot.verifier.Engine;
import flyspot.verifier.VerifyOptions;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that runs a drawing. */
final class DrawingOptions {
  private static final int MAX_SECONDS = 86_400;

  @Option(
      names = "--engine",
      paramLabel = "auto|logisim|builtin",
      description =
          "What simulates. auto (the default) takes an installed Logisim that suits the file, else builtin.")
  private Engine engine = Engine.AUTO;

  @Option(
      names = "--logisim",
      paramLabel = "JAR",
      description = "The Logisim to use, in place of FLYSPOT_LOGISIM or an installed one.")
  private @Nullable Path logisim;

  @Option(
      names = "--circuit",
      paramLabel = "NAME",
      description = "The circuit under test (default: the one that has the pins).")
  private @Nullable String circuit;

  @Option(
      names = "--pin",
      paramLabel = "SIGNAL=LABEL",
      split = ",",
      description =
          "The drawing's label for a signal, such as rst=start, rst=!run (active low) or g_cur=cells[0]; or a spare input's value, such as enable=1.")
  private Map<String, String> pins = new LinkedHashMap<>();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "The last stop, if no counted limit came first (default: ${DEFAULT-VALUE}).")
  private double seconds = VerifyOptions.DEFAULT.timeLimit().toSeconds();

  VerifyOptions options() {
    if (!(seconds >= 0.001 && seconds <= MAX_SECONDS)) {
      throw new BadInputException("--time-limit must be from 0.001 to " + MAX_SECONDS + " seconds");
    }
    return new VerifyOptions(
        engine,
        Optional.ofNullable(logisim),
        Optional.ofNullable(circuit),
        pins,
        false,
        VerifyOptions.DEFAULT.maxStates(),
        Duration.ofMillis(Math.round(seconds * 1000)));
  }
}
