package flyspot.m68k;

/** The kinds of bus cycle by which an instruction reaches memory. */
enum Access {
  FETCH,
  READ_PROGRAM,
  READ,
  WRITE;

  int functionCode(boolean supervisor) {
    return (supervisor ? 4 : 0) | (this == FETCH || this == READ_PROGRAM ? 2 : 1);
  }
}
