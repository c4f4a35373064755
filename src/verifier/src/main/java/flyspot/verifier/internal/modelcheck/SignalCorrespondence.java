package flyspot.verifier.internal.modelcheck;

import static flyspot.verifier.internal.aig.Aig.mapped;
import static flyspot.verifier.internal.aig.Aig.nodeOf;

import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Cones;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Merges any nodes that are equal in every reachable state (van Eijk's method). The guesses that
 * survive hold in the first k steps, and after any k steps in which they all hold.
 */
final class SignalCorrespondence {
  private static final int RANDOM_STEPS = 300;

  /** A run that has refuted one guess often refutes more in the steps that follow. */
  private static final int FURTHER_STEPS = 4;

  private final Aig aig;
  private final Effort effort;
  private final long patience;
  private final Candidates candidates;
  private final SplittableRandom random = new SplittableRandom(1);

  private SignalCorrespondence(Aig aig, Effort effort, long patience) {
    this.aig = aig;
    this.effort = effort;
    this.patience = patience;
    RandomRuns runs = new RandomRuns(aig, effort, 1);
    candidates = new Candidates(runs.step(), aig.size());
    for (int step = 0; step < RANDOM_STEPS; step++) {
      candidates.refine(runs.step());
    }
  }

  static Aig merged(Aig aig, int depth, Effort effort, long patience) {
    SignalCorrespondence proof = new SignalCorrespondence(aig, effort, patience);
    Unrolling base = proof.new Unrolling(false);
    for (int step = 0; step < depth; step++) {
      base.check();
    }
    int changes;
    do {
      changes = proof.candidates.changes();
      Unrolling induction = proof.new Unrolling(true);
      for (int step = 0; step < depth; step++) {
        induction.assume();
      }
      induction.check();
    } while (proof.candidates.changes() != changes);
    return proof.rebuilt();
  }

  private Aig rebuilt() {
    Aig copy = new Aig();
    int[] inputs = copy.addInputs(aig.inputCount());
    int[] state = new int[aig.latchCount()];
    Arrays.setAll(state, unused -> copy.addLatch(false));
    int[] map = aig.mapOfVariables(inputs, state);
    for (int node = 1; node < aig.size(); node++) {
      if (candidates.follows(node)) {
        map[node] = mapped(map, candidates.leaderOf(node));
      } else if (aig.isGate(node)) {
        map[node] = copy.and(mapped(map, aig.left(node)), mapped(map, aig.right(node)));
      }
    }
    for (int i = 0; i < state.length; i++) {
      copy.setNext(state[i], mapped(map, aig.next(i)));
    }
    return Cones.of(copy, aig.outputs(map));
  }

  /** Steps in a row, from the start or from any state. */
  private final class Unrolling {
    private final Aig steps = new Aig();
    private final Sat sat = new Sat(steps, effort);
    private final List<int[]> inputs = new ArrayList<>();
    private final int[] first;
    private int[] state;

    Unrolling(boolean fromAnyState) {
      first = new int[aig.latchCount()];
      for (int i = 0; fromAnyState && i < first.length; i++) {
        int node = nodeOf(aig.latch(i));
        int leader = nodeOf(candidates.leaderOf(node));
        boolean copiesLatch = leader != node && aig.latchIndex(leader) >= 0;
        // Latches start at 0, so one never follows another's inverse.
        first[i] =
            copiesLatch
                ? first[aig.latchIndex(leader)]
                : (leader == 0 ? Aig.FALSE : steps.addInput());
      }
      state = first;
    }

    /** Adds a step in which all guesses hold. */
    void assume() {
      int[] map = nextMap();
      for (int node = 1; node < aig.size(); node++) {
        if (aig.isGate(node)) {
          map[node] = steps.and(mapped(map, aig.left(node)), mapped(map, aig.right(node)));
        }
        int guessed = mapped(map, candidates.leaderOf(node));
        if (guessed != map[node]) {
          sat.requireEqual(map[node], guessed);
          map[node] = guessed;
        }
      }
      state = aig.nextState(map);
    }

    /** Adds a step, and gives up the guesses that can fail in it. */
    void check() {
      int[] map = nextMap();
      new Sweep(aig, steps, candidates, sat, patience).copy(map, false, this::refute);
      state = aig.nextState(map);
    }

    private int[] nextMap() {
      effort.built(aig.size());
      inputs.add(steps.addInputs(aig.inputCount()));
      return aig.mapOfVariables(inputs.get(inputs.size() - 1), state);
    }

    private void refute() {
      long[] values = new long[aig.size()];
      for (int i = 0; i < first.length; i++) {
        values[nodeOf(aig.latch(i))] = sat.value(first[i]) ? -1 : 0;
      }
      int last = inputs.size() - 1;
      for (int step = 0; step <= last + FURTHER_STEPS; step++) {
        for (int i = 0; i < aig.inputCount(); i++) {
          long answer = step <= last && sat.value(inputs.get(step)[i]) ? -1 : 0;
          // The lowest run is the solver's own; the others may stray once nothing is assumed.
          values[nodeOf(aig.input(i))] = step < last ? answer : answer ^ (random.nextLong() << 1);
        }
        aig.evaluate(values);
        if (step >= last) {
          candidates.refine(values);
        }
        aig.advance(values);
        effort.simulated(3L * aig.size());
      }
    }
  }
}
