package flyspot.recognizers.characters;

import flyspot.recognizers.Method;
import flyspot.recognizers.characters.internal.explanation.ExplanationText;
import java.util.List;

/**
 * A reading stage by stage. Directions are the letters A to H: → ↗ ↑ ↖ ← ↙ ↓ ↘.
 *
 * @param strokes section 4 for each stroke; the tuned method does not decide by it, and its text
 *     and picture leave it out
 * @param backStrokes the direction of the pen's move after each stroke but the last
 * @param spelling the primitives and back strokes in turn, as a dictionary writes them
 * @param nearestSpelling that of the best candidate, or empty if there is none
 * @param pairings for the tuned method, the written strokes against the best candidate's
 * @param svg all of this as a picture
 */
public record Explanation(
    Method method,
    CharacterReading reading,
    List<StrokeStages> strokes,
    List<String> backStrokes,
    String spelling,
    String nearestSpelling,
    List<Pairing> pairings,
    String svg) {
  /**
   * The identification of one stroke.
   *
   * @param directions one letter for each chord from P(i) to P(i + 3)
   * @param segments the runs that are left without noise, each with its length, as {@code A12 G7}
   * @param form the compressed form, as {@code A(RT)G}
   * @param ornaments the forms without each suspected ornament
   * @param candidates the primitives of a similar form, the nearest first
   * @param sizePercent the stroke's longer side against the writing box
   * @param primitive its number, with {@code s} if the size condition finds it small, or {@code ?}
   */
  public record StrokeStages(
      String directions,
      String segments,
      String form,
      List<String> ornaments,
      List<PrimitiveCandidate> candidates,
      int sizePercent,
      String primitive) {}

  /** A primitive by number, with its city-block distance a point on a grid of 64. */
  public record PrimitiveCandidate(int primitive, double distance) {}

  /** Written strokes and the dictionary's strokes that they stand for, numbered from 1. */
  public record Pairing(List<Integer> written, List<Integer> model, boolean backwards) {}

  /** The stages as lines for a terminal. */
  public String text() {
    return ExplanationText.of(this);
  }
}
