package flyspot.app.labs.internal.scheme;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** What an item asks of a student's work. It is checked when it is made, and threads share it. */
interface Trial {
  /**
   * Tries the work.
   *
   * @throws flyspot.kernel.BadInputException if it cannot be run
   */
  Outcome run(Work work);

  /** The student's circuits that it tries. */
  List<Subject> subjects();

  /** The names that {@code --pin} may give another label. */
  List<String> signals();

  /** The teacher's files that it needs. */
  Set<String> files();

  /** Those of them that give no answer away, and that a student's drawing may load. */
  default Set<String> openFiles() {
    return files();
  }

  /**
   * The keys of the students' own version of the item.
   *
   * @param handedOut takes the files that they name
   * @param newFile a free path, should one have to be made
   */
  Map<String, Object> forStudents(Map<String, byte[]> handedOut, String newFile);
}
