package flyspot.testing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;

/** What a test needs from outside the project. A lack skips the test, or fails it in CI. */
public final class Needs {
  private Needs() {}

  /** A file or folder of the checkout. */
  public static Path projectFile(String relativePath) {
    return Path.of(System.getProperty("flyspot.root")).resolve(relativePath);
  }

  /** A file or folder of the public data that {@code FLYSPOT_DATA} names. */
  public static Path data(String relativePath) {
    String folder = System.getenv("FLYSPOT_DATA");
    that(folder != null && !folder.isEmpty(), "FLYSPOT_DATA does not name the data folder");
    return file(Path.of(folder).resolve(relativePath));
  }

  /** An installed file, such as a font or a jar. */
  public static Path file(Path path) {
    that(Files.exists(path), path + " is missing");
    return path;
  }

  /** A program on the search path. */
  public static Path tool(String name) {
    Optional<Path> found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst();
    that(found.isPresent(), name + " is not installed");
    return found.orElseThrow();
  }

  /** Any other condition on the machine. */
  public static void that(boolean present, String lack) {
    if (!present && System.getenv("FLYSPOT_STRICT") != null) {
      throw new AssertionError(lack);
    }
    Assumptions.assumeTrue(present, lack);
  }
}
