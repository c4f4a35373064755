package flyspot.app.retraining;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import flyspot.kernel.internal.InputFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A digest of everything in the project that the result of a command can depend on. */
final class Fingerprint {
  // A class file names every class that it uses in this form, even for a constant that was inlined.
  private static final Pattern CLASS_NAME = Pattern.compile("flyspot(/[a-z0-9]+)*/[A-Z][\\w$]*");
  private static final Pattern MODULE = Pattern.compile("<module>(.*)</module>");

  private Fingerprint() {}

  /** The sources of all classes that a class can reach, and the resources of their packages. */
  static SortedSet<Path> filesBehind(Class<?> start, Path checkout) throws IOException {
    List<Path> modules =
        MODULE
            .matcher(Files.readString(checkout.resolve("pom.xml")))
            .results()
            .map(module -> checkout.resolve(module.group(1)).resolve("src/main"))
            .toList();
    SortedSet<Path> files = new TreeSet<>();
    for (String name : reachedFrom(start)) {
      Path source = Path.of(name.replaceFirst("\\$.*", "") + ".java");
      Path module =
          modules.stream()
              .filter(folder -> Files.exists(folder.resolve("java").resolve(source)))
              .findFirst()
              .orElseThrow(() -> new AssertionError("no module has " + source));
      if (files.add(module.resolve("java").resolve(source))) {
        files.addAll(filesIn(module.resolve("resources").resolve(source.getParent())));
      }
    }
    return files;
  }

  /** Of the files' names and contents, wherever they lie. A folder stands for the files in it. */
  static String of(List<Path> paths) throws IOException {
    List<String> digests = new ArrayList<>();
    for (Path path : paths) {
      for (Path file : Files.isDirectory(path) ? filesIn(path) : List.of(path)) {
        digests.add(sha256(Files.readAllBytes(file)) + file.getFileName());
      }
    }
    return sha256(String.join("\n", digests.stream().sorted().toList()).getBytes(ISO_8859_1));
  }

  private static Set<String> reachedFrom(Class<?> start) {
    Set<String> reached = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(List.of(start.getName().replace('.', '/')));
    while (!open.isEmpty()) {
      String name = open.pop();
      if (reached.add(name)) {
        String code = new String(InputFiles.resource(start, "/" + name + ".class"), ISO_8859_1);
        CLASS_NAME.matcher(code).results().forEach(used -> open.add(used.group()));
      }
    }
    return reached;
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }

  private static String sha256(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }
}
