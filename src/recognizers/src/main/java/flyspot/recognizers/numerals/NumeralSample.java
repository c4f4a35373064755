package flyspot.recognizers.numerals;

import flyspot.kernel.ExtremalPoint;
import java.util.List;

/** A labelled numeral as the detector saw it, reduced to what training needs. */
public final class NumeralSample {
  private final String label;
  private final String steps;
  private final byte[] measurements;

  /**
   * Takes the events of both methods' scans.
   *
   * @param treeScan the events of the scan for the tree
   * @param secondStageScans those of the four scans for the second stage
   */
  public NumeralSample(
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
