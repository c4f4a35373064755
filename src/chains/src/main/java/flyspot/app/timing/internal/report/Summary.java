package flyspot.app.timing.internal.report;

import flyspot.app.timing.Protocol;
import flyspot.app.timing.TimingReport;
import flyspot.app.timing.internal.bench.Yardstick;
import flyspot.board.BoardSettings;
import flyspot.kernel.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The lines that the terminal and the page both show. */
public final class Summary {
  private final List<Map.Entry<String, String>> lines = new ArrayList<>();

  private Summary() {}

  public static List<Map.Entry<String, String>> of(TimingReport report) {
    Summary summary = new Summary();
    BoardSettings board = report.settings().board();
    summary.add("firmware", report.firmware().name() + " at " + board.clock() + waitStates(board));
    summary.add(
        "figures",
        Text.format(
            "%,d in %s, %,d over the budget of %s ms",
            report.figures().size(),
            counted(report.drawings().size(), "drawing"),
            report.overBudget(),
            Text.decimal(report.settings().budgetMs())));
    if (!report.figures().isEmpty()) {
      summary.addTimes(report);
    }
    if (report.tries() > 0 || report.reference().equals(Protocol.JAVA)) {
      summary.add("cutting", Text.format("%,d tries", report.tries()));
    }
    summary.add("lost bytes", Text.format("%,d", report.lostBytes()));
    summary.addComparison(report);
    report.drawings().stream()
        .filter(drawing -> !drawing.fullBuffers().isEmpty())
        .findFirst()
        .ifPresent(
            d ->
                summary.add(
                    "full buffers",
                    Text.format(
                        "%,d, first in %s: %s",
                        report.fullBuffers(), d.name(), d.fullBuffers().get(0))));
    summary.add(
        "memory",
        Text.format(
            "ROM %,d bytes, RAM %,d bytes, stack %,d bytes",
            report.firmware().romBytes(), report.firmware().ramBytes(), report.stackBytes()));
    report
        .slowestClock()
        .ifPresent(
            clock ->
                summary.add("slowest clock", clock + " still holds the budget, on this ink alone"));
    return List.copyOf(summary.lines);
  }

  private void addComparison(TimingReport report) {
    String results = counted(report.hostMismatches(), "result");
    if (report.reference().equals(Protocol.JAVA)) {
      add("unlike Java", results);
    } else if (report.reference().equals(Yardstick.NONE.name())) {
      add("reference", "none, so the results may be wrong; eval figures --firmware scores them");
    } else {
      add("reference", report.reference() + ", " + results + " unlike its own");
    }
  }

  private void addTimes(TimingReport report) {
    add(
        "latency",
        Text.format(
            "mean %.1f ms, 99th percentile %.1f ms, worst %.1f ms",
            report.meanMs(), report.percentileMs(99), report.maxMs()));
    add(
        "processor time",
        Text.format(
            "%.1f ms a figure between lift and answer, %.1f ms a figure in all",
            report.meanProcessorMs(), report.allProcessorMsPerFigure()));
  }

  private static String waitStates(BoardSettings board) {
    return board.romWaitStates() + board.ramWaitStates() == 0
        ? ""
        : ", wait states: "
            + board.romWaitStates()
            + " in ROM, "
            + board.ramWaitStates()
            + " in RAM";
  }

  private void add(String name, String value) {
    lines.add(Map.entry(name, value));
  }

  /** Such as {@code 1 byte} or {@code 2,000 bytes}. */
  public static String counted(long number, String noun) {
    return Text.format("%,d %s%s", number, noun, number == 1 ? "" : "s");
  }
}
