package flyspot.app.labs.internal.scheme;

import flyspot.app.labs.LabRules;
import flyspot.app.labs.Submission;
import flyspot.app.labs.internal.drawings.HandedInDrawing;
import flyspot.app.labs.internal.submissions.Lookup;
import flyspot.kernel.BadInputException;
import flyspot.verifier.VerifyOptions;
import flyspot.verifier.internal.testbench.DrawingFolder;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The lab's folder with one student's files in their places, however those were handed in. */
final class Work {
  final LabRules rules;
  final DrawingFolder folder;

  private final Scheme scheme;
  private final List<Submission.Entry> own;
  private final Map<String, Submission.Entry> placed = new LinkedHashMap<>();
  private final Map<String, Optional<byte[]>> read = new HashMap<>();
  private final Map<String, HandedInDrawing> drawings = new HashMap<>();

  Work(Scheme scheme, Submission submission, LabRules rules) {
    this.scheme = scheme;
    this.rules = rules;
    folder = scheme.files.drawings.overlaid(this::isStudents, this::file);
    List<String> wanted = scheme.wanted();
    own = ownFiles(scheme, submission);
    wanted.forEach(path -> named(path).ifPresent(file -> placed.put(path, file)));
    for (String path : wanted) {
      Submission rest = new Submission("", "", unplaced());
      String name = LabFiles.nameOf(path);
      if (!placed.containsKey(path)) {
        (wanted.size() == 1 ? Lookup.namedOrOnly(rest, name) : Lookup.namedOrRenamed(rest, name))
            .ifPresent(file -> placed.put(path, file));
      }
    }
  }

  /** A whole started folder may be handed in, and alu-harness.circ is no version of alu.circ. */
  static List<Submission.Entry> ownFiles(Scheme scheme, Submission submission) {
    Set<String> given =
        scheme.given().stream()
            .map(LabFiles::nameOf)
            .collect(Collectors.toCollection(HashSet::new));
    scheme.wanted().stream().map(LabFiles::nameOf).forEach(given::remove);
    return submission.files().stream()
        .filter(
            file ->
                !given.contains(file.name())
                    || scheme.handIn.paths().stream()
                        .anyMatch(path -> ("/" + file.path()).contains("/" + path + "/")))
        .toList();
  }

  boolean has(String path) {
    return placed.containsKey(path);
  }

  Optional<Submission.Entry> entry(String path) {
    return Optional.ofNullable(placed.get(path));
  }

  /** The student's drawings that stand for none of those that the scheme names. */
  List<Submission.Entry> unplaced() {
    return own.stream()
        .filter(file -> HandIn.isDrawing(file.path()) && !placed.containsValue(file))
        .toList();
  }

  /** The files that were taken under another name, each with the one that it stands for. */
  List<String> renamed() {
    return placed.entrySet().stream()
        .filter(file -> !file.getValue().isNamed(LabFiles.nameOf(file.getKey())))
        .map(file -> file.getValue().path() + " was taken for " + file.getKey() + ".")
        .toList();
  }

  /** A file by its path in the lab. The student's stands in only where the teacher has none. */
  Optional<byte[]> file(String path) {
    return read.computeIfAbsent(
        path,
        unused ->
            scheme
                .library(path)
                .or(
                    () ->
                        Optional.ofNullable(placed.get(path))
                            .or(() -> named(path))
                            .map(Submission.Entry::bytes)));
  }

  boolean isStudents(String path) {
    return !scheme.libraries().contains(path);
  }

  HandedInDrawing drawing(String path) {
    HandedInDrawing known = drawings.get(path);
    if (known == null) {
      byte[] bytes = file(path).orElseThrow(() -> new BadInputException(path, "not handed in"));
      // Verilog may be handed in for a drawing, and is told by its ending.
      String name = Optional.ofNullable(placed.get(path)).map(Submission.Entry::name).orElse(path);
      known =
          new HandedInDrawing(LabFiles.folderOf(path) + LabFiles.nameOf(name), bytes, this::file);
      drawings.put(path, known);
    }
    return known;
  }

  /** The circuit that an item names is taken if the drawing has it, and else one with the pins. */
  VerifyOptions options(HandedInDrawing handedIn, Optional<String> circuit, List<String> signals) {
    return handedIn.options(circuit.map(rules::withCircuit).orElse(rules), signals);
  }

  /** Of several, one in a folder of the right name, and then one beside the student's others. */
  private Optional<Submission.Entry> named(String path) {
    String name = LabFiles.nameOf(path);
    List<Submission.Entry> files =
        own.stream().filter(file -> file.isNamed(name) && !isAnothers(file, path)).toList();
    files =
        preferring(
            files, file -> endsWith(LabFiles.folderOf(file.path()), LabFiles.folderOf(path)));
    files =
        preferring(
            files,
            file ->
                placed.values().stream()
                    .anyMatch(
                        other ->
                            LabFiles.folderOf(other.path())
                                .equals(LabFiles.folderOf(file.path()))));
    return new Submission("", "", files).named(name);
  }

  /** Such as {@code task1/main.circ} when {@code task2/main.circ} is looked for. */
  private boolean isAnothers(Submission.Entry file, String path) {
    return !endsWith(file.path(), path)
        && scheme.wanted().stream()
            .anyMatch(other -> other.contains("/") && endsWith(file.path(), other));
  }

  private static boolean endsWith(String path, String end) {
    return ("/" + path).toLowerCase(Locale.ROOT).endsWith("/" + end.toLowerCase(Locale.ROOT));
  }

  private static List<Submission.Entry> preferring(
      List<Submission.Entry> files, Predicate<Submission.Entry> isBetter) {
    return files.stream().anyMatch(isBetter) ? files.stream().filter(isBetter).toList() : files;
  }
}
