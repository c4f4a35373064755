package flyspot.recognizers.characters.internal.templates;

/**
 * What a stroke was identified as.
 *
 * @param primitive an index into the stroke dictionary, or -1 if there was no candidate
 * @param small whether the stroke is below the primitive's size condition
 */
public record Symbol(int primitive, boolean small) {
  public static final Symbol UNKNOWN = new Symbol(-1, false);

  public boolean isKnown() {
    return primitive >= 0;
  }

  /** The primitive's number from 1, with {@code s} for small, or {@code ?}. */
  @Override
  public String toString() {
    return isKnown() ? (primitive + 1) + (small ? "s" : "") : "?";
  }
}
