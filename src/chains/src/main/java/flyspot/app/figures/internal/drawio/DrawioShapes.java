package flyspot.app.figures.internal.drawio;

import flyspot.kernel.internal.Text;
import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.internal.pictures.SvgPaths;
import java.io.ByteArrayOutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.zip.Deflater;

/**
 * The draw.io style that draws an outline. It goes by geometry, as users may redefine any label.
 */
public final class DrawioShapes {
  private static final double TOLERANCE = 0.01;

  private DrawioShapes() {}

  /** One of draw.io's own shapes if the outline is one, and else a stencil. */
  static String style(Frame frame, List<List<Point>> outline) {
    if (outline.size() == 1 && SvgPaths.isLoop(outline.get(0))) {
      List<Point> loop = frame.local(outline).get(0);
      double a = frame.width() / 2;
      double b = frame.height() / 2;
      double r = Math.min(a, b);
      if (follows(loop, frame, (x, y) -> Math.max(x / a, y / b))) {
        return "rounded=0;";
      }
      if (follows(loop, frame, (x, y) -> Math.hypot(x / a, y / b))) {
        return "ellipse;";
      }
      if (follows(loop, frame, (x, y) -> x / a + y / b)) {
        return "rhombus;";
      }
      if (follows(
          loop, frame, (x, y) -> Math.hypot(Math.max(0, x - a + r), Math.max(0, y - b + r)) / r)) {
        return "rounded=1;arcSize=50;";
      }
    }
    return stencil(frame, outline);
  }

  /** A shape of any lines, held in the style itself. */
  static String stencil(Frame frame, List<List<Point>> paths) {
    StringBuilder xml =
        new StringBuilder(
            Text.format(
                "<shape w=\"%.2f\" h=\"%.2f\" aspect=\"variable\" strokewidth=\"inherit\">",
                frame.width(), frame.height()));
    xml.append("<foreground><linecap cap=\"round\"/><linejoin join=\"round\"/><path>");
    for (List<Point> path : frame.local(paths)) {
      path.stream().limit(1).forEach(point -> xml.append(step("move", point)));
      path.stream().skip(path.size() > 1 ? 1 : 0).forEach(point -> xml.append(step("line", point)));
    }
    xml.append("</path><fillstroke/></foreground></shape>");
    return "shape=stencil(" + packed(xml.toString()) + ");";
  }

  // Whether a function of the distances from the two axes is 1 at each corner and between them.
  private static boolean follows(List<Point> loop, Frame frame, DoubleBinaryOperator equation) {
    return IntStream.range(0, 2 * loop.size() - 1)
        .allMatch(
            i -> {
              Point from = loop.get(i / 2);
              Point to = loop.get((i + 1) / 2);
              double x = Math.abs(from.x() + to.x() - frame.width()) / 2;
              double y = Math.abs(from.y() + to.y() - frame.height()) / 2;
              return Math.abs(equation.applyAsDouble(x, y) - 1) < TOLERANCE;
            });
  }

  private static String step(String verb, Point to) {
    return "<" + verb + " x=\"" + Text.decimal(to.x()) + "\" y=\"" + Text.decimal(to.y()) + "\"/>";
  }

  // draw.io's packing: percent-encoded, deflated without a header, in Base64.
  private static String packed(String xml) {
    String encoded = URLEncoder.encode(xml, StandardCharsets.UTF_8).replace("+", "%20");
    Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
    deflater.setInput(encoded.getBytes(StandardCharsets.US_ASCII));
    deflater.finish();
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    byte[] chunk = new byte[4096];
    while (!deflater.finished()) {
      packed.write(chunk, 0, deflater.deflate(chunk));
    }
    deflater.end();
    return Base64.getEncoder().encodeToString(packed.toByteArray());
  }
}
