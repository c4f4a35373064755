package flyspot.app.timing;

import static flyspot.app.timing.internal.report.Summary.counted;

import flyspot.app.internal.csv.Csv;
import flyspot.app.timing.internal.bench.Yardstick;
import flyspot.app.timing.internal.report.HtmlReport;
import flyspot.app.timing.internal.report.Summary;
import flyspot.board.Crash;
import flyspot.board.Ending;
import flyspot.board.Firmware;
import flyspot.board.Profile;
import flyspot.kernel.internal.Text;
import flyspot.kernel.sim.Frequency;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/**
 * The timing of a set of drawings, and the verdict. Latencies are 0 when there is no figure.
 *
 * @param firmware with its tables
 * @param refusals a line for each drawing that was bad input
 * @param untried drawings left out because the firmware broke off on all before them
 * @param slowestClock at which all would still hold, if it was searched for and there is one
 * @param reference what the records were compared with: {@code Java}, {@code none} or an image
 */
public record TimingReport(
    Firmware firmware,
    TimingSettings settings,
    List<DrawingTiming> drawings,
    List<String> refusals,
    int untried,
    Optional<Frequency> slowestClock,
    String reference) {
  /** The latencies of all figures with one label. */
  public record LabelTiming(String label, long figures, double meanMs, double maxMs) {}

  public TimingReport {
    drawings = List.copyOf(drawings);
    refusals = List.copyOf(refusals);
  }

  /** With the Java recognizer as the reference. */
  public TimingReport(
      Firmware firmware,
      TimingSettings settings,
      List<DrawingTiming> drawings,
      List<String> refusals,
      int untried,
      Optional<Frequency> slowestClock) {
    this(firmware, settings, drawings, refusals, untried, slowestClock, Protocol.JAVA);
  }

  public boolean passed() {
    return failures().isEmpty();
  }

  /**
   * Why the firmware does not pass: a line for each run that broke off, and for each other kind of
   * reason with its first case.
   */
  public List<String> failures() {
    List<String> reasons = new ArrayList<>();
    for (DrawingTiming drawing : drawings) {
      drawing
          .fault()
          .ifPresent(
              fault -> reasons.add(drawing.name() + ": the run broke off: " + fault.message()));
    }
    if (!refusals.isEmpty()) {
      reasons.add(counted(refusals.size(), "drawing") + " refused, first " + refusals.get(0));
    }
    if (untried > 0) {
      reasons.add(counted(untried, "further drawing") + " not tried");
    }
    if (sum(DrawingTiming::records) == 0 && refusals.isEmpty()) {
      reasons.add("the firmware answered nothing");
    }
    first(drawing -> drawing.lostBytes() > 0)
        .ifPresent(d -> reasons.add(counted(lostBytes(), "byte") + " lost, first in " + d.name()));
    first(drawing -> drawing.comparison().mismatches() > 0)
        .ifPresent(
            d ->
                reasons.add(
                    Text.format(
                        "%s %s, first in %s, %s",
                        counted(hostMismatches(), "result"),
                        mismatchWords(),
                        d.name(),
                        d.comparison().firstDifference())));
    if (overBudget() > 0) {
      reasons.add(
          Text.format(
              "%s over the budget of %s ms; the worst took %.1f ms",
              counted(overBudget(), "figure"), Text.decimal(settings.budgetMs()), maxMs()));
    }
    return reasons;
  }

  public Optional<Crash> firstCrash() {
    return drawings.stream()
        .flatMap(drawing -> drawing.fault().flatMap(Ending::crash).stream())
        .findFirst();
  }

  public List<FigureTiming> figures() {
    return drawings.stream().flatMap(drawing -> drawing.figures().stream()).toList();
  }

  /** In the order of the labels. */
  public List<LabelTiming> byLabel() {
    Map<String, DoubleSummaryStatistics> latencies =
        figures().stream()
            .collect(
                Collectors.groupingBy(
                    FigureTiming::label,
                    TreeMap::new,
                    Collectors.summarizingDouble(FigureTiming::latencyMs)));
    List<LabelTiming> labels = new ArrayList<>();
    latencies.forEach(
        (label, ms) ->
            labels.add(new LabelTiming(label, ms.getCount(), ms.getAverage(), ms.getMax())));
    return labels;
  }

  public long overBudget() {
    return figures().stream().filter(FigureTiming::late).count();
  }

  public double meanMs() {
    return figures().stream().mapToDouble(FigureTiming::latencyMs).average().orElse(0);
  }

  /** The shortest latency that this percentage of the figures does not exceed. */
  public double percentileMs(int percent) {
    double[] sorted = figures().stream().mapToDouble(FigureTiming::latencyMs).sorted().toArray();
    long rank = ((long) sorted.length * percent + 99) / 100;
    return sorted.length == 0 ? 0 : sorted[(int) Math.max(1, rank) - 1];
  }

  public double maxMs() {
    return percentileMs(100);
  }

  /** The mean time that the processor was busy between a pen's lift and its figure's record. */
  public double meanProcessorMs() {
    return figures().stream()
        .mapToDouble(figure -> settings.millisOf(figure.cycles()))
        .average()
        .orElse(0);
  }

  /** All busy time, that for text, connectors and the serial port included, over the figures. */
  public double allProcessorMsPerFigure() {
    int figures = figures().size();
    return figures == 0 ? 0 : settings.millisOf(busyCycles()) / figures;
  }

  public long busyCycles() {
    return sum(drawing -> drawing.profile().totalCycles());
  }

  public long hostMismatches() {
    return sum(drawing -> drawing.comparison().mismatches());
  }

  public long lostBytes() {
    return sum(DrawingTiming::lostBytes);
  }

  /** What the firmware did that works here but would not on real parts. It fails no run. */
  public List<String> warnings() {
    return drawings.stream().flatMap(drawing -> drawing.warnings().stream()).distinct().toList();
  }

  public long fullBuffers() {
    return sum(drawing -> drawing.fullBuffers().size());
  }

  public long tries() {
    return sum(DrawingTiming::tries);
  }

  public int stackBytes() {
    return drawings.stream().mapToInt(DrawingTiming::stackBytes).max().orElse(0);
  }

  public Profile profile() {
    return drawings.stream().map(DrawingTiming::profile).reduce(Profile.EMPTY, Profile::plus);
  }

  /** A line for each figure, under a header. */
  public String csv() {
    StringBuilder csv =
        new StringBuilder(
            Csv.row(
                "drawing",
                "figure",
                "label",
                "last_stroke",
                "pen_up_ms",
                "latency_ms",
                "cycles",
                "late"));
    for (FigureTiming f : figures()) {
      csv.append(
          Csv.row(
              f.drawing(),
              f.id(),
              f.label(),
              f.lastStroke(),
              Text.decimal(f.penUpMs()),
              Text.decimal(f.latencyMs()),
              f.cycles(),
              f.late()));
    }
    return csv.toString();
  }

  /** The main results as pairs of a name and a value, for people. */
  public List<Map.Entry<String, String>> summary() {
    return Summary.of(this);
  }

  /** One page that needs no other file. */
  public String html() {
    return HtmlReport.of(this);
  }

  private String mismatchWords() {
    if (reference.equals(Protocol.JAVA)) {
      return "unlike the Java recognizer's";
    }
    return reference.equals(Yardstick.NONE.name())
        ? "without sense"
        : "unlike those of " + reference;
  }

  private Optional<DrawingTiming> first(Predicate<DrawingTiming> test) {
    return drawings.stream().filter(test).findFirst();
  }

  private long sum(ToLongFunction<DrawingTiming> count) {
    return drawings.stream().mapToLong(count).sum();
  }
}
