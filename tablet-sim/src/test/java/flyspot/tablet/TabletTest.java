package flyspot.tablet;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.BadInputException;
import flyspot.kernel.Box;
import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TabletTest {
  private static final Tablet TABLET = Tablet.STANDARD;

  private static Ink mm(Stroke... strokes) {
    return new Ink(List.of(strokes), 1);
  }

  private static Stroke timed(double... values) {
    Stroke.Builder stroke = new Stroke.Builder();
    for (int i = 0; i < values.length; i += 3) {
      stroke.add(values[i], values[i + 1], values[i + 2]);
    }
    return stroke.build();
  }

  private static boolean passesThrough(Stroke stroke, int x, int y) {
    return IntStream.range(0, stroke.size()).anyMatch(i -> stroke.x(i) == x && stroke.y(i) == y);
  }

  @Test
  void inkWithoutTimesGetsTheStatedSpeedAndPause() {
    Recording recording = TABLET.play(mm(Stroke.of(10, 20, 13, 20), Stroke.of(50, 60)));
    assertEquals(
        new Ink(
            List.of(
                timed(100, 200, 20, 110, 200, 30, 120, 200, 40, 130, 200, 50),
                timed(500, 600, 250)),
            0.1),
        recording.ink());
    assertEquals(20_000_000, recording.penDownNanos(0));
    assertEquals(50_000_000, recording.penLiftNanos(0));
    assertEquals(250_000_000, recording.penLiftNanos(1));
  }

  @Test
  void inkWithTimesKeepsThemButLongPausesAreCut() {
    double epoch = 1.7e12;
    Ink ink =
        TABLET.digitize(
            mm(
                timed(0, 0, epoch, 1, 0, epoch + 20, 9, 0, epoch + 30),
                timed(5, 5, epoch + 530),
                timed(6, 6, 2 * epoch)));
    assertEquals(
        List.of(
            timed(0, 0, 20, 5, 0, 30, 10, 0, 40, 90, 0, 50),
            timed(50, 50, 550),
            timed(60, 60, 10_550)),
        ink.strokes());
  }

  @Test
  void timesThatNoHandCouldKeepAreIgnored() {
    Ink expected = TABLET.digitize(mm(Stroke.of(0, 0, 40, 0), Stroke.of(0, 9, 40, 9)));
    assertEquals(expected, TABLET.digitize(mm(timed(0, 0, 0, 40, 0, 0), timed(0, 9, 0, 40, 9, 0))));
    assertEquals(
        expected, TABLET.digitize(mm(timed(0, 0, 0, 40, 0, 0.4), timed(0, 9, 0.7, 40, 9, 1.1))));
  }

  @Test
  void aMouseDrawingIsFilledInAndKeepsItsCorners() {
    Stroke clicked = Stroke.of(10, 10, 40.4, 10, 40.4, 10, 40.4, 27.7, 10, 10);
    for (Stroke stroke :
        List.of(clicked, timed(10, 10, 0, 40.4, 10, 333, 40.4, 27.7, 575, 10, 10, 999))) {
      Stroke seen = TABLET.digitize(mm(stroke)).strokes().get(0);
      assertTrue(passesThrough(seen, 404, 100) && passesThrough(seen, 404, 277));
      assertTrue(IntStream.range(1, seen.size()).allMatch(i -> seen.stepTo(i) < 12));
    }
  }

  @Test
  void inkIsPlacedOnTheActiveArea() {
    Recording fitted = TABLET.play(Ink.of(Stroke.of(-4000, 0, 2000, 3000)));
    assertEquals(new Box(1185, 1335, 1785, 1635), fitted.ink().bounds());
    assertEquals(-4000, fitted.placement().sourceX(118.5), 1e-6);
    assertEquals(3000, fitted.placement().sourceY(163.5), 1e-6);
    assertEquals(
        new Box(1385, 1485, 1585, 1485), TABLET.digitize(mm(Stroke.of(-20, 900, 0, 900))).bounds());
    assertEquals(2822, TABLET.digitize(mm(Stroke.of(0, 0, 1000, 0))).bounds().width(), 1);
  }

  @Test
  void aPenOffTheAreaIsOutOfProximity() {
    Recording recording =
        TABLET.open().draw(Stroke.of(290, 10, 310, 10, 310, 20, 290, 20)).recording();
    assertEquals(2, recording.strokeCount());
    assertEquals(
        List.of(new Box(2900, 100, 2970, 100), new Box(2900, 200, 2970, 200)),
        recording.ink().strokes().stream().map(Stroke::bounds).toList());
  }

  @Test
  void jitterFollowsItsSeedAndSize() {
    Ink line = mm(Stroke.of(0, 100, 290, 100));
    Ink noisy = withJitter(7).digitize(line);
    assertEquals(noisy, withJitter(7).digitize(line));
    assertNotEquals(noisy, withJitter(8).digitize(line));
    Stroke seen = noisy.strokes().get(0);
    double squares =
        IntStream.range(0, seen.size()).mapToDouble(i -> Math.pow(seen.y(i) - 1000, 2)).sum();
    assertEquals(5, Math.sqrt(squares / seen.size()), 0.6);
  }

  private static Tablet withJitter(long seed) {
    return new Tablet(TabletSettings.STANDARD.withJitter(0.5, seed), PenSettings.STANDARD);
  }

  @Test
  void whatTheLineOrAReportCannotHoldIsRefused() {
    assertEquals(174, new TabletSettings(297, 297, 0.1, 174, 9600, 0, 1).reportsPerSecond());
    assertEquals(
        "9600 baud carries at most 174 reports of 55 bits a second, not 175",
        assertThrows(
                BadInputException.class, () -> new TabletSettings(297, 297, 0.1, 175, 9600, 0, 1))
            .getMessage());
    assertThrows(
        BadInputException.class, () -> new TabletSettings(297, 297, 0.01, 100, 9600, 0, 1));
    assertThrows(BadInputException.class, () -> new PenSettings(Double.NaN, 0, 0));
    assertThrows(BadInputException.class, () -> TABLET.play(mm(timed(0, 0, 0, 1, 1, 1e12))));
  }

  @Test
  void strokeByStrokeGivesTheSameBytes() {
    Stroke first = Stroke.of(10, 10, 30, 40);
    Stroke second = Stroke.of(50, 50, 20, 20);
    byte[] whole = TABLET.play(mm(first, second)).bytes();
    LiveTablet live = TABLET.open().draw(first);
    byte[] early = live.recording().bytes();
    assertArrayEquals(Arrays.copyOf(whole, early.length), early);
    assertArrayEquals(whole, live.draw(second).leave(0).recording().bytes());
    assertFalse(
        Report.decode(Arrays.copyOfRange(whole, whole.length - 5, whole.length)).inProximity());
  }

  @Property(seed = "5", tries = 300)
  void eachStrokeGivesOneAndASecondPassChangesNothing(@ForAll long seed) {
    Ink source = Scribbles.of(new Random(seed));
    Recording recording = TABLET.play(source);
    Ink ink = recording.ink();
    assertEquals(source.strokes().size(), ink.strokes().size());
    for (int i = 0; i < ink.strokes().size(); i++) {
      Stroke stroke = ink.strokes().get(i);
      assertEquals(stroke.millis(0) * 1e6, (double) recording.penDownNanos(i));
      assertEquals(stroke.millis(stroke.size() - 1) * 1e6, (double) recording.penLiftNanos(i));
    }
    assertEquals(ink, TABLET.digitize(ink));
  }
}
