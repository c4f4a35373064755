package flyspot.app.timing.internal.report;

import static java.util.Map.entry;

import flyspot.app.internal.html.Template;
import flyspot.app.timing.DrawingTiming;
import flyspot.app.timing.FigureTiming;
import flyspot.app.timing.TimingReport;
import flyspot.board.Crash;
import flyspot.board.Profile;
import flyspot.kernel.internal.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Fills in {@code report.html}: one page, with its pictures inline and no script. */
public final class HtmlReport {
  private static final Template PAGE = Template.load(HtmlReport.class.getResource("report.html"));
  private static final int WIDTH = 960;
  private static final int TIMELINES = 10;
  private static final int FUNCTIONS = 15;
  private static final double PIXELS_PER_MS = 0.05;
  private static final int WIDEST_TIMELINE = 16_000;
  private static final double LEAD_IN_MS = 4000;

  private HtmlReport() {}

  public static String of(TimingReport report) {
    Profile profile = report.profile();
    return PAGE.render(
        Map.ofEntries(
            entry("verdict", report.passed() ? "passed" : "failed"),
            entry("failures", report.failures()),
            entry("crash", report.firstCrash().map(Crash::report).orElse("")),
            entry("summary", report.summary().stream().map(HtmlReport::summaryLine).toList()),
            entry("histogramSvg", Histogram.draw(report)),
            entry(
                "slowest", slowestDrawing(report).map(HtmlReport::slowestFigure).stream().toList()),
            entry("onlyWorst", report.drawings().size() > TIMELINES ? count(TIMELINES) : ""),
            entry("drawings", worstDrawings(report).map(HtmlReport::drawing).toList()),
            entry("stages", stages(profile)),
            entry("flameGraphSvg", profile.flameGraph()),
            entry(
                "functions",
                profile.functions().stream().limit(FUNCTIONS).map(HtmlReport::function).toList()),
            entry("labels", report.byLabel().stream().map(HtmlReport::label).toList()),
            entry("figureCount", count(report.figures().size())),
            entry("figures", slowestFirst(report).map(HtmlReport::figure).toList())));
  }

  private static Optional<DrawingTiming> slowestDrawing(TimingReport report) {
    return report.drawings().stream()
        .filter(drawing -> !drawing.figures().isEmpty())
        .max(Comparator.comparingDouble(DrawingTiming::maxMs));
  }

  private static Stream<DrawingTiming> worstDrawings(TimingReport report) {
    return report.drawings().stream()
        .sorted(
            Comparator.comparing(DrawingTiming::holds)
                .thenComparingDouble(drawing -> -drawing.maxMs()))
        .limit(TIMELINES);
  }

  private static Stream<FigureTiming> slowestFirst(TimingReport report) {
    return report.figures().stream()
        .sorted(Comparator.comparingDouble(figure -> -figure.latencyMs()));
  }

  private static Map<String, Object> summaryLine(Map.Entry<String, String> line) {
    return Map.of("name", line.getKey(), "text", line.getValue());
  }

  private static Map<String, Object> slowestFigure(DrawingTiming drawing) {
    FigureTiming figure =
        drawing.figures().stream()
            .max(Comparator.comparingDouble(FigureTiming::latencyMs))
            .orElseThrow();
    double fromMs = Math.max(0, figure.penUpMs() - LEAD_IN_MS);
    double toMs = figure.penUpMs() + figure.latencyMs() + LEAD_IN_MS / 8;
    return Map.of(
        "label",
        figure.label(),
        "lastStroke",
        figure.lastStroke(),
        "drawing",
        drawing.name(),
        "svg",
        TimelinePicture.draw(drawing, fromMs, toMs, WIDTH));
  }

  private static Map<String, Object> drawing(DrawingTiming drawing) {
    double endMs = drawing.timeline().endMs();
    int width = (int) Math.max(WIDTH, Math.min(WIDEST_TIMELINE, PIXELS_PER_MS * endMs));
    return Map.of(
        "name",
        drawing.name(),
        "worstMs",
        tenths(drawing.maxMs()),
        "svg",
        TimelinePicture.draw(drawing, 0, endMs, width),
        "console",
        drawing.console());
  }

  private static List<Map<String, String>> stages(Profile profile) {
    double all = Math.max(1, profile.totalCycles());
    return profile.stages().entrySet().stream()
        .map(
            stage ->
                Map.of(
                    "name",
                    stage.getKey(),
                    "cycles",
                    count(stage.getValue()),
                    "percent",
                    tenths(100 * stage.getValue() / all)))
        .toList();
  }

  private static Map<String, Object> function(Profile.Function function) {
    return Map.of(
        "name",
        function.name(),
        "calls",
        count(function.calls()),
        "ownCycles",
        count(function.ownCycles()),
        "totalCycles",
        count(function.totalCycles()));
  }

  private static Map<String, Object> label(TimingReport.LabelTiming label) {
    return Map.of(
        "label",
        label.label(),
        "count",
        count(label.figures()),
        "meanMs",
        tenths(label.meanMs()),
        "worstMs",
        tenths(label.maxMs()));
  }

  private static Map<String, Object> figure(FigureTiming figure) {
    return Map.of(
        "drawing",
        figure.drawing(),
        "label",
        figure.label(),
        "lastStroke",
        count(figure.lastStroke()),
        "late",
        figure.late(),
        "latencyMs",
        tenths(figure.latencyMs()),
        "cycles",
        count(figure.cycles()));
  }

  private static String count(long number) {
    return Text.format("%,d", number);
  }

  private static String tenths(double number) {
    return Text.format("%.1f", number);
  }
}
