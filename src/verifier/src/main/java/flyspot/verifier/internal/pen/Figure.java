package flyspot.verifier.internal.pen;

import flyspot.kernel.internal.Text;
import flyspot.verifier.internal.circ.Point;
import java.util.LinkedHashMap;
import java.util.Map;

/** What has been drawn of one part. All strokes of one kind share a path, to keep the SVG lean. */
public final class Figure {
  private final Map<String, StringBuilder> paths = new LinkedHashMap<>();
  private final StringBuilder elements = new StringBuilder();
  private Box extent;

  public Figure(Point anchor) {
    extent = Box.at(anchor.x(), anchor.y());
  }

  public static String number(double value) {
    return value == (long) value ? Long.toString((long) value) : Text.decimal(value);
  }

  /** The data of the path that has these attributes. */
  public StringBuilder path(String attributes) {
    return paths.computeIfAbsent(attributes, unused -> new StringBuilder());
  }

  /** Adds an element, which lies above all paths. */
  public void add(String markup) {
    elements.append(markup);
  }

  /** Gives the words that a browser shows under the pointer. */
  public void entitle(String title) {
    add("<title>" + Text.xml(title) + "</title>");
  }

  public void cover(double x, double y) {
    extent = extent.with(x, y);
  }

  public Box extent() {
    return extent;
  }

  public void writeTo(StringBuilder svg) {
    paths.forEach(
        (attributes, data) ->
            svg.append("<path").append(attributes).append(" d=\"").append(data).append("\"/>"));
    svg.append(elements);
  }
}
