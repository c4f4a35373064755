package flyspot.app.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.figures.sketch.Sketcher;
import flyspot.app.timing.DrawingTiming;
import flyspot.app.timing.FigureTimer;
import flyspot.app.timing.Protocol;
import flyspot.app.timing.TimingSettings;
import flyspot.board.Firmware;
import flyspot.board.ResultRecord;
import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.recognizers.Method;
import flyspot.recognizers.figures.Answer;
import flyspot.recognizers.figures.Cutting;
import flyspot.recognizers.figures.FigureDictionary;
import flyspot.recognizers.figures.FigureRecognizer;
import flyspot.tablet.PenSettings;
import flyspot.tablet.Tablet;
import flyspot.tablet.TabletSettings;
import flyspot.testing.Needs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The committed firmware against the Java recognizer, record by record. */
class FigureFirmwareTest {
  private static final Firmware FIRMWARE =
      Firmware.read(Needs.projectFile("firmware/images/figures.elf"));
  private static final FigureDictionary BUNDLED = FigureDictionary.bundled();
  private static final int SCRIBBLES = Integer.getInteger("flyspot.scribbles", 6);

  /** The whole range of 14 bits, and a quick pen, which keeps the runs short. */
  private static final Tablet FINE =
      new Tablet(
          new TabletSettings(327, 327, 0.02, 100, 9600, 0, 1), new PenSettings(1500, 200, 320));

  private static FigureTimer timer(FigureRecognizer recognizer, Tablet tablet) {
    TimingSettings usual = TimingSettings.DEFAULT;
    return new FigureTimer(
        FIRMWARE,
        new FigureProtocol(recognizer),
        new TimingSettings(usual.board(), tablet, usual.budget(), usual.cycleLimit()));
  }

  private static DrawingTiming equal(FigureTimer timer, String name, Ink ink) {
    DrawingTiming timing = timer.time(name, ink);
    assertEquals(Optional.empty(), timing.fault(), name);
    assertEquals(0, timing.comparison().mismatches(), name + timing.comparison().firstDifference());
    return timing;
  }

  /** Strokes between the points of a small grid, so that they meet, overlap and close often. */
  private static Ink scribble(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int grid = random.nextInt(3, 9);
    List<Stroke> strokes = new ArrayList<>();
    for (int left = random.nextInt(1, 45); left > 0; left--) {
      Stroke.Builder stroke = new Stroke.Builder();
      int x = random.nextInt(grid);
      int y = random.nextInt(grid);
      for (int points = random.nextInt(1, random.nextInt(20) == 0 ? 250 : 7);
          points > 0;
          points--) {
        stroke.add(x + random.nextDouble(0.06), y + random.nextDouble(0.06));
        x = Math.floorMod(x + random.nextInt(-1, 2), grid);
        y = Math.floorMod(y + random.nextInt(-1, 2), grid);
      }
      strokes.add(stroke.build());
    }
    return Ink.of(strokes);
  }

  @Test
  void equalsJavaOnEveryFigureWithBothMethodsAndCuttings() {
    Sketcher sketcher = new Sketcher(6);
    for (Method method : Method.values()) {
      for (Cutting cutting : Cutting.values()) {
        FigureTimer timer = timer(new FigureRecognizer(BUNDLED, method, cutting), Tablet.STANDARD);
        int figures = 0;
        for (FigureDictionary.Entry entry : BUNDLED.entries()) {
          boolean hpc = cutting == Cutting.HPC;
          Ink ink = hpc ? sketcher.byHand(entry.shape()) : sketcher.withConnector(entry.shape());
          figures += equal(timer, entry.label(), ink).figures().size();
        }
        assertTrue(figures > BUNDLED.entries().size() / 2, method + " " + cutting);
      }
    }
  }

  @Test
  void equalsJavaOnScribblesThatFillItsBuffers() {
    for (Method method : Method.values()) {
      FigureTimer timer = timer(FigureRecognizer.of(method), FINE);
      int notices = 0;
      for (int seed = 0; seed < SCRIBBLES; seed++) {
        notices += equal(timer, method + " seed " + seed, scribble(seed)).fullBuffers().size();
      }
      assertTrue(notices > 0);
    }
  }

  @Test
  void equalsJavaOnAPageWithMoreFiguresThanItKeeps() {
    List<Stroke> boxes = new ArrayList<>();
    for (int i = 0; i < 70; i++) {
      boxes.add(Stroke.of(0, 0, 20, 0, 20, 12, 0, 12, 0, 1).transformed(1, i % 9 * 30, i / 9 * 30));
    }
    DrawingTiming timing = equal(timer(FigureRecognizer.of(Method.TUNED), FINE), "", Ink.of(boxes));
    assertEquals(70, timing.figures().size());
    assertEquals(6, timing.fullBuffers().size());
  }

  @Test
  void takesAUsersDictionaryWithoutACompiler() {
    FigureDictionary own =
        FigureDictionary.parse(
            "own", "flyspot-figures 1\nfigure ell\nshape 0,0 4,0 4,8 12,8 12,12 0,12 close");
    Ink ell = Ink.of(Stroke.of(0, 0, 4, 0, 4, 8, 12, 8, 12, 12, 0, 12, 0, 0));
    for (Method method : Method.values()) {
      FigureTimer timer = timer(new FigureRecognizer(own, method, Cutting.HPC), Tablet.STANDARD);
      assertEquals("ell", equal(timer, "ell", ell).figures().get(0).label());
    }
  }

  @Test
  void recordsDecodeToTheirAnswersAndNonsenseToNone() {
    for (Method method : Method.values()) {
      for (Answer answer : FigureReader.of(method).read(scribble(1)).answers()) {
        assertEquals(
            Optional.of(answer), AnswerRecords.decode(AnswerRecords.encode(answer), BUNDLED));
      }
    }
    Protocol protocol = new FigureProtocol(FigureRecognizer.of(Method.PAPER));
    for (int kind = 0; kind < 7; kind++) {
      assertInstanceOf(
          Protocol.Other.class, protocol.meaning(new ResultRecord(kind, List.of(9, 9, 9))));
    }
  }
}
