package flyspot.recognizers.numerals;

import flyspot.kernel.ExtremalPoint;
import flyspot.recognizers.numerals.internal.training.Example;
import java.util.List;

/** A labelled numeral as the detector saw it, reduced to what training needs. */
public final class NumeralSample {
  private final Example example;

  /**
   * Takes the events of both methods' scans.
   *
   * @param treeScan the events of the scan for the tree
   * @param secondStageScans those of the four scans for the second stage
   */
  public NumeralSample(
      String label, List<ExtremalPoint> treeScan, List<List<ExtremalPoint>> secondStageScans) {
    example = new Example(label, treeScan, secondStageScans);
  }

  public String label() {
    return example.label();
  }

  Example example() {
    return example;
  }
}
