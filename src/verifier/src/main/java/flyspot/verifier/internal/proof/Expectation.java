package flyspot.verifier.internal.proof;

import java.util.Optional;

/** A specification that is run move by move. Its states are values that can be compared. */
interface Expectation<S> {
  /** The outputs are letters as in a counterexample. */
  record Step<S>(String outputs, S next) {}

  S start();

  /** Empty if the specification does not allow the move here. */
  Optional<Step<S>> step(S state, Move move);

  /** Empty if states have no names. */
  default String nameOf(S state) {
    return "";
  }

  /** About how much memory a state takes. */
  default int bytesOf(S state) {
    return 0;
  }
}
