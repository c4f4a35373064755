package flyspot.verifier.internal;

/** Estimates how wide a text is, so that pictures can be laid out with no font installed. */
public final class TextWidth {
  /** The fonts that the estimates hold for. */
  public static final String SANS_FONTS = "Arial,Helvetica,sans-serif";

  /** Arial's printable ASCII characters, in twentieths of the size, as base-36 digits. */
  private static final String ASCII =
      "667bbid4778c6766bbbbbbbbbb66cccb"
          + "kddeedcge6adbhegdgedcedjddc6669b"
          + "7bbabb6bb44a4hbbbb7a6baeaaa757c";

  /** From here on, characters are Chinese, Japanese, Korean or pictures, and fill a square. */
  private static final int FIRST_SQUARE = 0x2e80;

  private static final double BOLD_WIDENING = 1.08;

  private TextWidth() {}

  /** In units of the font's size. */
  public static double sans(String text, boolean bold) {
    return text.codePoints().mapToDouble(TextWidth::sans).sum() * (bold ? BOLD_WIDENING : 1);
  }

  public static double monospaced(String text) {
    return text.codePoints().mapToDouble(c -> c < FIRST_SQUARE ? 0.6 : 1).sum();
  }

  private static double sans(int c) {
    if (c < ' ' || c > '~') {
      return c < FIRST_SQUARE ? 0.7 : 1;
    }
    return Character.digit(ASCII.charAt(c - ' '), Character.MAX_RADIX) / 20.0;
  }
}
