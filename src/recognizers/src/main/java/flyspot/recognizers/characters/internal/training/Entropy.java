package flyspot.recognizers.characters.internal.training;

/** The measure of information in section 5.5. */
public final class Entropy {
  private static final double LN_2 = StrictMath.log(2);

  private Entropy() {}

  /** −p log₂ p, the same on every machine. */
  public static double bits(double probability) {
    return probability > 0 ? -probability * StrictMath.log(probability) / LN_2 : 0;
  }
}
