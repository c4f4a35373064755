package flyspot.app.timing;

import flyspot.app.eval.Progress;
import flyspot.app.eval.internal.parallel.Batch;
import flyspot.app.timing.internal.search.Plan;
import flyspot.kernel.BadInputException;
import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.tablet.files.InkSample;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/**
 * Looks for the ink on which firmware is slowest. It draws spirals, coils, scribbles and hatching
 * with a plain box beside or across them, keeps the worst drawings, and mutates those. The same
 * seed and number of trials find the same ink on every host.
 */
public final class WorstInkSearch {
  /** The most trials of one search. */
  public static final int MAX_TRIALS = 1_000_000;

  private static final String BOX_LABEL = "rectangle";
  private static final int LINES = 6;
  private static final int FRESH_A_ROUND = 2;

  /** Wrong records, lost bytes and crashes are worse than any latency. */
  private static final Comparator<Trial> BADNESS =
      Comparator.<Trial, Boolean>comparing(trial -> !trial.right).thenComparing(Trial::maxMs);

  private final FigureTimer timer;
  private final List<List<Stroke>> starts = new ArrayList<>();

  /**
   * What a search found.
   *
   * @param worst the worst drawing of each line of descent, the very worst first, and then the
   *     first whose box was not read, if there is one
   * @param trials fewer than asked for if the firmware broke off
   * @param unreadBoxes the trials in which the last box was not read as a rectangle
   */
  public record Findings(List<InkSample> worst, int trials, int unreadBoxes) {
    public Findings {
      worst = List.copyOf(worst);
    }
  }

  private record Trial(Plan plan, boolean right, boolean brokeOff, double maxMs, boolean boxRead) {}

  /** If drawings are given, the doodles go over one of them, and it is drawn at varied speeds. */
  public WorstInkSearch(FigureTimer timer, List<InkSample> drawings) {
    this.timer = timer;
    for (InkSample drawing : drawings) {
      Ink counts = timer.settings().tablet().digitize(drawing.ink());
      starts.add(
          counts.strokes().stream().map(s -> s.transformed(counts.mmPerUnit(), 0, 0)).toList());
    }
    if (starts.isEmpty()) {
      starts.add(List.of());
    }
  }

  public Findings run(long seed, int trials, Progress progress) {
    if (trials < 1 || trials > MAX_TRIALS) {
      throw new BadInputException("a search has from 1 to " + MAX_TRIALS + " trials");
    }
    Random random = new Random(seed);
    List<Trial> lines = new ArrayList<>();
    List<Trial> unread = new ArrayList<>();
    int done = 0;
    while (done < trials && lines.stream().noneMatch(Trial::brokeOff)) {
      List<Plan> plans = new ArrayList<>();
      lines.forEach(line -> plans.add(line.plan.mutated(random)));
      while (plans.size() < LINES + FRESH_A_ROUND) {
        plans.add(Plan.random(starts.get(random.nextInt(starts.size())), random));
      }
      List<Plan> due = plans.subList(0, Math.min(plans.size(), trials - done));
      List<Trial> round = Batch.map(due, this::attempt, Progress.NONE);
      round.stream().filter(trial -> !trial.boxRead).forEach(unread::add);
      select(lines, round);
      done += round.size();
      progress.update(done, trials);
    }
    List<InkSample> worst = new ArrayList<>();
    lines.forEach(line -> worst.add(sample("worst-" + (worst.size() + 1), line)));
    unread.stream().limit(1).forEach(trial -> worst.add(sample("unread-box", trial)));
    return new Findings(worst, done, unread.size());
  }

  /** A mutant competes only with its parent, so that no one kind of ink crowds the others out. */
  private static void select(List<Trial> lines, List<Trial> round) {
    int parents = lines.size();
    for (int i = 0; i < round.size(); i++) {
      if (i >= parents) {
        lines.add(round.get(i));
      } else if (BADNESS.compare(round.get(i), lines.get(i)) >= 0) {
        lines.set(i, round.get(i));
      }
    }
    lines.sort(BADNESS.reversed());
    lines.subList(Math.min(LINES, lines.size()), lines.size()).clear();
  }

  private Trial attempt(Plan plan) {
    Ink ink = plan.ink();
    DrawingTiming timing = timer.time("trial", ink);
    boolean boxRead =
        timing.figures().stream()
            .anyMatch(
                figure ->
                    figure.lastStroke() == ink.strokes().size() - 1
                        && figure.label().equals(BOX_LABEL));
    return new Trial(plan, timing.isRight(), timing.fault().isPresent(), timing.maxMs(), boxRead);
  }

  private static InkSample sample(String name, Trial trial) {
    return InkSample.of(name, trial.plan.ink(), name);
  }
}
