package flyspot.app.timing.internal.report;

import flyspot.app.internal.chart.Ticks;
import flyspot.app.timing.FigureTiming;
import flyspot.app.timing.TimingReport;
import flyspot.kernel.internal.Svg;
import flyspot.kernel.internal.Text;
import java.util.Arrays;

/** Draws how the latencies are spread, with the budget marked. */
final class Histogram {
  private static final int WIDTH = 960;
  private static final int LEFT = 56;
  private static final int RIGHT = 40;
  private static final int TOP = 28;
  private static final int BASE = 200;
  private static final int MOST_BINS = 70;
  private static final int BINS_PER_TICK = 5;

  /** Keeps a single outlier visible beside thousands. */
  private static final int LOWEST_BAR = 2;

  private Histogram() {}

  static String draw(TimingReport report) {
    double budgetMs = report.settings().budgetMs();
    double endMs = 1.05 * Math.max(budgetMs, report.maxMs());
    double binMs = Ticks.step(endMs / MOST_BINS);
    int[] all = new int[(int) (endMs / binMs) + 1];
    int[] late = new int[all.length];
    for (FigureTiming figure : report.figures()) {
      int bin = (int) (figure.latencyMs() / binMs);
      all[bin]++;
      late[bin] += figure.late() ? 1 : 0;
    }
    int most = Math.max(1, Arrays.stream(all).max().orElse(0));
    double binWidth = (double) (WIDTH - LEFT - RIGHT) / all.length;

    Svg svg = new Svg();
    int countStep = (int) Math.max(1, Ticks.step(most / 5.0));
    for (int count = 0; count <= most; count += countStep) {
      double y = BASE - (double) (BASE - TOP) * count / most;
      svg.line(LEFT, y, WIDTH - RIGHT, y, "stroke", Svg.GREY, "stroke-width", 0.5);
      svg.text(LEFT - 6, y + 4, Integer.toString(count), "text-anchor", "end", "font-size", 11);
    }
    for (int bin = 0; bin < all.length; bin++) {
      double x = LEFT + bin * binWidth;
      String tip =
          Text.decimal(bin * binMs) + " to " + Text.decimal((bin + 1) * binMs) + " ms: " + all[bin];
      bar(svg, x, binWidth, (double) all[bin] / most, Svg.BLUE, tip);
      bar(svg, x, binWidth, (double) late[bin] / most, Svg.RED, tip);
      if (bin % BINS_PER_TICK == 0) {
        svg.text(x, BASE + 16, Text.decimal(bin * binMs), "text-anchor", "middle", "font-size", 11);
      }
    }
    double budgetX = LEFT + budgetMs / binMs * binWidth;
    svg.line(
        budgetX,
        TOP - 8,
        budgetX,
        BASE,
        "stroke",
        Svg.RED,
        "stroke-width",
        2,
        "stroke-dasharray",
        "5 3");
    svg.text(
        Math.max(LEFT + 60, budgetX),
        TOP - 13,
        "budget " + Text.decimal(budgetMs) + " ms",
        "text-anchor",
        "middle",
        "fill",
        Svg.RED);
    svg.text(4, TOP - 13, "figures");
    svg.text(WIDTH / 2.0, BASE + 36, "latency in ms", "text-anchor", "middle");
    return svg.document(WIDTH, BASE + 44, "Histogram of the latencies");
  }

  private static void bar(
      Svg svg, double x, double width, double share, String colour, String tip) {
    if (share > 0) {
      double height = Math.max(LOWEST_BAR, (BASE - TOP) * share);
      svg.open("g")
          .addWithText("title", tip)
          .rect(x, BASE - height, width - 1, height, "fill", colour)
          .close("g");
    }
  }
}
