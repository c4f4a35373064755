package flyspot.m68k;

/** The width of an operand. It is a record because the JIT compiler trusts a record's fields. */
record Size(int bytes) {
  static final Size BYTE = new Size(1);
  static final Size WORD = new Size(2);
  static final Size LONG = new Size(4);

  boolean isByte() {
    return bytes == 1;
  }

  boolean isLong() {
    return bytes == 4;
  }

  int bits() {
    return bytes * 8;
  }

  /** The bits of a register above the operand. */
  int spareBits() {
    return 32 - bytes * 8;
  }

  int mask() {
    return -1 >>> spareBits();
  }

  /** Moves the operand's sign to bit 31, so that all sizes compute their flags alike. */
  int alignLeft(int value) {
    return value << spareBits();
  }

  int alignRight(int value) {
    return value >>> spareBits();
  }

  int signExtend(int value) {
    return value << spareBits() >> spareBits();
  }

  /** How far (An)+ and -(An) move. The stack pointer stays even. */
  int step(int addressRegister) {
    return bytes == 1 && addressRegister == Registers.SP ? 2 : bytes;
  }

  String suffix() {
    return isByte() ? ".b" : isLong() ? ".l" : ".w";
  }
}
