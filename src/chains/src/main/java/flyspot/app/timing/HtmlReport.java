package flyspot.app.timing;

import flyspot.board.Profile;
import flyspot.kernel.internal.Text;
import java.util.Comparator;
import java.util.List;

/** A timing report as one page, with its pictures inline and no script. */
final class HtmlReport {
  private static final int WIDTH = 960;
  private static final int TIMELINES = 10;
  private static final int FUNCTIONS = 15;
  private static final double PIXELS_PER_MS = 0.05;
  private static final int WIDEST_TIMELINE = 16_000;
  private static final double LEAD_IN_MS = 4000;
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>Flyspot timing report</title>
      <style>
      body { font: 15px/1.45 sans-serif; color: #1f2933; background: #fff; max-width: 960px; margin: 2em auto; padding: 0 1em }
      h2 { margin: 1.6em 0 .3em; font-size: 1.2em }
      table { border-collapse: collapse }
      th, td { padding: .15em 1.2em .15em 0; text-align: left; border-bottom: 1px solid #e4e8ec; overflow-wrap: anywhere }
      .numbers :is(td, th) + * { text-align: right; font-variant-numeric: tabular-nums }
      .chart, pre { overflow-x: auto }
      .passed { color: #00694d }
      .failed { color: #b03a00 }
      summary { cursor: pointer }
      </style>
      """;

  private final TimingReport report;
  private final StringBuilder html = new StringBuilder(HEAD);

  HtmlReport(TimingReport report) {
    this.report = report;
  }

  String page() {
    verdict();
    element("h2", "Latency");
    chart(Histogram.draw(report));
    timelines();
    cycles();
    figures();
    return html + "</html>\n";
  }

  private void verdict() {
    String verdict = report.passed() ? "passed" : "failed";
    html.append("<h1>Figure timing: <span class=\"" + verdict + "\">" + verdict + "</span></h1>\n");
    report
        .failures()
        .forEach(reason -> html.append("<p class=\"failed\">" + Text.xml(reason) + "</p>\n"));
    report.firstCrash().ifPresent(crash -> element("pre", crash.report()));
    html.append("<table>\n");
    report.summary().forEach(line -> row("td", line.getKey(), line.getValue()));
    html.append("</table>\n");
  }

  private void timelines() {
    List<DrawingTiming> worstFirst =
        report.drawings().stream()
            .sorted(
                Comparator.comparing(DrawingTiming::holds)
                    .thenComparingDouble(drawing -> -drawing.maxMs()))
            .limit(TIMELINES)
            .toList();
    element("h2", "Time line");
    element(
        "p",
        "Blue bars are strokes. The heights for line and processor show how busy each is, and red on the line marks"
            + " lost bytes. An answer's bar runs from the lift of the pen to its result, in red if it is late.");
    report.drawings().stream()
        .filter(drawing -> !drawing.figures().isEmpty())
        .max(Comparator.comparingDouble(DrawingTiming::maxMs))
        .ifPresent(this::slowestFigure);
    element(
        "p",
        report.drawings().size() > TIMELINES
            ? "The " + TIMELINES + " worst drawings in full:"
            : "In full:");
    for (DrawingTiming drawing : worstFirst) {
      html.append(drawing.equals(worstFirst.get(0)) ? "<details open>" : "<details>");
      element("summary", Text.format("%s: worst %.1f ms", drawing.name(), drawing.maxMs()));
      double endMs = drawing.timeline().endMs();
      chart(
          TimelineChart.draw(
              drawing,
              0,
              endMs,
              (int) Math.max(WIDTH, Math.min(WIDEST_TIMELINE, PIXELS_PER_MS * endMs))));
      if (!drawing.console().isEmpty()) {
        element("pre", drawing.console());
      }
      html.append("</details>\n");
    }
  }

  private void slowestFigure(DrawingTiming drawing) {
    FigureTiming figure =
        drawing.figures().stream()
            .max(Comparator.comparingDouble(FigureTiming::latencyMs))
            .orElseThrow();
    element(
        "p",
        Text.format(
            "The slowest figure: %s, after stroke %d of %s.",
            figure.label(), figure.lastStroke(), drawing.name()));
    double toMs = figure.penUpMs() + figure.latencyMs() + LEAD_IN_MS / 8;
    chart(TimelineChart.draw(drawing, Math.max(0, figure.penUpMs() - LEAD_IN_MS), toMs, WIDTH));
  }

  private void cycles() {
    Profile profile = report.profile();
    double all = Math.max(1, profile.totalCycles());
    element("h2", "Cycles by stage");
    html.append("<table class=\"numbers\">\n");
    row("th", "stage", "cycles", "share");
    profile
        .stages()
        .forEach(
            (stage, cycles) ->
                row("td", stage, count(cycles), Text.format("%.1f%%", 100 * cycles / all)));
    html.append("</table>\n");
    element("h2", "Flame graph");
    chart(profile.flameGraph());
    html.append("<table class=\"numbers\">\n");
    row("th", "function", "calls", "own cycles", "total cycles");
    profile.functions().stream()
        .limit(FUNCTIONS)
        .forEach(
            f ->
                row(
                    "td",
                    f.name(),
                    count(f.calls()),
                    count(f.ownCycles()),
                    count(f.totalCycles())));
    html.append("</table>\n");
  }

  private void figures() {
    element("h2", "Figures");
    html.append("<table class=\"numbers\">\n");
    row("th", "label", "figures", "mean in ms", "worst in ms");
    report
        .byLabel()
        .forEach(
            l ->
                row(
                    "td",
                    l.label(),
                    count(l.figures()),
                    Text.format("%.1f", l.meanMs()),
                    Text.format("%.1f", l.maxMs())));
    html.append("</table>\n");
    html.append("<details>");
    element("summary", "All " + count(report.figures().size()) + ", the slowest first");
    html.append("<table class=\"numbers\">\n");
    row("th", "drawing", "label", "last stroke", "latency in ms", "cycles");
    report.figures().stream()
        .sorted(Comparator.comparingDouble(figure -> -figure.latencyMs()))
        .forEach(
            f ->
                row(
                    "td",
                    f.drawing(),
                    f.label(),
                    count(f.lastStroke()),
                    Text.format(f.late() ? "late: %.1f" : "%.1f", f.latencyMs()),
                    count(f.cycles())));
    html.append("</table></details>\n");
  }

  private void chart(String svg) {
    html.append("<div class=\"chart\">").append(svg).append("</div>\n");
  }

  private void row(String tag, String... cells) {
    html.append("<tr>");
    for (String cell : cells) {
      html.append("<" + tag + ">" + Text.xml(cell) + "</" + tag + ">");
    }
    html.append("</tr>\n");
  }

  private void element(String tag, String text) {
    html.append("<" + tag + ">" + Text.xml(text) + "</" + tag + ">\n");
  }

  private static String count(long number) {
    return Text.format("%,d", number);
  }
}
