package flyspot.verifier.internal.proof;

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
import flyspot.verifier.internal.finding.Finding;
import flyspot.verifier.internal.finding.Kind;
import flyspot.verifier.internal.pins.Pinout;
import flyspot.verifier.internal.spec.Standard;
import flyspot.verifier.internal.spec.TableStandard;
import flyspot.verifier.internal.symbolic.NotCompilable;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;

/** Takes the steps of the table in docs/proofs.md, one after another, until a check is decided. */
final class Checker implements AutoCloseable {
  /** A table is searched first, as far as so many states and this share of the work go. */
  private static final int QUICK_STATES = 20_000;

  private static final int QUICK_SHARE = 25;
  private static final int RANDOM_SHARE = 10;

  /** In the order in which they are tried. */
  enum Step {
    QUICK_SEARCH(Method.STATES),
    SYMBOLIC(Method.SYMBOLIC),
    STRUCTURE(Method.STRUCTURE),
    MEMORIES(Method.SYMBOLIC),
    FULL_SEARCH(Method.STATES),
    RANDOM(Method.RANDOM);

    private final Method method;

    Step(Method method) {
      this.method = method;
    }
  }

  /**
   * How far a check got.
   *
   * @param step the one that gave the outcome
   * @param obstacle why there was no symbolic proof, if one was tried
   */
  record Decision(Outcome outcome, Step step, Optional<Finding> obstacle) {}

  private final Pinout pinout;
  private final Standard standard;
  private final VerifyOptions options;
  private final EngineChoice choice;
  private final Deadline deadline;
  private final Judge judge;
  private final Map<Engine, Simulator> simulators = new EnumMap<>(Engine.class);
  private final Map<Step, Technique> techniques = new EnumMap<>(Step.class);

  Checker(
      Pinout pinout,
      Standard standard,
      VerifyOptions options,
      EngineChoice choice,
      Deadline deadline) {
    this.pinout = pinout;
    this.standard = standard;
    this.options = options;
    this.choice = choice;
    this.deadline = deadline;
    judge = new Judge(standard, options, deadline);
  }

  Decision checkTable() {
    return decide(CheckKind.TABLE, Step.QUICK_SEARCH, Optional.empty());
  }

  /** A later check is harder, so it leaves out the steps that the table check had to pass over. */
  Decision checkAfter(Decision table, CheckKind check) {
    return decide(check, table.step, table.obstacle);
  }

  /** What a little more work in the table check's way shows of a check with this timing. */
  Verdict glanceAfter(Decision table, CheckKind check, boolean moore) {
    int pairs = table.outcome.pairs() + StateSearch.FURTHER_PAIRS;
    return judge.glance(check, moore, techniqueOf(table.step), pairs);
  }

  /** The symbolic proof follows the builtin engine, and is confirmed in Logisim only on request. */
  Engine engineOf(Step step) {
    boolean isBuiltin =
        step == Step.STRUCTURE
            || (step.method == Method.SYMBOLIC && options.engine() != Engine.LOGISIM);
    return isBuiltin ? Engine.BUILTIN : choice.engine();
  }

  @Override
  public void close() {
    simulators.values().forEach(Simulator::close);
  }

  private Decision decide(CheckKind check, Step first, Optional<Finding> obstacle) {
    Outcome tooWide = Outcome.stoppedBy(check, Method.STATES, StateGraph.tooManyInputs());
    Decision last = new Decision(tooWide, Step.FULL_SEARCH, obstacle);
    // The full search has the whole limit of work for each check.
    techniques.remove(Step.FULL_SEARCH);
    for (Step step : EnumSet.range(first, Step.RANDOM)) {
      try {
        if (!suits(step, last)) {
          continue;
        }
        Outcome found = judge.judge(check, step.method, techniqueOf(step));
        // Random runs that find nothing leave the limit that made them necessary.
        if (step != Step.RANDOM || found.verdict() == Verdict.DIFFERENT) {
          last = new Decision(found, step, last.obstacle);
        }
        if (ends(step, found)) {
          // The size of a RAM was no obstacle after all.
          return step == Step.MEMORIES ? new Decision(found, step, Optional.empty()) : last;
        }
      } catch (NotCompilable e) {
        last =
            new Decision(
                last.outcome, last.step, Optional.of(Kind.NO_SYMBOLIC_PROOF.of(e.reason())));
      } catch (LimitReached limit) {
        Method method = isNarrow() ? Method.STATES : Method.SYMBOLIC;
        return new Decision(Outcome.stoppedBy(check, method, limit), step, last.obstacle);
      }
    }
    return last;
  }

  private boolean suits(Step step, Decision soFar) {
    boolean isNarrowTable = isNarrow() && standard instanceof TableStandard;
    // Whoever names Logisim wants it to run the whole proof, which only a search lets it do.
    boolean inLogisim = options.engine() == Engine.LOGISIM;
    return switch (step) {
      case QUICK_SEARCH -> isNarrowTable && !inLogisim;
      case SYMBOLIC -> !(isNarrowTable && inLogisim);
      case STRUCTURE ->
          !options.moore()
              && standard
                  .reference()
                  .filter(reference -> SameStructure.holds(pinout, reference, deadline))
                  .isPresent();
      case MEMORIES ->
          !options.moore()
              && !standard.terms().freePowerOn()
              && standard
                  .reference()
                  .filter(reference -> MemoryProof.suits(pinout, reference))
                  .isPresent();
      case FULL_SEARCH -> isNarrow();
      case RANDOM -> soFar.obstacle.isPresent();
    };
  }

  private Technique start(Step step) {
    long work = options.maxWork();
    int states = options.maxStates();
    return switch (step) {
      case QUICK_SEARCH ->
          new StateSearch(
              bench(step, work / QUICK_SHARE), standard, Math.min(states, QUICK_STATES), deadline);
      case SYMBOLIC -> new SymbolicProof(pinout, () -> bench(step, work), work, deadline);
      case STRUCTURE -> goal -> Outcome.passed(goal.check(), Method.STRUCTURE);
      case MEMORIES ->
          new MemoryProof(
              pinout, standard.reference().orElseThrow(), () -> bench(step, work), work, deadline);
      case FULL_SEARCH -> new StateSearch(bench(step, work), standard, states, deadline);
      case RANDOM -> new RandomTrials(() -> bench(step, work / RANDOM_SHARE), deadline);
    };
  }

  /** Where the quick search meets the user's limit of states before its own, that limit holds. */
  private boolean ends(Step step, Outcome found) {
    return found.verdict() != Verdict.UNDECIDED
        || found.timedOut()
        || (step == Step.QUICK_SEARCH
            && found.pairs() > StateSearch.maxPairs(found.check(), options.maxStates()));
  }

  private boolean isNarrow() {
    return pinout.inputs().size() <= StateGraph.MAX_INPUTS;
  }

  private Technique techniqueOf(Step step) {
    return techniques.computeIfAbsent(step, this::start);
  }

  private Bench bench(Step step, long maxWork) {
    Simulator simulator =
        simulators.computeIfAbsent(
            engineOf(step),
            engine ->
                engine == choice.engine()
                    ? choice.start(deadline)
                    : new BuiltinSimulator(pinout.design(), deadline));
    return new Bench(simulator, pinout, Math.max(1, maxWork), deadline);
  }
}
