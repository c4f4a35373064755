package flyspot.scanner.internal.separation;

import flyspot.scanner.Paper;
import flyspot.scanner.internal.ink.InkPieces;
import flyspot.scanner.internal.ink.Pen;
import java.util.BitSet;
import java.util.List;

/** Takes dust and stray dots off a paper, and keeps the dots that belong to the writing. */
public final class Specks {
  private static final int SMALLEST_WRITING_PIXELS = 7;
  // In a small picture, even the longest stroke of a kanji may be this short.
  private static final int LARGEST_THUMBNAIL = 100;
  private static final int SMALLEST_IN_THUMBNAIL_PIXELS = 4;
  private static final double SMALLEST_WRITING_IN_SIDES = 0.015;
  private static final double LARGEST_BLOT_IN_SIDES = 0.08;
  private static final double RIM = 0.025;
  private static final double MAJOR_SHARE = 0.25;
  // Both as shares of the longest piece.
  private static final double SMALLEST_DOT = 0.04;
  private static final double FARTHEST_DOT = 0.3;
  private static final int MOST_MAJOR_PIECES = 2000;

  private Specks() {}

  public static Paper removed(Paper paper) {
    InkPieces ink = new InkPieces(paper, InkPieces.FAINTEST_INK);
    BitSet kept = majorPieces(ink, Math.max(paper.width(), paper.height()));
    BitSet sheetEdges = sheetEdges(ink, kept, paper);
    kept.andNot(sheetEdges);
    List<Paper.Box> major =
        kept.stream().limit(MOST_MAJOR_PIECES).mapToObj(i -> ink.pieces().get(i).box()).toList();
    int longest = major.stream().mapToInt(Paper.Box::extent).max().orElse(0);
    Paper bold =
        Paper.of(paper.width(), paper.height(), (x, y) -> ink.densityOf(kept, paper, x, y));
    if (kept.cardinality() == ink.pieces().size()) {
      return bold;
    }
    double lineWidth = Pen.lineWidth(bold);
    for (InkPieces.Piece piece : ink.pieces()) {
      if (!sheetEdges.get(piece.number())
          && piece.area() >= lineWidth * lineWidth * 0.7
          && piece.box().extent() >= Math.max(2, SMALLEST_DOT * longest)
          && major.stream().anyMatch(box -> isNear(box, piece.box(), longest))) {
        kept.set(piece.number());
      }
    }
    return Paper.of(paper.width(), paper.height(), (x, y) -> ink.densityOf(kept, paper, x, y));
  }

  /** The pieces that are surely writing. There are none on a blank page. */
  static BitSet majorPieces(InkPieces ink, int pictureSide) {
    int longest = ink.pieces().stream().mapToInt(piece -> piece.box().extent()).max().orElse(0);
    double smallest =
        Math.max(
            Math.min(
                pictureSide <= LARGEST_THUMBNAIL
                    ? SMALLEST_IN_THUMBNAIL_PIXELS
                    : SMALLEST_WRITING_PIXELS,
                pictureSide / 4.0),
            SMALLEST_WRITING_IN_SIDES * pictureSide);
    boolean isWritten =
        longest >= smallest
            && ink.pieces().stream()
                .anyMatch(p -> p.box().extent() >= smallest && !isBlot(p, pictureSide));
    BitSet major = new BitSet();
    for (InkPieces.Piece piece : ink.pieces()) {
      if (isWritten && piece.box().extent() >= MAJOR_SHARE * longest) {
        major.set(piece.number());
      }
    }
    return major;
  }

  private static boolean isBlot(InkPieces.Piece piece, int pictureSide) {
    int extent = piece.box().extent();
    return extent < LARGEST_BLOT_IN_SIDES * pictureSide && extent * extent < 3.5 * piece.area();
  }

  // A flatbed leaves lines along the rim. In a tight cut-out, though, such a line is a stroke.
  private static BitSet sheetEdges(InkPieces ink, BitSet major, Paper paper) {
    int rim = (int) (RIM * Math.min(paper.width(), paper.height()));
    BitSet edges = new BitSet();
    BitSet sidesReached = new BitSet();
    for (int number : major.stream().toArray()) {
      Paper.Box box = ink.pieces().get(number).box();
      int[] gaps = {
        box.left(), paper.width() - box.right(), box.top(), paper.height() - box.bottom()
      };
      for (int side = 0; side < gaps.length; side++) {
        if (gaps[side] < rim) {
          sidesReached.set(side);
        }
        if (gaps[side] + (side < 2 ? box.width() : box.height()) <= rim) {
          edges.set(number);
        }
      }
    }
    return sidesReached.cardinality() == 4 || edges.equals(major) ? new BitSet() : edges;
  }

  // The smaller a mark, the nearer it must be.
  private static boolean isNear(Paper.Box writing, Paper.Box mark, int longest) {
    Paper.Box both = writing.union(mark);
    int gap =
        Math.max(
            both.width() - writing.width() - mark.width(),
            both.height() - writing.height() - mark.height());
    return gap <= Math.min(FARTHEST_DOT * longest, 1.5 * mark.extent());
  }
}
