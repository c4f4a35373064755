package flyspot.app.pages.internal.layout;

import flyspot.scanner.Paper;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the rows of digits on a page. */
public final class DigitLayout {
  // In typical heights of a digit.
  private static final double LOWEST_BODY = 0.42;
  private static final double TALLEST_BODY = 3.5;
  private static final double TWO_ROWS = 1.6;
  private static final double SHORTEST_STRAY = 0.25;
  private static final double FARTHEST_DOT = 1;
  private static final double FARTHEST_DROP = 0.85;
  private static final double SHORTEST_UNDERLINE = 0.9;

  private static final double SURE = 0.8;
  private static final int MOST_PIECES_OF_ONE = 24;

  private final Writing writing;
  private final Judge judge;
  private final TouchingDigits touching;

  private DigitLayout(Writing writing, Judge judge) {
    this.writing = writing;
    this.judge = judge;
    touching = new TouchingDigits(judge, writing.pen());
  }

  /** From top to bottom, each from left to right. The writing must not be empty. */
  public static List<List<Glyph>> rows(Writing writing, Judge judge) {
    DigitLayout layout = new DigitLayout(writing, judge);
    List<Blob> pieces =
        writing.pieces().stream().filter(piece -> !layout.isFormBox(piece)).toList();
    List<List<Glyph>> rows = layout.rowsOf(pieces);
    return layout.asOneCharacter(rows).map(glyph -> List.of(List.of(glyph))).orElse(rows);
  }

  private List<List<Glyph>> rowsOf(List<Blob> given) {
    int height = Blob.typical(given, Blob::height, 0.55);
    List<Blob> pieces =
        given.stream()
            .flatMap(
                piece ->
                    piece.height() > TWO_ROWS * height && piece.height() < TALLEST_BODY * height
                        ? touching.oneOverTheOther(piece, height).stream()
                        : Stream.of(piece))
            .toList();
    Rows rows =
        new Rows(between(pieces, LOWEST_BODY * height, TALLEST_BODY * height), Blob::height);
    List<Blob> strays = new ArrayList<>();
    for (Blob piece : between(pieces, 0, LOWEST_BODY * height)) {
      Rows.Row row = rows.nearest(piece);
      Blob body = row.nearestBody(piece);
      int rowHeight = row.size();
      boolean isDot = writing.isDot(piece) || piece.extent() < SHORTEST_STRAY * height;
      if (isUnderline(piece, body, rowHeight)) {
        continue;
      }
      if (Math.abs(row.drop(piece)) < FARTHEST_DROP * rowHeight
          && (!isDot || piece.gap(body) < FARTHEST_DOT * rowHeight)) {
        row.attach(piece);
      } else if (!isDot) {
        strays.add(piece);
      }
    }
    rows.add(strays);
    rows.add(between(pieces, TALLEST_BODY * height, Double.POSITIVE_INFINITY));
    return cutApart(
        rows.all().stream()
            .map(row -> DigitRow.glyphs(row, rowHeight(row, height), judge, writing.pen()))
            .toList(),
        height);
  }

  // Small writing is judged by its own height, but a lone scrap by that of the page.
  private static int rowHeight(Rows.Row row, int pageHeight) {
    return row.bodies().size() > 1 ? row.size() : Math.max(row.size(), pageHeight);
  }

  private List<List<Glyph>> cutApart(List<List<Glyph>> rows, int pageHeight) {
    List<Glyph> characters =
        rows.stream().flatMap(List::stream).filter(glyph -> !glyph.isMark()).toList();
    long sure =
        characters.stream().filter(glyph -> isSure(glyph) && !glyph.verdict().isOne()).count();
    TouchingDigits.Boldness boldness =
        sure >= 2 && 3 * sure >= characters.size()
            ? TouchingDigits.Boldness.AMONG_DIGITS
            : TouchingDigits.Boldness.ALONE;
    List<List<Glyph>> cut = new ArrayList<>();
    for (List<Glyph> row : rows) {
      int height =
          row.size() > 1
              ? Blob.typical(row.stream().map(Glyph::ink).toList(), Blob::height, 0.5)
              : pageHeight;
      cut.add(
          Slashes.marked(
              row.stream()
                  .flatMap(glyph -> touching.sideBySide(glyph, height, boldness).stream())
                  .toList()));
    }
    return cut;
  }

  // With nothing else in the picture, the parts of a broken digit or of a kanji look like a page.
  private Optional<Glyph> asOneCharacter(List<List<Glyph>> rows) {
    List<Glyph> glyphs = rows.stream().flatMap(List::stream).toList();
    if (glyphs.size() < 2 || glyphs.size() > MOST_PIECES_OF_ONE) {
      return Optional.empty();
    }
    List<Blob> parts = glyphs.stream().map(Glyph::ink).toList();
    Blob all = Blob.union(parts);
    double widestGap =
        parts.stream()
            .mapToDouble(
                part ->
                    parts.stream()
                        .filter(other -> !other.equals(part))
                        .mapToDouble(part::gap)
                        .min()
                        .orElseThrow())
            .max()
            .orElseThrow();
    if (all.width() > 2 * all.height()
        || all.height() > 2.5 * all.width()
        || widestGap > 0.35 * all.extent()
        || 4 * Blob.typical(parts, Blob::extent, 0.8) < all.extent()) {
      return Optional.empty();
    }
    Glyph whole = Glyph.read(all, judge);
    if (!whole.verdict().isReject()) {
      return Optional.of(whole)
          .filter(glyph -> rows.size() > 1 && isSure(glyph) && widestGap < 0.1 * all.height());
    }
    long digits =
        glyphs.stream().filter(glyph -> isSure(glyph) && !glyph.verdict().isOne()).count();
    List<Glyph> unread = glyphs.stream().filter(glyph -> glyph.verdict().isReject()).toList();
    boolean isOneSign =
        unread.size() == 1
            && unread.get(0).isMark()
            && 3 * unread.get(0).ink().height() < all.height();
    boolean isPlainRow =
        rows.size() == 1
            && (isOneSign
                || glyphs.stream()
                    .allMatch(
                        glyph -> !glyph.isMark() && glyph.ink().height() > 0.8 * all.height()));
    boolean isJumble = unread.isEmpty() ? rows.size() > 1 && digits <= 1 : unread.size() >= digits;
    return Optional.of(whole).filter(glyph -> isJumble && !isPlainRow);
  }

  // The printed box of a form: it reaches its corners, is hollow, and has writing in it.
  private boolean isFormBox(Blob piece) {
    Paper.Box box = piece.box();
    int reach = 2 + Math.min(box.width(), box.height()) / 7;
    Blob.Region atSide = (x, y) -> x < box.left() + reach || x >= box.right() - reach;
    Blob.Region atEnd = (x, y) -> y < box.top() + reach || y >= box.bottom() - reach;
    return writing.pieces().stream()
            .anyMatch(
                other ->
                    !other.equals(piece)
                        && 4 * other.height() >= box.height()
                        && box.union(other.box()).equals(box))
        && piece.within((x, y) -> !atSide.holds(x, y) && !atEnd.holds(x, y)).isEmpty()
        && piece
            .within((x, y) -> atSide.holds(x, y) && atEnd.holds(x, y))
            .filter(corners -> corners.width() > box.width() - reach)
            .isPresent();
  }

  private static boolean isUnderline(Blob piece, Blob body, int height) {
    return piece.width() > Math.max(SHORTEST_UNDERLINE * height, 4 * piece.height())
        && 2 * piece.overlap(body) > body.width()
        && piece.centreY() > body.box().bottom() - 0.1 * height
        && piece.gap(body) < 0.6 * height;
  }

  private static boolean isSure(Glyph glyph) {
    return !glyph.verdict().isReject() && glyph.verdict().confidence() >= SURE;
  }

  private static List<Blob> between(List<Blob> pieces, double leastHeight, double pastHeight) {
    return pieces.stream()
        .filter(piece -> piece.height() >= leastHeight && piece.height() < pastHeight)
        .toList();
  }
}
