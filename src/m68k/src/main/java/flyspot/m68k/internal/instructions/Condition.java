package flyspot.m68k.internal.instructions;

import flyspot.m68k.internal.core.Registers;

/** One of the sixteen conditions of Bcc, DBcc and Scc. An odd code negates the one before it. */
record Condition(int code) {
  private static final String[] NAMES = {
    "t", "f", "hi", "ls", "cc", "cs", "ne", "eq", "vc", "vs", "pl", "mi", "ge", "lt", "gt", "le"
  };

  boolean holds(Registers r) {
    return failure(r) < 0 == ((code & 1) != 0);
  }

  /** Negative if the even condition of the pair is false. */
  private int failure(Registers r) {
    int z = (r.nonZero - 1) & ~r.nonZero;
    return switch (code >> 1) {
      case 0 -> 0;
      case 1 -> r.c | z;
      case 2 -> r.c;
      case 3 -> z;
      case 4 -> r.v;
      case 5 -> r.n;
      case 6 -> r.n ^ r.v;
      default -> (r.n ^ r.v) | z;
    };
  }

  String name() {
    return NAMES[code];
  }
}
