package flyspot.app.labs.internal.scheme;

import flyspot.app.labs.Submission;
import flyspot.app.labs.internal.drawings.SheetText;
import flyspot.app.labs.internal.submissions.Export;
import flyspot.kernel.internal.InputFiles;
import flyspot.verifier.Drawing;
import flyspot.verifier.internal.testbench.DrawingFolder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The teacher's files, by their paths from the scheme. Each is read once. */
public final class LabFiles {
  private static final Pattern SEPARATOR = Pattern.compile("[/\\\\]");

  /** For the test benches, which share what is worked out from the teacher's drawings. */
  final DrawingFolder drawings = new DrawingFolder(this::read);

  /**
   * The files that students get as they are: where the teacher keeps each, by its path for them.
   */
  final Map<String, String> starter = new TreeMap<>();

  private final Function<String, Optional<byte[]>> source;
  private final Optional<Path> scheme;
  private final Map<String, Optional<byte[]>> read = new ConcurrentHashMap<>();
  private final Map<String, SheetText> sheets = new ConcurrentHashMap<>();
  private final Map<String, Drawing> references = new HashMap<>();
  private final Map<String, Set<String>> loaded = new HashMap<>();

  private LabFiles(Function<String, Optional<byte[]>> source, Optional<Path> scheme) {
    this.source = source;
    this.scheme = scheme;
  }

  /** The folder of a scheme on disk. */
  public static LabFiles around(Path scheme) {
    return new LabFiles(
        path ->
            beside(scheme, path)
                .filter(Files::isRegularFile)
                .map(file -> InputFiles.bytes(file, Submission.MOST_BYTES)),
        Optional.of(scheme));
  }

  /** A started folder in memory. Its scheme names every file, so no folder need be listed. */
  public static LabFiles of(Function<String, Optional<byte[]>> folder) {
    return new LabFiles(folder, Optional.empty());
  }

  /** A path as seen from a file, in its plainest form; empty if it leaves the lab's folder. */
  static Optional<String> resolve(String from, String path) {
    if (path.matches("([/\\\\]|[a-zA-Z]:).*")) {
      return Optional.empty();
    }
    Deque<String> steps = new ArrayDeque<>();
    for (String step : SEPARATOR.split(folderOf(from) + path, -1)) {
      if (step.equals("..")) {
        if (steps.pollLast() == null) {
          return Optional.empty();
        }
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return Optional.of(String.join("/", steps));
  }

  static String pathOf(Value value) {
    return resolve("", value.text())
        .orElseThrow(() -> value.fault(value.text() + " is outside the scheme's folder"));
  }

  /** With its slash, or empty. */
  static String folderOf(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  static String nameOf(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  Optional<byte[]> read(String path) {
    return read.computeIfAbsent(path, source)
        .or(
            () ->
                Optional.ofNullable(starter.get(path))
                    .flatMap(kept -> read.computeIfAbsent(kept, source)));
  }

  byte[] bytes(String path) {
    return read(path).orElseThrow();
  }

  /** The path of the file that a value names, which must be there. */
  String existing(Value value) {
    String path = pathOf(value);
    if (value.placing(() -> read(path)).isEmpty()) {
      throw value.fault(value.text() + ": no such file");
    }
    return path;
  }

  SheetText sheet(String path) {
    return sheets.computeIfAbsent(path, unused -> new SheetText(path, bytes(path)));
  }

  /** A reference, which may load any of the teacher's files and none of a student's. */
  Drawing drawing(String path) {
    Set<String> asked = loaded.computeIfAbsent(path, unused -> ConcurrentHashMap.newKeySet());
    asked.add(path);
    return references.computeIfAbsent(
        path,
        unused ->
            Drawing.of(
                path,
                bytes(path),
                path,
                library -> {
                  asked.add(library);
                  return read(library);
                }));
  }

  /** A reference, and the libraries that it has asked for so far. */
  Set<String> loadedBy(String reference) {
    return loaded.getOrDefault(reference, Set.of(reference));
  }

  /** The files at any depth of a folder, by their paths within it. */
  List<String> within(String folder) {
    return folderAt(folder).map(LabFiles::pathsIn).orElse(List.of());
  }

  /** The names of what lies in a folder itself. */
  List<String> namesIn(String folder) {
    return folderAt(folder).map(found -> found.toFile().list()).map(List::of).orElse(List.of());
  }

  private Optional<Path> folderAt(String path) {
    return scheme.flatMap(file -> beside(file, "./" + path)).filter(Files::isDirectory);
  }

  private static Optional<Path> beside(Path scheme, String path) {
    try {
      return Optional.of(scheme.resolveSibling(path));
    } catch (InvalidPathException impossibleName) {
      return Optional.empty();
    }
  }

  private static List<String> pathsIn(Path folder) {
    try (Export export = new Export(folder)) {
      return export.files().stream().map(Submission.Entry::path).toList();
    }
  }
}
