package flyspot.app.labs.internal.checks;

import flyspot.kernel.internal.InputFiles;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The handouts and starters of {@code labs/}, as they are packed into the jar. */
public final class CourseFiles {
  private static final String ROOT = "flyspot/app/labs/course/";
  private static final String OWN_TASK = "own-task.md";

  private CourseFiles() {}

  /** A lab's files as a student gets them: those of its starter folder lie beside the handout. */
  public static Map<String, byte[]> starter(String labFolder) {
    Map<String, byte[]> files = new TreeMap<>();
    all(ROOT + labFolder)
        .forEach((path, bytes) -> files.put(path.replaceFirst("^starter/", ""), bytes));
    files.remove(OWN_TASK);
    return files;
  }

  /** The sections of a lab's handout that read otherwise in a task of one's own. */
  static String ownSections(String labFolder) {
    return InputFiles.decode(
        InputFiles.resource(CourseFiles.class, "/" + ROOT + labFolder + "/" + OWN_TASK));
  }

  /** One of a lab's starter files. */
  static byte[] starterFile(String labFolder, String name) {
    return InputFiles.resource(CourseFiles.class, "/" + ROOT + labFolder + "/starter/" + name);
  }

  /** All files below a folder of the jar, by their paths from there. */
  static Map<String, byte[]> all(String resourceFolder) {
    try {
      Path code =
          Path.of(CourseFiles.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      if (Files.isDirectory(code)) {
        return below(code.resolve(resourceFolder));
      }
      try (FileSystem jar = FileSystems.newFileSystem(code)) {
        return below(jar.getPath(resourceFolder));
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException(resourceFolder + " is not in the jar", e);
    }
  }

  private static Map<String, byte[]> below(Path folder) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        files.put(folder.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
      }
    }
    return files;
  }
}
