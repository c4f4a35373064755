package flyspot.app.labs.internal.reports;

import flyspot.app.labs.Mark;
import java.util.List;
import java.util.Set;

/**
 * What is kept of a student once the feedback is written.
 *
 * @param name unique in the class, and safe as the name of a folder
 * @param mark without its feedback and attachments
 * @param attachments the names of the files beside the feedback
 * @param awaitsReport whether the points for the written report are still to be entered
 * @param comment the teacher's, for the student; or empty
 */
public record Result(
    String student,
    String id,
    String name,
    Mark mark,
    List<String> attachments,
    Set<String> fingerprints,
    boolean awaitsReport,
    String comment) {
  /** The name with the platform's number, for lists. */
  public String fullName() {
    return id.isEmpty() ? student : student + " (" + id + ")";
  }
}
