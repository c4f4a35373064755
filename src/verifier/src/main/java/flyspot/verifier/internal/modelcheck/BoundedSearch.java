package flyspot.verifier.internal.modelcheck;

import static flyspot.verifier.internal.aig.Aig.mapped;
import static flyspot.verifier.internal.aig.Aig.nodeOf;

import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Bounded model checking: asks for a witness of one step, then of two, and so on.
 *
 * <p>Before a late fault strikes, the latches of two circuits are equal in pairs. While they are,
 * the search copies a step in which the pairs and all that follows from them are merged once and
 * for all, and the solver has little left to do.
 */
final class BoundedSearch {
  private static final int EARLY_STEPS = 24;
  private static final int LATE_STEPS = 200;
  private static final int MAX_PAIRINGS = 4;
  private static final int STEPS_AFTER_PARTING = 8;
  private static final int MAX_STEPS = 1 << 17;

  private final Aig aig;
  private final Effort effort;
  private final long patience;
  private final Progress progress;
  private final Aig steps = new Aig();
  private final Sat sat;
  private final List<int[]> inputs = new ArrayList<>();
  private final int[] state;
  private final int[] leaders;
  private Aig step;
  private int pairings;

  private BoundedSearch(Aig aig, Effort effort, long patience, Progress progress) {
    this.aig = aig;
    this.effort = effort;
    this.patience = patience;
    this.progress = progress;
    sat = new Sat(steps, effort);
    state = new int[aig.latchCount()];
    leaders = earlyLeaders();
    step = aig;
  }

  /** Goes on until the question is settled, or the effort is spent. */
  static void run(Aig aig, Effort effort, long patience, Progress progress) {
    BoundedSearch search = new BoundedSearch(aig, effort, patience, progress);
    search.pair();
    while (!progress.areComplete()) {
      search.addStep();
    }
  }

  private void addStep() {
    if (steps.size() + aig.size() > Aig.MAX_NODES || inputs.size() == MAX_STEPS) {
      throw effort.giveUp();
    }
    checkPairs();
    if (progress.areComplete()) {
      return;
    }
    inputs.add(steps.addInputs(aig.inputCount()));
    int[] map = step.copyInto(steps, inputs.get(inputs.size() - 1), state);
    effort.built(step.size());
    for (int output : step.outputs(map)) {
      if (output != Aig.FALSE && inputs.size() > progress.clearSteps()) {
        if (sat.isPossible(output)) {
          progress.found(new Witness(answer()));
          return;
        }
        sat.require(Aig.not(output));
      }
    }
    progress.clear(aig.latchCount() == 0 ? Integer.MAX_VALUE : inputs.size());
    System.arraycopy(step.nextState(map), 0, state, 0, state.length);
  }

  /** Parts the pairs that can differ in the coming step. */
  private void checkPairs() {
    int[] ofNode = aig.mapOfVariables(new int[0], state);
    Ints parted = new Ints();
    for (int i = 0; i < state.length; i++) {
      int guessed = mapped(ofNode, leaders[i]);
      if (state[i] == guessed) {
        continue;
      }
      Sat.Answer answer =
          parted.isEmpty() ? sat.canDiffer(patience, state[i], guessed) : Sat.Answer.UNKNOWN;
      if (answer == Sat.Answer.IMPOSSIBLE) {
        state[i] = guessed;
        continue;
      }
      if (answer == Sat.Answer.POSSIBLE) {
        // Latches that have just parted usually show it soon.
        new RandomRuns(aig, effort, 1, answer())
            .search(inputs.size() + STEPS_AFTER_PARTING)
            .ifPresent(progress::found);
      }
      parted.add(i);
    }
    if (!parted.isEmpty() && !progress.areComplete()) {
      Arrays.stream(parted.toArray()).forEach(i -> leaders[i] = aig.latch(i));
      pair();
    }
  }

  private void pair() {
    if (++pairings > MAX_PAIRINGS) {
      Arrays.setAll(leaders, aig::latch);
    }
    step = Sweep.merged(LatchMerging.assuming(aig, leaders, effort), effort, patience);
  }

  /** Latches that move together in the first steps of random runs, or in all of them. */
  private int[] earlyLeaders() {
    Candidates candidates = Candidates.ofLatches(aig);
    RandomRuns runs = new RandomRuns(aig, effort, 2);
    int[] early = LatchMerging.leaders(aig, candidates);
    for (int i = 0; i < LATE_STEPS && early.length > 0; i++) {
      candidates.refine(runs.step());
      if (i < Math.min(EARLY_STEPS, progress.lengthToBeat() - 2)) {
        early = LatchMerging.leaders(aig, candidates);
      }
    }
    int[] late = LatchMerging.leaders(aig, candidates);
    for (int i = 0; i < late.length; i++) {
      late[i] = nodeOf(early[i]) == 0 ? late[i] : early[i];
    }
    return late;
  }

  private List<BitSet> answer() {
    List<BitSet> answer = new ArrayList<>();
    for (int[] literals : inputs) {
      BitSet high = new BitSet();
      for (int i = 0; i < literals.length; i++) {
        high.set(i, sat.value(literals[i]));
      }
      answer.add(high);
    }
    return answer;
  }
}
