package flyspot.verifier.internal.pen;

import flyspot.kernel.internal.Text;
import flyspot.verifier.internal.TextWidth;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A typeface with its size. */
public record Font(Family family, double size, boolean bold, boolean italic) {
  /** Logisim's usual font, which the picture as a whole has. */
  public static final Font PLAIN = sans(12);

  private static final Pattern SAVED =
      Pattern.compile("(?s)(.{0,80}) (plain|bold|italic|bolditalic) (\\d{1,3})");

  /** The kinds of typeface that every browser has. */
  public enum Family {
    SANS(TextWidth.SANS_FONTS),
    SERIF("serif"),
    MONOSPACED("monospace");

    public final String names;

    Family(String names) {
      this.names = names;
    }

    public static Family of(String name) {
      String lower = name.toLowerCase(Locale.ROOT);
      if (lower.contains("mono") || lower.contains("courier") || lower.contains("consol")) {
        return MONOSPACED;
      }
      return lower.equals("serif") || lower.contains("times") ? SERIF : SANS;
    }
  }

  public static Font sans(double size) {
    return new Font(Family.SANS, size, false, false);
  }

  public static Font monospaced(double size) {
    return new Font(Family.MONOSPACED, size, false, false);
  }

  /** A font as a file names it, such as {@code SansSerif bold 16}. */
  public static Font parse(String saved, Font fallback) {
    Matcher found = SAVED.matcher(saved);
    if (!found.matches()) {
      return fallback;
    }
    String style = found.group(2);
    return new Font(
        Family.of(found.group(1)),
        Integer.parseInt(found.group(3)),
        style.startsWith("bold"),
        style.endsWith("italic"));
  }

  public Font inBold() {
    return new Font(family, size, true, italic);
  }

  public double width(String text) {
    return size
        * (family == Family.MONOSPACED ? TextWidth.monospaced(text) : TextWidth.sans(text, bold));
  }

  /** From the top of a line to its baseline. */
  public double ascent() {
    return size * 0.95;
  }

  public double descent() {
    return size / 4;
  }

  public double height() {
    return ascent() + descent();
  }

  /** The attributes in which the font differs from {@link #PLAIN}. */
  public String attributes() {
    return (family == PLAIN.family ? "" : " font-family=\"" + family.names + "\"")
        + (size == PLAIN.size ? "" : " font-size=\"" + Text.decimal(size) + "\"")
        + (bold ? " font-weight=\"bold\"" : "")
        + (italic ? " font-style=\"italic\"" : "");
  }
}
