package flyspot.app.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import flyspot.app.eval.Progress;
import flyspot.app.timing.DrawingTiming;
import flyspot.app.timing.FigureTimer;
import flyspot.app.timing.FigureTiming;
import flyspot.app.timing.LiveTiming;
import flyspot.app.timing.TimingSettings;
import flyspot.board.Firmware;
import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.recognizers.Method;
import flyspot.recognizers.figures.Answer;
import flyspot.recognizers.figures.FigureRecognizer;
import flyspot.tablet.PenSettings;
import flyspot.tablet.Tablet;
import flyspot.tablet.TabletSettings;
import flyspot.testing.Needs;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Which of a firmware's answers are timed. */
class TimedFiguresTest {
  private static final Stroke BOX = Stroke.of(20, 20, 80, 20, 80, 60, 20, 60, 20, 20);

  private static FigureTimer timer(String image, TimingSettings settings) {
    return new FigureTimer(
        Firmware.read(Needs.projectFile("firmware/images/" + image)),
        new FigureProtocol(FigureRecognizer.of(Method.TUNED)),
        settings);
  }

  private static List<Integer> lastStrokes(DrawingTiming timing) {
    return timing.figures().stream().map(FigureTiming::lastStroke).toList();
  }

  @Test
  void aFigureWithOvershootAndABubbleIsTimedButTheBubbleIsNot() {
    Stroke triangle = Stroke.of(20, 17, 20, 50, 50, 35, 20, 20, 17, 19);
    Stroke.Builder bubble = new Stroke.Builder();
    for (int i = 0; i <= 24; i++) {
      bubble.add(56 - 6 * Math.cos(i * Math.PI / 12), 35 + 6 * Math.sin(i * Math.PI / 12));
    }
    Ink inverter = new Ink(List.of(triangle, bubble.build()), 1);
    assertEquals(
        List.of(0), lastStrokes(timer("figures.elf", TimingSettings.DEFAULT).time("", inverter)));
  }

  @Test
  void theReferencesArrowHeadsDoNotHideOtherFirmwaresFigures() {
    // Id 1 is the head for Java. For the example it is the box, which it numbers by its stroke.
    List<Stroke> strokes =
        List.of(
            Stroke.of(50, 60, 50, 110),
            BOX,
            Stroke.of(44, 110, 56, 110, 50, 122),
            Stroke.of(50, 122, 44, 110));
    FigureReading java = FigureReader.of(Method.TUNED).read(new Ink(strokes, 1));
    assertEquals(
        List.of(0, 1), Answer.standing(java.answers()).stream().map(Answer.Found::id).toList());
    assertEquals(1, java.drawing().figures().size());
    DrawingTiming timing = timer("boxes.elf", TimingSettings.DEFAULT).time("", new Ink(strokes, 1));
    assertFalse(timing.isRight());
    assertEquals(List.of(1), lastStrokes(timing));
  }

  @Test
  void aLiveBoardTimesTheSameFiguresWhenTheAllowanceIsSpent() {
    Tablet hasty = new Tablet(TabletSettings.STANDARD, new PenSettings(2000, 20, 60));
    FigureTimer timer = timer("figures.elf", TimingSettings.DEFAULT.withTablet(hasty));
    List<Stroke> boxes = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      boxes.add(BOX.transformed(0.3, 30 * (i % 4), 30 * (i >> 2)));
    }
    DrawingTiming whole = timer.time("", new Ink(boxes, 1));
    assertFalse(whole.fullBuffers().isEmpty());
    LiveTiming live = timer.open();
    live.addAll(boxes.subList(0, 13), Progress.NONE);
    boxes.subList(13, 16).forEach(live::add);
    assertEquals(lastStrokes(whole), lastStrokes(live.soFar()));
    assertEquals(whole.fullBuffers(), live.soFar().fullBuffers());
  }
}
