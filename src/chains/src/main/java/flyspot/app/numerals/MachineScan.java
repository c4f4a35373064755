package flyspot.app.numerals;

import flyspot.board.Scan;
import flyspot.kernel.ExtremalPoint;
import flyspot.kernel.internal.Text;
import flyspot.scanner.Frame;
import flyspot.scanner.Paper;
import flyspot.scanner.Sweep;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * One scan through a {@link FrontEnd}. Times are nanoseconds from the board's power-on, or without
 * a board from the start of the search for the ink.
 *
 * @param frame its cells, and the front end's points
 * @param events those points, each with the time at which the scanner port latches it
 * @param difference the first clock at which they are not the table's
 */
public record MachineScan(
    Sweep sweep,
    long startNanos,
    long endNanos,
    Frame frame,
    List<Scan.Event> events,
    Optional<Difference> difference) {

  /**
   * A clock at which a drawing's events are not those of the state table and our counters.
   *
   * @param column the scanner's line, from 0
   * @param row the cell along that line; from the frame's size on, it lies in the flyback
   * @param nanos when that cell is under the spot
   * @param across the cell's place, from 0 at the left of the ink to 1 at its right
   * @param down the same from the top
   */
  public record Difference(
      Sweep sweep,
      int column,
      int row,
      long nanos,
      List<ExtremalPoint> expected,
      List<ExtremalPoint> found,
      double across,
      double down) {
    /** The place's column of pixels, in a picture whose ink fills a box. */
    public int pixelX(Paper.Box ink) {
      return (int) Math.max(0, ink.left() + across * ink.width());
    }

    public int pixelY(Paper.Box ink) {
      return (int) Math.max(0, ink.top() + down * ink.height());
    }

    /** One line for people. */
    public String describe(Paper.Box ink) {
      return Text.format(
          "scan %s, column %d, row %d, at pixel (%d, %d): the table gives %s, the drawing %s",
          sweep.name().toLowerCase(Locale.ROOT),
          column,
          row,
          pixelX(ink),
          pixelY(ink),
          words(expected),
          words(found));
    }

    private static String words(List<ExtremalPoint> points) {
      return points.isEmpty()
          ? "nothing"
          : points.stream()
              .map(
                  point ->
                      Text.format(
                          "%s (x %d, y %d, h %d)", point.kind(), point.x(), point.y(), point.h()))
              .collect(Collectors.joining(" and "));
    }
  }

  public MachineScan {
    events = List.copyOf(events);
  }
}
