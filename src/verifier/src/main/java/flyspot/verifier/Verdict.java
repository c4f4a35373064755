package flyspot.verifier;

/** The answer of a proof. */
public enum Verdict {
  /** No input sequence tells the drawing from the table. */
  EQUIVALENT,

  /** Some input sequence does. */
  DIFFERENT,

  /** A limit ended the search before it found a difference. */
  UNDECIDED
}
