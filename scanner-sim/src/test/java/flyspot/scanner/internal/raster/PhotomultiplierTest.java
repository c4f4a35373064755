package flyspot.scanner.internal.raster;

import static org.junit.jupiter.api.Assertions.assertEquals;

import flyspot.scanner.ScannerSettings;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class PhotomultiplierTest {
  @Test
  void noiseHasItsStatedDeviation() {
    Photomultiplier tube = new Photomultiplier(ScannerSettings.DEFAULT.withNoise(0.1));
    float[] grey = new float[20_000];
    Arrays.fill(grey, 0.5f);
    int[] levels = new int[grey.length];
    tube.respond(grey, levels, 0);
    assertEquals(500, Arrays.stream(levels).average().orElseThrow(), 3);
    double variance = Arrays.stream(levels).map(v -> (v - 500) * (v - 500)).average().orElseThrow();
    assertEquals(100, Math.sqrt(variance), 3);
  }
}
