package flyspot.verifier.internal.bench;

import flyspot.verifier.internal.Level;

/** What a circuit gave in one clock, as masks whose highest bit is the table's first output. */
public record Outputs(long high, long floating, long error, boolean oscillates) {
  static final Outputs OSCILLATING = new Outputs(0, 0, 0, true);

  /** Bits from the highest, with - for those not cared about. */
  public static String cube(long bits, long cared, int count) {
    StringBuilder cube = new StringBuilder();
    for (int bit = count - 1; bit >= 0; bit--) {
      cube.append((cared >> bit & 1) == 0 ? '-' : (char) ('0' + (bits >> bit & 1)));
    }
    return cube.toString();
  }

  /** The reverse of {@link #letters}. Any other letter counts as 0. */
  public static Outputs of(String letters) {
    return new Outputs(maskOf('1', letters), maskOf('x', letters), maskOf('E', letters), false);
  }

  /** The places that hold this letter. */
  public static long maskOf(char letter, String letters) {
    long mask = 0;
    for (int i = 0; i < letters.length(); i++) {
      mask = mask << 1 | (letters.charAt(i) == letter ? 1 : 0);
    }
    return mask;
  }

  /** The outputs among the cared ones that are not as expected. */
  public long wrong(Outputs expected, long cared) {
    long unlike =
        (high ^ expected.high) | (floating ^ expected.floating) | (error ^ expected.error);
    return oscillates ? -1 : unlike & cared;
  }

  /** One letter an output: 0, 1, x for floating, E for error, or ~ if the circuit oscillates. */
  public String letters(int count) {
    StringBuilder letters = new StringBuilder();
    for (int bit = count - 1; bit >= 0; bit--) {
      int index = (int) ((high >> bit & 1) + 2 * (floating >> bit & 1) + 3 * (error >> bit & 1));
      letters.append(oscillates ? '~' : Level.LETTERS.charAt(index));
    }
    return letters.toString();
  }
}
