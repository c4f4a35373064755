package flyspot.app.labs.internal.lab;

import flyspot.app.labs.Mark;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/**
 * What a check found.
 *
 * @param fingerprints of the work that is the student's own choice: submissions that share one are
 *     the same. A starter has none, nor has what any right answer would hold.
 */
public record Assessment(Mark mark, Set<String> fingerprints) {
  /** The remark of an item that has no fault of its own, and lost points only through others. */
  public static final String EARNED_IN_PART = "earned in part, until every output is right";

  /** Begins the fingerprint of what {@code flyspot export} wrote, and names it in the reports. */
  public static final String EXPORT = "export";

  /** A short digest of a canonical form. */
  public static String fingerprint(String form) {
    return fingerprint(form.getBytes(StandardCharsets.UTF_8));
  }

  public static String fingerprint(byte[] form) {
    return UUID.nameUUIDFromBytes(form).toString();
  }

  public Assessment doubting(String cause) {
    return new Assessment(mark.doubting(List.of(cause)), fingerprints);
  }
}
