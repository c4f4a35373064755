package flyspot.tablet.internal.excalidraw;

import flyspot.kernel.Stroke;
import flyspot.tablet.internal.source.Source;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * One element of a scene. Roughness and rounded corners are styles, and are left out.
 *
 * @param fields its values as JSON spells them
 * @param points of a line, relative to the element's x and y
 */
record Element(Source source, Map<String, String> fields, List<Point2D> points) {
  static final Set<String> FIELDS =
      Set.of(
          "type",
          "x",
          "y",
          "width",
          "height",
          "angle",
          "isDeleted",
          "opacity",
          "strokeColor",
          "backgroundColor",
          "roundness",
          "strokeSharpness",
          "elbowed",
          "startArrowhead",
          "endArrowhead");

  private static final Set<String> POINTED_HEADS = Set.of("arrow", "triangle", "triangle_outline");
  private static final double BARB_LENGTH = 25;
  private static final double BARB_ANGLE = Math.toRadians(20);
  private static final int PIECES_PER_TURN = 96;
  private static final int PIECES_PER_CURVE = 16;

  /** What a pen would draw: nothing for text, pictures, frames and what was deleted. */
  List<Stroke> strokes() {
    List<Point2D> line = isVisible() ? line() : List.of();
    if (line.isEmpty()) {
      return List.of();
    }
    Rectangle2D bounds = new Rectangle2D.Double(line.get(0).getX(), line.get(0).getY(), 0, 0);
    line.forEach(bounds::add);
    AffineTransform place = AffineTransform.getTranslateInstance(number("x"), number("y"));
    place.rotate(number("angle"), bounds.getCenterX(), bounds.getCenterY());

    List<Stroke> strokes = new ArrayList<>(List.of(stroke(line, place)));
    if (is("type", "arrow") && line.size() > 1) {
      int last = line.size() - 1;
      if (POINTED_HEADS.contains(fields.getOrDefault("endArrowhead", "arrow"))) {
        strokes.add(stroke(head(line.get(last), line.get(last - 1), points.size() - 2), place));
      }
      if (POINTED_HEADS.contains(fields.getOrDefault("startArrowhead", ""))) {
        strokes.add(stroke(head(line.get(0), line.get(1), 1), place));
      }
    }
    return strokes;
  }

  private boolean isVisible() {
    boolean unpainted = is("strokeColor", "transparent") && is("backgroundColor", "transparent");
    return !is("isDeleted", "true") && !is("opacity", "0") && !unpainted;
  }

  private List<Point2D> line() {
    return switch (fields.getOrDefault("type", "")) {
      case "freedraw", "draw" -> points;
      case "line", "arrow" -> isCurved() ? curve() : points;
      case "rectangle" -> List.of(at(0, 0), at(1, 0), at(1, 1), at(0, 1), at(0, 0));
      case "diamond" -> List.of(at(0.5, 0), at(1, 0.5), at(0.5, 1), at(0, 0.5), at(0.5, 0));
      case "ellipse" ->
          IntStream.rangeClosed(0, PIECES_PER_TURN)
              .mapToDouble(piece -> 2 * Math.PI * piece / PIECES_PER_TURN)
              .mapToObj(angle -> at((1 + Math.cos(angle)) / 2, (1 + Math.sin(angle)) / 2))
              .toList();
      default -> List.of();
    };
  }

  private Point2D at(double shareOfWidth, double shareOfHeight) {
    return new Point2D.Double(shareOfWidth * number("width"), shareOfHeight * number("height"));
  }

  private boolean isCurved() {
    boolean round = is("roundness", "{") || is("strokeSharpness", "round");
    return round && !is("elbowed", "true") && points.size() > 2;
  }

  // A Catmull-Rom spline, which passes through all the points.
  private List<Point2D> curve() {
    source.checkStrokeSize(points.size() * PIECES_PER_CURVE);
    int last = points.size() - 1;
    List<Point2D> curve = new ArrayList<>();
    for (int i = 0; i < last; i++) {
      Point2D before = points.get(Math.max(0, i - 1));
      Point2D from = points.get(i);
      Point2D to = points.get(i + 1);
      Point2D after = points.get(Math.min(last, i + 2));
      for (int piece = 0; piece < PIECES_PER_CURVE; piece++) {
        double t = (double) piece / PIECES_PER_CURVE;
        curve.add(
            new Point2D.Double(
                spline(before.getX(), from.getX(), to.getX(), after.getX(), t),
                spline(before.getY(), from.getY(), to.getY(), after.getY(), t)));
      }
    }
    curve.add(points.get(last));
    return curve;
  }

  private static double spline(double before, double from, double to, double after, double t) {
    double square = 2 * before - 5 * from + 4 * to - after;
    double cube = 3 * (from - to) + after - before;
    return from + t * (to - before + t * (square + t * cube)) / 2;
  }

  // The barbs reach at most half way to the point before the tip.
  private List<Point2D> head(Point2D tip, Point2D behind, int pointBefore) {
    double length = Math.min(BARB_LENGTH, tip.distance(points.get(pointBefore)) / 2);
    double back = Math.atan2(behind.getY() - tip.getY(), behind.getX() - tip.getX());
    return List.of(barb(tip, back - BARB_ANGLE, length), tip, barb(tip, back + BARB_ANGLE, length));
  }

  private static Point2D barb(Point2D tip, double angle, double length) {
    return new Point2D.Double(
        tip.getX() + length * Math.cos(angle), tip.getY() + length * Math.sin(angle));
  }

  private Stroke stroke(List<Point2D> line, AffineTransform place) {
    Stroke.Builder stroke = new Stroke.Builder();
    for (Point2D point : line) {
      Point2D placed = place.transform(point, null);
      source.add(stroke, placed.getX(), placed.getY(), Double.NaN);
    }
    return stroke.build();
  }

  private boolean is(String field, String value) {
    return value.equals(fields.get(field));
  }

  private double number(String field) {
    return source.number(fields.getOrDefault(field, "0"));
  }
}
