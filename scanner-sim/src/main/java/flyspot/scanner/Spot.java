package flyspot.scanner;

import java.util.Arrays;

/** The spot of light on the paper, placed by the two deflections. */
final class Spot {
  private final Paper sheet;
  private final Sweep sweep;
  private final double skew;
  private final Deflection slow;
  private final Deflection fast;
  // The spot is separable, so a column's light is worked out at once: first across, then down.
  private final float[] strip;
  private final float[] line;
  private final float[] light;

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
    strip = new float[sheet.height() + fast.shares.length];
    light = new float[settings.cells()];
    line = new float[sheet.height()];
  }

  int micrometresFromLeft(int x, int y) {
    int shift = (int) (skew * (micrometresFromTop(x, y) - Window.FIELD_MICROMETRES / 2));
    return shift + (sweep.isAlongRows() ? fast.micrometres[y] : slow.micrometres[x]);
  }

  int micrometresFromTop(int x, int y) {
    return sweep.isAlongRows() ? slow.micrometres[x] : fast.micrometres[y];
  }

  /** For each cell of a column, the share of the light that ink takes away. The array is reused. */
  float[] absorbedIn(int x) {
    Arrays.fill(strip, 0);
    for (int i = 0; i < slow.pixelCount[x]; i++) {
      float share = slow.shares[i][x];
      // With equal indices on both sides, the loop below is compiled to vector instructions.
      System.arraycopy(
          sheet.columns(), (slow.firstPixel[x] + i) * line.length, line, 0, line.length);
      for (int row = 0; row < line.length; row++) {
        strip[row] += share * line[row];
      }
    }
    Arrays.fill(light, 0);
    for (int i = 0; i < fast.shares.length; i++) {
      float[] shares = fast.shares[i];
      for (int y = 0; y < light.length; y++) {
        light[y] += strip[fast.firstPixel[y] + i] * shares[y];
      }
    }
    return light;
  }
}
