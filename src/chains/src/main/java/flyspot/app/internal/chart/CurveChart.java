package flyspot.app.internal.chart;

import flyspot.kernel.internal.Svg;
import flyspot.kernel.internal.Text;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Curves of one measure over the values of a setting.
 *
 * @param budgets each is drawn as a line across the chart
 */
public record CurveChart(
    String setting, List<Step> steps, String measure, List<Curve> curves, List<Double> budgets) {
  private static final int WIDTH = 900;
  private static final int LEFT = 64;
  private static final int RIGHT = 700;
  private static final int INSET = 24;
  private static final int TOP = 36;
  private static final int BASE = 270;
  private static final int LINE_HEIGHT = 18;
  private static final int LETTER_WIDTH = 8;
  private static final int LOGARITHMIC_FROM_RATIO = 8;
  private static final String LOGARITHMIC = " (logarithmic)";
  private static final List<String> COLOURS =
      List.of(Svg.BLUE, Svg.ORANGE, Svg.GREEN, Svg.PURPLE, Svg.BLACK);
  private static final List<String> DASHES = List.of("none", "8 3", "2 3");

  /** A value of the setting, as it was typed. Its number is NaN if it is a word. */
  public record Step(String name, double number) {}

  /** A value for each step; NaN leaves a gap. */
  public record Curve(String name, List<Double> values) {}

  /** The upright axis, from its lowest tick to its highest. */
  private record Scale(List<Double> ticks, boolean logarithmic) {
    double y(double value) {
      double top = ticks.get(ticks.size() - 1);
      double share =
          logarithmic ? Math.log(value / ticks.get(0)) / Math.log(top / ticks.get(0)) : value / top;
      return BASE - (BASE - TOP) * share;
    }
  }

  public String svg() {
    Scale scale = scale();
    Svg svg = new Svg().text(4, TOP - 18, measure + (scale.logarithmic ? LOGARITHMIC : ""));
    for (double tick : scale.ticks) {
      double y = scale.y(tick);
      svg.line(LEFT, y, RIGHT, y, "stroke", Svg.GREY, "stroke-width", 0.5);
      svg.text(LEFT - 6, y + 4, Text.decimal(tick), "text-anchor", "end");
    }
    drawSteps(svg);
    for (double budget : budgets) {
      double y = scale.y(budget);
      svg.line(LEFT, y, RIGHT, y, "stroke", Svg.RED, "stroke-width", 2, "stroke-dasharray", "5 3");
      String label = "budget " + Text.decimal(budget) + " ms";
      svg.text(RIGHT, y - 6, label, "text-anchor", "end", "fill", Svg.RED);
    }
    for (int i = 0; i < curves.size(); i++) {
      drawCurve(svg, i, scale);
    }
    int height = Math.max(BASE + 48, TOP + LINE_HEIGHT * curves.size());
    return svg.document(WIDTH, height, measure + " against " + setting);
  }

  // One point far over the budget would press the others and the budget's line flat.
  private Scale scale() {
    var all =
        Stream.concat(budgets.stream(), curves.stream().flatMap(curve -> curve.values.stream()))
            .mapToDouble(value -> value)
            .filter(Double::isFinite)
            .summaryStatistics();
    double most = Math.max(1, all.getMax());
    if (all.getMin() > 0 && budgets.stream().anyMatch(at -> most >= LOGARITHMIC_FROM_RATIO * at)) {
      int first = (int) Math.floor(Math.log10(all.getMin()));
      IntStream powers = IntStream.rangeClosed(first, (int) Math.ceil(Math.log10(most)));
      return new Scale(powers.mapToObj(power -> Math.pow(10, power)).toList(), true);
    }
    double tick = Ticks.step(most / 6);
    IntStream multiples = IntStream.rangeClosed(0, (int) Math.ceil(most / tick));
    return new Scale(multiples.mapToObj(i -> i * tick).toList(), false);
  }

  private void drawSteps(Svg svg) {
    double freeFrom = 0;
    for (int step : leftToRight()) {
      String name = steps.get(step).name;
      double halfWidth = LETTER_WIDTH * (name.length() + 1) / 2.0;
      svg.line(x(step), BASE, x(step), BASE + 5, "stroke", Svg.BLACK);
      if (x(step) - halfWidth >= freeFrom) {
        svg.text(x(step), BASE + 20, name, "text-anchor", "middle");
        freeFrom = x(step) + halfWidth;
      }
    }
    String title = setting + (isLogarithmic() ? LOGARITHMIC : "");
    svg.text((LEFT + RIGHT) / 2.0, BASE + 40, title, "text-anchor", "middle");
  }

  private void drawCurve(Svg svg, int number, Scale scale) {
    Curve curve = curves.get(number);
    String colour = COLOURS.get(number % COLOURS.size());
    StringBuilder path = new StringBuilder();
    boolean afterGap = true;
    for (int step : leftToRight()) {
      double value = curve.values.get(step);
      if (!Double.isNaN(value)) {
        double y = scale.y(value);
        path.append(Text.format("%s%.1f %.1f", afterGap ? "M" : "L", x(step), y));
        svg.open("g")
            .addWithText("title", steps.get(step).name + ": " + Text.decimal(value))
            .circle(x(step), y, 3.5, "fill", colour)
            .close("g");
      }
      afterGap = Double.isNaN(value);
    }
    if (!curve.name.isEmpty()) {
      int y = TOP + LINE_HEIGHT * number;
      path.append(Text.format("M%d %dh24", RIGHT + 16, y));
      svg.text(RIGHT + 46, y + 4, curve.name);
    }
    String dashes = DASHES.get(number / COLOURS.size() % DASHES.size());
    svg.open("g", "fill", "none", "stroke-width", 2, "stroke-dasharray", dashes)
        .add("path", "d", path, "stroke", colour)
        .close("g");
  }

  private List<Integer> leftToRight() {
    return IntStream.range(0, steps.size())
        .boxed()
        .sorted(Comparator.comparingDouble(this::place))
        .toList();
  }

  private double x(int step) {
    var all = IntStream.range(0, steps.size()).mapToDouble(this::place).summaryStatistics();
    double span = all.getMax() - all.getMin();
    double share = span > 0 ? (place(step) - all.getMin()) / span : 0.5;
    return LEFT + INSET + share * (RIGHT - LEFT - 2 * INSET);
  }

  // Words stand evenly, in the order given.
  private double place(int step) {
    if (!steps.stream().allMatch(each -> Double.isFinite(each.number))) {
      return step;
    }
    return isLogarithmic() ? Math.log(steps.get(step).number) : steps.get(step).number;
  }

  private boolean isLogarithmic() {
    var all = steps.stream().mapToDouble(Step::number).summaryStatistics();
    return all.getMin() > 0 && all.getMax() >= LOGARITHMIC_FROM_RATIO * all.getMin();
  }
}
