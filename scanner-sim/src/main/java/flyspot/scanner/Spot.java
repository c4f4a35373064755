package flyspot.scanner;

import java.util.Arrays;

/** The spot of light on the paper, placed by the two deflections. */
final class Spot {
  private final Paper sheet;
  private final Sweep sweep;
  private final double skew;
  private final Deflection slow;
  private final Deflection fast;
  // The spot is separable, so the sheet is weighted across the column once, for all of its cells.
  private final float[] strip;
  private final float[] line;
  private int stripColumn = -1;

  Spot(Field field, Window window, Sweep sweep, ScannerSettings settings) {
    this.sweep = sweep;
    sheet = field.sheetFor(sweep, window.skew());
    skew = window.skew();
    int[] across = {window.left(), window.left() + window.width()};
    int[] down = {window.top(), window.top() + window.height()};
    int[] lines = sweep.isAlongRows() ? down : across;
    int[] along = sweep.isAlongRows() ? across : down;
    int start = sweep.isBackward() ? 1 : 0;
    int side = field.sidePixels();

    slow = new Deflection(lines[0], lines[1], sheet.width(), side, settings);
    fast = new Deflection(along[start], along[1 - start], sheet.height(), side, settings);
    strip = new float[sheet.height()];
    line = new float[sheet.height()];
  }

  /** The share of the light that ink takes away, with the counters at x and y. */
  float absorbed(int x, int y) {
    if (x != stripColumn) {
      weighColumn(x);
    }
    float sum = 0;
    int first = fast.firstPixel[y];
    int shares = y * fast.stride;
    for (int i = 0; i < fast.pixelCount[y]; i++) {
      sum += strip[first + i] * fast.shares[shares + i];
    }
    return sum;
  }

  int micrometresFromLeft(int x, int y) {
    int shift = (int) (skew * (micrometresFromTop(x, y) - Window.FIELD_MICROMETRES / 2));
    return shift + (sweep.isAlongRows() ? fast.micrometres[y] : slow.micrometres[x]);
  }

  int micrometresFromTop(int x, int y) {
    return sweep.isAlongRows() ? slow.micrometres[x] : fast.micrometres[y];
  }

  private void weighColumn(int x) {
    stripColumn = x;
    Arrays.fill(strip, 0);
    for (int i = 0; i < slow.pixelCount[x]; i++) {
      float share = slow.shares[x * slow.stride + i];
      // With equal indices on both sides, the loop below is compiled to vector instructions.
      System.arraycopy(
          sheet.columns(), (slow.firstPixel[x] + i) * line.length, line, 0, line.length);
      for (int row = 0; row < strip.length; row++) {
        strip[row] += share * line[row];
      }
    }
  }
}
