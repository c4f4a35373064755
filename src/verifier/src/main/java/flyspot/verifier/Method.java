package flyspot.verifier;

/** How a verdict was reached. */
public enum Method {
  /** The drawing was simulated in one state after another. */
  STATES,
  /** The drawing was compiled to logic, and reasoned about for all values at once. */
  SYMBOLIC,
  /** The drawing has the very parts and wires of its reference. */
  STRUCTURE,
  /** The drawing was simulated on random inputs, which can only ever show a difference. */
  RANDOM
}
