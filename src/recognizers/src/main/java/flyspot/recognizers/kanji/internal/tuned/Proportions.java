package flyspot.recognizers.kanji.internal.tuned;

import flyspot.recognizers.skeleton.Point;
import flyspot.recognizers.skeleton.internal.geometry.Lines;
import java.util.List;

/** Compares the lengths of bars that lie one above the other, which is all that parts 土 from 士. */
final class Proportions {
  private static final double SHORTEST_BAR = 14;
  private static final double CLEAR_RATIO = Math.log(1.15);
  private static final double MOST_PER_PAIR = 0.3;

  private Proportions() {}

  /** By how much the fitted bars reverse the clear orders of length among the standard ones. */
  static double reversal(List<List<Point>> standard, List<List<Point>> fitted) {
    double reversal = 0;
    for (int longer = 0; longer < standard.size(); longer++) {
      for (int shorter = 0; shorter < standard.size(); shorter++) {
        if (isClearlyLonger(standard.get(longer), standard.get(shorter))) {
          double ratio = Math.log(span(fitted.get(shorter)) / span(fitted.get(longer)));
          reversal += Math.min(MOST_PER_PAIR, Math.max(0, ratio + CLEAR_RATIO / 3));
        }
      }
    }
    return reversal;
  }

  private static boolean isClearlyLonger(List<Point> line, List<Point> other) {
    return isBar(line)
        && isBar(other)
        && Math.abs(middle(line) - middle(other)) < span(other) / 4
        && Math.log(span(line) / span(other)) > CLEAR_RATIO;
  }

  private static boolean isBar(List<Point> line) {
    return span(line) > Math.max(SHORTEST_BAR, 0.92 * Lines.length(line));
  }

  private static double span(List<Point> line) {
    return Math.max(1, Math.abs(Lines.last(line).x() - line.get(0).x()));
  }

  private static double middle(List<Point> line) {
    return (Lines.last(line).x() + line.get(0).x()) / 2;
  }
}
