package flyspot.scanner;

/**
 * The part of the field that the deflection amplifiers spread the raster over, in micrometres.
 *
 * @param left from the field's left edge
 * @param top from the field's upper edge
 * @param width covered by all columns
 * @param height covered by all rows
 * @param skew the share of the vertical deflection, from the middle of the field, that is added to
 *     the horizontal one; a negative skew follows writing that leans to the right
 */
public record Window(int left, int top, int width, int height, double skew) {
  /** The side of the field, 5 cm (Ogi, section 5). */
  public static final int FIELD_MICROMETRES = 50_000;

  /** The whole field. */
  public static final Window FIELD = new Window(0, 0, FIELD_MICROMETRES, FIELD_MICROMETRES);

  public Window {
    if (width < 1 || height < 1 || !(Math.abs(skew) <= 2)) {
      throw new IllegalArgumentException("no window: " + width + "x" + height + ", skew " + skew);
    }
  }

  /** A rectangle. */
  public Window(int left, int top, int width, int height) {
    this(left, top, width, height, 0);
  }
}
