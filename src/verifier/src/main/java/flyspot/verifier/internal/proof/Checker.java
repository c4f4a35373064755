package flyspot.verifier.internal.proof;

import flyspot.kernel.table.StateTable;
import flyspot.verifier.CheckKind;
import flyspot.verifier.Engine;
import flyspot.verifier.Method;
import flyspot.verifier.Verdict;
import flyspot.verifier.VerifyOptions;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.Simulator;
import flyspot.verifier.internal.bench.Bench;
import flyspot.verifier.internal.bench.EngineChoice;
import flyspot.verifier.internal.bench.StateGraph;
import flyspot.verifier.internal.builtin.BuiltinSimulator;
import flyspot.verifier.internal.pins.Pinout;
import flyspot.verifier.internal.symbolic.NotCompilable;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Chooses the method for each check of a proof, and starts the engines that it needs. */
final class Checker implements AutoCloseable {
  /**
   * A small machine is searched state by state. It is small if this share of the limits will do.
   */
  private static final int FIRST_TRY = 25;

  private final Pinout pinout;
  private final Optional<StateTable> table;
  private final VerifyOptions options;
  private final EngineChoice choice;
  private final Deadline deadline;
  private final Comparison comparison;
  private final Map<Engine, Simulator> simulators = new EnumMap<>(Engine.class);
  private final Map<CheckKind, Engine> engines = new EnumMap<>(CheckKind.class);
  private final boolean isNarrow;

  /** The search of a table, while nothing else has moved its simulator. */
  private @Nullable Checks search;

  private boolean isSmall;
  private Optional<List<Object>> obstacle = Optional.empty();

  Checker(
      Pinout pinout,
      Standard standard,
      Optional<StateTable> table,
      VerifyOptions options,
      EngineChoice choice,
      Deadline deadline) {
    this.pinout = pinout;
    this.table = table;
    this.options = options;
    this.choice = choice;
    this.deadline = deadline;
    comparison = new Comparison(pinout, standard, options, deadline);
    isNarrow = pinout.inputs().size() <= StateGraph.MAX_INPUTS;
    isSmall = isNarrow && table.isPresent();
  }

  Outcome run(CheckKind check) {
    try {
      return decide(check);
    } catch (LimitReached limit) {
      return Outcome.stoppedBy(check, isNarrow ? Method.STATES : Method.SYMBOLIC, limit);
    }
  }

  /** Whether the table check, which failed, would pass with the other of Mealy and Moore timing. */
  boolean passesWithOtherTiming() {
    return search != null
        ? search.passesWithOtherTiming()
        : obstacle.isEmpty()
            && comparison.passesSoon(CheckKind.TABLE, !options.moore()).orElse(false);
  }

  /** Whether a little more work shows that the reset check fails. */
  boolean resetFailsSoon(int tablePairs) {
    return search != null
        ? search.resetFailsSoon(tablePairs)
        : obstacle.isEmpty()
            && !comparison.passesSoon(CheckKind.RESET, options.moore()).orElse(true);
  }

  boolean passedUnlikeReference(CheckKind check) {
    return comparison.passedUnlikeReference(check);
  }

  boolean failedRuleBreaker(CheckKind check) {
    return comparison.failedRuleBreaker(check);
  }

  /** Why there was no symbolic proof, if one was tried. */
  Optional<List<Object>> obstacle() {
    return obstacle;
  }

  Engine engineOf(CheckKind check) {
    return engines.getOrDefault(check, choice.engine());
  }

  @Override
  public void close() {
    simulators.values().forEach(Simulator::close);
  }

  private Outcome decide(CheckKind check) {
    // Whoever names Logisim, or lowers the limit on states, asks for the search and its limits.
    boolean wantsSearch =
        options.engine() == Engine.LOGISIM
            || options.maxStates() < VerifyOptions.DEFAULT.maxStates();
    if (isSmall) {
      Outcome found = searchTable(check, wantsSearch ? 1 : FIRST_TRY);
      if (wantsSearch || isFinal(found)) {
        return found;
      }
      isSmall = false;
    }
    search = null;
    Optional<Outcome> proved = prove(check);
    if (proved.filter(Checker::isFinal).isPresent()) {
      return proved.get();
    }
    Optional<Outcome> copied = comparison.asCopy(check);
    if (copied.isPresent()) {
      engines.put(check, Engine.BUILTIN);
      return copied.get();
    }
    Outcome searched;
    if (isNarrow) {
      searched =
          table.isPresent()
              ? searchTable(check, 1)
              : comparison.search(check, simulator(check, choice.engine()));
    } else {
      searched =
          proved.orElseGet(
              () -> Outcome.stoppedBy(check, Method.STATES, StateGraph.tooManyInputs()));
    }
    if (isFinal(searched) || proved.isPresent()) {
      return searched;
    }
    search = null;
    return comparison.tryAtRandom(check, simulator(check, choice.engine()), searched);
  }

  private Optional<Outcome> prove(CheckKind check) {
    if (obstacle.isEmpty()) {
      try {
        Engine engine = options.engine() == Engine.LOGISIM ? Engine.LOGISIM : Engine.BUILTIN;
        return Optional.of(comparison.prove(check, () -> simulator(check, engine)));
      } catch (NotCompilable e) {
        obstacle = Optional.of(e.reason());
      }
    }
    return Optional.empty();
  }

  private Outcome searchTable(CheckKind check, int share) {
    Simulator simulator = simulator(check, choice.engine());
    if (search == null) {
      Bench bench = new Bench(simulator, pinout, Math.max(1, options.maxWork() / share), deadline);
      VerifyOptions limits =
          options.withLimits(Math.max(1, options.maxStates() / share), options.timeLimit());
      search = new Checks(bench, table.orElseThrow(), limits, deadline);
    }
    return search.run(check);
  }

  private Simulator simulator(CheckKind check, Engine engine) {
    engines.put(check, engine);
    return simulators.computeIfAbsent(
        engine,
        unused ->
            engine == choice.engine()
                ? choice.start(deadline)
                : new BuiltinSimulator(pinout.design(), deadline));
  }

  private static boolean isFinal(Outcome found) {
    return found.verdict() != Verdict.UNDECIDED || found.timedOut();
  }
}
