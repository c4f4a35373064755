package flyspot.app.timing;

/**
 * The firmware's records against the reference's, which is usually the Java recognizer.
 *
 * @param mismatches how many records are wrong, missing or extra; 1 if only their order differs
 * @param firstDifference in words, or empty
 */
public record Comparison(int mismatches, String firstDifference) {}
