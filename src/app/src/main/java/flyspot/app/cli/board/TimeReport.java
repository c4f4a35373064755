package flyspot.app.cli.board;

import flyspot.app.cli.Json;
import flyspot.app.timing.FigureTiming;
import flyspot.app.timing.Protocol;
import flyspot.app.timing.TimingReport;
import flyspot.board.BoardSettings;
import flyspot.board.Profile;
import flyspot.kernel.internal.Text;
import flyspot.kernel.internal.TextTable;
import flyspot.kernel.sim.Frequency;
import flyspot.tablet.TabletSettings;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What {@code time} prints. */
final class TimeReport {
  private TimeReport() {}

  static Map<String, Object> fields(TimingReport report) {
    Profile profile = report.profile();
    return Json.fields(
        "passed", report.passed(),
        "figures", report.figures().size(),
        "over_budget", report.overBudget(),
        "mean_ms", report.meanMs(),
        "p99_ms", report.percentileMs(99),
        "max_ms", report.maxMs(),
        "host_mismatches", report.hostMismatches(),
        "reference", report.reference().equals(Protocol.JAVA) ? "java" : report.reference(),
        "lost_bytes", report.lostBytes(),
        "full_buffers", report.fullBuffers(),
        "failures", report.failures(),
        "crash", report.firstCrash().orElse(null),
        "drawings", report.drawings().size(),
        "clock_hz", report.settings().board().clock().hertz(),
        "budget_ms", report.settings().budgetMs(),
        "slowest_clock_hz", report.slowestClock().map(Frequency::hertz).orElse(null),
        "processor_ms", report.meanProcessorMs(),
        "all_processor_ms_per_figure", report.allProcessorMsPerFigure(),
        "busy_cycles", report.busyCycles(),
        "tries", report.tries(),
        "rom_bytes", report.firmware().romBytes(),
        "ram_bytes", report.firmware().ramBytes(),
        "stack_bytes", report.stackBytes(),
        "labels", report.byLabel(),
        "stages", profile.stages(),
        "profile", profile.functions(),
        "results", report.figures());
  }

  /** The verdict comes last, where a long list leaves it in sight. */
  static String text(
      TimingReport report,
      boolean withFunctions,
      List<Map.Entry<String, String>> moreLines,
      String crashes) {
    Profile profile = report.profile();
    StringBuilder text = new StringBuilder(figures(report.figures()));
    text.append(labels(report));
    if (withFunctions) {
      text.append(ProfileTable.of(profile)).append('\n');
    }
    text.append(stages(profile)).append('\n');
    Stream.concat(report.summary().stream(), moreLines.stream())
        .forEach(
            line ->
                text.append(
                    Text.format("%-15s %s\n", line.getKey(), Text.printable(line.getValue()))));
    text.append('\n').append(crashes);
    report.failures().forEach(reason -> text.append("FAILED: " + Text.printable(reason) + "\n"));
    return text + (report.passed() ? pass(report) : "");
  }

  private static String pass(TimingReport report) {
    BoardSettings board = report.settings().board();
    TabletSettings tablet = report.settings().tablet().settings();
    boolean isWithinAccount =
        board.romWaitStates() + board.ramWaitStates() == 0
            && board.clock().hertz() >= BoardSettings.DEFAULT.clock().hertz()
            && tablet.baud() == TabletSettings.STANDARD.baud()
            && tablet.reportsPerSecond() == TabletSettings.STANDARD.reportsPerSecond();
    return (report.fullBuffers() == 0
            ? "passed"
            : "passed for what was read, but ink was left unread and may hold figures; see full buffers")
        + (isWithinAccount
            ? ""
            : "\nOther ink may be late: our firmware's limit needs 8 MHz, no wait states and the standard tablet.");
  }

  private static String figures(List<FigureTiming> figures) {
    TextTable table =
        new TextTable()
            .row("drawing", "figure", "label", "last stroke", "pen up s", "latency ms", "cycles");
    int number = 0;
    for (FigureTiming figure : figures) {
      table.row(
          figure.drawing(),
          ++number,
          figure.label(),
          figure.lastStroke(),
          Text.format("%.2f", figure.penUpMs() / 1000),
          Text.format("%.1f", figure.latencyMs()),
          ProfileTable.count(figure.cycles()),
          figure.late() ? "late" : "");
    }
    return figures.isEmpty() ? "" : table + "\n";
  }

  private static String labels(TimingReport report) {
    TextTable table = new TextTable().row("label", "figures", "mean ms", "worst ms");
    for (TimingReport.LabelTiming label : report.byLabel()) {
      table.row(
          label.label(),
          label.figures(),
          Text.format("%.1f", label.meanMs()),
          Text.format("%.1f", label.maxMs()));
    }
    return report.byLabel().size() == report.figures().size() ? "" : table + "\n";
  }

  private static String stages(Profile profile) {
    long all = profile.totalCycles();
    TextTable table = new TextTable().row("stage", "cycles");
    profile
        .stages()
        .forEach(
            (stage, cycles) ->
                table.row(stage, ProfileTable.count(cycles), ProfileTable.share(cycles, all)));
    return table.toString();
  }
}
