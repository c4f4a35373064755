package flyspot.app.labs.internal.course;

import flyspot.app.labs.Check;
import flyspot.app.labs.Lab;
import flyspot.app.labs.internal.lab.Handout;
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

/**
 * One lab's handout and starter, as they are packed into the jar.
 *
 * @param folder within {@code labs/}, such as {@code 2-detector}
 */
public record CourseFiles(String folder) {
  private static final String ROOT = "flyspot/app/labs/course/";
  private static final String OWN_TASK = "own-task.md";

  /** The lab that hands these files out. */
  public Lab lab(String title, Check check) {
    return new Lab(folder.substring(0, folder.indexOf('-')), title, check, this::starter);
  }

  /** The files as a student gets them: those of the starter folder lie beside the handout. */
  public Map<String, byte[]> starter() {
    Map<String, byte[]> files = new TreeMap<>();
    all(ROOT + folder)
        .forEach((path, bytes) -> files.put(path.replaceFirst("^starter/", ""), bytes));
    files.remove(OWN_TASK);
    return files;
  }

  public byte[] starterFile(String name) {
    return read("starter/" + name);
  }

  /** Gives a starter's handout the sections that read otherwise in a task of one's own. */
  public void rewriteHandout(Map<String, byte[]> starter, Map<String, ?> blanks) {
    Handout.rewrite(starter, InputFiles.decode(read(OWN_TASK)), blanks);
  }

  private byte[] read(String path) {
    return InputFiles.resource(CourseFiles.class, "/" + ROOT + folder + "/" + path);
  }

  /** All files below a folder of the jar, by their paths from there. */
  public static Map<String, byte[]> all(String resourceFolder) {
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
