package flyspot.app.labs.internal.submissions;

import flyspot.app.labs.Submission;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the file that a lab asks for, which students often rename. */
public final class Lookup {
  // A browser adds " (1)". Canvas adds "-1" to "-7", and from then on a UUID.
  private static final Pattern ADDED_BY_UPLOAD =
      Pattern.compile(
          "(-\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}|-\\d+| ?\\(\\d+\\))(?=(\\.\\w+)+$)");

  private Lookup() {}

  /** A file's name without what uploading it again added. */
  public static String asFirstUploaded(String name) {
    return ADDED_BY_UPLOAD.matcher(name).replaceFirst("");
  }

  /** The file that another refers to: at that path, or else the only one renamed from it. */
  public static Optional<Submission.Entry> referredTo(Submission submission, String path) {
    String folder = Roster.folderOf(path);
    List<Submission.Entry> there =
        submission.files().stream()
            .filter(file -> Roster.folderOf(file.path()).equals(folder))
            .filter(file -> file.isNamed(path.substring(folder.length())))
            .toList();
    return there.stream()
        .filter(file -> file.path().equals(path))
        .findFirst()
        .or(() -> only(there));
  }

  /** The file of a name, or else the only one with that word in its name, as {@code a_mended}. */
  public static Optional<Submission.Entry> namedOrRenamed(Submission submission, String fileName) {
    return submission.named(fileName).or(() -> only(renamed(submission, fileName)));
  }

  /** The same, or else the only one with its ending. */
  public static Optional<Submission.Entry> namedOrOnly(Submission submission, String fileName) {
    return namedOrRenamed(submission, fileName).or(() -> only(submission.like(fileName)));
  }

  /** The files with the ending of a name, and its stem as a word of theirs. */
  public static List<Submission.Entry> renamed(Submission submission, String fileName) {
    return submission.files().stream().filter(file -> isRenamed(file, fileName)).toList();
  }

  static boolean isRenamed(Submission.Entry file, String fileName) {
    String stem = Pattern.quote(fileName.substring(0, fileName.lastIndexOf('.')));
    return file.isLike(fileName)
        && (file.isNamed(fileName)
            || Pattern.compile("(?i)(?<![a-z])" + stem + "(?![a-z]).*\\.")
                .matcher(asFirstUploaded(file.name()))
                .find());
  }

  /** The file of a name, and then the others of that name which lie as deep. */
  public static List<Submission.Entry> namesakes(Submission submission, String fileName) {
    return submission.named(fileName).stream()
        .flatMap(first -> Stream.concat(Stream.of(first), rivalsOf(first, submission, fileName)))
        .toList();
  }

  // Make leaves a copy of each image in build/.
  private static Stream<Submission.Entry> rivalsOf(
      Submission.Entry first, Submission submission, String fileName) {
    return submission.files().stream()
        .filter(file -> file.isNamed(fileName) && !file.equals(first))
        .filter(file -> depthOf(file) == depthOf(first))
        .filter(file -> !("/" + file.path()).endsWith("/build/" + fileName));
  }

  public static long depthOf(Submission.Entry file) {
    return file.path().chars().filter(letter -> letter == '/').count();
  }

  private static Optional<Submission.Entry> only(List<Submission.Entry> files) {
    return files.size() == 1 ? Optional.of(files.get(0)) : Optional.empty();
  }
}
