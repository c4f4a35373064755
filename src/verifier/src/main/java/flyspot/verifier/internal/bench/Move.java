package flyspot.verifier.internal.bench;

import java.util.BitSet;

/**
 * One move of a check.
 *
 * @param inputs a 0 or 1 for each input signal
 * @param control raises the reset in the reset check, and flips the clock in the clock check
 */
public record Move(String inputs, boolean control) {
  public static Move of(BitSet high, int inputs, boolean control) {
    StringBuilder letters = new StringBuilder();
    for (int i = 0; i < inputs; i++) {
      letters.append(high.get(i) ? '1' : '0');
    }
    return new Move(letters.toString(), control);
  }
}
