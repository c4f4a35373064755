package flyspot.scanner.internal.raster;

import flyspot.kernel.Bitmap;
import flyspot.scanner.Window;
import java.util.DoubleSummaryStatistics;

/** Works out the window for a second scan from a first scan of the whole field. */
public final class InkSearch {
  // In exactly upright strokes, the least wobble changes the order of the extremal points.
  private static final double SLANT_LEFT_IN = 0.1;
  private static final double GREATEST_SKEW = 0.8;

  private InkSearch() {}

  /** The square that holds the ink, with a cell of white around it; the field if there is none. */
  public static Window squareAround(Bitmap overview, double skew) {
    int cells = overview.width();
    DoubleSummaryStatistics across = new DoubleSummaryStatistics();
    DoubleSummaryStatistics down = new DoubleSummaryStatistics();
    for (int y = 0; y < cells; y++) {
      for (int x = 0; x < cells; x++) {
        if (overview.isInk(x, y)) {
          across.accept(x + 0.5 - skew * (y + 0.5 - cells / 2.0));
          down.accept(y + 0.5);
        }
      }
    }
    if (across.getCount() == 0) {
      return Window.FIELD;
    }
    double pitch = Window.FIELD_MICROMETRES / (double) cells;
    double inkCells =
        1 + Math.max(across.getMax() - across.getMin(), down.getMax() - down.getMin());
    int side = (int) Math.ceil(inkCells * pitch * cells / (cells - 2));
    int left = (int) ((pitch * (across.getMin() + across.getMax()) - side) / 2);
    int top = (int) ((pitch * (down.getMin() + down.getMax()) - side) / 2);
    return new Window(left, top, side, side, skew);
  }

  /** From the slope of the line that best gives the ink's x from its y. */
  public static double skewFor(Bitmap overview) {
    long count = 0;
    long sumX = 0;
    long sumY = 0;
    long sumXy = 0;
    long sumYy = 0;
    for (int y = 0; y < overview.height(); y++) {
      for (int x = 0; x < overview.width(); x++) {
        if (overview.isInk(x, y)) {
          count++;
          sumX += x;
          sumY += y;
          sumXy += (long) x * y;
          sumYy += (long) y * y;
        }
      }
    }
    double slope = (count * sumXy - sumX * sumY) / (count * sumYy - sumY * sumY + 1.0);
    return Math.max(-GREATEST_SKEW, Math.min(GREATEST_SKEW, slope + SLANT_LEFT_IN));
  }
}
