package flyspot.verifier.internal.proof;

import flyspot.verifier.CheckKind;
import flyspot.verifier.Counterexample.Clock;
import flyspot.verifier.Method;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Cones;
import flyspot.verifier.internal.aig.Words;
import flyspot.verifier.internal.bench.Bench;
import flyspot.verifier.internal.bench.CompiledDrawing;
import flyspot.verifier.internal.bench.Graphs;
import flyspot.verifier.internal.bench.Move;
import flyspot.verifier.internal.modelcheck.Effort;
import flyspot.verifier.internal.modelcheck.Prover;
import flyspot.verifier.internal.pins.Pinout;
import flyspot.verifier.internal.spec.Goal;
import flyspot.verifier.internal.symbolic.Bit;
import flyspot.verifier.internal.symbolic.DrawingCompiler.Machine;
import flyspot.verifier.internal.symbolic.Run;
import flyspot.verifier.internal.wiring.Layout;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Compares a drawing with a reference, whatever the size of their RAMs. An output is proved on the
 * graph of a {@link MemoryPairing}, which can do more than the drawings. A difference is looked for
 * in their first few moves, which are followed exactly, and counts once the simulator shows it.
 */
final class MemoryProof implements Technique {
  private static final int MAX_MOVES = 8;

  private final List<CompiledDrawing> drawings;
  private final List<Machine> machines;
  private final int inputs;
  private final int outputs;
  private final Supplier<Bench> benches;
  private final Effort effort;

  /** All goals share the work. */
  MemoryProof(
      Pinout pinout, Pinout reference, Supplier<Bench> benches, long maxWork, Deadline deadline) {
    this.benches = benches;
    drawings =
        List.of(new CompiledDrawing(reference, deadline), new CompiledDrawing(pinout, deadline));
    machines = drawings.stream().map(CompiledDrawing::withWholeRams).toList();
    inputs = pinout.inputs().size();
    outputs = pinout.outputs().size();
    effort = new Effort(Math.max(1, maxWork / SymbolicProof.WORK_PER_STEP), deadline);
  }

  static boolean suits(Pinout pinout, Pinout reference) {
    return pinout.furtherChecks().equals(reference.furtherChecks())
        && Stream.of(pinout, reference)
            .flatMap(side -> Layout.of(side.design()).partsThatMatter().stream())
            .anyMatch(part -> part.is("RAM"));
  }

  @Override
  public Outcome decide(Goal goal) {
    CheckKind check = goal.check();
    BitSet unproved = unprovedOutputs(goal);
    if (unproved.isEmpty()) {
      List<Move> moves = RandomTrials.moves(check, inputs, SymbolicProof.CONFIRMING_MOVES, 0);
      List<Clock> rows = replay(goal, goal.fitted(moves));
      return rows.isEmpty()
          ? Outcome.passed(check, Method.SYMBOLIC)
          : RandomTrials.outcome(check, rows);
    }
    LimitReached limit = new LimitReached(MAX_MOVES + " clocks with RAMs that are not alike");
    List<Clock> rows = List.of();
    BitSet wrong = new BitSet();
    try {
      Unrolling unrolling = new Unrolling(goal);
      for (int length = 1; length <= MAX_MOVES && !wrong.equals(unproved); length++) {
        Aig differences = unrolling.extend();
        if (rows.isEmpty()) {
          rows = replay(goal, unrolling.movesTo(differences));
        }
        if (!rows.isEmpty()) {
          wrong.or(Playback.wrongIn(rows.get(rows.size() - 1)));
          Prover.findHighOutputs(differences, effort, wrong);
        }
      }
    } catch (LimitReached reached) {
      limit = reached;
    }
    Optional<LimitReached> left = wrong.equals(unproved) ? Optional.empty() : Optional.of(limit);
    return new Outcome(check, Method.SYMBOLIC, 0, rows, true, wrong, false, left);
  }

  private List<Clock> replay(Goal goal, List<Move> moves) {
    return Playback.untilDifferent(benches.get(), goal.check(), goal.expectation().get(), moves);
  }

  private BitSet unprovedOutputs(Goal goal) {
    CheckKind check = goal.check();
    MemoryPairing pairing = new MemoryPairing(machines, effort);
    while (true) {
      MemoryPairing.Step step = pairing.new Step();
      Aig aig = step.aig;
      int[] signals = signalsOf(goal, aig);
      int control = controlOf(check, aig);
      List<List<Bit>> shown = new ArrayList<>(List.of(List.of(), List.of()));
      int restless = Aig.FALSE;
      for (int side : new int[] {0, 1}) {
        Run run =
            step.add(one -> shown.set(side, drawings.get(side).move(check, one, signals, control)));
        restless = aig.or(restless, run.restless());
      }
      if (step.confirmsClasses()) {
        int[] differences = differences(aig, shown, CompiledDrawing.cared(check, control));
        int isVoid = restless;
        BitSet unproved = new BitSet();
        Prover.findHighOutputs(
            Cones.of(aig, Words.of(outputs, i -> aig.or(differences[i], isVoid))),
            effort,
            unproved);
        return unproved;
      }
    }
  }

  private int[] differences(Aig aig, List<List<Bit>> shown, int cared) {
    return Words.of(
        outputs, i -> aig.and(cared, Graphs.differ(aig, shown.get(0).get(i), shown.get(1).get(i))));
  }

  private static int controlOf(CheckKind check, Aig aig) {
    return check == CheckKind.TABLE ? Aig.FALSE : aig.addInput();
  }

  private int[] signalsOf(Goal goal, Aig aig) {
    int[] any = aig.addInputs(inputs);
    return goal.condition().map(condition -> condition.meeting(aig, any)).orElse(any);
  }

  /** Both drawings from their first states, in a graph without latches. */
  private final class Unrolling {
    private final Goal goal;
    private final Aig aig = new Aig();
    private final List<Run> runs = machines.stream().map(side -> side.startIn(aig)).toList();

    /** For each move its signals and its control. */
    private final List<int[]> moves = new ArrayList<>();

    Unrolling(Goal goal) {
      this.goal = goal;
    }

    /** Adds a move, and returns a graph of where each output differs in it. */
    Aig extend() {
      CheckKind check = goal.check();
      int[] signals = signalsOf(goal, aig);
      int control = controlOf(check, aig);
      moves.add(Words.of(inputs + 1, i -> i < inputs ? signals[i] : control));
      List<List<Bit>> shown =
          IntStream.of(0, 1)
              .mapToObj(side -> drawings.get(side).move(check, runs.get(side), signals, control))
              .toList();
      int isExact = Aig.not(aig.or(runs.get(0).restless(), runs.get(1).restless()));
      return Cones.of(
          aig, differences(aig, shown, aig.and(isExact, CompiledDrawing.cared(check, control))));
    }

    /** Empty if there is no difference. */
    List<Move> movesTo(Aig differences) {
      return Prover.refute(differences, effort).stream()
          .flatMap(
              found -> moves.stream().map(move -> found.witness().outputsOf(Cones.of(aig, move))))
          .map(high -> Move.of(high, inputs, high.get(inputs)))
          .toList();
    }
  }
}
