package flyspot.recognizers.characters.internal.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.recognizers.characters.Pen;
import flyspot.recognizers.characters.internal.geometry.Extent;
import flyspot.recognizers.characters.internal.geometry.Polyline;
import flyspot.recognizers.characters.internal.paper.StrokeDictionary.Primitive;
import flyspot.recognizers.characters.internal.writing.Writing;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Section 4, rule by rule. */
class StrokeIdentificationTest {
  @Test
  void straightStrokesGiveTheEightDirections() {
    List<String> ends = List.of("9,0", "9,-9", "0,-9", "-9,-9", "-9,0", "-9,9", "0,9", "9,9");
    assertEquals(
        List.of("A", "B", "C", "D", "E", "F", "G", "H"),
        ends.stream().flatMap(end -> forms("0,0 " + end).stream()).toList());
  }

  @Test
  void aLineBetweenTwoDirectionsDoesNotFlicker() {
    assertEquals(List.of("A"), forms("0,0 20,7 40,17 60,24 80,34 100,41"));
  }

  @Test
  void theStrokesOfTsuAndFuShareTheFormOfSection54() {
    assertEquals("A(RT)F", forms("0,0 80,0 20,70").get(0));
    assertEquals("A(RT)F", forms("0,0 50,0 75,15 75,40 45,65").get(0));
  }

  @Test
  void aChangeOfSenseStartsANewTurn() {
    assertEquals(List.of("A(RT)F(LT)A"), forms("0,0 80,0 0,80 80,80"));
  }

  @Test
  void fiveEighthsAreATurnAndSixALoop() {
    assertEquals("A(RT)D", forms("0,0 90,0 90,90 40,90 0,50").get(0));
    assertEquals("A(RL)C", forms("0,0 90,0 90,90 10,90 10,20").get(0));
    assertEquals("E(LL)C", forms("90,0 0,0 0,90 80,90 80,20").get(0));
  }

  @Test
  void aReversalTurnsToTheSideThatThePenTook() {
    assertEquals("G(LT)C", forms("0,0 0,90 3,90 8,0").get(0));
    assertEquals("G(RT)C", forms("8,0 8,90 5,90 0,0").get(0));
  }

  @Test
  void onlyAnEndOfAtMostAFifthIsAnOrnament() {
    assertEquals(List.of("G(RT)E", "G"), forms("0,0 0,82 -18,82"));
    assertEquals(List.of("G(RT)E"), forms("0,0 0,76 -24,76"));
    assertEquals(List.of("A(RT)G", "G"), forms("-18,0 0,0 0,82"));
  }

  @Test
  void aShortEndIsNoOrnamentIfTheTurnRemainsWithoutIt() {
    assertEquals(List.of("A(RT)E"), forms("0,0 70,0 70,80 55,80"));
  }

  @Test
  void aSmallLoopIsAnOrnamentAndALargeOneIsNot() {
    List<String> small = forms("0,0 97,0 97,-7 90,-7 90,90");
    assertEquals("A(LL)G", small.get(0));
    assertFalse(small.get(small.size() - 1).contains("LL"), small.toString());
    assertEquals(List.of("A(LL)G"), forms("0,0 100,0 100,-40 60,-40 60,60"));
  }

  @Test
  void similarFormsAreWithinThePapersTolerances() {
    assertTrue(resembles("A", "H") && resembles("A", "B"));
    assertFalse(resembles("A", "C"));
    assertTrue(resembles("A(RT)F(LT)A", "C(RT)E(LT)G"));
    assertFalse(resembles("A(RT)F(LT)A", "D(RT)F(LT)A"));
    assertFalse(resembles("A(RT)F(LT)A", "A(RT)D(LT)A"));
    assertFalse(resembles("A(RT)F(LT)A", "A(RT)F(LT)F"));
    assertFalse(resembles("A(RT)D", "A(RL)D"));
  }

  @Test
  void aPatternHasFivePointsATurnAndKeepsTheAspectRatio() {
    assertEquals(5, shape("0,0 9,0").asWritten().points().size());
    Polyline points = shape("0,0 100,0 0,50 100,50").asWritten().points();
    assertEquals(15, points.size());
    assertEquals(new Extent(31.5f, 31.5f, 63, 31), Extent.of(List.of(points)));
  }

  @Test
  void pointsArePickedByThePapersFormula() {
    float[] xy = new float[40];
    IntStream.range(0, 20).forEach(i -> xy[2 * i] = i + 1);
    Polyline picked = StrokePattern.picked(new Polyline(xy), 5);
    assertEquals(
        List.of(1f, 7f, 13f, 19f, 20f), IntStream.range(0, 5).mapToObj(picked::x).toList());
  }

  @Test
  void theDistanceIsCityBlock() {
    assertEquals(4.5f, StrokePattern.cityBlock(new Polyline(0, 0, 1, 1), new Polyline(3, 4, 0, 2)));
  }

  @Test
  void identificationTakesTheNearestCandidateAndThenItsSize() {
    StrokeDictionary strokes =
        new StrokeDictionary(
            List.of(
                new Primitive(List.of(shape("0,0 80,0 20,70").asWritten()), 0),
                new Primitive(List.of(shape(Pen.TSU).asWritten()), 60)));
    assertEquals("1", strokes.identify(shape("0,3 75,0 25,70"), 10).toString());
    assertEquals("2", strokes.identify(shape(Pen.TSU), 60).toString());
    assertEquals("2s", strokes.identify(shape(Pen.TSU), 59).toString());
    assertEquals("?", strokes.identify(shape("0,0 0,80 80,80"), 50).toString());
  }

  private static boolean resembles(String one, String other) {
    return CompressedForm.parse(one).resembles(CompressedForm.parse(other));
  }

  private static StrokeShape shape(String text) {
    return StrokeShape.of(Writing.of(Pen.ink(text), null).strokes().get(0));
  }

  private static List<String> forms(String text) {
    return shape(text).readings().stream().map(r -> r.pattern().form().toString()).toList();
  }
}
