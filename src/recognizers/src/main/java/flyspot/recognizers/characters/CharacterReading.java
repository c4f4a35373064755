package flyspot.recognizers.characters;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a character was read as.
 *
 * @param label null for a reject
 * @param candidates up to ten, the best first; a reject may have some too
 */
public record CharacterReading(@Nullable String label, List<Candidate> candidates) {
  /**
   * A character that the ink may be.
   *
   * @param cost 0 for a perfect match; the two methods have different scales
   */
  public record Candidate(String label, double cost) {}

  public CharacterReading {
    candidates = List.copyOf(candidates);
  }
}
