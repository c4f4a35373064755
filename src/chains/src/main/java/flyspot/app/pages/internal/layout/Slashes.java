package flyspot.app.pages.internal.layout;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds the strokes that are no 1, though they read as one. The scanner follows any slant and
 * scales any height, so only the rest of the row can tell.
 */
final class Slashes {
  // A lean is the way to the right for each pixel upward, beyond that of the row's other digits.
  private static final double LEAN_OF_ANY_SLASH = 0.7;
  private static final double LEAN_OF_A_TALL_SLASH = 0.25;
  private static final double LEAN_OF_A_ROOF = 0.15;

  private static final double TALL_IN_NEIGHBOURS = 1.2;
  private static final double WIDEST_RIDGE_IN_HEIGHTS = 0.6;

  private Slashes() {}

  /** The row with a mark for each slash, and for two strokes that lean together as in 八. */
  static List<Glyph> marked(List<Glyph> row) {
    double[] leans =
        row.stream()
            .filter(glyph -> !glyph.verdict().isReject() && !glyph.verdict().isOne())
            .mapToDouble(glyph -> glyph.ink().lean())
            .sorted()
            .toArray();
    double slant = leans.length == 0 ? 0 : Math.max(0, leans[leans.length / 2]);
    List<Glyph> marked = new ArrayList<>();
    for (int i = 0; i < row.size(); i++) {
      Glyph glyph = row.get(i);
      boolean hasNext = i + 1 < row.size();
      if (hasNext && isRoof(glyph, row.get(i + 1))) {
        marked.add(Glyph.mark(Blob.union(List.of(glyph.ink(), row.get(i + 1).ink()))));
        i++;
      } else if (i > 0 && hasNext && isSlash(row.get(i - 1), glyph, row.get(i + 1), slant)) {
        marked.add(Glyph.mark(glyph.ink()));
      } else {
        marked.add(glyph);
      }
    }
    return marked;
  }

  private static boolean isSlash(Glyph before, Glyph glyph, Glyph after, double slant) {
    if (!glyph.verdict().isOne() || before.isMark() || after.isMark()) {
      return false;
    }
    int neighbours = Math.max(before.ink().height(), after.ink().height());
    boolean isTall = glyph.ink().height() > TALL_IN_NEIGHBOURS * neighbours;
    return glyph.ink().lean() - slant > (isTall ? LEAN_OF_A_TALL_SLASH : LEAN_OF_ANY_SLASH);
  }

  private static boolean isRoof(Glyph left, Glyph right) {
    return left.verdict().isOne()
        && (right.verdict().isOne() || right.isMark())
        && left.ink().lean() > LEAN_OF_A_ROOF
        && right.ink().lean() < -2 * LEAN_OF_A_ROOF
        && 2 * right.ink().height() > left.ink().height()
        && left.ink().gap(right.ink()) < WIDEST_RIDGE_IN_HEIGHTS * left.ink().height();
  }
}
