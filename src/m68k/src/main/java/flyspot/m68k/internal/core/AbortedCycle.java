package flyspot.m68k.internal.core;

/** Unwinds an instruction whose bus cycle ended in a bus error or an address error. */
public final class AbortedCycle extends RuntimeException {
  private static final long serialVersionUID = 1;

  final int vector;
  final Access access;

  /** All 32 bits, as the stack frame holds them. */
  final int address;

  AbortedCycle(int vector, Access access, int address) {
    super(null, null, false, false);
    this.vector = vector;
    this.access = access;
    this.address = address;
  }
}
