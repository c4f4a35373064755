package flyspot.recognizers.corners;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a frame is filed.
 *
 * @param group the kanji that the corners alone leave; for {@code tuned} the likeliest 800
 * @param candidates the short list: the group for {@code paper}. {@code tuned} weighs the corners
 *     against a mesh of directions, so its list may reach outside the group
 */
public record CornerReading(CornerCoding coding, List<String> group, List<String> candidates) {
  /** The four-digit code, or null for a blank frame. */
  public @Nullable String code() {
    List<String> codes = coding.codes();
    return codes.isEmpty() ? null : codes.get(0);
  }
}
