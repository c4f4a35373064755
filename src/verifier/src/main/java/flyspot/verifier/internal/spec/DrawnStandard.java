package flyspot.verifier.internal.spec;

import flyspot.kernel.table.StateTable;
import flyspot.verifier.CheckKind;
import flyspot.verifier.VerifyOptions;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.bench.Bench;
import flyspot.verifier.internal.bench.CompiledDrawing;
import flyspot.verifier.internal.bench.Graphs;
import flyspot.verifier.internal.bench.Move;
import flyspot.verifier.internal.builtin.BuiltinSimulator;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.finding.Finding;
import flyspot.verifier.internal.finding.Kind;
import flyspot.verifier.internal.pins.OwnSignals;
import flyspot.verifier.internal.pins.PinPairing;
import flyspot.verifier.internal.pins.Pinout;
import flyspot.verifier.internal.symbolic.NotCompilable;
import java.nio.LongBuffer;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A reference drawing. It demands its own levels, floating and error included, and nothing once it
 * oscillates. Only Verilog's x demands nothing. It always runs in the builtin engine, which can go
 * back to a state.
 */
public final class DrawnStandard extends Standard {
  private record State(LongBuffer levels, boolean clockHigh) {}

  private final Pinout pinout;
  private final CompiledDrawing compiled;
  private final Deadline deadline;
  private final VerifyOptions options;
  private final Map<CheckKind, Aig> freeGraphs = new EnumMap<>(CheckKind.class);
  private final Set<String> leftOpen = new TreeSet<>();

  public DrawnStandard(Design reference, Terms terms, VerifyOptions options, Deadline deadline) {
    super(terms);
    Map<String, String> chosen = PinPairing.forReference(reference, options.pins());
    pinout =
        new Pinout(reference, terms.narrowed(OwnSignals.ofAnyWidth(reference, chosen)), chosen);
    this.options = options;
    this.deadline = deadline;
    compiled = new CompiledDrawing(pinout, deadline);
  }

  @Override
  public StateTable signals() {
    return pinout.table();
  }

  @Override
  public Optional<String> circuit() {
    return Optional.of(pinout.design().top().name());
  }

  @Override
  public boolean isClocked() {
    return pinout.furtherChecks().contains(CheckKind.CLOCK);
  }

  @Override
  public Pinout attach(Design drawing, Map<String, String> chosen) {
    Pinout paired = PinPairing.pair(drawing, pinout, chosen);
    paired.pokeLike(pinout, condition().map(Condition::inputsRead).orElseGet(BitSet::new));
    return paired;
  }

  @Override
  public List<CheckKind> furtherChecks() {
    return pinout.furtherChecks();
  }

  @Override
  Aig graph() {
    return demands(CheckKind.TABLE);
  }

  private Aig graph(CheckKind check) {
    if (!startsFree()) {
      return compiled.graph(check);
    }
    try {
      return freeGraphs.computeIfAbsent(
          check, unused -> compiled.graphFromFirstWrite(check, this::allowed));
    } catch (NotCompilable e) {
      throw Kind.NO_FREE_POWER_ON.of(e.reason()).refusal();
    }
  }

  @Override
  Expectation<?> expectation() {
    return expectation(CheckKind.TABLE);
  }

  private Expectation<?> expectation(CheckKind check) {
    return startsFree() ? new GraphExpectation(demands(check)) : new Simulation(check);
  }

  private boolean startsFree() {
    return terms().freePowerOn() && pinout.reset().isEmpty();
  }

  @Override
  public Optional<Pinout> reference() {
    started();
    return Optional.of(pinout);
  }

  @Override
  public Optional<Goal> asDrawn(CheckKind check) {
    return pinout.furtherChecks().contains(check)
        ? Optional.of(new Goal(check, () -> demands(check), () -> expectation(check), condition()))
        : Optional.empty();
  }

  @Override
  public List<Finding> notes() {
    return leftOpen.isEmpty() ? List.of() : List.of(Kind.LEFT_OPEN.of(String.join(", ", leftOpen)));
  }

  private boolean isVerilog() {
    return pinout.design().file().version().isVerilog();
  }

  private Aig demands(CheckKind check) {
    return isVerilog() ? Graphs.withErrorsLeftOpen(graph(check)) : graph(check);
  }

  private String demands(String outputs) {
    if (!isVerilog()) {
      return outputs;
    }
    for (int i = outputs.indexOf('E'); i >= 0; i = outputs.indexOf('E', i + 1)) {
      leftOpen.add(signals().outputs().get(i).replaceFirst("\\[\\d+]$", ""));
    }
    return outputs.replace('E', '-');
  }

  /** Refuses a reference that cannot be run at all. */
  private Bench started() {
    Bench bench =
        new Bench(
            new BuiltinSimulator(pinout.design(), deadline), pinout, options.maxWork(), deadline);
    if (!bench.start()) {
      throw pinout.design().fault("oscillates at power-on or reset, so it cannot be a reference");
    }
    return bench;
  }

  private final class Simulation implements Expectation<State> {
    private final CheckKind check;
    private final Bench bench;
    private final State start;
    private @Nullable State present;

    Simulation(CheckKind check) {
      this.check = check;
      bench = started();
      start = new State(LongBuffer.wrap(bench.state()), false);
    }

    @Override
    public State start() {
      return start;
    }

    @Override
    public Optional<Step<State>> step(State state, Move move) {
      if (!state.equals(present)) {
        bench.restore(state.levels.array(), state.clockHigh);
      }
      present = null;
      String outputs = bench.play(check, move.inputs(), move.control());
      if (outputs.startsWith("~")) {
        return Optional.empty();
      }
      State next = new State(LongBuffer.wrap(bench.state()), bench.isClockHigh());
      present = next;
      boolean resets = check == CheckKind.RESET && move.control();
      return Optional.of(
          new Step<>(resets ? "-".repeat(outputs.length()) : demands(outputs), next));
    }

    @Override
    public int bytesOf(State state) {
      return Long.BYTES * state.levels.capacity();
    }
  }
}
