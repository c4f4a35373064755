package flyspot.verifier;

/** The checks of a proof, in the order in which they run. */
public enum CheckKind {
  /** After one reset, whole clocks give the table's outputs. */
  TABLE,

  /** One clock of reset leads to the reset state from every state, whatever the inputs are. */
  RESET,

  /** Only one edge of the clock moves the machine, even if inputs change while it is high. */
  CLOCK
}
