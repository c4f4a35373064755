package flyspot.scanner;

import flyspot.kernel.ExtremalPoint;

/** The detector's state machine as a part that can be exchanged, for instance for a drawing. */
@FunctionalInterface
public interface SequentialCircuit {
  /**
   * One clock of a Mealy machine: gives the outputs for the two cells, then takes the edge.
   *
   * @return a bit for each high output, at the ordinal of its {@link ExtremalPoint.Kind}
   */
  int clock(boolean previous, boolean current);
}
