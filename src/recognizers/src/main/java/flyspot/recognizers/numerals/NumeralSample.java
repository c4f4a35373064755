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

  private NumeralSample(Example example) {
    this.example = example;
  }

  /**
   * A sample for the second stage alone. If no sample for the tree has its label, it shows what to
   * reject.
   */
  public static NumeralSample forSecondStage(String label, List<List<ExtremalPoint>> scans) {
    return new NumeralSample(new Example(label, null, scans));
  }

  public String label() {
    return example.label();
  }

  Example example() {
    return example;
  }
}
