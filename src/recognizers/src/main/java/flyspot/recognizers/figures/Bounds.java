package flyspot.recognizers.figures;

/**
 * An upright box in tablet counts.
 *
 * @param left the least x
 * @param top the least y
 * @param right the greatest x
 * @param bottom the greatest y
 */
public record Bounds(int left, int top, int right, int bottom) {}
