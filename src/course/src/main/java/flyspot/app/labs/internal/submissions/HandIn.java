package flyspot.app.labs.internal.submissions;

import flyspot.app.labs.Submission;

/**
 * A submission, with what the export's file names say of it.
 *
 * @param platform whose number the submission's id is
 * @param team Canvas's number of the first file, which only teammates share; or empty
 */
public record HandIn(Submission work, Platform platform, boolean late, String team) {
  /** Who named the files. */
  public enum Platform {
    NONE,
    MOODLE,
    CANVAS
  }

  /** Work that came through no platform. */
  public static HandIn plain(Submission work) {
    return new HandIn(work, Platform.NONE, false, "");
  }
}
