package flyspot.verifier.internal.proof;

import flyspot.verifier.CheckKind;
import flyspot.verifier.Counterexample.Clock;
import flyspot.verifier.Verdict;
import flyspot.verifier.internal.LimitReached;
import java.util.List;
import java.util.Optional;

/**
 * What one check found.
 *
 * @param pairs the pairs of a circuit's state and a table's state that it reached
 * @param difference a shortest way to a difference; empty if it found none
 * @param wrongOutputs a mask whose highest bit is the table's first output
 * @param failsAtStart whether the circuit oscillates at power-on or in the first reset
 * @param limit what ended the search early
 */
public record Finding(
    CheckKind check,
    int pairs,
    List<Clock> difference,
    long wrongOutputs,
    boolean failsAtStart,
    Optional<LimitReached> limit) {
  /** A check that a limit ended before it began. */
  public static Finding stoppedBy(CheckKind check, LimitReached limit) {
    return new Finding(check, 0, List.of(), 0, false, Optional.of(limit));
  }

  public Verdict verdict() {
    return verdictOf(-1);
  }

  /** The verdict on the outputs of a mask. */
  public Verdict verdictOf(long outputs) {
    if ((wrongOutputs & outputs) != 0) {
      return Verdict.DIFFERENT;
    }
    return limit.isPresent() ? Verdict.UNDECIDED : Verdict.EQUIVALENT;
  }

  public boolean timedOut() {
    return limit.filter(LimitReached::isTime).isPresent();
  }
}
