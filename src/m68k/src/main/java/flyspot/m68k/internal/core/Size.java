package flyspot.m68k.internal.core;

/** The width of an operand. It is a record because the JIT compiler trusts a record's fields. */
public record Size(int bytes) {
  public static final Size BYTE = new Size(1);
  public static final Size WORD = new Size(2);
  public static final Size LONG = new Size(4);

  public boolean isByte() {
    return bytes == 1;
  }

  /** How many bus cycles it takes. */
  public int words() {
    return isLong() ? 2 : 1;
  }

  public boolean isLong() {
    return bytes == 4;
  }

  public int bits() {
    return bytes * 8;
  }

  /** The bits of a register above the operand. */
  int spareBits() {
    return 32 - bytes * 8;
  }

  public int mask() {
    return -1 >>> spareBits();
  }

  /** Moves the operand's sign to bit 31, so that all sizes compute their flags alike. */
  public int alignLeft(int value) {
    return value << spareBits();
  }

  public int alignRight(int value) {
    return value >>> spareBits();
  }

  public int signExtend(int value) {
    return value << spareBits() >> spareBits();
  }

  /** How far (An)+ and -(An) move. The stack pointer stays even. */
  public int step(int addressRegister) {
    return bytes == 1 && addressRegister == Registers.SP ? 2 : bytes;
  }

  public String suffix() {
    return isByte() ? ".b" : isLong() ? ".l" : ".w";
  }
}
