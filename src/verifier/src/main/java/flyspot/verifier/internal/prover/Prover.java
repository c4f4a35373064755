package flyspot.verifier.internal.prover;

import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Cones;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Proves that no output of a graph is ever 1, or finds the shortest way to make one so. No method
 * is best for all circuits, so they take turns, with four times the share of work in each round.
 */
public final class Prover {
  private static final long FIRST_SHARE = 400_000;
  private static final int GROWTH = 4;

  /** One question of a merging method may take this fraction of a share. */
  private static final int QUESTIONS_PER_SHARE = 40;

  /** Merging comes first, since it makes all else cheaper. */
  private static final int SHARES_FOR_MERGING = 16;

  private static final int GATES_SIMULATED_PER_SHARE_STEP = 8;
  private static final int GATES_TRIED_PER_SHARE_STEP = 128;
  private static final int MAX_RANDOM_STEPS = 1 << 17;
  private static final long STEPS_FOR_TIDYING = 500_000;

  /** A witness, and whether it is proved that none is shorter. */
  public record Refutation(Witness witness, boolean isShortest) {}

  private final Aig original;
  private final Effort effort;
  private final boolean wantsShortest;
  private final Findings findings = new Findings();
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

  /** The same with a witness of any length. */
  public static Optional<Witness> anyWitness(Aig aig, Effort effort) {
    return new Prover(aig, effort, false).decide().map(Refutation::witness);
  }

  private Optional<Refutation> decide() {
    Optional<Witness> witness;
    try {
      long share = FIRST_SHARE;
      for (int round = 1; !isDone(); round++, share *= GROWTH) {
        round(round, share);
      }
      witness = findings.best();
      if (wantsShortest) {
        witness = witness.map(found -> found.tidied(aig, effort, STEPS_FOR_TIDYING));
      }
    } catch (LimitReached limit) {
      witness = Optional.of(findings.best().orElseThrow(() -> limit));
    }
    if (witness.isPresent() && witness.get().outputsOf(original).isEmpty()) {
      throw new IllegalStateException("the witness does not hold in simulation");
    }
    return witness.map(found -> new Refutation(found, findings.areComplete()));
  }

  private void round(int round, long share) {
    long patience = share / QUESTIONS_PER_SHARE;
    if (round == 1) {
      simplify(SHARES_FOR_MERGING * share, () -> LatchMerging.byStructure(aig, effort));
    }
    search(share, () -> simulate(round, share));
    search(
        SHARES_FOR_MERGING * share,
        () -> AllInputs.run(aig, effort, GATES_TRIED_PER_SHARE_STEP * share, findings));
    if (findings.best().isEmpty()) {
      simplify(SHARES_FOR_MERGING * share, () -> LatchMerging.byFunction(aig, effort, patience));
    }
    // A large graph needs some steps just to be copied.
    long boundedShare = (findings.best().isEmpty() ? share : GROWTH * share) + 100L * aig.size();
    search(boundedShare, () -> BoundedSearch.run(aig, effort, patience, findings));
    if (aig.latchCount() > 0) {
      simplify(2 * share, () -> SignalCorrespondence.merged(aig, round, effort, patience));
      search(2 * share, () -> Reachability.run(aig, effort, findings));
    }
  }

  private void simulate(int seed, long share) {
    long steps = Math.min(MAX_RANDOM_STEPS, GATES_SIMULATED_PER_SHARE_STEP * share / aig.size());
    int length = (int) Math.min(findings.lengthToBeat() - 1, steps / 2);
    // A graph without latches has no use for a long run, but its steps are fresh tries.
    new RandomRuns(aig, effort, seed)
        .search(length)
        .map(found -> aig.latchCount() == 0 ? found.lastStep() : found)
        .ifPresent(findings::found);
  }

  private void simplify(long share, Supplier<Aig> method) {
    if (!isDone()) {
      aig = effort.within(share, method).orElse(aig);
      if (Arrays.stream(aig.outputs()).allMatch(output -> output == Aig.FALSE)) {
        findings.neverHigh();
      }
    }
  }

  private void search(long share, Runnable method) {
    if (!isDone()) {
      effort.attempt(share, method);
    }
  }

  private boolean isDone() {
    return findings.areComplete() || (!wantsShortest && findings.best().isPresent());
  }
}
