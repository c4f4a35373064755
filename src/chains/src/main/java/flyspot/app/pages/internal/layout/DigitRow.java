package flyspot.app.pages.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Joins the pieces of one row into digits, and leaves points and signs on their own. */
final class DigitRow {
  private static final int MOST_PIECES = 6;
  // In heights of the row.
  private static final double TALLEST_MARK = 0.33;
  private static final double TALLEST_COMMA = 0.5;
  private static final double FULL_HEIGHT = 0.7;
  private static final double WIDEST_JOINED = 1.7;
  private static final double WIDEST_BREAK = 0.45;
  private static final double FLAG_DROP = -0.15;

  private static final double MOST_BACKWARD_LEAN = -0.55;

  private static final double CHARACTER_COST = 0.3;
  private static final double MARK_COST = 1.8;
  private static final double SWALLOWED_COST = 0.8;
  private static final double BACKWARD_FLAG_COST = 0.8;
  // These are for a whole height of the row.
  private static final double BREAK_COST = 7;
  private static final double FLAG_BREAK_COST = 3;
  private static final double LACKING_HEIGHT_COST = 5;
  private static final double EXCESS_WIDTH_COST = 2;

  private final Rows.Row row;
  private final Judge judge;
  private final double pen;
  private final double height;

  private DigitRow(Rows.Row row, int height, Judge judge, double pen) {
    this.row = row;
    this.height = height;
    this.judge = judge;
    this.pen = pen;
  }

  static List<Glyph> glyphs(Rows.Row row, int height, Judge judge, double pen) {
    return Division.cheapest(
            row.pieces(), MOST_PIECES, new DigitRow(row, height, judge, pen)::asOne)
        .glyphs();
  }

  private Division asOne(List<Blob> pieces) {
    Blob ink = Blob.union(pieces);
    if (pieces.size() > 1 && ink.width() > WIDEST_JOINED * height) {
      return Division.IMPOSSIBLE;
    }
    double joining = joiningCost(pieces);
    if (Double.isInfinite(joining)) {
      return Division.IMPOSSIBLE;
    }
    if (isSmall(ink) || isColon(pieces)) {
      return Division.of(Glyph.mark(ink), MARK_COST + joining);
    }
    Glyph glyph = Glyph.read(ink, judge);
    if (ink.height() < TALLEST_COMMA * height
        && (glyph.verdict().isOne() || row.drop(ink) > 0.35 * height)) {
      return Division.of(Glyph.mark(ink), MARK_COST + joining);
    }
    // The scanner follows any slant, and so would make a 1 of a backslash.
    if (glyph.verdict().isOne() && ink.lean() < MOST_BACKWARD_LEAN) {
      return Division.of(Glyph.mark(ink), MARK_COST + joining);
    }
    double cost = CHARACTER_COST + joining + glyph.verdict().cost();
    if (glyph.verdict().isReject()) {
      // Else a reject would gladly take in the digits beside it.
      return Division.of(
          glyph,
          cost
              + SWALLOWED_COST
                  * Math.max(0, pieces.stream().filter(piece -> !isSmall(piece)).count() - 1));
    }
    cost += LACKING_HEIGHT_COST * Math.max(0, FULL_HEIGHT - ink.height() / height);
    return Division.of(
        glyph,
        cost
            + (pieces.size() > 1
                ? EXCESS_WIDTH_COST * Math.max(0, ink.width() / height - 1.1)
                : 0));
  }

  // Each piece joins those that are larger, the nearest first.
  private double joiningCost(List<Blob> pieces) {
    List<Blob> left = new ArrayList<>(pieces);
    Blob joined = Collections.max(left, Comparator.comparingInt(Blob::area));
    left.remove(joined);
    double cost = 0;
    while (!left.isEmpty()) {
      Blob next = Collections.min(left, Comparator.comparingDouble(joined::gap));
      if (joined.gap(next) > WIDEST_BREAK * height) {
        return Double.POSITIVE_INFINITY;
      }
      cost += breakCost(joined, next);
      left.remove(next);
      joined = Blob.union(List.of(joined, next));
    }
    return cost;
  }

  private double breakCost(Blob body, Blob piece) {
    double distance = body.distance(piece);
    boolean isBeside = 2 * body.overlap(piece) < piece.width();
    if (isSmall(piece) && row.drop(piece) < FLAG_DROP * height) {
      // The bar of a 5 often floats, and then to the right.
      return FLAG_BREAK_COST * distance / height
          + (isBeside && piece.centreX() < body.centreX() ? BACKWARD_FLAG_COST : 0);
    }
    if (isSmall(piece) && !isSmall(body) && isBeside && distance > Math.max(pen, 0.06 * height)) {
      return Double.POSITIVE_INFINITY; // A decimal point or a minus must never be absorbed.
    }
    return BREAK_COST * distance / height;
  }

  // The scanner would join its two dots to a 1.
  private boolean isColon(List<Blob> pieces) {
    return pieces.size() == 2
        && pieces.stream().allMatch(piece -> piece.extent() < TALLEST_MARK * height)
        && pieces.get(0).gap(pieces.get(1))
            > Math.min(pieces.get(0).height(), pieces.get(1).height());
  }

  private boolean isSmall(Blob ink) {
    return ink.height() < TALLEST_MARK * height;
  }
}
