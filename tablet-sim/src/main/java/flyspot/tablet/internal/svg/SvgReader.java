package flyspot.tablet.internal.svg;

import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.kernel.internal.XmlElement;
import flyspot.tablet.files.InkSample;
import flyspot.tablet.internal.source.NumberScanner;
import flyspot.tablet.internal.source.Source;
import flyspot.tablet.internal.source.Units;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the paths and basic shapes of an SVG picture as strokes, in the order of the file. */
public final class SvgReader {
  private static final double MM_PER_PIXEL = Units.MM_PER_INCH / 96;

  private final Source source;
  private final Map<String, XmlElement> byId = new HashMap<>();
  private final StyleSheet styles = new StyleSheet();
  private final List<Shape> shapes = new ArrayList<>();

  /** What an element takes over from those around it. */
  private record Inherited(AffineTransform transform, Paint paint, int depth) {}

  private SvgReader(Source source) {
    this.source = source;
  }

  public static InkSample read(Source source, XmlElement root) {
    SvgReader reader = new SvgReader(source);
    reader.index(root);
    reader.draw(root, new Inherited(new AffineTransform(), Paint.UNSTATED, 0));
    List<Stroke> strokes = PenStrokes.of(reader.shapes, source);
    source.at(root.line());
    return InkSample.of(source.name(), source.ink(strokes, reader.mmPerUnit(root)), "");
  }

  private void index(XmlElement element) {
    byId.putIfAbsent("#" + element.attribute("id", ""), element);
    if (element.name().equals("style")) {
      styles.add(element.text());
    }
    element.children().forEach(this::index);
  }

  // Only a width such as 210mm says how large the picture really is.
  private double mmPerUnit(XmlElement root) {
    NumberScanner width = new NumberScanner(root.attribute("width", ""), source);
    double widthMm = width.atNumber() ? width.number() * Units.mm(width.rest()) : Ink.NO_UNITS;
    String[] viewBox = root.attribute("viewBox", "").strip().split("[\\s,]+", 5);
    if (widthMm <= 0) {
      return Ink.NO_UNITS;
    }
    return viewBox.length == 4 ? widthMm / source.number(viewBox[2]) : MM_PER_PIXEL;
  }

  private void draw(XmlElement element, Inherited outer) {
    source.visit(element, outer.depth);
    Paint paint = outer.paint.with(styles.of(element), styles.mayStroke(element));
    if (paint.hidesAll()) {
      return;
    }
    Inherited here =
        new Inherited(
            SvgTransforms.within(outer.transform, element.attribute("transform", ""), source),
            paint,
            outer.depth + 1);
    switch (element.name()) {
      case "svg", "use" -> {
        if (outer.depth > 0) {
          here.transform.translate(length(element, "x"), length(element, "y"));
        }
        contents(element).forEach(child -> draw(child, here));
      }
      case "g", "a", "switch" -> element.children().forEach(child -> draw(child, here));
      default -> addShape(element, here);
    }
  }

  private void addShape(XmlElement element, Inherited here) {
    boolean isPage = element.name().equals("rect") && element.attribute("width", "").endsWith("%");
    if (isPage || here.paint.isHidden()) {
      return;
    }
    List<Stroke> subpaths = new ArrayList<>();
    new SvgPath(source, here.transform, subpaths).follow(pathData(element));
    if (!subpaths.isEmpty()) {
      shapes.add(new Shape(element.name(), element.line(), here.paint, subpaths));
    }
  }

  private List<XmlElement> contents(XmlElement element) {
    if (!element.name().equals("use")) {
      return element.children();
    }
    String link = element.attribute("href", element.attribute("xlink:href", ""));
    XmlElement used = byId.get(link);
    if (used == null) {
      throw source.fault(Source.quote(link) + " is not a part of this file");
    }
    return used.name().equals("symbol") ? used.children() : List.of(used);
  }

  private String pathData(XmlElement shape) {
    String points = shape.attribute("points", "");
    return switch (shape.name()) {
      case "path" -> shape.attribute("d", "");
      case "polyline" -> points.isBlank() ? "" : "M" + points;
      case "polygon" -> points.isBlank() ? "" : "M" + points + "Z";
      case "line" ->
          data(
              "M",
              length(shape, "x1"),
              length(shape, "y1"),
              length(shape, "x2"),
              length(shape, "y2"));
      case "circle" -> ellipse(shape, length(shape, "r"), length(shape, "r"));
      case "ellipse" -> ellipse(shape, length(shape, "rx"), length(shape, "ry"));
      case "rect" -> rectangle(shape, length(shape, "width"), length(shape, "height"));
      default -> "";
    };
  }

  private String ellipse(XmlElement shape, double rx, double ry) {
    if (rx <= 0 || ry <= 0) {
      return "";
    }
    return data("M", length(shape, "cx") + rx, length(shape, "cy"))
        + arc(rx, ry, -2 * rx, 0)
        + arc(rx, ry, 2 * rx, 0);
  }

  private String rectangle(XmlElement shape, double width, double height) {
    if (width <= 0 || height <= 0) {
      return "";
    }
    Map<String, String> given = shape.attributes();
    double rx = Math.min(width / 2, length(shape, given.containsKey("rx") ? "rx" : "ry"));
    double ry = Math.min(height / 2, length(shape, given.containsKey("ry") ? "ry" : "rx"));
    if (rx <= 0 || ry <= 0) {
      return data("M", length(shape, "x"), length(shape, "y"))
          + data("l", width, 0, 0, height, -width, 0)
          + "z";
    }
    return data("M", length(shape, "x") + rx, length(shape, "y"))
        + (data("h", width - 2 * rx) + arc(rx, ry, rx, ry))
        + (data("v", height - 2 * ry) + arc(rx, ry, -rx, ry))
        + (data("h", 2 * rx - width) + arc(rx, ry, -rx, -ry))
        + (data("v", 2 * ry - height) + arc(rx, ry, rx, -ry));
  }

  private static String arc(double rx, double ry, double dx, double dy) {
    return data("a", rx, ry, 0) + data("0 1", dx, dy);
  }

  private static String data(String command, double... numbers) {
    StringBuilder data = new StringBuilder(command);
    for (double number : numbers) {
      data.append(' ').append(number);
    }
    return data.append(' ').toString();
  }

  private double length(XmlElement element, String attribute) {
    String given = element.attribute(attribute, "0");
    NumberScanner text = new NumberScanner(given, source);
    double number = text.number();
    String unit = text.rest().strip();
    if (unit.isEmpty() || unit.equals("px")) {
      return number;
    }
    if (Units.mm(unit) == Ink.NO_UNITS) {
      throw source.fault(
          attribute + "=" + Source.quote(given) + " is in a unit that has no fixed size");
    }
    return number * Units.mm(unit) / MM_PER_PIXEL;
  }
}
