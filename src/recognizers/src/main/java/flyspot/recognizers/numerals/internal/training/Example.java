package flyspot.recognizers.numerals.internal.training;

import flyspot.kernel.ExtremalPoint;
import flyspot.recognizers.numerals.internal.tuned.EventMaps;
import java.util.List;

/** A labelled numeral in compact form, since training keeps all of them in memory. */
public final class Example {
  private final String label;
  private final String steps;
  private final byte[] measurements;

  /** Takes the events of the tree's scan and of the second stage's four. */
  public Example(
      String label, List<ExtremalPoint> treeScan, List<List<ExtremalPoint>> secondStageScans) {
    this.label = label;
    steps = TreeGrower.steps(treeScan);
    measurements = EventMaps.measure(secondStageScans);
  }

  public String label() {
    return label;
  }

  String steps() {
    return steps;
  }

  byte[] measurements() {
    return measurements;
  }
}
