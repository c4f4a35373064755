package flyspot.app.labs.internal.reports;

import flyspot.app.labs.Mark;
import flyspot.app.labs.Submission;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import flyspot.kernel.internal.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The folder of a class's reports, during a run. What is written shows only after {@link #publish},
 * which removes what an earlier run wrote, and nothing else.
 */
public final class ReportFolder implements AutoCloseable {
  static final String FEEDBACK = "feedback.txt";
  static final String STUDENTS = "students";

  private static final int LONGEST_NAME = 60;

  private final Path folder;
  private final Changeover changeover;
  private boolean isClosed;

  public ReportFolder(Path folder) {
    this.folder = folder;
    try {
      changeover = new Changeover(folder);
    } catch (IOException e) {
      throw BadInputException.of(folder, e);
    }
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

  /** Where to write a file of this run. */
  public Path file(String name) {
    return changeover.fresh().resolve(name);
  }

  /** Where the teacher finds a file, for messages. */
  public String placeOfFile(String name) {
    return folder.resolve(name).toString();
  }

  /** A file as it is before this run, or no bytes. Unlike an input, it may be written again. */
  public byte[] earlier(String name, int mostBytes) {
    Path file = folder.resolve(name);
    if (!Files.exists(file)) {
      return new byte[0];
    }
    try (InputStream in = Files.newInputStream(file)) {
      return InputFiles.bytes(file.toString(), in, mostBytes);
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }

  /** Threads may still be marking when another's failure has ended the run. */
  public synchronized void write(String path, String text) {
    try {
      if (!isClosed) {
        Files.createDirectories(Objects.requireNonNull(file(path).getParent()));
        Files.write(file(path), text.getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw BadInputException.of(folder.resolve(path), e);
    }
  }

  public void writeFeedback(String name, String student, String lab, Mark mark, String results) {
    String own = placeOf(name) + "/";
    String heading = Text.printable(student) + "\n" + lab + "\n\n";
    String files =
        mark.attachments().isEmpty()
            ? ""
            : "\nSee also " + String.join(", ", new TreeSet<>(mark.attachments().keySet())) + ".\n";
    write(own + Gradescope.FILE, results);
    write(own + FEEDBACK, heading + mark.text() + files);
    mark.attachments().forEach((file, content) -> write(own + file, content));
  }

  /** The feedback of a student, and then the files that it mentions. */
  public List<Path> feedbackFiles(Result result) {
    return Stream.concat(Stream.of(FEEDBACK), result.attachments().stream())
        .map(file(placeOf(result.name()))::resolve)
        .toList();
  }

  /** Puts all that was written in the place of the earlier run. */
  public void publish() {
    try {
      changeover.complete();
    } catch (IOException e) {
      throw BadInputException.of(folder, e);
    } catch (UncheckedIOException e) {
      throw BadInputException.of(folder, Objects.requireNonNull(e.getCause()));
    }
  }

  @Override
  public synchronized void close() {
    isClosed = true;
    try {
      changeover.end();
    } catch (IOException | UncheckedIOException leftovers) {
      // They are hidden, and the next run removes them.
    }
  }

  static List<Path> childrenOf(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> children = Files.list(folder)) {
      return children.toList();
    }
  }
}
