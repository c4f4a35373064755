package flyspot.app.figures.internal.sketching;

import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.recognizers.figures.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A synthetic flowchart with a loop, in a shaky hand, for demonstrations. */
public final class DemoFlowchart {
  /** Its closed figures, in the order of drawing. */
  public static final List<String> LABELS =
      List.of("terminal", "parallelogram", "rectangle", "diamond", "ellipse");

  private static final double SHAKE_SIZE_MM = 30;
  private static final double HEAD_MM = 3;
  private static final int ARC_STEPS = 16;

  private final ShakyHand hand = new ShakyHand(new Random(1), SHAKE_SIZE_MM);
  private final List<Stroke> strokes = new ArrayList<>();

  private DemoFlowchart() {}

  /** In millimetres. */
  public static Ink ink() {
    DemoFlowchart chart = new DemoFlowchart();
    List<Point> terminal = new ArrayList<>(arc(113, 27, 7, -90, 90));
    terminal.addAll(arc(87, 27, 7, 90, 270));
    terminal.add(terminal.get(0));
    chart.draw(terminal);
    chart.arrow(100, 35, 100, 49);
    chart.draw(points(84, 50, 124, 50, 116, 66, 76, 66, 84, 50));
    chart.arrow(100, 67, 100, 81);
    chart.draw(points(80, 82, 80, 100, 120, 100));
    chart.draw(points(80, 82, 120, 82, 120, 100));
    chart.arrow(100, 101, 100, 115);
    chart.draw(points(100, 116, 122, 128, 100, 140, 78, 128, 100, 116));
    chart.arrow(123, 128, 145, 128, 145, 91, 121, 91);
    chart.arrow(100, 141, 100, 155);
    chart.draw(arc(100, 164, 8, -90, 270));
    return new Ink(chart.strokes, 1);
  }

  private void arrow(double... coordinates) {
    List<Point> shaft = points(coordinates);
    Point tip = shaft.get(shaft.size() - 1);
    double back = Outline.heading(tip, shaft.get(shaft.size() - 2));
    draw(shaft);
    draw(
        List.of(
            Outline.ahead(tip, back - 0.6, HEAD_MM), tip, Outline.ahead(tip, back + 0.6, HEAD_MM)));
  }

  private void draw(List<Point> corners) {
    List<Point> path = new ArrayList<>(List.of(corners.get(0)));
    for (int i = 1; i < corners.size(); i++) {
      Point from = corners.get(i - 1);
      for (int mm = 1; mm < from.distanceTo(corners.get(i)); mm++) {
        path.add(Outline.ahead(from, Outline.heading(from, corners.get(i)), mm));
      }
      path.add(corners.get(i));
    }
    Stroke.Builder stroke = new Stroke.Builder();
    hand.draw(path)
        .forEach(
            point ->
                stroke.add(Math.rint(100 * point.x()) / 100, Math.rint(100 * point.y()) / 100));
    strokes.add(stroke.build());
  }

  private static List<Point> arc(
      double x, double y, double radius, int fromDegrees, int toDegrees) {
    List<Point> points = new ArrayList<>();
    for (int step = 0; step <= ARC_STEPS; step++) {
      double degrees = fromDegrees + (double) (toDegrees - fromDegrees) * step / ARC_STEPS;
      points.add(Outline.ahead(new Point(x, y), Math.toRadians(degrees), radius));
    }
    return points;
  }

  private static List<Point> points(double... coordinates) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < coordinates.length; i += 2) {
      points.add(new Point(coordinates[i], coordinates[i + 1]));
    }
    return points;
  }
}
