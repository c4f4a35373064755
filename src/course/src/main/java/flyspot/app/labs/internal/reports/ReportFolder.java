package flyspot.app.labs.internal.reports;

import flyspot.app.labs.Mark;
import flyspot.app.labs.Submission;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputGuard;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The folder of a class's reports. It removes what an earlier run wrote, and nothing else. */
public final class ReportFolder {
  static final String FEEDBACK = "feedback.txt";

  private static final String STUDENTS = "students";
  // A teacher may keep a gradebook here under a name that we use too, so we note which are ours.
  private static final String OPTIONAL_FILES = ".flyspot-returned";
  // A stored format: this last line of the feedback tells a later run which files were ours.
  private static final String SEE_ALSO = "\nSee also ";
  private static final Pattern ATTACHMENTS = Pattern.compile(SEE_ALSO + "([\\w., -]+)\\.\n$");
  private static final int LONGEST_NAME = 60;

  private final Path folder;
  private final List<String> optionalFiles = new ArrayList<>();

  public ReportFolder(Path folder) {
    this.folder = folder;
  }

  /** Safe and distinct on every file system, whatever the students are called. */
  public static List<String> namesFor(List<Submission> students) {
    Set<String> taken = new HashSet<>();
    List<String> names = new ArrayList<>();
    for (Submission student : students) {
      String base = safeName(student.student() + " " + student.id());
      String name = base;
      for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
        name = base + " (" + number + ")";
      }
      names.add(name);
    }
    return names;
  }

  /** Letters, digits, hyphens and spaces only. */
  public static String safeName(String name) {
    String plain = name.replaceAll("[^\\p{L}\\p{M}\\p{N}-]+", " ").strip();
    return plain.isEmpty()
        ? "unnamed"
        : plain
            .codePoints()
            .limit(LONGEST_NAME)
            .mapToObj(Character::toString)
            .collect(Collectors.joining())
            .strip();
  }

  /** Where a student's feedback lies within the folder. */
  public static String placeOf(String name) {
    return STUDENTS + "/" + name;
  }

  /** Removes a file or an empty folder. */
  public static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (DirectoryNotEmptyException teachersOwnFiles) {
      // They stay, and so does their folder.
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }

  public Path file(String name) {
    return folder.resolve(name);
  }

  /** The place for a file that only some runs write, and that the next run removes. */
  public Path optionalFile(String name) {
    optionalFiles.add(name);
    OutputFiles.write(file(OPTIONAL_FILES), String.join("\n", optionalFiles) + "\n");
    return file(name);
  }

  public void writeFeedback(String name, String student, String lab, Mark mark, String results) {
    Path own = file(placeOf(name));
    String heading = Text.printable(student) + "\n" + lab + "\n\n";
    String files =
        mark.attachments().isEmpty()
            ? ""
            : SEE_ALSO + String.join(", ", new TreeSet<>(mark.attachments().keySet())) + ".\n";
    OutputFiles.write(own.resolve(Gradescope.FILE), results);
    OutputFiles.write(own.resolve(FEEDBACK), heading + mark.text() + files);
    mark.attachments().forEach((file, content) -> OutputFiles.write(own.resolve(file), content));
  }

  /** The feedback of a student, and then the files that it mentions. */
  public List<Path> feedbackFiles(Result result) {
    return Stream.concat(Stream.of(FEEDBACK), result.attachments().stream())
        .map(file(placeOf(result.name()))::resolve)
        .toList();
  }

  /** Removes the files of an earlier run that this one might not write again. */
  public void clear() {
    try {
      if (Files.isDirectory(file(STUDENTS))) {
        try (Stream<Path> students = Files.list(file(STUDENTS))) {
          for (Path own : students.toList()) {
            clearFeedback(own);
          }
        }
      }
      deleteBeside(folder, textOf(file(OPTIONAL_FILES)).lines().toList());
      delete(file(OPTIONAL_FILES));
      if (holdsOurResults(folder)) {
        delete(file(Gradescope.FILE));
      }
    } catch (IOException e) {
      throw BadInputException.of(folder, e);
    }
  }

  private static void clearFeedback(Path own) throws IOException {
    if (Files.isDirectory(own, LinkOption.NOFOLLOW_LINKS) && holdsOurResults(own)) {
      Matcher attachments = ATTACHMENTS.matcher(textOf(own.resolve(FEEDBACK)));
      if (attachments.find()) {
        deleteBeside(own, List.of(attachments.group(1).split(", ")));
      }
      deleteBeside(own, List.of(FEEDBACK, Gradescope.FILE));
      delete(own);
    }
  }

  private static void deleteBeside(Path folder, List<String> names) {
    for (String name : names) {
      if (name.matches("\\w[\\w.-]*")) {
        InputGuard.check(folder.resolve(name));
        delete(folder.resolve(name));
      }
    }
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
