package flyspot.kernel.internal;

import flyspot.kernel.Bitmap;
import java.util.Arrays;
import java.util.stream.Stream;

/** Builds an SVG picture on white. Attributes come as name and value pairs; all are escaped. */
public final class Svg {
  /** Text and ink. */
  public static final String BLACK = "#1f2933";

  /** Grids and background marks. */
  public static final String GREY = "#c5ccd3";

  // Okabe and Ito's colours, which stay apart for colour-blind readers.
  public static final String BLUE = "#0072b2";
  public static final String ORANGE = "#e69f00";
  public static final String GREEN = "#009e73";
  public static final String RED = "#d55e00";
  public static final String PURPLE = "#cc79a7";

  private final StringBuilder body = new StringBuilder();

  /** Adds an element without content. */
  public Svg add(String tag, Object... attributes) {
    startTag(tag, attributes).append("/>\n");
    return this;
  }

  /** Adds an element that holds text, such as a {@code title}. */
  public Svg addWithText(String tag, String text, Object... attributes) {
    startTag(tag, attributes).append('>').append(Text.xml(text)).append("</" + tag + ">\n");
    return this;
  }

  /** Starts an element that holds others, such as a {@code g}. */
  public Svg open(String tag, Object... attributes) {
    startTag(tag, attributes).append(">\n");
    return this;
  }

  public Svg close(String tag) {
    body.append("</").append(tag).append(">\n");
    return this;
  }

  public Svg text(double x, double y, String text, Object... attributes) {
    return addWithText("text", text, join(attributes, "x", x, "y", y));
  }

  public Svg line(double x1, double y1, double x2, double y2, Object... attributes) {
    return add("line", join(attributes, "x1", x1, "y1", y1, "x2", x2, "y2", y2));
  }

  public Svg rect(double x, double y, double width, double height, Object... attributes) {
    return add("rect", join(attributes, "x", x, "y", y, "width", width, "height", height));
  }

  public Svg circle(double x, double y, double radius, Object... attributes) {
    return add("circle", join(attributes, "cx", x, "cy", y, "r", radius));
  }

  /** Draws the ink cells as squares, the top left corner of the bitmap at x, y. */
  public Svg bitmap(Bitmap bitmap, double x, double y, double cellSize, String colour) {
    StringBuilder path = new StringBuilder();
    for (int row = 0; row < bitmap.height(); row++) {
      int run = 0;
      for (int column = 0; column <= bitmap.width(); column++) {
        if (bitmap.isInk(column, row)) {
          run++;
        } else if (run > 0) {
          path.append("M" + column + " " + row + "v1h-" + run + "v-1z");
          run = 0;
        }
      }
    }
    String place = "translate(" + Text.decimal(x) + " " + Text.decimal(y) + ")";
    return add("path", "d", path, "fill", colour, "transform", place + " scale(" + cellSize + ")");
  }

  /** The whole document, with a title for screen readers. */
  public String document(double width, double height, String title) {
    return Text.format(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$s\" height=\"%2$s\""
            + " viewBox=\"0 0 %1$s %2$s\" font-family=\"sans-serif\" font-size=\"13\""
            + " fill=\"%3$s\">\n<title>%4$s</title>\n"
            + "<rect width=\"%1$s\" height=\"%2$s\" fill=\"#fff\"/>\n%5$s</svg>\n",
        Text.decimal(width), Text.decimal(height), BLACK, Text.xml(title), body);
  }

  private StringBuilder startTag(String tag, Object... attributes) {
    body.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      Object value = attributes[i + 1];
      String text = value instanceof Number n ? Text.decimal(n.doubleValue()) : value.toString();
      body.append(' ').append(attributes[i]).append("=\"").append(Text.xml(text)).append('"');
    }
    return body;
  }

  private static Object[] join(Object[] last, Object... first) {
    return Stream.concat(Arrays.stream(first), Arrays.stream(last)).toArray();
  }
}
