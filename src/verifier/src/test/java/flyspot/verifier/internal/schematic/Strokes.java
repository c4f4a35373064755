package flyspot.verifier.internal.schematic;

import flyspot.kernel.internal.XmlElement;
import flyspot.verifier.internal.circ.Point;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The paths of a group, read back from the SVG text as straight pieces. */
final class Strokes {
  private static final Pattern COMMAND = Pattern.compile("([A-Z])([^A-Z]*)");
  private static final int PIECES_OF_A_CURVE = 16;

  final List<Line2D> pieces = new ArrayList<>();
  final List<Point> dots = new ArrayList<>();
  private Point2D start = new Point2D.Double();
  private Point2D last = start;

  Strokes(XmlElement group) {
    for (XmlElement path : group.children("path")) {
      COMMAND.matcher(path.attribute("d", "")).results().forEach(this::follow);
    }
  }

  /** Dots do not count, since one is put on every open port. */
  double distanceTo(Point point) {
    return pieces.stream()
        .mapToDouble(piece -> piece.ptSegDist(point.x(), point.y()))
        .min()
        .orElse(Double.MAX_VALUE);
  }

  private void follow(MatchResult command) {
    if (command.group(1).equals("Z")) {
      lineTo(start);
      return;
    }
    double[] n =
        Arrays.stream(command.group(2).split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    Point2D end = new Point2D.Double(n[n.length - 2], n[n.length - 1]);
    switch (command.group(1)) {
      case "M" -> {
        start = end;
        last = end;
      }
      case "Q" -> curveTo(n[0], n[1], end);
      case "L" -> {
        if (end.equals(last) && end.equals(start)) {
          dots.add(new Point((int) end.getX(), (int) end.getY()));
        }
        lineTo(end);
      }
      // Ports lie at the ends of arcs, so the chord will do.
      case "A" -> lineTo(end);
      default -> throw new AssertionError(command.group());
    }
  }

  private void curveTo(double handleX, double handleY, Point2D end) {
    Point2D from = last;
    for (int i = 1; i <= PIECES_OF_A_CURVE; i++) {
      double t = (double) i / PIECES_OF_A_CURVE;
      double s = 1 - t;
      lineTo(
          new Point2D.Double(
              s * s * from.getX() + 2 * s * t * handleX + t * t * end.getX(),
              s * s * from.getY() + 2 * s * t * handleY + t * t * end.getY()));
    }
  }

  private void lineTo(Point2D end) {
    if (!end.equals(last)) {
      pieces.add(new Line2D.Double(last, end));
    }
    last = end;
  }
}
