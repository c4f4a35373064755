package flyspot.kernel.sim;

/**
 * A part that acts on the edges of a clock, in two phases. At each edge every part samples before
 * any part commits, so the order of the parts never matters.
 */
public interface Clocked {
  /** Reads the inputs and works out the next state. It must change nothing that others can see. */
  void sample();

  /** Takes the next state and drives the outputs. It must read no input. */
  void commit();
}
