package flyspot.verifier.internal;

/** The four values of a wire, as small numbers because the simulator keeps them in arrays. */
public final class Level {
  public static final int LOW = 0;
  public static final int HIGH = 1;
  public static final int FLOATING = 2;
  public static final int ERROR = 3;

  /** How traces write the levels, in their order. */
  public static final String LETTERS = "01xE";

  private Level() {}

  public static int of(boolean high) {
    return high ? HIGH : LOW;
  }

  public static boolean isDefined(int level) {
    return level <= HIGH;
  }

  /** The level of a wire that two outputs drive. */
  public static int joined(int a, int b) {
    if (a == FLOATING || a == b) {
      return b;
    }
    return b == FLOATING ? a : ERROR;
  }
}
