package flyspot.app.cli.sweep;

import flyspot.app.cli.Json;
import flyspot.app.eval.Score;
import flyspot.app.internal.chart.CurveChart;
import flyspot.app.internal.html.Template;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.Text;
import flyspot.kernel.internal.TextTable;
import flyspot.kernel.sim.Frequency;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A sweep as JSON, as a table and as a page.
 *
 * @param points in the order of {@link Variation#grid}
 */
public record SweepReport(String command, List<Variation> variations, List<Point> points) {
  private static final Pattern NUMBER = Pattern.compile("-?(\\d+(\\.\\d+)?|\\.\\d+)");
  private static final List<Measure> MEASURES =
      List.of(
          new Measure("samples", "samples", Unit.COUNT, ""),
          new Measure("correct", "correct", Unit.COUNT, ""),
          new Measure("wrong", "wrong", Unit.COUNT, ""),
          new Measure("rejected", "rejected", Unit.COUNT, ""),
          new Measure("rate", "correct %", Unit.SHARE, "read correctly, in %"),
          new Measure("mean_candidates", "mean list", Unit.MEAN, "mean length of the list"),
          new Measure("max_ms", "worst ms", Unit.LATENCY, "worst latency in ms"),
          new Measure("mean_ms", "mean ms", Unit.LATENCY, "mean latency in ms"),
          new Measure("figures", "figures", Unit.COUNT, "figures answered"),
          new Measure("over_budget", "late", Unit.COUNT, ""),
          new Measure("lost_bytes", "lost bytes", Unit.COUNT, ""));

  private enum Unit {
    COUNT,
    MEAN,
    SHARE,
    LATENCY
  }

  /** A field that gets a column if the runs have it, and a chart if it has a title for one. */
  private record Measure(String field, String heading, Unit unit, String chart) {
    double at(Point point) {
      // A run without a figure reports 0 ms, which would look like the best of all.
      if (!point.hasResult() || (unit == Unit.LATENCY && point.number("figures") == 0)) {
        return Double.NaN;
      }
      return (unit == Unit.SHARE ? 100 : 1) * point.number(field);
    }

    String cell(Point point) {
      double value = at(point);
      return Double.isNaN(value) ? "-" : Text.format(unit == Unit.COUNT ? "%.0f" : "%.1f", value);
    }
  }

  public Map<String, Object> fields() {
    Map<String, Object> fields =
        Json.fields("points", points.stream().map(SweepReport::fields).toList());
    List<String> errors =
        points.stream().flatMap(point -> point.lines("errors").stream()).distinct().toList();
    if (!errors.isEmpty()) {
      fields.put("errors", errors);
    }
    return fields;
  }

  public String text() {
    TextTable table = new TextTable().row(headings().toArray());
    points.forEach(point -> table.row(cells(point).toArray()));
    return wrongSamples()
        + table
        + faults("failures").map(line -> "FAILED at " + line + "\n").collect(Collectors.joining());
  }

  /** What {@code --list-wrong} found at each point. */
  private String wrongSamples() {
    TextTable table = new TextTable().row("at", "sample", "true", "read");
    boolean any = false;
    for (Point point : points) {
      if (point.fields().get("wrong_samples") instanceof List<?> samples) {
        for (Object sample : samples) {
          if (sample instanceof Map<?, ?> wrong) {
            any = true;
            table.row(
                point.name(),
                Text.printable(String.valueOf(wrong.get("sample"))),
                Text.printable(String.valueOf(wrong.get("truth"))),
                Text.printable(Objects.toString(wrong.get("answer"), Score.REJECT)));
          }
        }
      }
    }
    return any ? table + "\n" : "";
  }

  public String html() {
    List<String> charts =
        measures().filter(measure -> !measure.chart.isEmpty()).map(this::chart).toList();
    return Template.load(SweepReport.class.getResource("sweep.html"))
        .render(
            Map.of(
                "command", command,
                "charts", charts,
                "headings", headings(),
                "rows", points.stream().map(point -> Map.of("cells", cells(point))).toList(),
                "faults", Stream.concat(faults("errors"), faults("failures")).toList()));
  }

  private static Map<String, Object> fields(Point point) {
    Map<String, Object> settings = new LinkedHashMap<>();
    point
        .settings()
        .forEach(
            (name, value) ->
                settings.put(
                    name, NUMBER.matcher(value).matches() ? new BigDecimal(value) : value));
    Map<String, Object> fields = Json.fields("settings", settings);
    fields.putAll(point.fields());
    return fields;
  }

  private Stream<Measure> measures() {
    return MEASURES.stream()
        .filter(measure -> points.stream().anyMatch(p -> !Double.isNaN(p.number(measure.field))));
  }

  private List<String> headings() {
    return Stream.concat(variations.stream().map(Variation::name), measures().map(Measure::heading))
        .toList();
  }

  private List<String> cells(Point point) {
    return Stream.concat(point.settings().values().stream(), measures().map(m -> m.cell(point)))
        .toList();
  }

  private Stream<String> faults(String field) {
    return points.stream()
        .flatMap(p -> p.lines(field).stream().map(line -> p.name() + ": " + Text.printable(line)));
  }

  /** The first name runs along the chart, and each value of the second has a curve. */
  private String chart(Measure measure) {
    Variation along = variations.get(0);
    int count = points.size() / along.values().size();
    List<CurveChart.Curve> curves = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      String name =
          variations.size() == 1
              ? ""
              : variations.get(1).name() + " " + variations.get(1).values().get(i);
      curves.add(
          new CurveChart.Curve(
              name,
              IntStream.iterate(i, at -> at < points.size(), at -> at + count)
                  .mapToObj(at -> measure.at(points.get(at)))
                  .toList()));
    }
    List<Double> budgets =
        points.stream()
            .map(point -> point.number("budget_ms"))
            .filter(budget -> measure.unit == Unit.LATENCY && !budget.isNaN())
            .distinct()
            .toList();
    List<CurveChart.Step> steps =
        along.values().stream().map(value -> new CurveChart.Step(value, number(value))).toList();
    return new CurveChart(along.name(), steps, measure.chart, curves, budgets).svg();
  }

  private static double number(String value) {
    try {
      return NUMBER.matcher(value).matches()
          ? Double.parseDouble(value)
          : (double) Frequency.parse(value).hertz();
    } catch (BadInputException notARate) {
      return Double.NaN;
    }
  }
}
