package flyspot.app.timing.internal.bench;

import flyspot.app.timing.DrawingCrash;
import flyspot.app.timing.TimingSettings;
import flyspot.board.Board;
import flyspot.board.Ending;
import flyspot.board.Firmware;
import flyspot.board.Profile;
import flyspot.board.Profiler;
import flyspot.board.Result;
import flyspot.board.ResultRecord;
import flyspot.kernel.internal.Text;
import flyspot.kernel.sim.Frequency;
import flyspot.tablet.Recording;
import flyspot.tablet.internal.line.SerialFrame;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A board wired to the tablet for one drawing. Times count from the opening of the serial port. */
public final class Bench {
  /** A program that owes something and is silent for this many cycles is taken to hang. */
  static final long PATIENCE_CYCLES = 200_000_000;

  private static final long SLICE_NANOS = 10_000_000;
  private static final long SHORTEST_SLICE_CYCLES = 1000;
  static final int MAX_RESULT_WORDS = 1 << 20;

  /** What a record counts toward that limit besides its words. */
  static final int RECORD_WORDS = 8;

  private final TimingSettings settings;
  private final Frequency clock;
  private final Board board;
  private final Profiler profiler;
  private final long sliceNanos;
  private final ActivityLog activity;
  private final List<Result> results = new ArrayList<>();
  private final List<PenUp> penUps = new ArrayList<>();
  private @Nullable Ending fault;
  private long originCycle = -1;
  private int sentBytes;
  private int resultWords;
  private Counts atSliceStart = new Counts(0, 0, 0);
  private long slices;

  /** The moment that a stroke ended, and the processor's busy cycles until then. */
  record PenUp(long nanos, long busyCycles) {}

  private record Counts(long arrivedBytes, long busyCycles, long lostBytes) {}

  public Bench(Firmware firmwareWithTables, TimingSettings settings) {
    this.settings = settings;
    clock = settings.board().clock();
    board = new Board(firmwareWithTables, settings.board());
    profiler = board.profile();
    sliceNanos = Math.max(SLICE_NANOS, clock.nanosAt(SHORTEST_SLICE_CYCLES));
    activity = new ActivityLog(sliceNanos / 1e6);
  }

  /** Sends what is new in a recording, and runs until the tablet's next report would be taken. */
  public void play(Recording recording) {
    board.serialInput().send(recording, sentBytes, recording.byteCount());
    sentBytes = recording.byteCount();
    if (originCycle < 0) {
      startUp();
    }
    for (int stroke = penUps.size(); stroke < recording.strokeCount(); stroke++) {
      long liftNanos = recording.penLiftNanos(stroke);
      runTo(liftNanos);
      penUps.add(new PenUp(liftNanos, board.busyCycles()));
      activity.addStroke(recording.penDownNanos(stroke) / 1e6, liftNanos / 1e6);
    }
    runTo(recording.endNanos());
  }

  /**
   * Runs on after the last byte until the processor sleeps. One that never does gets the budget's
   * time after the last record that is due, to show any record too many.
   */
  public void drain(int dueRecords) {
    long heardCycle = board.cycles();
    while (isRunning() && !board.isAsleep()) {
      int heard = results.size();
      runTo((slices + 1) * sliceNanos);
      heardCycle = results.size() > heard && heard < dueRecords ? board.cycles() : heardCycle;
      long silence = board.cycles() - heardCycle;
      if (results.size() >= dueRecords && settings.millisOf(silence) > settings.budgetMs()) {
        return;
      }
      if (silence > PATIENCE_CYCLES) {
        if (results.size() < dueRecords) {
          breakOff(
              Text.format(
                  "no answer for %,d cycles; the processor is in %s",
                  PATIENCE_CYCLES, board.place()));
        }
        return;
      }
    }
    if (fault == null && results.size() < dueRecords) {
      fault = board.ending().orElse(null);
    }
  }

  /**
   * Runs on after the last byte when no one knows how many records are due. The firmware must then
   * sleep, or say that it has finished; else a hang could pass for a drawing without figures.
   */
  public void drain(Predicate<ResultRecord> isLast) {
    long lastByteCycle = board.cycles();
    while (isRunning() && !board.isAsleep() && !endsWith(isLast)) {
      runTo((slices + 1) * sliceNanos);
      long heardCycle = results.isEmpty() ? 0 : results.get(results.size() - 1).cycle();
      if (board.cycles() - Math.max(lastByteCycle, heardCycle) > PATIENCE_CYCLES) {
        breakOff(
            Text.format(
                "it has neither slept nor finished for %,d cycles; the processor is in %s",
                PATIENCE_CYCLES, board.place()));
      }
    }
    if (fault == null && !endsWith(isLast)) {
      fault = board.ending().orElse(null);
    }
  }

  public boolean isRunning() {
    return fault == null && board.ending().isEmpty();
  }

  public Board board() {
    return board;
  }

  /** In the order of their writing. */
  public List<Result> results() {
    return results;
  }

  public List<ResultRecord> records() {
    return results.stream().map(Result::record).toList();
  }

  List<PenUp> penUps() {
    return penUps;
  }

  long nanosOf(Result result) {
    return clock.nanosAt(Math.max(0, result.cycle() - originCycle));
  }

  /** An exit with code 0 is no fault unless it left records unwritten. */
  public Optional<Ending> fault() {
    return Optional.ofNullable(fault)
        .or(() -> board.ending().filter(ending -> !ending.isSuccess()));
  }

  /** The crash, if there was one while this recording was played. */
  public Optional<DrawingCrash> crash(Recording recording) {
    long nanos = clock.nanosAt(Math.max(0, board.cycles() - originCycle));
    int begun =
        (int)
            IntStream.range(0, recording.strokeCount())
                .filter(stroke -> recording.penDownNanos(stroke) <= nanos)
                .count();
    boolean penIsDown = begun > 0 && nanos <= recording.penLiftNanos(begun - 1);
    return fault()
        .flatMap(Ending::crash)
        .map(
            crash ->
                new DrawingCrash(crash, board.backtrace(), board.cycles(), begun - 1, penIsDown));
  }

  /** The cycles since the last call. */
  public Profile takeProfile() {
    return profiler.take();
  }

  public ActivityLog activity() {
    return activity;
  }

  private boolean endsWith(Predicate<ResultRecord> isLast) {
    return !results.isEmpty() && isLast.test(results.get(results.size() - 1).record());
  }

  private void startUp() {
    while (board.serialOpenedCycle().isEmpty() && isRunning()) {
      board.runUntil(board.cycles() + SHORTEST_SLICE_CYCLES);
      collect();
      if (board.serialOpenedCycle().isEmpty()
          && (board.isAsleep() || board.cycles() > PATIENCE_CYCLES)) {
        breakOff("the serial port was never opened; the processor is in " + board.place());
      }
    }
    originCycle = board.serialOpenedCycle().orElse(board.cycles());
    atSliceStart = counts();
    if (board.serialOpenedCycle().isPresent()) {
      profiler.take();
    }
  }

  private void runTo(long nanos) {
    while (isRunning()) {
      long sliceEnd = (slices + 1) * sliceNanos;
      board.runUntil(originCycle + clock.firstEdgeFrom(Math.min(nanos, sliceEnd)));
      collect();
      if (sliceEnd <= nanos) {
        endSlice();
      }
      if (sliceEnd >= nanos) {
        return;
      }
    }
  }

  private void endSlice() {
    Counts now = counts();
    activity.addSlice(
        1000.0
            * SerialFrame.BITS
            * (now.arrivedBytes() - atSliceStart.arrivedBytes())
            / settings.board().baud(),
        settings.millisOf(now.busyCycles() - atSliceStart.busyCycles()),
        now.lostBytes() > atSliceStart.lostBytes());
    atSliceStart = now;
    slices++;
  }

  private Counts counts() {
    return new Counts(
        sentBytes - board.serialInput().waitingBytes(), board.busyCycles(), board.lostBytes());
  }

  private void collect() {
    activity.setBusyCycles(board.busyCycles());
    for (Result result : board.takeResults()) {
      results.add(result);
      resultWords += RECORD_WORDS + result.record().words().size();
    }
    if (resultWords > MAX_RESULT_WORDS) {
      fault =
          Ending.of(
              Ending.Kind.FLOODED, "more results than the limit of " + MAX_RESULT_WORDS + " words");
    } else if (board.busyCycles() > settings.cycleLimit()) {
      breakOff(
          Text.format(
              "the limit of %,d busy cycles was reached in %s",
              settings.cycleLimit(), board.place()));
    }
  }

  private void breakOff(String why) {
    fault = Ending.of(Ending.Kind.CYCLE_LIMIT, why);
  }
}
