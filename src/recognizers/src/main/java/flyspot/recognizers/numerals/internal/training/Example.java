package flyspot.recognizers.numerals.internal.training;

import flyspot.kernel.ExtremalPoint;
import flyspot.recognizers.numerals.internal.tuned.EventMaps;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A labelled numeral in compact form, since training keeps all of them in memory. */
public final class Example {
  private final String label;
  private final @Nullable String steps;
  // Most measurements are 0, and only the others are kept.
  private final BitSet present = new BitSet(EventMaps.COUNT);
  private final byte[] values;

  /**
   * Takes the events of the tree's scan, if it is to learn from it, and of the second stage's four.
   */
  public Example(
      String label,
      @Nullable List<ExtremalPoint> treeScan,
      List<List<ExtremalPoint>> secondStageScans) {
    this.label = label;
    steps = treeScan == null ? null : TreeGrower.steps(treeScan);
    byte[] measurements = EventMaps.measure(secondStageScans);
    int count = 0;
    for (int i = 0; i < measurements.length; i++) {
      if (measurements[i] != 0) {
        present.set(i);
        measurements[count++] = measurements[i];
      }
    }
    values = Arrays.copyOf(measurements, count);
  }

  public String label() {
    return label;
  }

  public boolean isForTree() {
    return steps != null;
  }

  String steps() {
    return Objects.requireNonNull(steps);
  }

  /** The number of the first measurement from a given one on that is not 0. */
  int nextPresent(int from) {
    return present.nextSetBit(from);
  }

  /** The measurements that are not 0, in their order. */
  byte[] values() {
    return values;
  }
}
