package flyspot.scanner.internal.optics;

import flyspot.scanner.Paper;
import flyspot.scanner.ScannerSettings;
import flyspot.scanner.internal.ink.Pen;

/** The 5 cm square with a paper lying in it, centred, its longer side filling the square. */
public final class Field {
  // More pixels than this for a cell of the final frame add nothing but work.
  private static final int PIXELS_PER_CELL = 3;
  // Wider margins are cut off, or the first scan would find the ink's box too coarsely.
  private static final double WIDEST_SHEET_IN_INK_EXTENTS = 1.5;

  private final Paper sheet;
  private Paper view;
  private double viewSkew;

  private Field(Paper sheet) {
    this.sheet = sheet;
    view = sheet;
  }

  /** The whole paper, however little of it is written on. */
  public static Field whole(Paper paper, ScannerSettings settings) {
    return new Field(copied(paper, Math.max(paper.width(), paper.height()), settings));
  }

  /** The written part of the paper. */
  public static Field written(Paper paper, ScannerSettings settings) {
    return paper
        .inkBox()
        .map(ink -> new Field(copied(trimmed(paper, ink), ink.extent(), settings)))
        .orElseGet(() -> new Field(Paper.of(1, 1, (x, y) -> 0)));
  }

  /** The side of the field in the sheet's pixels. */
  int sidePixels() {
    return Math.max(sheet.width(), sheet.height());
  }

  /**
   * The sheet as a skewed raster meets it, turned if need be so that the spot runs down its
   * columns.
   */
  Paper sheetFor(boolean alongRows, double skew) {
    if (skew != viewSkew) {
      viewSkew = skew;
      int margin = (int) Math.ceil(Math.abs(skew) * sheet.height() / 2);
      double middle = (sheet.height() - 1) / 2.0;
      view =
          Paper.of(
              sheet.width() + 2 * margin,
              sheet.height(),
              (x, y) -> sheet.densityAt(x + 0.5 - margin + skew * (y - middle), y + 0.5));
    }
    int rows = view.height();
    return alongRows ? Paper.of(rows, view.width(), (x, y) -> view.density(y, x)) : view;
  }

  /** The sheet in the middle of the square. */
  public Paper square() {
    int side = sidePixels();
    int left = (sheet.width() - side) / 2;
    return sheet.cut(new Paper.Box(left, (sheet.height() - side) / 2, side, side));
  }

  private static Paper trimmed(Paper paper, Paper.Box ink) {
    int side = (int) Math.ceil(WIDEST_SHEET_IN_INK_EXTENTS * ink.extent());
    if (Math.max(paper.width(), paper.height()) <= side) {
      return paper;
    }
    int margin = ink.extent() / 10 + 1;
    return paper.cut(
        new Paper.Box(
            ink.left() - margin,
            ink.top() - margin,
            ink.width() + 2 * margin,
            ink.height() + 2 * margin));
  }

  private static Paper copied(Paper paper, int framedPixels, ScannerSettings settings) {
    double pixelsPerCell = framedPixels / (double) settings.cells();
    int factor = Math.max(1, (int) (pixelsPerCell / PIXELS_PER_CELL));
    double lackingPixels = settings.penCells() * pixelsPerCell - Pen.lineWidth(paper);
    if (lackingPixels <= 0) {
      return reduced(paper, factor);
    }
    // Copying after a mean would copy a hair line as pale grey.
    int fineFactor = Math.max(1, factor / 2);
    Paper fine = Pen.darkestOfBlocks(paper, fineFactor);
    double radius = (lackingPixels - (fineFactor - 1)) / fineFactor / 2;
    return reduced(Pen.widened(fine, radius), factor / fineFactor);
  }

  private static Paper reduced(Paper paper, int factor) {
    if (factor == 1) {
      return paper;
    }
    return Paper.of(
        (paper.width() + factor - 1) / factor,
        (paper.height() + factor - 1) / factor,
        (x, y) -> {
          float sum = 0;
          for (int column = x * factor; column < (x + 1) * factor; column++) {
            for (int row = y * factor; row < (y + 1) * factor; row++) {
              sum += paper.density(column, row);
            }
          }
          return sum / (factor * factor);
        });
  }
}
