package flyspot.verifier.internal.proof;

import flyspot.verifier.Verdict;
import flyspot.verifier.internal.spec.Goal;

/** A way to decide whether one drawing meets a goal. It may throw {@link LimitReached}. */
public interface Technique {
  Outcome decide(Goal goal);

  /** The verdict as far as a little work shows it, for a hint. A search may visit so many pairs. */
  default Verdict glance(Goal goal, int pairs) {
    return Verdict.UNDECIDED;
  }
}
