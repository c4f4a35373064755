package flyspot.app.timing;

import flyspot.app.timing.internal.bench.Answers;
import flyspot.app.timing.internal.bench.Bench;
import flyspot.app.timing.internal.bench.Expectation;
import flyspot.board.Firmware;
import flyspot.board.Profile;
import flyspot.board.ResultRecord;
import flyspot.kernel.Stroke;
import flyspot.tablet.LiveTablet;
import flyspot.tablet.Recording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * A board that is drawn on stroke by stroke. After each stroke the pen hovers until the board has
 * caught up, so there is little backlog here. Arrow heads count as figures, since only a finished
 * page tells them apart. Calls from several threads take turns.
 */
public final class LiveTiming {
  private static final double HOVER_MS = 10;

  /** Firmware that polls never looks idle, so the wait for that is bounded. */
  private static final double LONGEST_WAIT_FOR_IDLE_MS = 500;

  private static final double LONGEST_WAIT_MS = 60_000;

  private final TimingSettings settings;
  private final LiveTablet tablet;
  private final Bench bench;
  private final Answers answers;
  private final Protocol.Reference reference;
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

  LiveTiming(Firmware firmwareWithTables, Protocol protocol, TimingSettings settings) {
    this.settings = settings;
    tablet = settings.tablet().open();
    bench = new Bench(firmwareWithTables, settings);
    answers = new Answers("live", bench, protocol, settings);
    reference = protocol.reference();
  }

  /** Draws a stroke, in millimetres from the tablet's upper left corner. */
  public synchronized Step draw(Stroke stroke) {
    play(tablet.draw(stroke));
    return catchUp(() -> tablet.hover(HOVER_MS));
  }

  /** Takes the pen away, which tells the firmware that the drawing is finished. */
  public synchronized Step leave() {
    play(tablet.leave(0));
    return catchUp(() -> tablet.leave(HOVER_MS));
  }

  private Step catchUp(Supplier<LiveTablet> rest) {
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
    return step();
  }

  private void play(LiveTablet drawnOn) {
    Recording recording = drawnOn.recording();
    byte[] bytes = recording.bytes();
    expected.addAll(reference.accept(Arrays.copyOfRange(bytes, referenceBytes, bytes.length)));
    referenceBytes = bytes.length;
    bench.play(recording);
  }

  private Step step() {
    Profile latest = bench.takeProfile();
    profile = profile.plus(latest);
    List<FigureTiming> figures = answers.readOn();
    return new Step(
        figures,
        latest,
        answers.summary(
            new Expectation(expected, reference.tries(), Set.of()),
            profile,
            new Timeline(bench.activity())));
  }
}
