package flyspot.app.timing;

import flyspot.app.timing.internal.bench.Answers;
import flyspot.app.timing.internal.bench.Bench;
import flyspot.app.timing.internal.bench.Expectation;
import flyspot.app.timing.internal.bench.Yardstick;
import flyspot.board.Board;
import flyspot.board.Firmware;
import flyspot.board.Profile;
import flyspot.board.ResultRecord;
import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.tablet.LiveTablet;
import flyspot.tablet.Recording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A board that is drawn on stroke by stroke. After each stroke the pen hovers until the board has
 * caught up, so there is little backlog here. It times the same figures as {@link FigureTimer}
 * would on the page so far, so one may drop out when it turns into the head of an arrow. Calls from
 * several threads take turns.
 */
public final class LiveTiming {
  private static final double HOVER_MS = 10;

  /** Firmware that polls never looks idle, so the wait for that is bounded. */
  private static final double LONGEST_WAIT_FOR_IDLE_MS = 500;

  private static final double LONGEST_WAIT_MS = 60_000;

  private final Firmware firmwareWithTables;
  private final TimingSettings settings;
  private final LiveTablet tablet;
  private final Bench bench;
  private final Answers answers;
  private final Protocol protocol;
  private final Protocol.@Nullable Reference reference;
  private final List<ResultRecord> expected = new ArrayList<>();
  private Profile profile = Profile.EMPTY;
  private int referenceBytes;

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
    this.firmwareWithTables = firmwareWithTables;
    this.protocol = protocol;
    this.settings = settings;
    tablet = settings.tablet().open();
    bench = new Bench(firmwareWithTables, settings);
    answers = new Answers("live", bench, protocol, yardstick, settings);
    reference = yardstick.references().get().orElse(null);
  }

  /** Draws a stroke, in millimetres from the tablet's upper left corner. */
  public synchronized Step draw(Stroke stroke) {
    return step(add(stroke));
  }

  /** Like {@link #draw}, but gives only the stroke's cycles, which is quicker on a full page. */
  public synchronized Profile add(Stroke stroke) {
    play(tablet.draw(stroke));
    return catchUp(() -> tablet.hover(HOVER_MS));
  }

  /** The whole drawing until now. */
  public synchronized DrawingTiming soFar() {
    Ink ink = tablet.recording().ink();
    Expectation expectation =
        reference == null
            ? Expectation.ofOwn(bench.records(), protocol, ink)
            : new Expectation(expected, reference.tries(), reference.connectorHeads(ink));
    return answers.summary(expectation, profile, new Timeline(bench.activity()));
  }

  /** The run until now, to be made again under a trace or a debugger. */
  public synchronized DrawingReplay replay() {
    Board board = bench.board();
    long originCycle = board.serialOpenedCycle().orElse(0);
    return new DrawingReplay(
        firmwareWithTables, settings.board(), tablet.recording(), originCycle, board.cycles());
  }

  /** Takes the pen away, which tells the firmware that the drawing is finished. */
  public synchronized Step leave() {
    play(tablet.leave(0));
    return step(catchUp(() -> tablet.leave(HOVER_MS)));
  }

  private Profile catchUp(Supplier<LiveTablet> rest) {
    boolean idle = false;
    for (double waitedMs = 0;
        bench.isRunning() && waitedMs < LONGEST_WAIT_MS;
        waitedMs += HOVER_MS) {
      boolean owesRecords = bench.results().size() < expected.size();
      if ((idle && !owesRecords)
          || (waitedMs >= LONGEST_WAIT_FOR_IDLE_MS && (idle || !owesRecords))) {
        break;
      }
      long before = bench.board().busyCycles();
      play(rest.get());
      idle = settings.millisOf(bench.board().busyCycles() - before) < 0.9 * HOVER_MS;
    }
    Profile latest = bench.takeProfile();
    profile = profile.plus(latest);
    return latest;
  }

  private void play(LiveTablet drawnOn) {
    Recording recording = drawnOn.recording();
    byte[] bytes = recording.bytes();
    if (reference != null) {
      expected.addAll(reference.accept(Arrays.copyOfRange(bytes, referenceBytes, bytes.length)));
    }
    referenceBytes = bytes.length;
    bench.play(recording);
  }

  private Step step(Profile latest) {
    List<FigureTiming> answered = answers.readOn();
    DrawingTiming soFar = soFar();
    return new Step(answered.stream().filter(soFar.figures()::contains).toList(), latest, soFar);
  }
}
