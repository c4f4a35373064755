package flyspot.app.labs;

import flyspot.app.labs.internal.marking.LabCheck;
import flyspot.app.labs.internal.platforms.AutograderFiles;
import flyspot.app.labs.internal.submissions.Marker;
import flyspot.app.labs.internal.tasks.StarterFiles;
import flyspot.app.labs.internal.tasks.Task;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Packs Flyspot and a lab for a service that marks each submission as it comes in. */
public final class Autograder {
  private Autograder() {}

  /**
   * Writes the zip that Gradescope builds an autograder from.
   *
   * @param key the teacher's, if students have tasks of their own
   * @param jar the file {@code flyspot.jar}
   */
  public static void writeGradescope(Lab lab, Optional<String> key, Path jar, Path zip) {
    files(lab, key, jar).writeGradescope(zip);
  }

  /** Writes a GitHub workflow and what it runs into a repository, and returns their paths there. */
  public static List<String> writeGitHub(Lab lab, Optional<String> key, Path jar, Path repository) {
    return files(lab, key, jar).writeGitHub(repository);
  }

  private static AutograderFiles files(Lab lab, Optional<String> key, Path jar) {
    if (key.isPresent() && !LabCheck.of(lab.check()).offersOwnTasks()) {
      throw LabCheck.noOwnTasks();
    }
    key.ifPresent(Task::requireUsable);
    // A lab of the teacher's own is named for its table, which must go along.
    Map<String, byte[]> definition = StarterFiles.of(lab);
    definition.keySet().retainAll(Set.of(Marker.FILE, lab.name()));
    return new AutograderFiles(definition, lab.rules(), key, jar);
  }
}
