package flyspot.verifier.internal;

/**
 * One engine's running copy of a design. Inputs and outputs are numbered as the top circuit's
 * {@code inputConnectors()} and {@code outputConnectors()}: pins from top to bottom, then the other
 * kinds.
 */
public interface Simulator extends AutoCloseable {
  /** Starts afresh with the clocks low and every input at its initial value, and settles. */
  void powerOn();

  /** Sets an input, to take effect at the next {@link #settle}. */
  void set(int input, long value);

  /** Sets all Clock parts, to take effect at the next {@link #settle}. */
  void setClocks(boolean high);

  /** Runs until nothing changes, or until the file's limit of steps. */
  void settle();

  /** Whether the circuit failed to settle since power-on or the last call of this method. */
  boolean oscillated();

  /** Fills the array with the {@link Level}s of the first outputs, each from its lowest bit. */
  void read(byte[] levels);

  /** Words of a fixed count that are equal only if the settled circuit is in the same state. */
  long[] state();

  /** Whether {@link #restore} works. Otherwise a state is reached again from power-on. */
  default boolean canRestore() {
    return false;
  }

  /** Goes back to a state that this simulator was in. */
  default void restore(long[] state) {
    throw new UnsupportedOperationException();
  }

  /** Whether it is certain that a change of this input leaves no trace until a clock edge. */
  default boolean isOnlySampled(int input) {
    return false;
  }

  @Override
  default void close() {}
}
