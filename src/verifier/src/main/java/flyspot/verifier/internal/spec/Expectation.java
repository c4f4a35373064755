package flyspot.verifier.internal.spec;

import flyspot.verifier.internal.bench.Move;
import java.util.Optional;

/** A specification that is run move by move. Its states are values that can be compared. */
public interface Expectation<S> {
  /** The outputs are letters as in a counterexample. */
  record Step<S>(String outputs, S next) {}

  S start();

  /** Empty if the specification does not allow the move here. */
  Optional<Step<S>> step(S state, Move move);

  /** Whether nothing is demanded from this state on. */
  default boolean isOver(S state) {
    return false;
  }

  /** Empty if states have no names. */
  default String nameOf(S state) {
    return "";
  }

  /** About how much memory a state takes. */
  default int bytesOf(S state) {
    return 0;
  }
}
