package flyspot.app.pages.internal.layout;

import flyspot.kernel.BadInputException;
import flyspot.scanner.Paper;
import flyspot.scanner.internal.ink.Pen;
import java.util.List;

/**
 * The pieces of ink on a page, without dust and the remains of the sheet's edge.
 *
 * @param pen the width of their lines, in pixels
 */
public record Writing(List<Blob> pieces, double pen) {
  private static final int MOST_PIECES = 5000;
  private static final double LEAST_DOT_IN_PEN_SQUARES = 0.55;
  private static final double DOT_IN_PENS = 3;
  private static final double LEAST_WRITING_PIXELS = 7;
  private static final double RIM_IN_SIDES = 0.02;
  private static final double EDGE_IN_SIZES = 3;

  /** The name is only for messages. */
  public static Writing of(String name, Paper ink) {
    double pen = Math.max(1, Pen.lineWidth(ink));
    List<Blob> all = Blob.piecesOf(ink);
    List<Blob> pieces =
        all.size() == 1
            ? all
            : all.stream()
                .filter(piece -> piece.area() >= Math.max(2, LEAST_DOT_IN_PEN_SQUARES * pen * pen))
                .toList();
    if (pieces.size() > MOST_PIECES) {
      throw new BadInputException(
          name,
          "more than the limit of "
              + MOST_PIECES
              + " separate pieces of ink; is this a page of writing?");
    }
    int side = Math.min(ink.width(), ink.height());
    Writing rough = new Writing(pieces, pen);
    if (pieces.stream()
        .allMatch(piece -> piece.extent() < Math.min(LEAST_WRITING_PIXELS, side / 4.0))) {
      return new Writing(List.of(), pen);
    }
    List<Blob> inner =
        pieces.stream()
            .filter(piece -> piece.toRim() > RIM_IN_SIDES * side && !rough.isDot(piece))
            .toList();
    if (inner.isEmpty()) {
      return rough;
    }
    // In a tight cut-out, what lies along the rim is a stroke.
    int size = Blob.typical(inner, Blob::extent, 0.8);
    boolean isTight =
        pieces.stream().filter(piece -> piece.toRim() <= 1).count() > inner.size()
            && 4 * size > side;
    return isTight
        ? rough
        : new Writing(pieces.stream().filter(piece -> !isEdge(piece, size, ink)).toList(), pen);
  }

  boolean isDot(Blob piece) {
    return piece.extent() <= DOT_IN_PENS * pen;
  }

  private static boolean isEdge(Blob piece, int size, Paper ink) {
    int rim = (int) Math.min(RIM_IN_SIDES * Math.min(ink.width(), ink.height()), size / 2.0);
    if (piece.toRim() > rim) {
      return false;
    }
    boolean isOnTheRim =
        piece
            .within(
                (x, y) -> x >= rim && y >= rim && x < ink.width() - rim && y < ink.height() - rim)
            .isEmpty();
    return isOnTheRim
        || (piece.extent() > EDGE_IN_SIZES * size
            && 6 * size < Math.max(ink.width(), ink.height()));
  }
}
