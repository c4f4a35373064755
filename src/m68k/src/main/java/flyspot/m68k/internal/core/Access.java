package flyspot.m68k.internal.core;

/** The kinds of bus cycle by which an instruction reaches memory. */
public enum Access {
  FETCH,
  READ_PROGRAM,
  READ,
  WRITE;

  int functionCode(boolean supervisor) {
    return (supervisor ? 4 : 0) | (this == FETCH || this == READ_PROGRAM ? 2 : 1);
  }
}
