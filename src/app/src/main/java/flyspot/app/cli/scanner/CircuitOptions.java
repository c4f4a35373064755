package flyspot.app.cli.scanner;

import flyspot.app.numerals.DrawnDetector;
import flyspot.app.numerals.FrontEnd;
import flyspot.scanner.ExtremalStateMachine;
import flyspot.scanner.SequentialCircuit;
import flyspot.verifier.Drawing;
import flyspot.verifier.Engine;
import flyspot.verifier.VerifyOptions;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Lets a command run with a drawing in the place of the detector's state machine. */
public final class CircuitOptions {
  @Option(
      names = "--circuit",
      paramLabel = "FILE.circ",
      description =
          "Use this drawing, or Verilog, as the detector's state machine or as the whole front end.")
  private @Nullable Path drawing;

  @Option(
      names = "--engine",
      paramLabel = "auto|logisim|builtin",
      description = "What simulates the drawing (default: builtin, which is far faster).")
  private Engine engine = Engine.BUILTIN;

  @Option(names = "--logisim", paramLabel = "JAR", description = "The Logisim to use.")
  private @Nullable Path logisim;

  @Option(
      names = "--pin",
      paramLabel = "SIGNAL=LABEL",
      split = ",",
      description = "The drawing's label for a signal, such as rst=reset.")
  private Map<String, String> pins = new LinkedHashMap<>();

  public boolean isGiven() {
    return drawing != null;
  }

  /** Does work with a source of circuits, each in its reset state and good until the next. */
  public <T> T use(Function<Supplier<SequentialCircuit>, T> work) {
    if (drawing == null) {
      return work.apply(ExtremalStateMachine::new);
    }
    try (DrawnDetector detector = new DrawnDetector(Drawing.read(drawing), options())) {
      return work.apply(detector::reset);
    }
  }

  /** All that is drawn of the front end, for frames of so many cells. */
  public FrontEnd frontEnd(int cells) {
    return drawing == null ? FrontEnd.ours() : FrontEnd.of(Drawing.read(drawing), options(), cells);
  }

  private VerifyOptions options() {
    return new VerifyOptions(
        logisim == null ? engine : Engine.LOGISIM,
        Optional.ofNullable(logisim),
        Optional.empty(),
        pins,
        false,
        VerifyOptions.DEFAULT.maxStates(),
        VerifyOptions.DEFAULT.timeLimit());
  }
}
