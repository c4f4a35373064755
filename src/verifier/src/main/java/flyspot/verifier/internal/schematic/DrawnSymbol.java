package flyspot.verifier.internal.schematic;

import flyspot.kernel.internal.XmlElement;
import flyspot.verifier.internal.pen.Box;
import flyspot.verifier.internal.pen.Figure;
import flyspot.verifier.internal.pen.Font;
import flyspot.verifier.internal.pen.Labels;
import flyspot.verifier.internal.pen.Pen;
import flyspot.verifier.internal.pen.Pen.Align;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The symbol that an author drew for a circuit. Nothing of its markup is copied: only numbers,
 * colours and text are read. Lines and text take the picture's colour and fills become tints, so
 * that the symbol shows on a dark page too.
 */
final class DrawnSymbol {
  private static final Pattern COLOUR = Pattern.compile("#\\p{XDigit}{6}");
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,6}(\\.\\d{1,20})?");

  /** A shape no thicker than this is a lead or a mark, and is filled in full. */
  private static final int THICKEST_SOLID = 10;

  private DrawnSymbol() {}

  /** Returns the bounds of the shapes. */
  static Box draw(Pen pen, List<XmlElement> shapes) {
    List<Box> bounds = new ArrayList<>();
    for (XmlElement shape : shapes) {
      if (shape.name().equals("text")) {
        bounds.add(text(pen, shape));
      } else {
        boundsOf(shape)
            .ifPresent(
                box -> {
                  outline(pen.withInk(inkOf(shape, box)), shape, box);
                  bounds.add(box);
                });
      }
    }
    return bounds.stream().reduce(Box::with).orElse(Box.at(0, 0));
  }

  private static Optional<Box> boundsOf(XmlElement shape) {
    double[] xy = pointsOf(shape);
    if (xy.length < 4 || xy.length % 2 != 0 || (shape.name().equals("path") && xy.length != 6)) {
      return Optional.empty();
    }
    Box box = Box.at(xy[0], xy[1]);
    for (int i = 2; i < xy.length; i += 2) {
      box = box.with(xy[i], xy[i + 1]);
    }
    return Optional.of(box);
  }

  private static double[] pointsOf(XmlElement shape) {
    return switch (shape.name()) {
      case "rect" -> {
        double x = number(shape, "x", 0);
        double y = number(shape, "y", 0);
        yield new double[] {x, y, x + number(shape, "width", 0), y + number(shape, "height", 0)};
      }
      case "ellipse" -> {
        Box box = Box.at(number(shape, "cx", 0), number(shape, "cy", 0));
        double radiusX = number(shape, "rx", 0);
        double radiusY = number(shape, "ry", 0);
        yield new double[] {
          box.left() - radiusX, box.top() - radiusY, box.left() + radiusX, box.top() + radiusY
        };
      }
      case "line" ->
          Stream.of("x1", "y1", "x2", "y2").mapToDouble(name -> number(shape, name, 0)).toArray();
      case "polyline", "polygon" -> numbers(shape.attribute("points", ""));
      case "path" -> numbers(shape.attribute("d", ""));
      default -> new double[0];
    };
  }

  private static void outline(Pen pen, XmlElement shape, Box box) {
    switch (shape.name()) {
      case "rect" -> {
        double radius = number(shape, "rx", 0);
        if (radius > 0) {
          pen.roundRect(box, radius);
        } else {
          pen.rect(box);
        }
      }
      case "ellipse" ->
          pen.ellipse(box.middleX(), box.middleY(), box.width() / 2, box.height() / 2);
      case "polygon" -> pen.polygon(pointsOf(shape));
      case "path" -> pen.path("MQ", pointsOf(shape));
      default -> pen.line(pointsOf(shape));
    }
  }

  private static String inkOf(XmlElement shape, Box box) {
    String stroke = shape.attribute("stroke", "none");
    double width = Math.min(Math.abs(number(shape, "stroke-width", 1)), THICKEST_SOLID);
    String ink =
        stroke.equals("none") || isWhite(stroke)
            ? " stroke=\"none\""
            : " stroke-width=\"" + Figure.number(width) + "\"";
    String fill = shape.attribute("fill", "#000000");
    boolean isOpen = shape.name().equals("line") || shape.name().equals("polyline");
    if (isOpen
        || !COLOUR.matcher(fill).matches()
        || isWhite(fill)
        || number(shape, "fill-opacity", 1) == 0) {
      return ink;
    }
    boolean isBlack = fill.equals("#000000");
    boolean isSolid = Math.min(box.width(), box.height()) <= THICKEST_SOLID;
    String tint = isBlack ? " fill-opacity=\".15\"" : " fill-opacity=\".35\"";
    return ink + " fill=\"" + (isBlack ? "currentColor" : fill) + "\"" + (isSolid ? "" : tint);
  }

  private static boolean isWhite(String colour) {
    return colour.equalsIgnoreCase("#ffffff");
  }

  private static Box text(Pen pen, XmlElement shape) {
    Font font =
        new Font(
            Font.Family.of(shape.attribute("font-family", "")),
            Math.abs(number(shape, "font-size", 12)),
            shape.attribute("font-weight", "").equals("bold"),
            shape.attribute("font-style", "").equals("italic"));
    Align align =
        switch (shape.attribute("text-anchor", "middle")) {
          case "start" -> Align.START;
          case "end" -> Align.END;
          default -> Align.MIDDLE;
        };
    double y =
        number(shape, "y", 0) + Labels.baseline(shape.attribute("dominant-baseline", ""), font);
    double x = number(shape, "x", 0);
    pen.text(x, y, shape.text(), font, align);
    return align.boundsOf(shape.text(), font, x, y);
  }

  private static double number(XmlElement shape, String attribute, double fallback) {
    String text = shape.attribute(attribute, "");
    return NUMBER.matcher(text).matches() ? Double.parseDouble(text) : fallback;
  }

  private static double[] numbers(String text) {
    return NUMBER.matcher(text).results().mapToDouble(n -> Double.parseDouble(n.group())).toArray();
  }
}
