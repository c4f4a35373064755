package flyspot.recognizers.numerals.internal.tuned;

import static org.junit.jupiter.api.Assertions.assertEquals;

import flyspot.kernel.ExtremalPoint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EventMapsTest {
  private static final List<List<ExtremalPoint>> NO_SCANS = Collections.nCopies(4, List.of());

  @Test
  void pointOnANodeGivesOneMeasurementAndBetweenNodesFour() {
    assertEquals(List.of(45), measurements(8, 16));
    assertEquals(List.of(22, 22, 22, 22), measurements(12, 20));
  }

  private static List<Integer> measurements(int x, int y) {
    List<List<ExtremalPoint>> scans = new ArrayList<>(NO_SCANS);
    scans.set(2, List.of(new ExtremalPoint(ExtremalPoint.Kind.W, x, y, 0)));
    byte[] values = EventMaps.measure(scans);
    return IntStream.range(0, values.length)
        .map(i -> values[i])
        .filter(v -> v != 0)
        .boxed()
        .toList();
  }
}
