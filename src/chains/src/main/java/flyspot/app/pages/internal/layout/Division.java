package flyspot.app.pages.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A way to divide some ink into characters.
 *
 * @param cost the lower, the likelier; in the units of {@link Judge.Verdict#cost}
 */
record Division(List<Glyph> glyphs, double cost) {
  static final Division EMPTY = new Division(List.of(), 0);
  static final Division IMPOSSIBLE = new Division(List.of(), Double.POSITIVE_INFINITY);

  // Of parting two neighbours of which one stands over the other.
  private static final double STACKED_COST = 2;

  static Division of(Glyph glyph, double cost) {
    return new Division(List.of(glyph), cost);
  }

  /** The cheapest division of a row's pieces into runs, by dynamic programming. */
  static Division cheapest(
      List<Blob> pieces, int longestRun, Function<List<Blob>, Division> asOne) {
    List<Division> best = new ArrayList<>(List.of(EMPTY));
    for (int end = 1; end <= pieces.size(); end++) {
      Division choice = IMPOSSIBLE;
      for (int start = end - 1; start >= Math.max(0, end - longestRun); start--) {
        double parting = start == 0 ? 0 : parting(pieces.get(start - 1), pieces.get(start));
        choice = choice.or(best.get(start).then(asOne.apply(pieces.subList(start, end)), parting));
      }
      best.add(choice);
    }
    return best.get(pieces.size());
  }

  Division then(Division next, double extraCost) {
    double sum = cost + next.cost + extraCost;
    return Double.isInfinite(sum)
        ? IMPOSSIBLE
        : new Division(Stream.concat(glyphs.stream(), next.glyphs.stream()).toList(), sum);
  }

  Division or(Division other) {
    return other.cost < cost ? other : this;
  }

  private static double parting(Blob left, Blob right) {
    double share = left.overlap(right) / (double) Math.min(left.width(), right.width());
    return STACKED_COST * Math.max(0, 2 * share - 1);
  }
}
