package flyspot.verifier.internal.proof;

import flyspot.verifier.CheckKind;
import flyspot.verifier.Counterexample.Clock;
import flyspot.verifier.Method;
import flyspot.verifier.Verdict;
import flyspot.verifier.VerifyOptions;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.Simulator;
import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.bench.Bench;
import flyspot.verifier.internal.bench.StateGraph;
import flyspot.verifier.internal.builtin.BuiltinSimulator;
import flyspot.verifier.internal.modelcheck.Effort;
import flyspot.verifier.internal.modelcheck.Prover;
import flyspot.verifier.internal.pins.Pinout;
import flyspot.verifier.internal.proof.Requirement.Edge;
import flyspot.verifier.internal.symbolic.NotCompilable;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Runs the checks of one drawing against one standard, by each of three methods. */
public final class Comparison {
  /** A step of the prover takes about as long as this many units of the simulator's work. */
  private static final int WORK_PER_STEP = 80;

  /** The share of the steps that may go into a verdict for each output, or into a hint. */
  private static final int LESSER_QUESTIONS = 8;

  private static final int CONFIRMING_MOVES = 48;
  private static final int RANDOM_RUNS = 300;
  private static final int SHORT_RUN = 12;
  private static final int LONG_RUN = 300;

  /** The share of the work that may go into random runs. */
  private static final int RANDOM_SHARE = 10;

  private final Pinout pinout;
  private final Standard standard;
  private final VerifyOptions options;
  private final Deadline deadline;
  private final CompiledDrawing drawing;
  private final int inputs;
  private final int outputs;
  private final long maxSteps;
  private final Effort effort;
  private final Set<CheckKind> passedUnlikeReference = EnumSet.noneOf(CheckKind.class);
  private final Set<CheckKind> failedRuleBreaker = EnumSet.noneOf(CheckKind.class);

  public Comparison(Pinout pinout, Standard standard, VerifyOptions options, Deadline deadline) {
    this.pinout = pinout;
    this.standard = standard;
    this.options = options;
    this.deadline = deadline;
    drawing = new CompiledDrawing(pinout, deadline);
    inputs = pinout.inputs().size();
    outputs = pinout.outputs().size();
    maxSteps = Math.max(1, options.maxWork() / WORK_PER_STEP);
    effort = new Effort(maxSteps, deadline);
  }

  /**
   * The symbolic proof. The simulator replays its counterexample, or else a random run.
   *
   * @throws NotCompilable if either side has no graph
   */
  public Outcome prove(CheckKind check, Supplier<Simulator> simulator) {
    return best(check, Method.SYMBOLIC, variant -> prove(check, variant, simulator));
  }

  /** Whether a little effort shows that a check passes with this timing. It only serves a hint. */
  public Optional<Boolean> passesSoon(CheckKind check, boolean moore) {
    try {
      Aig miter =
          Graphs.miter(drawing.graph(check), ideal(check, moore, Edge.RISING).graph().get());
      return Optional.of(!Prover.canBeHigh(miter, lesserEffort()));
    } catch (LimitReached | NotCompilable e) {
      return Optional.empty();
    }
  }

  /** A pass of the check, if the drawing is its reference in another layout. */
  public Optional<Outcome> asCopy(CheckKind check) {
    return Optional.of(passed(check, Method.STRUCTURE))
        .filter(unused -> !options.moore() && standard.isCopiedBy(pinout));
  }

  /** The search by states. */
  public Outcome search(CheckKind check, Simulator simulator) {
    return best(check, Method.STATES, variant -> search(check, variant, simulator));
  }

  /** Random runs, which end with a difference or with the limit that made them necessary. */
  public Outcome tryAtRandom(CheckKind check, Simulator simulator, Outcome undecided) {
    Outcome found = best(check, Method.RANDOM, variant -> tryAtRandom(check, variant, simulator));
    return found.verdict() == Verdict.DIFFERENT ? found : undecided;
  }

  /** Whether the drawing passed a check by its rule, while the reference acts otherwise in it. */
  public boolean passedUnlikeReference(CheckKind check) {
    return passedUnlikeReference.contains(check);
  }

  /** Whether the drawing failed a check whose rule the reference breaks itself. */
  public boolean failedRuleBreaker(CheckKind check) {
    return failedRuleBreaker.contains(check);
  }

  /** The verdict of a check by its rule alone, in the builtin engine. */
  Verdict byRule(CheckKind check) {
    Supplier<Simulator> simulator = () -> new BuiltinSimulator(pinout.design(), deadline);
    try {
      return byRule(check, Method.SYMBOLIC, variant -> prove(check, variant, simulator)).verdict();
    } catch (NotCompilable e) {
      return inputs > StateGraph.MAX_INPUTS
          ? Verdict.UNDECIDED
          : byRule(check, Method.STATES, variant -> search(check, variant, simulator.get()))
              .verdict();
    }
  }

  /**
   * A drawing passes by doing just what the reference does. The rule can stand in for that only if
   * the reference keeps the rule too; else a flip-flop would pass for a latch.
   */
  private Outcome best(CheckKind check, Method method, Function<Variant, Outcome> run) {
    Optional<Variant> asDrawn =
        standard.asDrawn(check).filter(unused -> check != CheckKind.TABLE && !options.moore());
    if (asDrawn.isEmpty()) {
      return byRule(check, method, run);
    }
    Outcome drawn = withinLimits(check, method, run, asDrawn.get());
    if (drawn.verdict() == Verdict.EQUIVALENT) {
      return drawn;
    }
    Verdict reference = standard.byRule(check);
    if (reference == Verdict.DIFFERENT) {
      if (drawn.verdict() == Verdict.DIFFERENT) {
        failedRuleBreaker.add(check);
      }
      return drawn;
    }
    Outcome ruled = byRule(check, method, run);
    if (ruled.verdict() == Verdict.EQUIVALENT) {
      if (reference == Verdict.UNDECIDED) {
        return Outcome.stoppedBy(
            check, method, LimitReached.because("the reference was too large to be checked"));
      }
      if (drawn.verdict() == Verdict.DIFFERENT) {
        passedUnlikeReference.add(check);
      }
    }
    return drawn.orLongerLasting(ruled);
  }

  private Outcome byRule(CheckKind check, Method method, Function<Variant, Outcome> run) {
    Outcome rising = withinLimits(check, method, run, ideal(check, options.moore(), Edge.RISING));
    return check != CheckKind.CLOCK || rising.verdict() == Verdict.EQUIVALENT
        ? rising
        : rising.orLongerLasting(
            withinLimits(check, method, run, ideal(check, options.moore(), Edge.FALLING)));
  }

  private static Outcome withinLimits(
      CheckKind check, Method method, Function<Variant, Outcome> run, Variant variant) {
    try {
      return run.apply(variant);
    } catch (LimitReached limit) {
      return Outcome.stoppedBy(check, method, limit);
    }
  }

  private Variant ideal(CheckKind check, boolean moore, Edge edge) {
    return new Variant(
        () ->
            Graphs.inCheck(
                moore ? Graphs.delayed(standard.graph()) : standard.graph(), check, edge),
        () -> new MealyInCheck<>(standard.expectation(), outputs, moore, check, edge));
  }

  private Outcome prove(CheckKind check, Variant variant, Supplier<Simulator> simulator) {
    Aig miter = Graphs.miter(drawing.graph(check), variant.graph().get());
    Bench bench = new Bench(simulator.get(), pinout, options.maxWork(), deadline);
    Optional<Prover.Refutation> refutation = Prover.refute(miter, effort);
    List<Move> moves =
        refutation
            .map(found -> found.witness().steps().stream().map(this::moveOf).toList())
            .orElseGet(() -> Playback.randomMoves(check, inputs, CONFIRMING_MOVES, 0));
    List<Clock> rows = Playback.untilDifferent(bench, check, variant.expectation().get(), moves);
    if (refutation.isEmpty()) {
      // Should the simulator contradict the proof, it has the last word.
      return rows.isEmpty() ? passed(check, Method.SYMBOLIC) : atRandom(check, rows);
    }
    if (rows.isEmpty()) {
      throw LimitReached.because("the simulator did not confirm the proof's counterexample");
    }
    BitSet wrong = wrongIn(rows);
    Optional<LimitReached> limit = Optional.empty();
    try {
      Prover.findHighOutputs(miter, lesserEffort(), wrong);
    } catch (LimitReached reached) {
      limit = Optional.of(reached);
    }
    return new Outcome(
        check, Method.SYMBOLIC, 0, rows, refutation.get().isShortest(), wrong, false, limit);
  }

  private Outcome search(CheckKind check, Variant variant, Simulator simulator) {
    if (outputs > Long.SIZE) {
      throw new LimitReached(Long.SIZE + " outputs for a search by states");
    }
    StateGraph graph =
        new StateGraph(new Bench(simulator, pinout, options.maxWork(), deadline), check, deadline);
    PairSearch<?> search =
        new PairSearch<>(
            graph, variant.expectation().get(), inputs, outputs, options.maxStates(), deadline);
    Optional<LimitReached> limit = search.run();
    List<Clock> rows = List.of();
    if (!search.difference().isEmpty()) {
      rows =
          Playback.untilDifferent(
              new Bench(simulator, pinout),
              check,
              variant.expectation().get(),
              search.difference());
      if (rows.isEmpty()) {
        throw pinout.design().fault("does not behave the same each time it is powered on");
      }
    }
    boolean failsAtStart = graph.start() == StateGraph.OSCILLATING;
    return new Outcome(
        check,
        Method.STATES,
        search.pairCount(),
        rows,
        true,
        search.wrongOutputs(),
        failsAtStart,
        limit);
  }

  private Outcome tryAtRandom(CheckKind check, Variant variant, Simulator simulator) {
    Bench bench =
        new Bench(simulator, pinout, Math.max(1, options.maxWork() / RANDOM_SHARE), deadline);
    Expectation<?> expectation = variant.expectation().get();
    List<Clock> shortest = List.of();
    try {
      for (int seed = 0; seed < RANDOM_RUNS && shortest.size() != 1; seed++) {
        deadline.check();
        int length = seed % 4 == 3 ? LONG_RUN : SHORT_RUN;
        length = shortest.isEmpty() ? length : Math.min(length, shortest.size() - 1);
        List<Clock> rows =
            Playback.untilDifferent(
                bench, check, expectation, Playback.randomMoves(check, inputs, length, seed));
        shortest = rows.isEmpty() ? shortest : rows;
      }
    } catch (LimitReached limit) {
      // What was found until then still counts.
    }
    return atRandom(check, shortest);
  }

  private Outcome atRandom(CheckKind check, List<Clock> rows) {
    Optional<LimitReached> limit = Optional.of(new LimitReached(RANDOM_RUNS + " random runs"));
    return new Outcome(
        check, Method.RANDOM, 0, rows, rows.size() == 1, wrongIn(rows), false, limit);
  }

  private static Outcome passed(CheckKind check, Method method) {
    return new Outcome(check, method, 0, List.of(), true, new BitSet(), false, Optional.empty());
  }

  private Effort lesserEffort() {
    return new Effort(Math.max(1, maxSteps / LESSER_QUESTIONS), deadline);
  }

  private BitSet wrongIn(List<Clock> rows) {
    BitSet wrong = new BitSet();
    rows.forEach(row -> IntStream.range(0, outputs).filter(row::differsAt).forEach(wrong::set));
    return wrong;
  }

  private Move moveOf(BitSet high) {
    StringBuilder letters = new StringBuilder();
    IntStream.range(0, inputs).forEach(i -> letters.append(high.get(i) ? '1' : '0'));
    return new Move(letters.toString(), high.get(inputs));
  }
}
