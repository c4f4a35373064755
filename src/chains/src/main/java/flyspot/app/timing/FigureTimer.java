package flyspot.app.timing;

import flyspot.app.eval.Progress;
import flyspot.app.eval.internal.parallel.Batch;
import flyspot.app.timing.internal.bench.Answers;
import flyspot.app.timing.internal.bench.Attempt;
import flyspot.app.timing.internal.bench.Attempt.Refusal;
import flyspot.app.timing.internal.bench.Attempt.Run;
import flyspot.app.timing.internal.bench.Bench;
import flyspot.app.timing.internal.bench.ClockSearch;
import flyspot.app.timing.internal.bench.Expectation;
import flyspot.app.timing.internal.bench.Yardstick;
import flyspot.app.timing.internal.replay.DrawingReplay;
import flyspot.board.Board;
import flyspot.board.Firmware;
import flyspot.board.ResultRecord;
import flyspot.board.Waveform;
import flyspot.kernel.BadInputException;
import flyspot.kernel.Ink;
import flyspot.kernel.sim.Frequency;
import flyspot.tablet.Recording;
import flyspot.tablet.files.InkSample;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Draws ink on the tablet, runs figure firmware on the tablet's bytes, and measures each figure
 * from the lift of the pen to its record. Every drawing gets a fresh board. Safe for many threads.
 */
public final class FigureTimer {
  /** If the firmware hangs or gives up on all of the first drawings, the rest are not tried. */
  private static final int TRIAL_DRAWINGS = 4;

  private final Firmware firmware;
  private final Protocol protocol;
  private final TimingSettings settings;
  private final Protocol latestProtocol;
  private final Yardstick yardstick;

  static {
    DrawingReplay.openWith(FigureTimer::replay);
  }

  /**
   * The protocol's tables are put into the firmware's ROM, and its reference checks the records.
   * Firmware that was built for an earlier version of the protocol gets that version's.
   */
  public FigureTimer(Firmware firmware, Protocol protocol, TimingSettings settings) {
    this.latestProtocol = protocol;
    this.protocol = protocol.suitedTo(firmware);
    this.firmware = firmware.withTables(this.protocol.tables());
    this.settings = settings;
    this.yardstick = Yardstick.of(this.protocol);
  }

  private FigureTimer(FigureTimer other, Yardstick yardstick) {
    this.latestProtocol = other.latestProtocol;
    this.protocol = other.protocol;
    this.firmware = other.firmware;
    this.settings = other.settings;
    this.yardstick = yardstick;
  }

  /** A timer that compares the records with those of another image. */
  public FigureTimer withReference(Firmware image) {
    return new FigureTimer(this, Yardstick.of(image, latestProtocol));
  }

  /** A timer for a recognizer of one's own. Its records only have to be well formed. */
  public FigureTimer withoutReference() {
    return new FigureTimer(this, Yardstick.NONE);
  }

  /** What the records are compared with: {@code Java}, {@code none} or an image's name. */
  public String referenceName() {
    return yardstick.name();
  }

  public TimingSettings settings() {
    return settings;
  }

  public DrawingTiming time(String name, Ink ink) {
    return run(name, ink).timing();
  }

  /** Times drawings on all cores. One that the tablet refuses is named in the report. */
  public TimingReport time(List<InkSample> drawings, Progress progress) {
    return report(drawings, progress, runs -> Optional.empty());
  }

  /** The same, with a search for the slowest clock, which runs every drawing a second time. */
  public TimingReport timeWithSlowestClock(List<InkSample> drawings, Progress progress) {
    return report(
        drawings,
        progress,
        new ClockSearch(this::holdsAt, settings.board().clock(), progress)::slowestFor);
  }

  /** Runs a drawing again to tell more of its crash, if it has one. */
  public Optional<DrawingCrash> crashIn(Ink ink) {
    Recording recording = settings.tablet().play(ink);
    Bench bench = new Bench(firmware, settings);
    run("", ink, recording, bench);
    return bench.crash(recording);
  }

  /**
   * Runs a drawing again for the waveform of one of its figures, from the start of the figure's
   * last stroke to its record. The scopes are pen, serial and cpu.
   */
  public Waveform waveform(Ink ink, FigureTiming figure) {
    return replay(ink).waveformOf(figure);
  }

  /** Switches board and tablet on, to be drawn on stroke by stroke. */
  public LiveTiming open() {
    return new LiveTiming(firmware, protocol, yardstick, settings);
  }

  private TimingReport report(
      List<InkSample> drawings,
      Progress progress,
      Function<List<Run>, Optional<Frequency>> slowestClock) {
    int trial = Math.min(TRIAL_DRAWINGS, drawings.size());
    List<Attempt> attempts =
        new ArrayList<>(Batch.map(drawings.subList(0, trial), this::attempt, Progress.NONE));
    if (!attempts.stream()
        .allMatch(
            a ->
                a instanceof Run run
                    && run.timing().fault().filter(fault -> fault.crash().isEmpty()).isPresent())) {
      Progress rest = (done, total) -> progress.update(trial + done, trial + total);
      attempts.addAll(Batch.map(drawings.subList(trial, drawings.size()), this::attempt, rest));
    }
    List<Run> runs = new ArrayList<>();
    List<String> refusals = new ArrayList<>();
    for (Attempt attempt : attempts) {
      if (attempt instanceof Run run) {
        runs.add(run);
      } else if (attempt instanceof Refusal refusal) {
        refusals.add(refusal.message());
      }
    }
    List<DrawingTiming> timings = runs.stream().map(Run::timing).toList();
    return new TimingReport(
        firmware,
        settings,
        timings,
        refusals,
        drawings.size() - attempts.size(),
        slowestClock.apply(runs),
        yardstick.name());
  }

  private Attempt attempt(InkSample drawing) {
    try {
      return run(drawing.name(), drawing.ink());
    } catch (BadInputException fault) {
      return new Refusal(drawing.name() + ": " + fault.getMessage());
    }
  }

  private Run run(String name, Ink ink) {
    return run(name, ink, settings.tablet().play(ink), new Bench(firmware, settings));
  }

  private DrawingReplay replay(Ink ink) {
    Recording recording = settings.tablet().play(ink);
    Bench bench = new Bench(firmware, settings);
    DrawingTiming timing = run("live", ink, recording, bench).timing();
    Board board = bench.board();
    return new DrawingReplay(
        firmware,
        settings.board(),
        recording,
        timing,
        board.serialOpenedCycle().orElse(0),
        board.cycles());
  }

  private Run run(String name, Ink ink, Recording recording, Bench bench) {
    Protocol.Reference reference = yardstick.references().get().orElse(null);
    if (reference == null) {
      bench.play(recording);
      bench.drain(protocol::isLast);
      Expectation own = Expectation.ofOwn(bench.records(), protocol, recording.ink());
      return new Run(ink, own, summary(name, bench, own, recording, settings));
    }
    List<ResultRecord> records = reference.accept(recording.bytes());
    Expectation expected =
        new Expectation(records, reference.tries(), reference.connectorHeads(recording.ink()));
    return new Run(ink, expected, measure(name, bench, recording, expected, settings));
  }

  private boolean holdsAt(Run run, Frequency clock) {
    Recording recording = settings.tablet().play(run.ink());
    TimingSettings slower = settings.withClock(clock);
    return measure(
            run.timing().name(), new Bench(firmware, slower), recording, run.expected(), slower)
        .holds();
  }

  private DrawingTiming measure(
      String name,
      Bench bench,
      Recording recording,
      Expectation expected,
      TimingSettings conditions) {
    bench.play(recording);
    bench.drain(expected.records().size());
    return summary(name, bench, expected, recording, conditions);
  }

  private DrawingTiming summary(
      String name,
      Bench bench,
      Expectation expected,
      Recording recording,
      TimingSettings conditions) {
    return new Answers(name, bench, protocol, yardstick, conditions)
        .summary(expected, recording.ink(), bench.takeProfile(), new Timeline(bench.activity()));
  }
}
