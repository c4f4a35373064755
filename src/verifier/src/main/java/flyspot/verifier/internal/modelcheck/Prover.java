package flyspot.verifier.internal.modelcheck;

import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Cones;
import flyspot.verifier.internal.aig.Words;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Proves that no output of a graph is ever 1, or finds the shortest way to make one so. No method
 * is best for all circuits, so they take turns, with four times the share of work in each round.
 */
public final class Prover {
  private static final long FIRST_SHARE = 100_000;

  /** A large graph needs some steps just to be copied. */
  private static final int FURTHER_STEPS_PER_NODE = 50;

  private static final int GROWTH = 4;

  /** One question of a merging method may take this fraction of a share. */
  private static final int QUESTIONS_PER_SHARE = 20;

  /** Merging comes first, since it makes all else cheaper. */
  private static final int SHARES_FOR_MERGING = 16;

  private static final int GATES_SIMULATED_PER_SHARE_STEP = 8;
  private static final int GATES_TRIED_PER_SHARE_STEP = 128;
  private static final int MAX_RANDOM_STEPS = 1 << 17;
  private static final int RANDOM_STEPS_FOR_OUTPUTS = 200;
  private static final long STEPS_FOR_TIDYING = 500_000;

  /** A witness, and whether it is proved that none is shorter. */
  public record Refutation(Witness witness, boolean isShortest) {}

  private final Aig original;
  private final Effort effort;
  private final boolean wantsShortest;
  private final Progress progress = new Progress();
  private Aig aig;

  private Prover(Aig original, Effort effort, boolean wantsShortest) {
    this.original = original;
    this.effort = effort;
    this.wantsShortest = wantsShortest;
    aig = Cones.of(original, original.outputs());
  }

  /**
   * Empty if no output is ever 1.
   *
   * @throws LimitReached if the effort is spent with neither a proof nor a witness
   */
  public static Optional<Refutation> refute(Aig aig, Effort effort) {
    return new Prover(aig, effort, true).decide();
  }

  /** The same without the search for a shortest witness. */
  public static boolean canBeHigh(Aig aig, Effort effort) {
    return new Prover(aig, effort, false).decide().isPresent();
  }

  /**
   * Adds to the set every output that can be 1, as it finds them.
   *
   * @throws LimitReached if the effort is spent before it is sure of the others
   */
  public static void findHighOutputs(Aig aig, Effort effort, BitSet high) {
    int[] outputs = aig.outputs();
    RandomRuns runs = new RandomRuns(aig, effort, 0);
    for (int step = 0; step < RANDOM_STEPS_FOR_OUTPUTS; step++) {
      long[] values = runs.step();
      IntStream.range(0, outputs.length)
          .filter(i -> Aig.valueOf(values, outputs[i]) != 0)
          .forEach(high::set);
    }
    while (true) {
      Aig rest = Cones.of(aig, Words.of(outputs.length, i -> high.get(i) ? Aig.FALSE : outputs[i]));
      Optional<Refutation> found = new Prover(rest, effort, false).decide();
      if (found.isEmpty()) {
        return;
      }
      high.or(found.get().witness.outputsOf(rest));
    }
  }

  private Optional<Refutation> decide() {
    Optional<Witness> witness;
    try {
      long share = FIRST_SHARE;
      for (int round = 1; !isDone(); round++, share *= GROWTH) {
        round(round, share + (long) FURTHER_STEPS_PER_NODE * aig.size());
      }
      witness = progress.best();
      if (wantsShortest) {
        witness = witness.map(found -> found.tidied(aig, effort, STEPS_FOR_TIDYING));
      }
    } catch (LimitReached limit) {
      witness = Optional.of(progress.best().orElseThrow(() -> limit));
    }
    if (witness.isPresent() && witness.get().outputsOf(original).isEmpty()) {
      throw new IllegalStateException("the witness does not hold in simulation");
    }
    return witness.map(found -> new Refutation(found, progress.areComplete()));
  }

  private void round(int round, long share) {
    long patience = share / QUESTIONS_PER_SHARE;
    if (round == 1) {
      simplify(SHARES_FOR_MERGING * share, () -> LatchMerging.byStructure(aig, effort));
    }
    search(share, () -> simulate(round, share));
    search(
        SHARES_FOR_MERGING * share,
        () -> AllInputs.run(aig, effort, GATES_TRIED_PER_SHARE_STEP * share, progress));
    if (progress.best().isEmpty()) {
      simplify(SHARES_FOR_MERGING * share, () -> LatchMerging.byFunction(aig, effort, patience));
    }
    if (aig.latchCount() > 0 && (progress.best().isEmpty() || round > 1)) {
      simplify(2 * share, () -> SignalCorrespondence.merged(aig, round, effort, patience));
    }
    long boundedShare = progress.best().isEmpty() ? share : GROWTH * share;
    search(boundedShare, () -> BoundedSearch.run(aig, effort, patience, progress));
    if (aig.latchCount() > 0) {
      search(2 * share, () -> Reachability.run(aig, effort, progress));
    }
  }

  private void simulate(int seed, long share) {
    long steps = Math.min(MAX_RANDOM_STEPS, GATES_SIMULATED_PER_SHARE_STEP * share / aig.size());
    int length = (int) Math.min(progress.lengthToBeat() - 1, steps / 2);
    // A graph without latches has no use for a long run, but its steps are fresh tries.
    new RandomRuns(aig, effort, seed)
        .search(length)
        .map(found -> aig.latchCount() == 0 ? found.lastStep() : found)
        .ifPresent(progress::found);
  }

  private void simplify(long share, Supplier<Aig> method) {
    if (!isDone()) {
      aig = effort.within(share, method).orElse(aig);

      if (Arrays.stream(aig.outputs()).allMatch(output -> output == Aig.FALSE)) {
        progress.neverHigh();
      }
    }
  }

  private void search(long share, Runnable method) {
    if (!isDone()) {
      effort.attempt(share, method);
    }
  }

  private boolean isDone() {
    return progress.areComplete() || (!wantsShortest && progress.best().isPresent());
  }
}
