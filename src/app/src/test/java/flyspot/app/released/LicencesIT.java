package flyspot.app.released;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.testing.Needs;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The jar and the zip that the build has just made may each be handed out alone. */
class LicencesIT {
  private static final Path BUILT = Needs.projectFile("src/app/target");
  private static final String LICENCE_OR_NOTICE =
      "(?i).*(licen[cs]e|notice|copying).*(?<!\\.class)";

  @ParameterizedTest
  @CsvSource({
    "flyspot.jar, META-INF, META-INF/credits.md",
    "flyspot-VERSION.zip, flyspot-VERSION, flyspot-VERSION/docs/credits.md"
  })
  void carriesOurLicenceAndEachLibrarys(String archive, String top, String credits)
      throws IOException {
    try (FileSystem files = FileSystems.newFileSystem(BUILT.resolve(versioned(archive)))) {
      Path folder = files.getPath(versioned(top));
      assertCopy(Needs.projectFile("LICENSE"), folder.resolve("LICENSE"));
      assertCopy(Needs.projectFile("docs/credits.md"), files.getPath(versioned(credits)));
      List<Path> libraries = bundledLibraries();
      assertFalse(libraries.isEmpty());
      for (Path library : libraries) {
        assertCovered(library, folder.resolve("licenses"));
      }
    }
  }

  @Test
  void leavesOutTheClassesWhoseTermsMayNotFitTheGpl() throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(BUILT.resolve("flyspot.jar"))) {
      assertEquals(List.of(), filesNamed("(Glucose|IndexImage).*", jar.getPath("/")));
    }
  }

  // A library lies in Maven's repository as GROUP/ARTIFACT/VERSION/NAME.jar.
  private static void assertCovered(Path library, Path licences) throws IOException {
    Path artifact = library.getParent().getParent();
    try (FileSystem jar = FileSystems.newFileSystem(library)) {
      List<Path> own = filesNamed(LICENCE_OR_NOTICE, jar.getPath("/"));
      for (Path file : own) {
        assertCopy(file, licences.resolve(artifact.getFileName() + "/" + file.getFileName()));
      }
      String group = artifact.getParent().toString().replace(File.separatorChar, '.') + ".";
      assertTrue(
          !own.isEmpty()
              || filesNamed(".*\\.txt", licences).stream()
                  .map(file -> "." + file.getFileName().toString().replaceFirst("txt$", ""))
                  .anyMatch(group::contains),
          library.getFileName() + " has no licence file; see docs/credits.md");
    }
  }

  private static List<Path> bundledLibraries() throws IOException {
    List<Path> libraries = new ArrayList<>();
    try (FileSystem ours = FileSystems.newFileSystem(BUILT.resolve("flyspot.jar"))) {
      for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
        Path library = Path.of(entry);
        if (entry.endsWith(".jar") && !library.getFileName().toString().startsWith("flyspot")) {
          try (FileSystem jar = FileSystems.newFileSystem(library)) {
            if (filesNamed(".*\\.class", jar.getPath("/")).stream()
                .anyMatch(file -> Files.exists(ours.getPath(file.toString())))) {
              libraries.add(library);
            }
          }
        }
      }
    }
    return libraries;
  }

  private static List<Path> filesNamed(String pattern, Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(
              file -> Files.isRegularFile(file) && file.getFileName().toString().matches(pattern))
          .toList();
    }
  }

  private static void assertCopy(Path original, Path copy) throws IOException {
    assertTrue(Files.exists(copy), copy + " is missing");
    assertEquals(-1, Files.mismatch(original, copy), copy + " differs");
  }

  private static String versioned(String name) {
    return name.replace("VERSION", System.getProperty("flyspot.version"));
  }
}
