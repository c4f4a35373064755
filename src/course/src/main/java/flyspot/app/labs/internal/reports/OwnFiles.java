package flyspot.app.labs.internal.reports;

import flyspot.app.labs.Submission;
import flyspot.kernel.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which files in a folder of reports a run wrote. All others are the teacher's. */
final class OwnFiles {
  static final String LIST = ".flyspot-files";

  private static final String VERSION = "flyspot-files 1";
  private static final String RELEASED_LIST = ".flyspot-returned";
  private static final Pattern RELEASED_ATTACHMENTS =
      Pattern.compile("\nSee also ([\\w., -]+)\\.\n$");

  private final Path folder;
  private final Set<String> paths = new HashSet<>();

  OwnFiles(Path folder) throws IOException {
    this.folder = folder;
    List<String> lines = textOf(folder.resolve(LIST)).lines().toList();
    if (lines.isEmpty()) {
      addReleased();
    } else if (lines.get(0).equals(VERSION)) {
      paths.addAll(lines.subList(1, lines.size()));
    } else {
      throw new BadInputException(
          folder.resolve(LIST).toString(), "line 1", "is not known to this Flyspot");
    }
  }

  /** Writes the list of all that a folder holds, but for the file that the teacher fills in. */
  static void list(Path folder) throws IOException {
    String lines;
    try (Stream<Path> files = Files.walk(folder)) {
      lines =
          files
              .filter(Files::isRegularFile)
              .map(file -> pathOf(folder, file))
              .filter(path -> !path.equals(MarkFiles.BY_HAND))
              .sorted()
              .collect(Collectors.joining("\n", VERSION + "\n", "\n"));
    }
    Files.writeString(folder.resolve(LIST), lines);
  }

  boolean has(Path file) {
    return paths.contains(pathOf(folder, file));
  }

  // Releases up to f1a2374 listed only the platforms' files, and named attachments in the feedback.
  private void addReleased() throws IOException {
    paths.add(RELEASED_LIST);
    paths.addAll(textOf(folder.resolve(RELEASED_LIST)).lines().toList());
    if (holdsOurResults(folder)) {
      paths.add(Gradescope.FILE);
    }
    Path students = folder.resolve(ReportFolder.STUDENTS);
    for (Path own : ReportFolder.childrenOf(students)) {
      if (holdsOurResults(own)) {
        Matcher named = RELEASED_ATTACHMENTS.matcher(textOf(own.resolve(ReportFolder.FEEDBACK)));
        Stream.concat(
                Stream.of(ReportFolder.FEEDBACK, Gradescope.FILE),
                named.find() ? Stream.of(named.group(1).split(", ")) : Stream.empty())
            .forEach(name -> paths.add(pathOf(folder, own) + "/" + name));
      }
    }
  }

  // The same on every system, since a folder may be carried to another.
  private static String pathOf(Path folder, Path file) {
    String path = folder.relativize(file).toString().replace('\\', '/');
    return Normalizer.normalize(path, Normalizer.Form.NFC);
  }

  private static boolean holdsOurResults(Path folder) throws IOException {
    return textOf(folder.resolve(Gradescope.FILE)).contains("\"flyspot_marks\"");
  }

  private static String textOf(Path file) throws IOException {
    return Files.isRegularFile(file) && Files.size(file) <= Submission.MOST_BYTES
        ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
        : "";
  }
}
