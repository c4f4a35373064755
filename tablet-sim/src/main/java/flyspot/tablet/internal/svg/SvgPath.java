package flyspot.tablet.internal.svg;

import flyspot.kernel.Stroke;
import flyspot.tablet.internal.source.NumberScanner;
import flyspot.tablet.internal.source.Source;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.List;

/**
 * Follows SVG path data with a pen. Each subpath is a stroke; curves become short lines.
 *
 * <p>Batik's parser is not used: it rounds coordinates to floats, brings 2 MB of jars, and would
 * replace only the reading of commands, which is the smaller part of this class.
 */
final class SvgPath {
  private static final int PIECES_PER_CURVE = 24;
  private static final int PIECES_PER_TURN = 96;
  private static final String COMMANDS = "MmLlHhVvCcSsQqTtAaZz";

  private final Source source;
  private final AffineTransform transform;
  private final List<Stroke> strokes;
  private Stroke.Builder stroke = new Stroke.Builder();
  private Point2D.Double start = new Point2D.Double();
  private Point2D.Double pen = start;
  private Point2D.Double control = start;
  private char previous = 'M';

  /** The strokes are added to a list, after a transform. */
  SvgPath(Source source, AffineTransform transform, List<Stroke> strokes) {
    this.source = source;
    this.transform = transform;
    this.strokes = strokes;
  }

  void follow(String data) {
    NumberScanner text = new NumberScanner(data, source);
    char command = 'Z';
    while (!text.atEnd()) {
      char next = text.peek();
      if (COMMANDS.indexOf(next) >= 0 && text.take(next)) {
        command = next;
      } else if (command == 'Z' || command == 'z' || !text.atNumber()) {
        throw source.fault("a path command is expected, not " + text.ahead());
      } else if (command == 'M' || command == 'm') {
        command = command == 'M' ? 'L' : 'l';
      }
      Point2D.Double origin = Character.isLowerCase(command) ? pen : new Point2D.Double();
      obey(Character.toUpperCase(command), origin, text);
      previous = Character.toUpperCase(command);
    }
    lift();
  }

  private void obey(char command, Point2D.Double origin, NumberScanner text) {
    switch (command) {
      case 'M' -> {
        lift();
        start = point(origin, text);
        pen = start;
      }
      case 'L' -> lineTo(point(origin, text));
      case 'H' -> lineTo(new Point2D.Double(origin.x + text.listed(), pen.y));
      case 'V' -> lineTo(new Point2D.Double(pen.x, origin.y + text.listed()));
      case 'C' -> cubic(point(origin, text), point(origin, text), point(origin, text));
      case 'S' -> cubic(mirroredControl("CS"), point(origin, text), point(origin, text));
      case 'Q' -> quadratic(point(origin, text), point(origin, text));
      case 'T' -> quadratic(mirroredControl("QT"), point(origin, text));
      case 'A' -> {
        double rx = Math.abs(text.listed());
        double ry = Math.abs(text.listed());
        arc(rx, ry, Math.toRadians(text.listed()), flag(text), flag(text), point(origin, text));
      }
      default -> {
        lineTo(start);
        lift();
      }
    }
  }

  private static Point2D.Double point(Point2D.Double origin, NumberScanner text) {
    return new Point2D.Double(origin.x + text.listed(), origin.y + text.listed());
  }

  // Flags need no space after them: "a1 1 0 011 1".
  private boolean flag(NumberScanner text) {
    boolean set = text.take('1');
    if (!set && !text.take('0')) {
      throw source.fault("an arc's flag must be 0 or 1, not " + text.ahead());
    }
    text.take(',');
    return set;
  }

  private Point2D.Double mirroredControl(String commandsThatLeaveOne) {
    return commandsThatLeaveOne.indexOf(previous) < 0 ? pen : between(control, pen, 2);
  }

  private void quadratic(Point2D.Double middle, Point2D.Double end) {
    cubic(between(pen, middle, 2.0 / 3), between(end, middle, 2.0 / 3), end);
    control = middle;
  }

  private void cubic(Point2D.Double first, Point2D.Double second, Point2D.Double end) {
    Point2D.Double from = pen;
    for (int piece = 1; piece < PIECES_PER_CURVE; piece++) {
      double t = (double) piece / PIECES_PER_CURVE;
      Point2D.Double middle = between(first, second, t);
      lineTo(
          between(
              between(between(from, first, t), middle, t),
              between(middle, between(second, end, t), t),
              t));
    }
    lineTo(end);
    control = second;
  }

  // Worked out where the ellipse is a unit circle and the pen is at the origin.
  private void arc(
      double rx, double ry, double tilt, boolean large, boolean clockwise, Point2D.Double end) {
    double dx = end.x - pen.x;
    double dy = end.y - pen.y;
    double u = (dx * Math.cos(tilt) + dy * Math.sin(tilt)) / rx;
    double v = (dy * Math.cos(tilt) - dx * Math.sin(tilt)) / ry;
    double chord = Math.hypot(u, v);
    if (chord > 0 && Double.isFinite(chord)) {
      double radius = Math.max(1, chord / 2);
      double shortSweep = 2 * Math.asin(chord / 2 / radius);
      double sweep = (large ? 2 * Math.PI - shortSweep : shortSweep) * (clockwise ? 1 : -1);
      double startAngle = Math.atan2(v, u) - sweep / 2 - Math.copySign(Math.PI / 2, sweep);
      AffineTransform circle = AffineTransform.getTranslateInstance(pen.x, pen.y);
      circle.rotate(tilt);
      circle.scale(rx * radius, ry * radius);
      circle.translate(-Math.cos(startAngle), -Math.sin(startAngle));
      int pieces = (int) Math.ceil(PIECES_PER_TURN * Math.abs(sweep) / (2 * Math.PI));
      for (int piece = 1; piece < pieces; piece++) {
        double angle = startAngle + sweep * piece / pieces;
        Point2D.Double point = new Point2D.Double(Math.cos(angle), Math.sin(angle));
        circle.transform(point, point);
        lineTo(point);
      }
    }
    lineTo(end);
  }

  private static Point2D.Double between(Point2D.Double from, Point2D.Double to, double part) {
    return new Point2D.Double(from.x + (to.x - from.x) * part, from.y + (to.y - from.y) * part);
  }

  private void lineTo(Point2D.Double point) {
    if (stroke.size() == 0) {
      mark(pen);
    }
    mark(point);
    pen = point;
  }

  private void mark(Point2D.Double point) {
    Point2D placed = transform.transform(point, null);
    source.add(stroke, placed.getX(), placed.getY(), Double.NaN);
  }

  private void lift() {
    if (stroke.size() > 0) {
      strokes.add(stroke.build());
      stroke = new Stroke.Builder();
    }
  }
}
