package flyspot.recognizers.figures.internal.cleancopy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.recognizers.Method;
import flyspot.recognizers.figures.Bubble;
import flyspot.recognizers.figures.Connector;
import flyspot.recognizers.figures.Drawing;
import flyspot.recognizers.figures.Figure;
import flyspot.recognizers.figures.FigureRecognizer;
import flyspot.recognizers.figures.Pen;
import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.internal.geometry.Outlines;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CleanCopyTest {
  private static final FigureRecognizer TUNED = FigureRecognizer.of(Method.TUNED);

  // An AND gate from x = 1000 to its nose at 1240, 1000.
  private static final Point NOSE = new Point(1240, 1000);
  private static final List<Point> BACK = path(1000, 900, 1000, 1100);
  private static final List<Point> UPPER =
      join(path(1000, 900), Pen.arc(new Point(1140, 900), NOSE, 90));
  private static final List<Point> LOWER =
      join(Pen.arc(NOSE, new Point(1140, 1100), 90), path(1000, 1100));

  private final Pen pen = new Pen(TUNED);

  private static List<Point> path(int... coordinates) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < coordinates.length; i += 2) {
      points.add(new Point(coordinates[i], coordinates[i + 1]));
    }
    return points;
  }

  private static List<Point> join(List<Point> first, List<Point> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** A circle from one end of a diameter, over the other and back. */
  private static List<Point> ring(Point from, Point over) {
    return join(Pen.arc(from, over, 180), Pen.arc(over, from, 180));
  }

  private Pen andGate() {
    return pen.stroke(BACK).stroke(join(UPPER, LOWER));
  }

  private Pen twoBoxes() {
    return pen.box(500, 200, 1100, 500).box(500, 1000, 1100, 1300);
  }

  private void assertGate(String label, int wires, Boolean... bubblesAtOutput) {
    Drawing drawing = pen.drawing();
    assertEquals(List.of(label), pen.labels());
    Figure gate = drawing.figures().get(0);
    assertEquals(List.of(bubblesAtOutput), gate.bubbles().stream().map(Bubble::atOutput).toList());
    assertEquals(wires, drawing.connectors().size());
    for (Connector wire : drawing.connectors()) {
      assertFalse(wire.isArrow());
      assertTrue(wire.start().figure().isPresent() || wire.end().figure().isPresent());
    }
  }

  private void assertArrowDownward() {
    List<Connector> connectors = pen.drawing().connectors();
    assertEquals(1, connectors.size());
    assertEquals(0, connectors.get(0).start().figure().orElseThrow());
    assertEquals(1, connectors.get(0).end().figure().orElseThrow());
    assertTrue(connectors.get(0).end().arrowHead());
    assertFalse(connectors.get(0).start().arrowHead());
    assertEquals(List.of(), pen.drawing().leftover());
  }

  private boolean staysInk(int x, int y) {
    return pen.drawing().leftover().stream()
        .anyMatch(path -> Outlines.distance(path, new Point(x, y)) < 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 20, 35, 50})
  void aBubbleOfAnySizeStaysWithItsGateAndTheWireStartsOnIt(int radius) {
    andGate().circle(1240 + radius, 1000, radius).stroke(1240 + 2 * radius, 1000, 1700, 1000);
    assertGate("and-gate", 1, true);
    Figure gate = pen.drawing().figures().get(0);
    assertEquals(2 * radius, gate.bubbles().get(0).diameter(), 4);
    assertEquals(gate.bubbles().get(0).outline(), gate.outline().get(1));
    assertEquals(1240 + 2 * radius, pen.drawing().connectors().get(0).path().get(0).x(), 5);
  }

  @Test
  void aBubbleMayBeginItsWire() {
    andGate().stroke(join(ring(new Point(1290, 1000), NOSE), path(1700, 1000)));
    assertGate("and-gate", 1, true);
  }

  @Test
  void aBubbleMayEndAWireAtAnInput() {
    andGate().stroke(join(path(600, 950), ring(new Point(955, 950), new Point(1000, 950))));
    pen.stroke(600, 1050, 1000, 1050);
    assertGate("and-gate", 2, false);
  }

  @Test
  void aBubbleMayEndTheGatesOwnStroke() {
    pen.stroke(join(join(LOWER, UPPER), ring(NOSE, new Point(1290, 1000))));
    pen.stroke(1290, 1000, 1700, 1000);
    assertGate("and-gate", 1, true);
  }

  @Test
  void aBubbleMayBeDrawnFirstAndInTwoHalves() {
    Point far = new Point(1300, 1000);
    pen.stroke(Pen.arc(NOSE, far, 180)).stroke(Pen.arc(NOSE, far, -180));
    andGate();
    assertGate("and-gate", 0, true);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 90, 180, 270, 35})
  void anInverterPointsAnyWay(int degrees) {
    for (List<Point> stroke :
        List.of(
            path(-500, 0, -100, 0),
            path(-100, -90, 100, 0, -100, 90, -100, -90),
            ring(new Point(100, 0), new Point(145, 0)),
            path(145, 0, 500, 0))) {
      pen.stroke(
          stroke.stream()
              .map(point -> Outlines.turned(point, degrees))
              .map(point -> new Point(point.x() + 1000, point.y() + 1000))
              .toList());
    }
    assertGate("triangle", 2, true);
  }

  @Test
  void aJunctionDotALetterOAndTheArcOfAnXorAreNoBubblesAndStayInk() {
    Point top = new Point(1000, 900);
    Point bottom = new Point(1000, 1100);
    pen.stroke(Pen.arc(top, bottom, 90));
    pen.stroke(join(Pen.arc(top, NOSE, 60), Pen.arc(NOSE, bottom, 60)));
    pen.stroke(Pen.arc(new Point(965, 900), new Point(965, 1100), 90));
    pen.stroke(600, 950, 990, 950).stroke(1240, 1000, 1700, 1000).stroke(1300, 1000, 1300, 1400);
    pen.stroke(1290, 990, 1310, 992, 1288, 998, 1312, 1002, 1290, 1008, 1310, 1010);
    pen.circle(1100, 870, 10);
    Drawing drawing = pen.drawing();
    assertEquals(List.of("or-gate"), pen.labels());
    assertEquals(List.of(), drawing.figures().get(0).bubbles());
    assertEquals(
        List.of(false, false, false),
        drawing.connectors().stream().map(Connector::isArrow).toList());
    assertTrue(staysInk(965, 900) && staysInk(1310, 1010) && staysInk(1100, 860));
  }

  @Test
  void aCircuitMayStillHaveAnArrow() {
    andGate().stroke(1240, 1000, 1700, 1000).stroke(1640, 965, 1700, 1000, 1640, 1035);
    assertTrue(pen.drawing().connectors().get(0).end().arrowHead());
  }

  @Test
  void anArrowMayHaveOneBarb() {
    twoBoxes().stroke(800, 500, 800, 1000, 750, 920);
    assertArrowDownward();
  }

  @Test
  void theOneBarbMayBeAStrokeOfItsOwn() {
    twoBoxes().stroke(800, 500, 800, 1000).stroke(850, 920, 802, 998);
    assertArrowDownward();
  }

  @Test
  void anArrowMayBeOneStrokeWithARetracedBarb() {
    twoBoxes().stroke(800, 500, 800, 1000, 700, 830, 798, 995, 900, 830);
    assertArrowDownward();
  }

  @Test
  void anArrowMayBeOneStrokeWithAClosedHead() {
    twoBoxes().stroke(800, 500, 800, 900, 750, 900, 800, 1000, 850, 900, 800, 900);
    assertArrowDownward();
  }

  @Test
  void aPensHookIsNoBarb() {
    twoBoxes().stroke(800, 500, 800, 1000, 790, 985);
    assertFalse(pen.drawing().connectors().get(0).isArrow());
  }

  @Test
  void twoLinesMayShareOneHead() {
    pen.box(200, 200, 600, 500).box(1000, 200, 1400, 500).box(600, 1100, 1000, 1400);
    pen.stroke(500, 500, 795, 1095).stroke(1100, 500, 805, 1095);
    pen.stroke(700, 1020, 800, 1098, 900, 1020);
    List<Connector> connectors = pen.drawing().connectors();
    assertEquals(List.of(true, true), connectors.stream().map(c -> c.end().arrowHead()).toList());
  }

  @Test
  void linesThatCloseALoopBetweenFiguresStayLines() {
    pen.box(200, 200, 500, 500).box(1500, 900, 1800, 1200).box(1000, 1500, 1300, 1800);
    pen.stroke(500, 500, 1500, 950).stroke(500, 505, 1100, 1500).stroke(1550, 500, 700, 1500);
    assertEquals(List.of("rectangle", "rectangle", "rectangle"), pen.labels());
    assertEquals(3, pen.drawing().connectors().size());
  }

  @Test
  void aWordStaysInkBesideFiguresButARowOfCirclesDoesNot() {
    pen.stroke(500, 620, 500, 500, 580, 620, 580, 500).circle(670, 560, 60);
    pen.stroke(760, 500, 790, 620, 820, 530, 850, 620, 880, 500);
    pen.circle(560, 1000, 60).circle(720, 1000, 60).circle(880, 1000, 60);
    assertEquals(List.of("ellipse", "ellipse", "ellipse"), pen.labels());
    assertEquals(List.of(), pen.drawing().connectors());
    assertEquals(3, pen.drawing().leftover().size());
  }

  @Test
  void smallCirclesWithAnArrowBetweenThemAreNoWord() {
    pen.circle(560, 500, 60)
        .stroke(620, 500, 800, 500)
        .stroke(760, 465, 800, 500, 760, 535)
        .circle(860, 500, 60);
    assertEquals(List.of("ellipse", "ellipse"), pen.labels());
    assertTrue(pen.drawing().connectors().get(0).isArrow());
  }

  @Test
  void aShapeThatIsInNoDictionaryDoesNotMakeARowOfFiguresAWord() {
    pen.circle(560, 500, 60).box(660, 440, 780, 560);
    pen.stroke(880, 440, 920, 560, 820, 485, 940, 485, 840, 560, 880, 440);
    assertEquals(List.of("ellipse", "rectangle"), pen.labels().subList(0, 2));
  }

  @Test
  void theHalvesOfABubbleNeedNotFollowEachOther() {
    Point far = new Point(1300, 1000);
    andGate().stroke(Pen.arc(NOSE, far, 180)).stroke(600, 950, 1000, 950);
    pen.stroke(Pen.arc(NOSE, far, -180));
    assertGate("and-gate", 1, true);
  }

  @Test
  void anArrowInOneStrokeMayTurnACornerBeforeItsHead() {
    twoBoxes().stroke(600, 500, 600, 780, 800, 780, 800, 1000, 765, 935, 799, 997, 835, 935);
    assertArrowDownward();
  }

  @Test
  void smallBoxesWithABentArrowBetweenThemAreNoWord() {
    pen.box(200, 400, 400, 550);
    pen.stroke(400, 525, 520, 525, 520, 475, 640, 475, 605, 455, 638, 475, 605, 495);
    pen.box(640, 400, 840, 550);
    assertEquals(List.of("rectangle", "rectangle"), pen.labels());
    assertTrue(pen.drawing().connectors().get(0).isArrow());
  }

  @Test
  void aLoneArrowWithTwoHeadsKeepsBoth() {
    pen.stroke(500, 500, 1300, 500).stroke(1180, 430, 1300, 500, 1180, 570);
    pen.stroke(620, 430, 500, 500, 620, 570);
    Connector arrow = pen.drawing().connectors().get(0);
    assertTrue(arrow.start().arrowHead() && arrow.end().arrowHead());
  }

  @Test
  void aSmallLoopAtTheEndOfALineStaysInk() {
    twoBoxes().stroke(join(path(800, 500), ring(new Point(800, 900), new Point(800, 950))));
    assertFalse(pen.drawing().connectors().get(0).isArrow());
    assertTrue(staysInk(800, 950));
  }

  @Test
  void aSmallWordBelowASmallBoxStaysInk() {
    pen.box(500, 200, 860, 450);
    pen.stroke(520, 640, 520, 570, 565, 640, 565, 570).circle(620, 605, 35);
    assertEquals(List.of("rectangle"), pen.labels());
  }

  @Test
  void aDBesideAnOIsAWordButAGateWithWiresIsNot() {
    Point top = new Point(520, 500);
    List<Point> bow = join(path(500, 500), Pen.arc(top, new Point(520, 660), 180));
    pen.stroke(500, 500, 500, 660).stroke(join(bow, path(500, 660))).circle(710, 580, 75);
    assertEquals(List.of(), pen.labels());
    pen.stroke(200, 540, 500, 540).stroke(200, 620, 500, 620);
    assertEquals("and-gate", pen.labels().get(0));
  }

  @Test
  void aZigzagIsNoArrow() {
    pen.box(200, 400, 500, 700).box(1100, 400, 1400, 700);
    pen.stroke(
        500, 550, 600, 480, 700, 620, 800, 480, 900, 620, 980, 480, 1020, 600, 1060, 490, 1100,
        560);
    assertTrue(pen.drawing().connectors().stream().noneMatch(Connector::isArrow));
  }

  @Test
  void aWireThatBranchesOffEndsOnTheCleanLine() {
    andGate().stroke(1240, 1000, 1900, 1025).stroke(1700, 1024, 1700, 1500);
    List<Connector> wires = pen.drawing().connectors();
    assertEquals(0, Outlines.distance(wires.get(0).path(), wires.get(1).path().get(0)), 0.01);
  }
}
