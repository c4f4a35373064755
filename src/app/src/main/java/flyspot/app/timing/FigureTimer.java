package flyspot.app.timing;

import flyspot.app.eval.Batch;
import flyspot.app.eval.Progress;
import flyspot.board.Firmware;
import flyspot.board.ResultRecord;
import flyspot.kernel.BadInputException;
import flyspot.kernel.Ink;
import flyspot.kernel.sim.Frequency;
import flyspot.tablet.Recording;
import flyspot.tablet.files.InkSample;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Draws ink on the tablet, runs figure firmware on the tablet's bytes, and measures each figure
 * from the lift of the pen to its record. Every drawing gets a fresh board. Safe for many threads.
 */
public final class FigureTimer {
  /** If the firmware breaks off on all of the first drawings, the rest are not tried. */
  private static final int TRIAL_DRAWINGS = 4;

  private final Firmware firmware;
  private final Protocol protocol;
  private final TimingSettings settings;

  /** A drawing's timing, with what it takes to run it again at another clock. */
  record Run(Ink ink, List<ResultRecord> expected, DrawingTiming timing) {}

  /** The protocol's tables are put into the firmware's ROM. */
  public FigureTimer(Firmware firmware, Protocol protocol, TimingSettings settings) {
    this.firmware = firmware.withTables(protocol.tables());
    this.protocol = protocol;
    this.settings = settings;
  }

  public DrawingTiming time(String name, Ink ink) {
    return run(name, ink).timing();
  }

  /** Times drawings on all cores. */
  public TimingReport time(List<InkSample> drawings, Progress progress) {
    return report(drawings, runAll(drawings, progress), Optional.empty());
  }

  /** The same, with a search for the slowest clock, which runs every drawing a second time. */
  public TimingReport timeWithSlowestClock(List<InkSample> drawings, Progress progress) {
    List<Run> runs = runAll(drawings, progress);
    return report(
        drawings,
        runs,
        new ClockSearch(this::holdsAt, settings.board().clock(), progress).slowestFor(runs));
  }

  /** Switches board and tablet on, to be drawn on stroke by stroke. */
  public LiveTiming open() {
    return new LiveTiming(firmware, protocol, settings);
  }

  private List<Run> runAll(List<InkSample> drawings, Progress progress) {
    int trial = Math.min(TRIAL_DRAWINGS, drawings.size());
    List<Run> runs =
        new ArrayList<>(Batch.map(drawings.subList(0, trial), this::run, Progress.NONE));
    if (runs.stream().anyMatch(run -> run.timing().fault().isEmpty())) {
      Progress rest = (done, total) -> progress.update(trial + done, trial + total);
      runs.addAll(Batch.map(drawings.subList(trial, drawings.size()), this::run, rest));
    }
    return runs;
  }

  private Run run(InkSample drawing) {
    return run(drawing.name(), drawing.ink());
  }

  private Run run(String name, Ink ink) {
    Recording recording = record(name, ink);
    Protocol.Reference reference = protocol.reference();
    List<ResultRecord> expected = reference.accept(recording.bytes());
    return new Run(ink, expected, measure(name, recording, expected, reference.tries(), settings));
  }

  private Recording record(String name, Ink ink) {
    try {
      return settings.tablet().play(ink);
    } catch (BadInputException fault) {
      throw new BadInputException(name, String.valueOf(fault.getMessage()));
    }
  }

  private boolean holdsAt(Run run, Frequency clock) {
    String name = run.timing().name();
    return measure(name, record(name, run.ink()), run.expected(), 0, settings.withClock(clock))
        .holds();
  }

  private DrawingTiming measure(
      String name,
      Recording recording,
      List<ResultRecord> expected,
      long tries,
      TimingSettings conditions) {
    Bench bench = new Bench(firmware, conditions);
    bench.play(recording);
    bench.drain(expected.size());
    return new Answers(name, bench, protocol, conditions)
        .summary(expected, tries, bench.takeProfile());
  }

  private TimingReport report(
      List<InkSample> drawings, List<Run> runs, Optional<Frequency> slowestClock) {
    return new TimingReport(
        firmware,
        settings,
        runs.stream().map(Run::timing).toList(),
        drawings.size() - runs.size(),
        slowestClock);
  }
}
