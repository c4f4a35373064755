package flyspot.scanner.internal.optics;

import flyspot.scanner.Paper;
import flyspot.scanner.ScannerSettings;
import flyspot.scanner.Sweep;
import flyspot.scanner.Window;
import java.util.Arrays;
import java.util.function.Function;

/** The spot of light on the paper, placed by the two deflections. */
public final class Spot {
  private final float[] sheetColumns;
  private final boolean alongRows;
  private final double skew;
  private final Deflection slow;
  private final Deflection fast;
  // The spot is separable, so a column's light is worked out at once: first across, then down.
  private final float[] strip;
  private final float[] line;
  private final float[] light;

  /** Aims at a window. {@code columnsOf} lends a paper's own pixels, which saves a copy a frame. */
  public Spot(
      Field field,
      Window window,
      Sweep sweep,
      ScannerSettings settings,
      Function<Paper, float[]> columnsOf) {
    alongRows = sweep == Sweep.RIGHT || sweep == Sweep.LEFT;
    Paper sheet = field.sheetFor(alongRows, window.skew());
    sheetColumns = columnsOf.apply(sheet);
    skew = window.skew();
    int[] across = {window.left(), window.left() + window.width()};
    int[] down = {window.top(), window.top() + window.height()};
    int[] lines = alongRows ? down : across;
    int[] along = alongRows ? across : down;
    int start = sweep == Sweep.UP || sweep == Sweep.LEFT ? 1 : 0;
    int side = field.sidePixels();

    slow = new Deflection(lines[0], lines[1], sheet.width(), side, settings);
    fast = new Deflection(along[start], along[1 - start], sheet.height(), side, settings);
    strip = new float[sheet.height() + fast.shares.length];
    light = new float[settings.cells()];
    line = new float[sheet.height()];
  }

  public int micrometresFromLeft(int x, int y) {
    int shift = (int) (skew * (micrometresFromTop(x, y) - Window.FIELD_MICROMETRES / 2));
    return shift + (alongRows ? fast.micrometres[y] : slow.micrometres[x]);
  }

  public int micrometresFromTop(int x, int y) {
    return alongRows ? slow.micrometres[x] : fast.micrometres[y];
  }

  /** For each cell of a column, the share of the light that ink takes away. The array is reused. */
  public float[] absorbedIn(int x) {
    Arrays.fill(strip, 0);
    for (int i = 0; i < slow.pixelCount[x]; i++) {
      float share = slow.shares[i][x];
      // With equal indices on both sides, the loop below is compiled to vector instructions.
      System.arraycopy(sheetColumns, (slow.firstPixel[x] + i) * line.length, line, 0, line.length);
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
