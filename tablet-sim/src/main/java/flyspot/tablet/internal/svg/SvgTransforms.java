package flyspot.tablet.internal.svg;

import flyspot.tablet.internal.source.NumberScanner;
import flyspot.tablet.internal.source.Source;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;

/** Reads the {@code transform} attribute of SVG. */
final class SvgTransforms {
  private static final int MOST_ARGUMENTS = 6;

  private SvgTransforms() {}

  /** The outer transform followed by the listed ones. */
  static AffineTransform within(AffineTransform outer, String list, Source source) {
    AffineTransform all = new AffineTransform(outer);
    NumberScanner text = new NumberScanner(list.strip().equals("none") ? "" : list, source);
    while (!text.atEnd()) {
      String name = text.letters();
      List<Double> arguments = new ArrayList<>();
      boolean opened = text.take('(');
      while (text.atNumber() && arguments.size() < MOST_ARGUMENTS) {
        arguments.add(text.listed());
      }
      double[] values = arguments.stream().mapToDouble(Double::doubleValue).toArray();
      if (!opened || !text.take(')') || !append(all, name, values)) {
        throw source.fault(Source.quote(list) + " is not a transform");
      }
      text.take(',');
    }
    return all;
  }

  private static boolean append(AffineTransform all, String name, double[] values) {
    switch (name + "/" + values.length) {
      case "matrix/6" -> all.concatenate(new AffineTransform(values));
      case "translate/1" -> all.translate(values[0], 0);
      case "translate/2" -> all.translate(values[0], values[1]);
      case "scale/1", "scale/2" -> all.scale(values[0], values[values.length - 1]);
      case "rotate/1" -> all.rotate(Math.toRadians(values[0]));
      case "rotate/3" -> all.rotate(Math.toRadians(values[0]), values[1], values[2]);
      case "skewX/1" -> all.shear(Math.tan(Math.toRadians(values[0])), 0);
      case "skewY/1" -> all.shear(0, Math.tan(Math.toRadians(values[0])));
      default -> {
        return false;
      }
    }
    return true;
  }
}
