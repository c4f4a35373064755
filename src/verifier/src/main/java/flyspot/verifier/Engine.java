package flyspot.verifier;

/** What simulates a drawing. */
public enum Engine {
  /** An installed Logisim that suits the file, else the builtin engine. */
  AUTO,

  /** Logisim-evolution 3.8 to 4.1, or Logisim 2.7.1 for the files that it saved. */
  LOGISIM,

  /** Flyspot's own simulator of the common parts. */
  BUILTIN
}
