package flyspot.app.timing.internal.bench;

import flyspot.app.eval.Progress;
import flyspot.app.eval.internal.parallel.Batch;
import flyspot.app.timing.DrawingTiming;
import flyspot.app.timing.internal.bench.Attempt.Run;
import flyspot.kernel.sim.Frequency;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * Finds the slowest clock at which all drawings hold, by running them: a backlog makes latency grow
 * faster than the clock falls. It takes a drawing that holds at one clock to hold at any faster
 * one.
 */
public final class ClockSearch {
  private static final long STEP_HERTZ = 10_000;
  private static final long FASTEST_STEP = 10_000;
  private static final int FIRST_SUSPECTS = 8;

  private final BiPredicate<Run, Frequency> holdsAt;
  private final Frequency measuredClock;
  private final Progress progress;

  public ClockSearch(
      BiPredicate<Run, Frequency> holdsAt, Frequency measuredClock, Progress progress) {
    this.holdsAt = holdsAt;
    this.measuredClock = measuredClock;
    this.progress = progress;
  }

  /** Empty if there is no figure to time, or if no clock up to 100 MHz will do. */
  public Optional<Frequency> slowestFor(List<Run> runs) {
    if (runs.stream().anyMatch(ClockSearch::isWrongAtAnyClock)
        || runs.stream()
            .allMatch(run -> run.timing().figures().isEmpty() && run.timing().holds())) {
      return Optional.empty();
    }
    List<Run> slowestFirst =
        runs.stream().sorted(Comparator.comparingDouble(run -> -run.timing().maxMs())).toList();
    // The likeliest few set the clock, so that nearly all the others pass at their first run.
    int suspects = Math.min(FIRST_SUSPECTS, runs.size());
    long step = raise(lowestHolding(slowestFirst.get(0), 0), slowestFirst.subList(1, suspects));
    step = raise(step, slowestFirst.subList(suspects, runs.size()));
    return step > FASTEST_STEP ? Optional.empty() : Optional.of(clock(step));
  }

  private static boolean isWrongAtAnyClock(Run run) {
    DrawingTiming timing = run.timing();
    return timing.lostBytes() == 0
        && (timing.fault().isPresent() || timing.comparison().mismatches() > 0);
  }

  /** The lowest step from one on at which all of some runs hold. */
  private long raise(long step, List<Run> runs) {
    if (step > FASTEST_STEP) {
      return step;
    }
    List<Boolean> held = Batch.map(runs, run -> holds(run, step), progress);
    List<Run> failed =
        IntStream.range(0, runs.size()).filter(i -> !held.get(i)).mapToObj(runs::get).toList();
    return failed.isEmpty()
        ? step
        : raise(lowestHolding(failed.get(0), step), failed.subList(1, failed.size()));
  }

  private long lowestHolding(Run run, long failingStep) {
    long failing = failingStep;
    long holding =
        Math.min(FASTEST_STEP, Math.max(2 * failing, measuredClock.hertz() / STEP_HERTZ + 1));
    while (!holds(run, holding)) {
      if (holding == FASTEST_STEP) {
        return FASTEST_STEP + 1;
      }
      failing = holding;
      holding = Math.min(FASTEST_STEP, 2 * holding);
    }
    while (holding - failing > 1) {
      long middle = (failing + holding) / 2;
      if (holds(run, middle)) {
        holding = middle;
      } else {
        failing = middle;
      }
    }
    return holding;
  }

  private boolean holds(Run run, long step) {
    boolean known = run.timing().holds() && clock(step).hertz() >= measuredClock.hertz();
    return known || holdsAt.test(run, clock(step));
  }

  private static Frequency clock(long step) {
    return new Frequency(step * STEP_HERTZ);
  }
}
