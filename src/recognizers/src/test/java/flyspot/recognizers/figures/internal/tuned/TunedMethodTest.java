package flyspot.recognizers.figures.internal.tuned;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.recognizers.Method;
import flyspot.recognizers.figures.Answer;
import flyspot.recognizers.figures.Connector;
import flyspot.recognizers.figures.Figure;
import flyspot.recognizers.figures.FigureRecognizer;
import flyspot.recognizers.figures.Pen;
import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.Step;
import java.util.List;
import org.junit.jupiter.api.Test;

class TunedMethodTest {
  private static final FigureRecognizer TUNED = FigureRecognizer.of(Method.TUNED);
  private static final List<String> RECTANGLE = List.of("rectangle");

  private final Pen pen = new Pen(TUNED);

  @Test
  void givesPlaceSizeAndAngle() {
    // A 3-4-5 slope: 500 by 250, turned by 36.9 degrees.
    pen.stroke(1000, 1000, 1400, 1300, 1250, 1500, 850, 1200, 1000, 1000);
    Figure figure = pen.drawing().figures().get(0);
    assertEquals("rectangle", figure.label());
    assertEquals(0, figure.centre().distanceTo(new Point(1125, 1250)), 5);
    assertEquals(500, figure.width(), 15);
    assertEquals(250, figure.height(), 15);
    assertEquals(36.9, figure.angleDegrees(), 2);
  }

  @Test
  void mendsGapsOvershootAndHooks() {
    pen.stroke(440, 500, 1160, 500).stroke(1100, 540, 1100, 900, 1075, 860);
    pen.stroke(1060, 900, 500, 900).stroke(500, 950, 500, 450);
    assertEquals(RECTANGLE, pen.labels());
    assertEquals(600, pen.drawing().figures().get(0).width(), 10);
    assertEquals(List.of(), pen.drawing().leftover());
  }

  @Test
  void aMatchMadeWhileThePenMovesStandsOnlyIfTheLoopComesTrue() {
    assertEquals(RECTANGLE, pen.box(500, 500, 1100, 900).labels());
    assertTrue(pen.steps(Step.Note.class).stream().anyMatch(n -> n.text().contains("foreseen")));
    // Heads for its start as a rectangle would, and then swerves into a point.
    Pen swerving = new Pen(TUNED);
    swerving.stroke(500, 500, 1100, 500, 1100, 900, 500, 900, 500, 530, 200, 300, 500, 500);
    assertTrue(
        swerving.steps(Step.Note.class).stream().noneMatch(n -> n.text().contains("foreseen")));
    assertFalse(swerving.steps(Step.Loop.class).isEmpty());
  }

  @Test
  void aRetracedLineJoinsItsFigure() {
    pen.box(500, 500, 1100, 900).stroke(510, 506, 1090, 495);
    assertEquals(List.of(0, 1), pen.drawing().figures().get(0).strokes());
  }

  @Test
  void aFigureCanBeFinishedAfterOthers() {
    pen.stroke(500, 900, 500, 500, 1100, 500).circle(2000, 2000, 200);
    for (int letter = 0; letter < 40; letter++) {
      pen.stroke(200 + 60 * letter, 1400, 220 + 60 * letter, 1440);
    }
    pen.stroke(1100, 500, 1100, 900, 500, 900);
    assertEquals(List.of("ellipse", "rectangle"), pen.labels());
  }

  @Test
  void aLetterInsideAFigureStaysInkWhicheverComesFirst() {
    assertEquals(RECTANGLE, pen.box(500, 500, 1100, 900).circle(800, 700, 70).labels());
    Pen letterFirst = new Pen(TUNED).circle(800, 700, 70);
    assertEquals(List.of("ellipse"), letterFirst.labels());
    assertEquals(RECTANGLE, letterFirst.box(500, 500, 1100, 900).labels());
    assertEquals(1, letterFirst.drawing().leftover().size());
  }

  @Test
  void orientationTellsASquareFromADiamond() {
    pen.box(500, 500, 900, 900).stroke(1500, 400, 1800, 700, 1500, 1000, 1200, 700, 1500, 400);
    assertEquals(List.of("rectangle", "diamond"), pen.labels());
  }

  @Test
  void aParallelogramMayLeanEitherWay() {
    pen.stroke(600, 500, 1300, 500, 1150, 780, 450, 780, 600, 500);
    pen.stroke(450, 1500, 1150, 1500, 1300, 1780, 600, 1780, 450, 1500);
    assertEquals(List.of("parallelogram", "parallelogram"), pen.labels());
  }

  @Test
  void oneStrokeCanHoldTwoFiguresAndTheirConnector() {
    pen.stroke(
        900, 700, 900, 900, 300, 900, 300, 500, 900, 500, 900, 700, 1500, 700, 1850, 470, 2200, 700,
        1850, 930, 1500, 700);
    assertEquals(List.of("diamond", "rectangle"), pen.labels().stream().sorted().toList());
    assertEquals(1, pen.drawing().connectors().size());
  }

  @Test
  void anArrowBetweenFiguresIsAConnectorThatRunsTowardItsHead() {
    pen.box(500, 200, 1100, 500).box(500, 1000, 1100, 1300);
    pen.stroke(800, 510, 805, 990).stroke(750, 580, 800, 505, 850, 580);
    assertEquals(List.of("rectangle", "rectangle"), pen.labels());
    Connector connector = pen.drawing().connectors().get(0);
    assertEquals(1, connector.start().figure().orElseThrow());
    assertEquals(0, connector.end().figure().orElseThrow());
    assertTrue(connector.end().arrowHead());
    assertFalse(connector.start().arrowHead());
    assertEquals(500, connector.path().get(1).y(), 1);
  }

  @Test
  void aSmallTriangleOnALineIsItsHead() {
    pen.box(500, 200, 1100, 500).box(500, 1000, 1100, 1300);
    pen.stroke(800, 500, 800, 900).stroke(750, 900, 850, 900, 800, 995, 750, 900);
    assertEquals(List.of("rectangle", "rectangle"), pen.labels());
    assertEquals(1, pen.drawing().connectors().get(0).end().figure().orElseThrow());
  }

  @Test
  void openLinesAndDotsAreNoFigures() {
    pen.stroke(100, 100, 100, 100).stroke(500, 500, 1100, 500, 500, 502);
    pen.stroke(500, 1500, 500, 1000, 1100, 1000, 1100, 1500);
    assertEquals(List.of(), pen.labels());
  }

  @Test
  void aFullPageSaysSoAndKeepsItsFigures() {
    for (int i = 0; i < 70; i++) {
      pen.box(300 * (i % 10), 300 * (i / 10), 300 * (i % 10) + 200, 300 * (i / 10) + 120);
    }
    assertEquals(70, pen.labels().size());
    assertEquals(new Answer.Full(Answer.Buffer.FIGURES, 64), pen.answers(Answer.Full.class).get(0));
  }
}
