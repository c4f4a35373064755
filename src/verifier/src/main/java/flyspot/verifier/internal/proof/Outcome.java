package flyspot.verifier.internal.proof;

import flyspot.verifier.CheckKind;
import flyspot.verifier.Counterexample.Clock;
import flyspot.verifier.Method;
import flyspot.verifier.Verdict;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.finding.Finding;
import flyspot.verifier.internal.finding.Kind;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * What one check found.
 *
 * @param pairs the pairs of a circuit's state and a specification's state that a search reached
 * @param difference a way to a difference; empty if it found none
 * @param isShortest whether it is certain that there is no shorter way
 * @param wrongOutputs by their places in the table
 * @param failsAtStart whether the circuit oscillates at power-on or in the first reset
 * @param limit what ended the check early
 * @param notes how the reference bears on it
 */
public record Outcome(
    CheckKind check,
    Method method,
    int pairs,
    List<Clock> difference,
    boolean isShortest,
    BitSet wrongOutputs,
    boolean failsAtStart,
    Optional<LimitReached> limit,
    List<Finding> notes) {

  Outcome(
      CheckKind check,
      Method method,
      int pairs,
      List<Clock> difference,
      boolean isShortest,
      BitSet wrongOutputs,
      boolean failsAtStart,
      Optional<LimitReached> limit) {
    this(
        check, method, pairs, difference, isShortest, wrongOutputs, failsAtStart, limit, List.of());
  }

  static Outcome passed(CheckKind check, Method method) {
    return new Outcome(check, method, 0, List.of(), true, new BitSet(), false, Optional.empty());
  }

  /** A check that a limit ended before it found anything. */
  public static Outcome stoppedBy(CheckKind check, Method method, LimitReached limit) {
    return new Outcome(check, method, 0, List.of(), true, new BitSet(), false, Optional.of(limit));
  }

  Outcome noting(Kind kind) {
    return new Outcome(
        check,
        method,
        pairs,
        difference,
        isShortest,
        wrongOutputs,
        failsAtStart,
        limit,
        List.of(kind.of()));
  }

  public Verdict verdict() {
    return verdict(!wrongOutputs.isEmpty());
  }

  public Verdict verdictOf(int output) {
    return verdict(wrongOutputs.get(output));
  }

  /** Of two ways to pass a check that both fail, the one that holds out longer was meant. */
  public Outcome orLongerLasting(Outcome other) {
    return other.endurance() > endurance() ? other : this;
  }

  public boolean timedOut() {
    return limit.filter(LimitReached::isTime).isPresent();
  }

  private int endurance() {
    return switch (verdict()) {
      case EQUIVALENT -> Integer.MAX_VALUE;
      case UNDECIDED -> Integer.MAX_VALUE - 1;
      case DIFFERENT -> difference.size();
    };
  }

  private Verdict verdict(boolean isWrong) {
    if (isWrong) {
      return Verdict.DIFFERENT;
    }
    return limit.isPresent() ? Verdict.UNDECIDED : Verdict.EQUIVALENT;
  }
}
