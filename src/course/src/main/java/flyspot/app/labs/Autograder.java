package flyspot.app.labs;

import flyspot.app.labs.internal.lab.Assignment;
import flyspot.app.labs.internal.lab.Task;
import flyspot.app.labs.internal.platforms.AutograderFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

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
    files(lab, Assignment::teachersDefinition, key, jar).writeGradescope(zip);
  }

  /**
   * Writes a GitHub workflow and what it runs into a repository, and returns their paths there.
   * Students can read those, so of a scheme they hold only the self-check.
   */
  public static List<String> writeGitHub(Lab lab, Optional<String> key, Path jar, Path repository) {
    return files(lab, Assignment::definition, key, jar).writeGitHub(repository);
  }

  private static AutograderFiles files(
      Lab lab,
      Function<Assignment, Map<String, byte[]>> definition,
      Optional<String> key,
      Path jar) {
    key.ifPresent(given -> Task.requireUsable(given, lab));
    Assignment assignment = Assignment.of(lab);
    return new AutograderFiles(
        definition.apply(assignment), lab.rules(), assignment.needsYosys(), key, jar);
  }
}
