package flyspot.recognizers.characters;

import flyspot.recognizers.characters.internal.pictures.CurvePicture;
import flyspot.recognizers.characters.internal.training.Merging;
import java.util.List;

/**
 * A new dictionary, and what each step of section 5 found on the way to it.
 *
 * @param provisionalChannel between the provisional primitives, as measured on the second set
 * @param channel the same between the merged primitives, by their numbers less one
 * @param curve from all provisional primitives down to one
 * @param ambiguous the groups of characters that have one spelling in the first set
 * @param weightBits what the criterion charges for one primitive
 */
public record Training(
    CharacterDictionary dictionary,
    Counts counts,
    Channel provisionalChannel,
    Channel channel,
    List<CurvePoint> curve,
    List<List<String>> ambiguous,
    double weightBits) {
  /**
   * The counts of each step.
   *
   * @param distorted copies added to the second set for characters with only one sample
   * @param measuredSamples those of the second set that kept the stroke order of the first
   * @param unidentifiedStrokes those of the measured strokes that had no candidate
   * @param clashes groups of characters with one spelling before the split
   */
  public record Counts(
      int firstSet,
      int secondSet,
      int distorted,
      int measuredSamples,
      int measuredStrokes,
      int unidentifiedStrokes,
      int compressedForms,
      int clashes,
      int clashingCharacters,
      int afterSplitting,
      int afterMerging,
      int withSizes) {}

  /**
   * The mutual information between the provisional primitives and so many merged ones.
   *
   * @param forced how many of the merges so far joined unlike shapes or made two characters clash
   */
  public record CurvePoint(int primitives, double bits, int forced) {

    /** Our reading of the paper's criterion: I − wN, less the charge for forced merges. */
    public double criterion(double weightBits) {
      return bits - weightBits * primitives - Merging.FORCED_BITS * forced;
    }
  }

  public Training {
    curve = List.copyOf(curve);
    ambiguous = List.copyOf(ambiguous);
  }

  /** The paper's measure of a stroke identifier: the merged channel's mutual information. */
  public double bitsPerStroke() {
    return channel.mutualInformationBits();
  }

  /** The curve and the criterion as SVG, with the chosen number of primitives marked. */
  public String curveSvg() {
    return CurvePicture.svg(this);
  }
}
