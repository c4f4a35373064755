package flyspot.app.timing;

import flyspot.app.eval.Progress;
import flyspot.app.timing.internal.bench.Yardstick;
import flyspot.board.Firmware;
import flyspot.board.Profile;
import flyspot.kernel.Stroke;
import flyspot.tablet.LiveTablet;
import flyspot.tablet.Recording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * A board that is drawn on stroke by stroke. It times the same figures as {@link FigureTimer} would
 * on the page so far, so one may drop out when it turns into the head of an arrow. Calls from
 * several threads take turns.
 *
 * <p>After the latest stroke the pen hovers until the board has caught up. If the next one is due
 * sooner than that, the page is run again without the extra reports, since they would add to the
 * recognizer's allowance and hide its backlog.
 */
public final class LiveTiming {

  private final Supplier<LiveRun> freshRun;

  /** Gets the strokes without any waiting, and so tells when each is due. */
  private final LiveTablet schedule;

  private final List<Stroke> strokes = new ArrayList<>();

  /** The numbers of the strokes after which the pen left. */
  private final Set<Integer> leftAfter = new HashSet<>();

  private LiveRun run;
  private Set<FigureTiming> told = Set.of();

  /**
   * What one stroke brought.
   *
   * @param figures those answered or revised since the step before
   * @param profile the cycles since the step before
   * @param soFar the whole drawing until now
   */
  public record Step(List<FigureTiming> figures, Profile profile, DrawingTiming soFar) {}

  LiveTiming(
      Firmware firmwareWithTables,
      Protocol protocol,
      Yardstick yardstick,
      TimingSettings settings) {

    freshRun = () -> new LiveRun(firmwareWithTables, protocol, yardstick, settings);
    schedule = settings.tablet().open();
    run = freshRun.get();
  }

  /** Draws a stroke, in millimetres from the tablet's upper left corner. */
  public synchronized Step draw(Stroke stroke) {
    return step(add(stroke));
  }

  /** Like {@link #draw}, but gives only the stroke's cycles, which is quicker on a full page. */
  public synchronized Profile add(Stroke stroke) {
    return addAll(List.of(stroke), Progress.NONE).get(0);
  }

  /**
   * Like {@link #add} for each stroke, but the page is run again once at most. The progress is also
   * told while the pen waits for the board, and may end the work by throwing.
   */
  public synchronized List<Profile> addAll(List<Stroke> more, Progress progress) {
    if (more.isEmpty()) {
      return List.of();
    }
    int first = strokes.size();
    for (Stroke stroke : more) {
      schedule.draw(stroke);
      strokes.add(stroke);
    }
    Recording due = schedule.recording();
    int from = first;
    if (first > 0 && run.recording().endNanos() > due.penDownNanos(first)) {
      run = freshRun.get();
      from = 0;
    }
    List<Profile> profiles = new ArrayList<>();
    for (int i = from; i < strokes.size(); i++) {
      int done = i;
      Runnable heartbeat = () -> progress.update(done, strokes.size());
      heartbeat.run();
      long nextDownNanos = i + 1 < strokes.size() ? due.penDownNanos(i + 1) : LiveRun.NO_LIMIT;
      if (leftAfter.contains(i)) {
        profiles.add(
            run.draw(strokes.get(i), 0, heartbeat).plus(run.leave(nextDownNanos, heartbeat)));
      } else {
        profiles.add(run.draw(strokes.get(i), nextDownNanos, heartbeat));
      }
    }
    return List.copyOf(profiles.subList(first - from, profiles.size()));
  }

  /** The whole drawing until now. */
  public synchronized DrawingTiming soFar() {
    return run.soFar();
  }

  /** Takes the pen away, which tells the firmware that the drawing is finished. */
  public synchronized Step leave() {
    if (!strokes.isEmpty() && leftAfter.add(strokes.size() - 1)) {
      schedule.leave(0);
    }
    return step(run.leave(LiveRun.NO_LIMIT, () -> {}));
  }

  private Step step(Profile latest) {
    DrawingTiming soFar = soFar();
    List<FigureTiming> answered =
        soFar.figures().stream().filter(figure -> !told.contains(figure)).toList();
    told = Set.copyOf(soFar.figures());
    return new Step(answered, latest, soFar);
  }
}
