package flyspot.recognizers.kanji.internal.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.Bitmap;
import flyspot.recognizers.Classes;
import flyspot.recognizers.Method;
import flyspot.recognizers.kanji.FeaturePoint;
import flyspot.recognizers.kanji.FeaturePoint.Kind;
import flyspot.recognizers.kanji.KanjiDictionary;
import flyspot.recognizers.kanji.KanjiReading;
import flyspot.recognizers.kanji.KanjiRecognizer;
import flyspot.recognizers.kanji.KanjiTrainer;
import flyspot.recognizers.kanji.internal.dictionary.StandardForm;
import flyspot.recognizers.kanji.internal.training.FormBuilder;
import flyspot.recognizers.skeleton.Point;
import flyspot.recognizers.skeleton.Skeleton;
import flyspot.recognizers.skeleton.Sketch;
import flyspot.recognizers.skeleton.internal.training.PenLines;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PaperStagesTest {
  private static final String CROSS = "0,30 60,30; 30,0 30,60";
  private static final String ANGLE = "0,0 60,0 60,60";

  @Test
  void anAngleHasTwoEndsAndABendWithTheirDirections() {
    List<FeaturePoint> points = points(Sketch.frame(64, ANGLE));
    assertEquals(
        List.of(Kind.END, Kind.END, Kind.BEND), points.stream().map(FeaturePoint::kind).toList());
    assertTrue(Tolerances.hasLine(points.get(0), 0, 10));
    assertTrue(Tolerances.hasLine(points.get(1), 270, 10));
    assertTrue(
        Tolerances.hasLine(points.get(2), 180, 15) && Tolerances.hasLine(points.get(2), 90, 15));
    assertEquals(0, points.get(2).at().distanceTo(new Point(62, 1)), 2.5);
  }

  @Test
  void aClosedBoxHasFourBends() {
    List<FeaturePoint> points = points(Sketch.frame(64, "0,0 40,0 40,60 0,60 0,0"));
    assertEquals(
        Collections.nCopies(4, Kind.BEND), points.stream().map(FeaturePoint::kind).toList());
  }

  @Test
  void forksAreMergedAtGapsOfOneAndTwoButNotThree() {
    for (int gap = 1; gap <= 3; gap++) {
      int lower = 21 + gap;
      Bitmap forks = Bitmap.of(64, 64, (x, y) -> y == 30 || x == (y < 30 ? 20 : lower));
      Skeleton unthinned = Skeleton.of(forks);
      int cellsBetween =
          unthinned.branches().stream()
              .mapToInt(branch -> branch.path().size() - 2)
              .min()
              .orElseThrow();
      List<Integer> merged =
          points(forks).stream()
              .filter(p -> p.kind() == Kind.MERGED_CROSSING)
              .map(FeaturePoint::degree)
              .toList();
      assertEquals(gap, cellsBetween);
      assertEquals(gap <= 2 ? List.of(4) : List.of(), merged);
    }
  }

  @Test
  void theRidgeLeadsThroughACrossingButNotOverWhitePaper() {
    Ridge ridge = new Ridge(Sketch.frame(64, CROSS), 2.5);
    List<Point> way = ridge.follow(new Point(2, 31), new Point(61, 32)).orElseThrow();
    assertTrue(way.stream().allMatch(step -> Math.abs(step.y() - 31.5) < 1));
    assertTrue(ridge.follow(new Point(2, 31), new Point(31, 2)).isEmpty());
  }

  @Test
  void aJoinIsMetOnlyByLinesThatShareTheirBend() {
    assertEquals(1, conditions(ANGLE, ANGLE));
    assertEquals(2 / 3.0, conditions(ANGLE, "0,0 53,0; 60,1 60,60"), 1e-9);
  }

  @Test
  void aCrossingMayShrinkToATouchButNotToAGap() {
    String high = "0,8 60,8; 30,0 30,60";
    assertEquals(1, conditions(high, "0,0 60,0; 30,0 30,60"));
    assertEquals(2 / 3.0, conditions(high, "0,0 60,0; 30,8 30,60"), 1e-9);
  }

  @Test
  void strokesThatMustNotCrossLoseAConditionUnlessTheyMay() {
    String crossed = "0,7 60,7; 30,0 30,60";
    assertEquals(1, conditions("0,0 60,0; 30,1 30,60", crossed));
    assertEquals(0.5, conditions("0,0 60,0; 30,8 30,60", crossed));
  }

  @Test
  void oneLineCannotServeAsTwoStrokes() {
    assertEquals(0.5, conditions("0,0 60,0; 0,6 60,6", "0,0 60,0"));
  }

  @Test
  void coverageKeepsASimpleKanjiFromMatchingInsideAComplexOne() {
    KanjiReading reading = read(CROSS, "一", "0,0 60,0", "十", CROSS, "L", ANGLE);
    assertEquals(List.of("一", "十"), reading.stages().get(1).left());
    assertEquals(List.of("十"), reading.stages().get(2).left());
    assertEquals("structure", reading.decidedBy());
    assertEquals(2, reading.strokes().size());
  }

  @Test
  void theFirstStageDecidesWhenItLeavesOneKanjiAndRejectsWhenItLeavesNone() {
    assertEquals("points", read(CROSS, "十", CROSS, "L", ANGLE).decidedBy());
    KanjiReading rejected = read(CROSS, "L", ANGLE);
    assertNull(rejected.label());
    assertFalse(rejected.points().isEmpty());
  }

  private static List<FeaturePoint> points(Bitmap frame) {
    return FeatureExtraction.of(Skeleton.of(frame));
  }

  // Gives stage 3 one line for each stroke, from a little before its start, so that it has no
  // choice.
  private static double conditions(String standard, String written) {
    StandardForm form = FormBuilder.build("x", PenLines.of(Sketch.ink(standard)));
    Bitmap frame = Sketch.frame(64, written);
    PresentedPattern pattern = new PresentedPattern(frame, Skeleton.of(frame), points(frame));
    List<List<Trace>> candidates = new ArrayList<>();
    for (StandardForm.Stroke stroke : form.strokes()) {
      Point start = form.points().get(stroke.from()).at();
      Point end = form.points().get(stroke.to()).at();
      int from = nearest(pattern, start.toward(end, -0.2), end);
      int to = nearest(pattern, end, start);
      candidates.add(List.of(pattern.trace(from, to).orElseThrow()));
    }
    return new StructureSearch(form, pattern).best(candidates).conditions();
  }

  private static int nearest(PresentedPattern pattern, Point place, Point facing) {
    return IntStream.range(0, pattern.points().size())
        .filter(i -> Tolerances.hasLine(pattern.points().get(i), place.directionTo(facing), 30))
        .boxed()
        .min(Comparator.comparingDouble(i -> pattern.points().get(i).at().distanceTo(place)))
        .orElseThrow();
  }

  private static KanjiReading read(String written, String... labelsAndStrokes) {
    List<KanjiDictionary> forms = new ArrayList<>();
    for (int i = 0; i < labelsAndStrokes.length; i += 2) {
      forms.add(KanjiTrainer.learn(labelsAndStrokes[i], Sketch.ink(labelsAndStrokes[i + 1])));
    }
    return new KanjiRecognizer(Method.PAPER, KanjiDictionary.join(forms), Classes.ALL)
        .read(Sketch.frame(64, written));
  }
}
