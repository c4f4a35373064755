package flyspot.verifier.internal.cells;

import flyspot.verifier.internal.circ.Version;

/** What a port meets on its sheet. */
public enum Contact {
  /** No wire and no other part. */
  UNTOUCHED,
  /** Only other inputs, with no wire between. */
  EMPTY,
  /** A wire that joins ports of different widths. */
  CLASHING,
  /** A wire that nothing drives or pulls. */
  UNDRIVEN,
  DRIVEN,
  /** A wire that has several drivers. */
  SHARED;

  /** See {@code Site.isVoid}. */
  public boolean isVoidIn(Version version) {
    return compareTo(UNDRIVEN) < 0 && !version.isOriginal();
  }

  /** Whether the port floats for ever. */
  public boolean isOpen() {
    return compareTo(DRIVEN) < 0;
  }
}
