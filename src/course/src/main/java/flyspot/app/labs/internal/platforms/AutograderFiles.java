package flyspot.app.labs.internal.platforms;

import flyspot.app.labs.LabRules;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import flyspot.kernel.internal.OutputFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** All that a service needs to mark a lab: Flyspot's jar, the lab with its rules, and scripts. */
public final class AutograderFiles {
  private static final int MOST_JAR_BYTES = 100 << 20;

  private final Map<String, byte[]> files = new TreeMap<>();
  private final List<String> options = new ArrayList<>();
  private final boolean needsYosys;

  /** The definition has the files from which {@code grade} reads the lab. */
  public AutograderFiles(
      Map<String, byte[]> definition,
      LabRules rules,
      boolean needsYosys,
      Optional<String> key,
      Path jar) {
    this.needsYosys = needsYosys;
    definition.forEach((path, bytes) -> files.put("lab/" + path, bytes));
    files.put("flyspot.jar", InputFiles.bytes(jar, MOST_JAR_BYTES));
    requireRunnable(jar);
    options.add("--engine=" + rules.engine().name().toLowerCase(Locale.ROOT));
    key.ifPresent(text -> options.add(quoted("--key=" + text)));
    new TreeMap<>(rules.pins())
        .forEach((signal, label) -> options.add(quoted("--pin=" + signal + "=" + label)));
    rules
        .logisimJar()
        .ifPresent(
            logisim -> {
              files.put("logisim.jar", InputFiles.bytes(logisim, MOST_JAR_BYTES));
              options.add("--logisim=\"$source/logisim.jar\"");
            });
  }

  public void writeGradescope(Path zip) {
    List<String> scripts = List.of("setup.sh", "run_autograder");
    scripts.forEach(name -> files.put(name, script(name)));
    OutputFiles.writeStream(
        zip,
        out -> {
          // Only the zip file system can mark a file as executable, and it needs a file on disk.
          Path folder = Files.createTempDirectory("flyspot-");
          Path draft = folder.resolve("autograder.zip");
          try {
            pack(draft, scripts);
            Files.copy(draft, out);
          } finally {
            Files.deleteIfExists(draft);
            Files.delete(folder);
          }
        });
  }

  public List<String> writeGitHub(Path repository) {
    files.put("check.sh", script("check.sh"));
    Map<String, byte[]> placed = new TreeMap<>();
    files.forEach((path, bytes) -> placed.put(".github/flyspot/" + path, bytes));
    placed.put(".github/workflows/classroom.yml", script("classroom.yml"));
    // Git for Windows would otherwise give the script line ends that bash does not take.
    placed.put(".github/flyspot/.gitattributes", "* -text\n".getBytes(StandardCharsets.UTF_8));
    placed.forEach((path, bytes) -> OutputFiles.write(repository.resolve(path), bytes));
    return List.copyOf(placed.keySet());
  }

  private void pack(Path zip, List<String> executables) throws IOException {
    Map<String, Object> settings = Map.of("create", true, "enablePosixFileAttributes", true);
    try (FileSystem packed = FileSystems.newFileSystem(zip, settings)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        Files.createDirectories(packed.getPath("/", file.getKey()).getParent());
        Files.setPosixFilePermissions(
            Files.write(packed.getPath(file.getKey()), file.getValue()),
            PosixFilePermissions.fromString(
                executables.contains(file.getKey()) ? "rwxr-xr-x" : "rw-r--r--"));
      }
    }
  }

  private byte[] script(String name) {
    try (InputStream in = AutograderFiles.class.getResourceAsStream(name)) {
      return InputFiles.decode(Objects.requireNonNull(in, name).readAllBytes())
          .replace("@NEEDS_YOSYS@", String.valueOf(needsYosys))
          .replace("@OPTIONS@", String.join(" ", options))
          .getBytes(StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void requireRunnable(Path jar) {
    try (JarFile opened = new JarFile(jar.toFile())) {
      Manifest manifest = opened.getManifest();
      String main = manifest == null ? null : manifest.getMainAttributes().getValue("Main-Class");
      if (main == null || !main.startsWith("flyspot.")) {
        throw new BadInputException(jar.toString(), "is not the release's flyspot.jar");
      }
    } catch (IOException e) {
      throw new BadInputException(jar.toString(), "is not a jar file");
    }
  }

  private static String quoted(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }
}
