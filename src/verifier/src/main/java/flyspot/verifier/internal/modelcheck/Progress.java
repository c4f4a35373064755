package flyspot.verifier.internal.modelcheck;

import java.util.Optional;

/** What the methods have learnt so far about the length of a shortest witness. */
final class Progress {
  private int clearSteps;
  private Optional<Witness> best = Optional.empty();

  /** No output is 1 in so many first steps. */
  int clearSteps() {
    return clearSteps;
  }

  Optional<Witness> best() {
    return best;
  }

  void clear(int steps) {
    clearSteps = Math.max(clearSteps, steps);
    checkAgreement();
  }

  void neverHigh() {
    clear(Integer.MAX_VALUE);
  }

  void found(Witness witness) {
    if (witness.length() < lengthToBeat()) {
      best = Optional.of(witness);
    }
    checkAgreement();
  }

  int lengthToBeat() {
    return best.map(Witness::length).orElse(Integer.MAX_VALUE);
  }

  /** True if there is no witness, or none shorter than the best. */
  boolean areComplete() {
    return clearSteps >= lengthToBeat() - 1;
  }

  private void checkAgreement() {
    if (best.isPresent() && best.get().length() <= clearSteps) {
      throw new IllegalStateException("two methods of proof contradict each other");
    }
  }
}
