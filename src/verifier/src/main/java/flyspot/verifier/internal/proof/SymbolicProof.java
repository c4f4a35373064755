package flyspot.verifier.internal.proof;

import flyspot.verifier.CheckKind;
import flyspot.verifier.Counterexample.Clock;
import flyspot.verifier.Method;
import flyspot.verifier.Verdict;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.bench.Bench;
import flyspot.verifier.internal.bench.CompiledDrawing;
import flyspot.verifier.internal.bench.Graphs;
import flyspot.verifier.internal.bench.Move;
import flyspot.verifier.internal.modelcheck.Effort;
import flyspot.verifier.internal.modelcheck.Prover;
import flyspot.verifier.internal.pins.Pinout;
import flyspot.verifier.internal.spec.Goal;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Joins the graphs of the drawing and the goal, and asks the {@link Prover} whether they can
 * differ. The simulator replays its counterexample, or else a random run, and has the last word. If
 * either side has no graph, {@link NotCompilable} is thrown.
 */
public final class SymbolicProof implements Technique {
  /** A step of the prover takes about as long as this many units of the simulator's work. */
  static final int WORK_PER_STEP = 80;

  /** The share of the steps that may go into a verdict for each output, or into a hint. */
  private static final int LESSER_QUESTIONS = 8;

  static final int CONFIRMING_MOVES = 48;

  private final CompiledDrawing drawing;
  private final int inputs;
  private final Supplier<Bench> benches;
  private final Deadline deadline;
  private final long maxSteps;
  private final Effort effort;

  /** All goals share the work. */
  public SymbolicProof(Pinout pinout, Supplier<Bench> benches, long maxWork, Deadline deadline) {
    this.benches = benches;
    this.deadline = deadline;
    drawing = new CompiledDrawing(pinout, deadline);
    inputs = pinout.inputs().size();
    maxSteps = Math.max(1, maxWork / WORK_PER_STEP);
    effort = new Effort(maxSteps, deadline);
  }

  @Override
  public Outcome decide(Goal goal) {
    CheckKind check = goal.check();
    Aig miter = miter(goal);
    Bench bench = benches.get();
    Optional<Prover.Refutation> refutation = Prover.refute(miter, effort);
    List<Move> moves =
        refutation
            .map(found -> found.witness().steps().stream().map(this::moveOf).toList())
            .orElseGet(() -> RandomTrials.moves(check, inputs, CONFIRMING_MOVES, 0));
    List<Clock> rows =
        Playback.untilDifferent(bench, check, goal.expectation().get(), goal.fitted(moves));
    if (refutation.isEmpty()) {
      return rows.isEmpty()
          ? Outcome.passed(check, Method.SYMBOLIC)
          : RandomTrials.outcome(check, rows);
    }
    if (rows.isEmpty()) {
      throw LimitReached.because("the simulator did not confirm the proof's counterexample");
    }
    BitSet wrong = Playback.wrongIn(rows.get(rows.size() - 1));
    Optional<LimitReached> limit = Optional.empty();
    try {
      Prover.findHighOutputs(miter, lesserEffort(), wrong);
    } catch (LimitReached reached) {
      limit = Optional.of(reached);
    }
    return new Outcome(
        check, Method.SYMBOLIC, 0, rows, refutation.get().isShortest(), wrong, false, limit);
  }

  @Override
  public Verdict glance(Goal goal, int pairs) {
    return Prover.canBeHigh(miter(goal), lesserEffort()) ? Verdict.DIFFERENT : Verdict.EQUIVALENT;
  }

  private Aig miter(Goal goal) {
    return goal.specialised(Graphs.miter(drawing.graph(goal.check()), goal.graph().get()));
  }

  private Effort lesserEffort() {
    return new Effort(Math.max(1, maxSteps / LESSER_QUESTIONS), deadline);
  }

  private Move moveOf(BitSet high) {
    return Move.of(high, inputs, high.get(inputs));
  }
}
