package flyspot.app.timing;

import flyspot.app.timing.internal.bench.Answers;
import flyspot.app.timing.internal.bench.Bench;
import flyspot.app.timing.internal.bench.Expectation;
import flyspot.app.timing.internal.bench.Yardstick;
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

/** A tablet, a board and its reference, which get one stroke after another. */
final class LiveRun {
  /** For a pen that may rest as long as the board needs. */
  static final long NO_LIMIT = Long.MAX_VALUE;

  private static final double REST_MS = 10;

  /** Firmware that polls never looks idle, so the wait for that is bounded. */
  private static final double LONGEST_WAIT_FOR_IDLE_MS = 500;

  private static final double LONGEST_WAIT_MS = 60_000;

  private final TimingSettings settings;
  private final LiveTablet tablet;
  private final Bench bench;
  private final Answers answers;
  private final Protocol protocol;
  private final Protocol.@Nullable Reference reference;
  private final List<ResultRecord> expected = new ArrayList<>();
  private Recording recording;
  private Profile profile = Profile.EMPTY;

  LiveRun(
      Firmware firmwareWithTables,
      Protocol protocol,
      Yardstick yardstick,
      TimingSettings settings) {
    this.protocol = protocol;
    this.settings = settings;
    tablet = settings.tablet().open();
    recording = tablet.recording();
    bench = new Bench(firmwareWithTables, settings);
    answers = new Answers("live", bench, protocol, yardstick, settings);
    reference = yardstick.references().get().orElse(null);
  }

  /** Draws a stroke, and hovers until the board has caught up or the next stroke is due. */
  Profile draw(Stroke stroke, long nextDownNanos, Runnable heartbeat) {
    play(tablet.draw(stroke));
    return catchUp(() -> tablet.hover(REST_MS), nextDownNanos, heartbeat);
  }

  /** Takes the pen away, and waits likewise. */
  Profile leave(long nextDownNanos, Runnable heartbeat) {
    play(tablet.leave(0));
    return catchUp(() -> tablet.leave(REST_MS), nextDownNanos, heartbeat);
  }

  DrawingTiming soFar() {
    Ink ink = recording.ink();
    Expectation expectation =
        reference == null
            ? Expectation.ofOwn(bench.records(), protocol, ink)
            : new Expectation(expected, reference.tries(), reference.connectorHeads(ink));
    return answers.summary(expectation, ink, profile, new Timeline(bench.activity()));
  }

  Recording recording() {
    return recording;
  }

  private Profile catchUp(Supplier<LiveTablet> rest, long nextDownNanos, Runnable heartbeat) {
    // A rest is whole reports, and the pen needs one more to come back.
    double reportMs = 1000.0 / settings.tablet().settings().reportsPerSecond();
    double lastRestNanos = nextDownNanos - 1e6 * (REST_MS + 2 * reportMs);
    boolean idle = false;
    for (double waitedMs = 0;
        bench.isRunning() && waitedMs < LONGEST_WAIT_MS && recording.endNanos() < lastRestNanos;
        waitedMs += REST_MS) {
      boolean owesRecords = bench.results().size() < expected.size();
      if ((idle && !owesRecords)
          || (waitedMs >= LONGEST_WAIT_FOR_IDLE_MS && (idle || !owesRecords))) {
        break;
      }
      heartbeat.run();
      long before = bench.board().busyCycles();
      play(rest.get());
      idle = settings.millisOf(bench.board().busyCycles() - before) < 0.9 * REST_MS;
    }
    Profile latest = bench.takeProfile();
    profile = profile.plus(latest);
    return latest;
  }

  private void play(LiveTablet drawnOn) {
    int sent = recording.byteCount();
    recording = drawnOn.recording();
    if (reference != null) {
      byte[] bytes = recording.bytes();
      expected.addAll(reference.accept(Arrays.copyOfRange(bytes, sent, bytes.length)));
    }
    bench.play(recording);
  }
}
