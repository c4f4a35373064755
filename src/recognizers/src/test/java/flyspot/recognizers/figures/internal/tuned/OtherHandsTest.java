package flyspot.recognizers.figures.internal.tuned;

import static org.junit.jupiter.api.Assertions.assertEquals;

import flyspot.recognizers.Method;
import flyspot.recognizers.figures.FigureRecognizer;
import flyspot.recognizers.figures.Pen;
import flyspot.recognizers.figures.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Figures that stray from the dictionary's shapes, and shapes that it does not have. */
class OtherHandsTest {
  private static final FigureRecognizer TUNED = FigureRecognizer.of(Method.TUNED);
  private static final List<String> RECTANGLE = List.of("rectangle");

  private final Pen pen = new Pen(TUNED);

  @Test
  void aSquareMayHaveABowedSideAndRoundedCorners() {
    pen.stroke(300, 300, 300, 700);
    pen.stroke(
        300, 300, 394, 298, 437, 295, 522, 299, 605, 305, 645, 316, 673, 346, 687, 387, 704, 514,
        693, 601, 692, 644, 666, 677, 628, 692, 499, 706, 414, 702, 300, 700);
    assertEquals(RECTANGLE, pen.labels());
  }

  @Test
  void aRectangleMayBeLongAndThin() {
    for (int aspect = 8; aspect <= 24; aspect += 4) {
      int side = 300 + 50 * aspect;
      assertEquals(RECTANGLE, new Pen(TUNED).box(300, 500, side, 550).labels(), aspect + " to 1");
      assertEquals(RECTANGLE, new Pen(TUNED).box(500, 300, 550, side).labels(), "1 to " + aspect);
    }
  }

  @Test
  void twoLinesSideBySideAreNoRectangle() {
    for (int space = 40; space <= 160; space += 40) {
      Pen wires = new Pen(TUNED).stroke(300, 500, 1300, 500);
      assertEquals(List.of(), wires.stroke(300, 500 + space, 1300, 500 + space).labels());
    }
  }

  @Test
  void aShapeOfNoDictionaryStaysInk() {
    Map<String, List<Point>> shapes =
        Map.of(
            "star", round(10, turn -> Math.cos(5 * turn) > 0 ? 1 : 0.4),
            "cloud", round(140, turn -> 1 + 0.3 * Math.abs(Math.sin(3.5 * turn))),
            "flower", round(120, turn -> 1 + 0.35 * Math.sin(5 * turn)),
            "blob", round(120, turn -> 1 + 0.2 * Math.sin(3 * turn) + 0.2 * Math.cos(4 * turn)),
            "heart", curve(120, OtherHandsTest::heart));
    shapes.forEach(
        (name, shape) -> assertEquals(List.of(), new Pen(TUNED).stroke(shape).labels(), name));
  }

  @Test
  void wiresDoNotTakeTheStrokesOfAGate() {
    List<Point> front = new ArrayList<>(List.of(new Point(1000, 500)));
    front.addAll(Pen.arc(new Point(1040, 500), new Point(1040, 600), 180));
    front.add(new Point(1000, 600));
    pen.stroke(1000, 520, 1000, 598).stroke(front);
    pen.stroke(780, 580, 995, 580).stroke(780, 515, 990, 515);
    assertEquals(List.of("and-gate"), pen.labels());
  }

  @Test
  void aBoxMayHaveAShortSideInsideAnotherFigure() {
    pen.circle(1000, 1000, 300).stroke(1000, 870, 1500, 870).stroke(1500, 870, 1500, 1130);
    pen.stroke(1500, 1130, 1000, 1130).stroke(1000, 1130, 1000, 870);
    assertEquals(List.of("ellipse", "rectangle"), pen.labels());
  }

  @Test
  void boxesThatAllLeanAmongManyEllipsesAreRectangles() {
    assertEquals(3, Collections.frequency(page(3, 130).labels(), "rectangle"));
  }

  @Test
  void parallelogramsStayInAFlowchartOrIfTheyLeanFar() {
    assertEquals(3, Collections.frequency(page(2, 130).labels(), "parallelogram"));
    assertEquals(3, Collections.frequency(page(3, 260).labels(), "parallelogram"));
    Pen withSteps = page(3, 130).box(300, 2000, 900, 2260).box(1300, 2000, 1900, 2260);
    assertEquals(3, Collections.frequency(withSteps.labels(), "parallelogram"));
  }

  private static Pen page(int ellipses, int lean) {
    Pen page = new Pen(TUNED);
    for (int x = 300; x < 3000; x += 1000) {
      page.stroke(x + lean, 300, x + lean + 500, 300, x + 500, 560, x, 560, x + lean, 300);
    }
    IntStream.range(0, ellipses).forEach(i -> page.circle(600 + 1000 * i, 1300, 200));
    return page;
  }

  private static Point heart(double t) {
    double up = 13 * Math.cos(t) - 5 * Math.cos(2 * t) - 2 * Math.cos(3 * t) - Math.cos(4 * t);
    return new Point(Math.pow(Math.sin(t), 3), -up / 16);
  }

  private static List<Point> round(int points, DoubleUnaryOperator radius) {
    return curve(
        points,
        t ->
            new Point(
                radius.applyAsDouble(t) * Math.cos(t), radius.applyAsDouble(t) * Math.sin(t)));
  }

  private static List<Point> curve(int points, DoubleFunction<Point> unit) {
    return IntStream.rangeClosed(0, points)
        .mapToObj(i -> unit.apply(2 * Math.PI * i / points))
        .map(p -> new Point(1000 + 250 * p.x(), 1000 + 250 * p.y()))
        .toList();
  }
}
