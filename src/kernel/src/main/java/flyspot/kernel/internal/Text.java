package flyspot.kernel.internal;

import java.math.BigDecimal;
import java.util.Locale;

/** Formats and quotes text for our outputs, the same in every locale. */
public final class Text {
  private Text() {}

  /** {@link String#format} in the root locale. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would add a dependency.
  public static String format(String format, Object... arguments) {
    return String.format(Locale.ROOT, format, arguments);
  }

  /** A number with at most two decimals and no trailing zeros. */
  public static String decimal(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }

  /** Text that is safe on a terminal: control characters become U+FFFD. */
  public static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "\uFFFD");
  }

  /** Text that stays text in XML or HTML, as content or in a quoted attribute. */
  public static String xml(String text) {
    StringBuilder safe = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      switch (c) {
        case '&' -> safe.append("&amp;");
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '"' -> safe.append("&quot;");
        case '\'' -> safe.append("&#39;");
        case '\t', '\n', '\r' -> safe.append((char) c);
        default -> safe.appendCodePoint(isXmlCharacter(c) ? c : 0xFFFD);
      }
    }
    return safe.toString();
  }

  private static boolean isXmlCharacter(int c) {
    return (c >= ' ' && c < 0xD800) || (c >= 0xE000 && c <= 0xFFFD) || c > 0xFFFF;
  }
}
