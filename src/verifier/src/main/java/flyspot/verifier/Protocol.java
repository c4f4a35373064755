package flyspot.verifier;

/** Which checks count for a verdict. */
public enum Protocol {
  /** Every {@link CheckKind}. */
  FULL,

  /** Only {@link CheckKind#TABLE}. */
  BASIC
}
