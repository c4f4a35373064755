package flyspot.verifier.internal.symbolic;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.aig.Aig;

/**
 * The level of a wire as two literals, which are the two bits of its {@link Level}. Where a wire
 * can only be 0 or 1, the second is constant and costs nothing.
 *
 * @param value for an undefined wire, 0 if it floats and 1 for an error
 */
public record Bit(int value, int undefined) {
  public static final Bit LOW = ofLevel(Level.LOW);
  public static final Bit HIGH = ofLevel(Level.HIGH);
  public static final Bit FLOATING = ofLevel(Level.FLOATING);
  public static final Bit ERROR = ofLevel(Level.ERROR);

  public static Bit of(int literal) {
    return new Bit(literal, Aig.FALSE);
  }

  public static Bit ofLevel(int level) {
    return new Bit(level & 1, level >> 1);
  }

  /** The level of a constant. */
  public int level() {
    return undefined << 1 | value;
  }
}
