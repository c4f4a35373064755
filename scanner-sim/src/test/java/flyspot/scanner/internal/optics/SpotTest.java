package flyspot.scanner.internal.optics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import flyspot.scanner.Paper;
import flyspot.scanner.ScannerSettings;
import flyspot.scanner.Sweep;
import flyspot.scanner.Window;
import org.junit.jupiter.api.Test;

class SpotTest {
  @Test
  void spotFallsToHalfItsBrightnessAtItsStatedWidth() {
    Paper line = Paper.of(64, 64, (x, y) -> x == 32 ? 1 : 0);
    ScannerSettings wide = ScannerSettings.DEFAULT.withSpotCells(8);
    Spot spot =
        new Spot(Field.whole(line, wide), Window.FIELD, Sweep.DOWN, wide, SpotTest::columns);
    assertEquals(0.5, spot.absorbedIn(36)[30] / spot.absorbedIn(32)[30], 0.02);
  }

  private static float[] columns(Paper paper) {
    float[] columns = new float[paper.width() * paper.height()];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = paper.density(i / paper.height(), i % paper.height());
    }
    return columns;
  }
}
