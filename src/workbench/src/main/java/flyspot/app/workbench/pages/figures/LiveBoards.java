package flyspot.app.workbench.pages.figures;

import flyspot.app.figures.FigureProtocol;
import flyspot.app.figures.FigureReader;
import flyspot.app.timing.DrawingTiming;
import flyspot.app.timing.FigureTimer;
import flyspot.app.timing.FigureTiming;
import flyspot.app.timing.LiveTiming;
import flyspot.app.timing.Protocol;
import flyspot.app.timing.Timeline;
import flyspot.app.timing.TimingSettings;
import flyspot.app.timing.internal.replay.DrawingReplay;
import flyspot.app.workbench.http.Deadline;
import flyspot.app.workbench.http.Refusal;
import flyspot.board.Firmware;
import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.kernel.sim.Frequency;
import flyspot.recognizers.Method;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Times sketches on the 68000. A board that has just seen a sketch is kept, so that the next stroke
 * costs one stroke's simulation and not the whole page's.
 *
 * <p>Boards are found by what was drawn on them, not by who drew it, and serve one request at a
 * time. So an answer depends on its request alone.
 */
public final class LiveBoards {
  private static final int MOST_KEPT = 48;
  private static final double LEAST_MEGAHERTZ = 0.1;
  private static final double MOST_MEGAHERTZ = 32;
  private static final long MOST_CYCLES = 1_000_000_000;
  private static final Duration TIME_LIMIT = Duration.ofSeconds(10);

  private final Function<FiguresPage.Choice, FigureReader> readers;
  private final Firmware firmware = Firmware.bundled("figures");
  private final List<Run> kept = new ArrayList<>();

  /** A sketch, and the clock to time it at. */
  public record Request(FiguresPage.Request drawing, double megahertz) {}

  /**
   * The figures that stand on the page, with their latencies.
   *
   * @param troubles lost bytes, full buffers and the like, in words
   * @param stages the cycles that the chosen stroke took, by stage
   */
  public record Timing(
      List<FigureTiming> figures,
      double budgetMs,
      List<String> troubles,
      Map<String, Long> stages) {}

  /** A sketch's run on the board, and what was measured in it. */
  public record TimedRun(DrawingReplay replay, List<FigureTiming> figures, List<String> troubles) {}

  private record Setting(FiguresPage.Choice choice, Frequency clock) {
    static Setting of(Request request) {
      if (!(request.megahertz >= LEAST_MEGAHERTZ && request.megahertz <= MOST_MEGAHERTZ)) {
        throw new Refusal(Refusal.BAD_REQUEST, "the clock is out of range");
      }
      return new Setting(
          request.drawing.choice(), new Frequency(Math.round(request.megahertz * 1e6)));
    }
  }

  public LiveBoards(Function<FiguresPage.Choice, FigureReader> readers) {
    this.readers = readers;
  }

  public Timing time(Request request) {
    return afterDrawing(
        request, run -> run.timing(request.drawing.ink(), request.drawing.stroke()));
  }

  /** The very run that {@link #time} measures. */
  public TimedRun replay(Request request) {
    return afterDrawing(request, run -> run.timedRun(request.drawing.ink()));
  }

  /** The same with a visitor's firmware, whose board is not kept. */
  public TimedRun replay(Request request, Firmware other) {
    Setting setting = Setting.of(request);
    Run run = new Run(setting, open(setting, other));
    run.continueTo(request.drawing.ink().strokes());
    return run.timedRun(request.drawing.ink());
  }

  private <T> T afterDrawing(Request request, Function<Run, T> question) {
    Setting setting = Setting.of(request);
    List<Stroke> strokes = request.drawing.ink().strokes();
    Run run = take(setting, strokes).orElseGet(() -> new Run(setting, open(setting, firmware)));
    run.continueTo(strokes);
    T answer = question.apply(run);
    keep(run);
    return answer;
  }

  private FigureTimer open(Setting setting, Firmware image) {
    Protocol protocol = new FigureProtocol(readers.apply(setting.choice).recognizer());
    TimingSettings settings =
        TimingSettings.DEFAULT.withClock(setting.clock).withCycleLimit(MOST_CYCLES);
    return new FigureTimer(image, protocol, settings);
  }

  private synchronized Optional<Run> take(Setting setting, List<Stroke> strokes) {
    Optional<Run> furthest =
        kept.stream()
            .filter(run -> run.setting.equals(setting) && run.leadsTo(strokes))
            .max(Comparator.comparingInt(run -> run.drawn.size()));
    furthest.ifPresent(kept::remove);
    return furthest;
  }

  private synchronized void keep(Run run) {
    kept.add(run);
    if (kept.size() > MOST_KEPT) {
      kept.remove(0);
    }
  }

  /** One board, and the strokes that it has seen. */
  private static final class Run {
    private final Setting setting;
    private final FigureTimer timer;
    private final LiveTiming board;
    private final List<Stroke> drawn = new ArrayList<>();
    private final List<Map<String, Long>> stages = new ArrayList<>();

    Run(Setting setting, FigureTimer timer) {
      this.setting = setting;
      this.timer = timer;
      board = timer.open();
    }

    boolean leadsTo(List<Stroke> strokes) {
      return drawn.size() <= strokes.size() && drawn.equals(strokes.subList(0, drawn.size()));
    }

    void continueTo(List<Stroke> strokes) {
      Deadline deadline = new Deadline(TIME_LIMIT, "timing the drawing");
      List<Stroke> more = strokes.subList(drawn.size(), strokes.size());
      board
          .addAll(more, (done, total) -> deadline.check())
          .forEach(profile -> stages.add(profile.stages()));
      drawn.addAll(more);
    }

    Timing timing(Ink ink, int stroke) {
      DrawingTiming live = board.soFar();
      DrawingTiming drawing = isAsIfThePenLeft(live) ? live : timer.time(live.name(), ink);
      double budgetMs = TimingSettings.DEFAULT.budgetMs();
      return new Timing(drawing.figures(), budgetMs, troubles(drawing), stages.get(stroke));
    }

    TimedRun timedRun(Ink ink) {
      DrawingReplay replay = DrawingReplay.of(timer, ink);
      return new TimedRun(replay, replay.timing().figures(), troubles(replay.timing()));
    }

    /**
     * Under {@code flyspot time} the pen leaves with the second report after the last stroke, and
     * the line falls silent. Here it hovers, and the further reports cost the processor time. So
     * only answers before the third are the same. Method paper also answers when the pen leaves.
     */
    private boolean isAsIfThePenLeft(DrawingTiming live) {
      List<Timeline.Span> strokes = live.timeline().strokes();
      double reportMs = 1000.0 / timer.settings().tablet().settings().reportsPerSecond();
      double thirdReportMs = strokes.get(strokes.size() - 1).endMs() + 3 * reportMs;
      return setting.choice.method() == Method.TUNED
          && live.figures().stream().allMatch(f -> f.penUpMs() + f.latencyMs() < thirdReportMs);
    }

    private static List<String> troubles(DrawingTiming drawing) {
      List<String> troubles = new ArrayList<>(drawing.fullBuffers());
      if (drawing.lostBytes() > 0) {
        troubles.add(drawing.lostBytes() + " bytes from the tablet were lost");
      }
      drawing.fault().ifPresent(fault -> troubles.add(fault.message()));
      if (drawing.comparison().mismatches() > 0) {
        troubles.add("the board differs from the host: " + drawing.comparison().firstDifference());
      }
      return troubles;
    }
  }
}
