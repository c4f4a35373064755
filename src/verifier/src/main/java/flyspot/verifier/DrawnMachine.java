package flyspot.verifier;

import flyspot.kernel.BadInputException;
import flyspot.kernel.table.StateTable;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.Simulator;
import flyspot.verifier.internal.bench.Bench;
import flyspot.verifier.internal.bench.CompiledMachine;
import flyspot.verifier.internal.bench.EngineChoice;
import flyspot.verifier.internal.bench.Outputs;
import flyspot.verifier.internal.bench.StateGraph;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Connector;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.pins.PinFinder;
import flyspot.verifier.internal.pins.Pinout;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A drawing that is clocked as a Mealy machine, for one thread at a time. The builtin engine
 * remembers the transitions that it has simulated, so a small machine soon runs as fast as a table.
 * One with many states is compiled to bytecode.
 */
public final class DrawnMachine implements AutoCloseable {
  /** After so many clocks that had to be simulated, compiling pays. */
  private static final int CLOCKS_BEFORE_COMPILING = 2000;

  private final Design design;
  private final Pinout pinout;
  private final List<String> outputNames;
  private final int inputMask;
  private final Deadline deadline;
  private final Simulator simulator;
  private final Bench bench;
  private final String engineName;
  private @Nullable StateGraph remembered;
  private int state;
  private long clocks;
  private int simulatedClocks;
  private @Nullable CompiledMachine compiled;

  private DrawnMachine(Design design, StateTable signals, VerifyOptions options) {
    this.design = design;
    outputNames = signals.outputs();
    pinout = new Pinout(design, signals, options.pins());
    if (signals.inputs().size() > StateGraph.MAX_INPUTS) {
      throw new BadInputException(
          "the table has more inputs than the limit of " + StateGraph.MAX_INPUTS);
    }
    inputMask = (1 << signals.inputs().size()) - 1;
    deadline = new Deadline(options.timeLimit());
    EngineChoice choice = EngineChoice.of(pinout.design(), options);
    engineName = choice.name();
    simulator = choice.start(deadline);
    bench = new Bench(simulator, pinout);
    remembered = simulator.canRestore() ? new StateGraph(bench, CheckKind.TABLE, deadline) : null;
  }

  /**
   * Loads the circuit that has the table's signals, and resets it. The table's rows play no part.
   * The time limit holds for loading and for each clock.
   */
  public static DrawnMachine open(Drawing drawing, StateTable signals, VerifyOptions options) {
    Design design = drawing.design(options, Pinout.labelsFor(signals, options.pins()));
    try {
      DrawnMachine machine = new DrawnMachine(design, signals, options);
      machine.reset();
      return machine;
    } catch (LimitReached limit) {
      throw design.fault(String.valueOf(limit.getMessage()));
    }
  }

  /** Those of a table's signals that have a pin, in the circuit that {@link #open} would load. */
  public static List<String> signalsFound(
      Drawing drawing, StateTable signals, VerifyOptions options) {
    List<String> labels = List.copyOf(Pinout.labelsFor(signals, options.pins()));
    Circuit top = drawing.design(options, labels).top();
    List<String> names =
        Stream.concat(signals.inputs().stream(), signals.outputs().stream()).toList();
    List<Connector> pins =
        Stream.concat(top.inputConnectors().stream(), top.outputConnectors().stream()).toList();
    return IntStream.range(0, names.size())
        .filter(i -> !PinFinder.find(pins, labels.get(i)).isEmpty())
        .mapToObj(names::get)
        .toList();
  }

  /** The name of the circuit that runs. */
  public String circuitName() {
    return design.top().name();
  }

  public String engineName() {
    return engineName;
  }

  /** Powers on and gives one clock of reset. */
  public void reset() {
    clocks = 0;
    if (compiled != null) {
      compiled.restart();
      return;
    }
    deadline.restart();
    state = remembered == null ? 0 : remembered.start();
    try {
      if (state == StateGraph.OSCILLATING || (remembered == null && !bench.start())) {
        throw design.fault("oscillates at power-on or reset");
      }
    } catch (LimitReached limit) {
      throw design.fault("during reset, " + limit.getMessage());
    }
  }

  /**
   * One clock. In inputs and outputs the table's first column is the highest bit.
   *
   * @throws BadInputException if an output is floating or an error, or the circuit oscillates
   */
  public long clock(int inputs) {
    clocks++;
    if (compiled != null) {
      return compiled.clock(inputs);
    }
    Outputs outputs;
    try {
      outputs = step(inputs & inputMask);
    } catch (LimitReached limit) {
      throw design.fault("in clock " + clocks + ", " + limit.getMessage());
    }
    if (outputs.oscillates() || (outputs.floating() | outputs.error()) != 0) {
      throw design.fault("in clock " + clocks + ", " + faultOf(outputs) + "; verify says more");
    }
    return outputs.high();
  }

  @Override
  public void close() {
    simulator.close();
  }

  private Outputs step(int inputs) {
    StateGraph graph = remembered;
    if (graph == null || !graph.knows(state, inputs)) {
      deadline.restart();
      if (graph != null && ++simulatedClocks == CLOCKS_BEFORE_COMPILING) {
        compiled = CompiledMachine.of(pinout, deadline).orElse(null);
      }
    }
    if (graph != null && compiled != null) {
      graph.pathTo(state).forEach(compiled::clock);
      return new Outputs(compiled.clock(inputs), 0, 0, false);
    }
    if (graph != null) {
      try {
        Outputs outputs = graph.outputs(state, inputs);
        state = graph.next(state, inputs);
        return outputs;
      } catch (LimitReached full) {
        // Too many states to remember: from here on every clock is simulated.
        graph.visit(state);
        remembered = null;
      }
    }
    return bench.clock(inputs);
  }

  private String faultOf(Outputs outputs) {
    String letters = outputs.letters(outputNames.size());
    int floating = letters.indexOf('x');
    if (floating >= 0) {
      return outputNames.get(floating) + " is floating";
    }
    return outputs.oscillates()
        ? "the circuit oscillates"
        : outputNames.get(letters.indexOf('E')) + " is an error value";
  }
}
