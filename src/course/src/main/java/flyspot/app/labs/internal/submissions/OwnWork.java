package flyspot.app.labs.internal.submissions;

import flyspot.app.labs.Submission;
import flyspot.app.labs.internal.lab.Marker;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Clears away the files that would hide a student's work for a lab. */
public final class OwnWork {
  private OwnWork() {}

  /** Opens the student's zips, and leaves out other labs' folders if this lab has one too. */
  public static Submission of(Submission handedIn, String lab) {
    List<Submission.Entry> files = Zips.unpacked(handedIn.files());
    List<String> own = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (Submission.Entry file : files) {
      String folder = file.path().substring(0, file.path().lastIndexOf('/') + 1);
      Marker.from(file).ifPresent(marker -> (marker.lab().equals(lab) ? own : others).add(folder));
    }
    List<Submission.Entry> kept =
        files.stream()
            .filter(file -> own.isEmpty() || depth(file, own) >= depth(file, others))
            .toList();
    return new Submission(handedIn.student(), handedIn.id(), kept);
  }

  /** Leaves out each untouched starter file for which a file of the student's own can stand. */
  public static Submission withoutStarters(
      Submission work, List<String> wanted, Supplier<Map<String, byte[]>> starter) {
    List<Submission.Entry> kept = new ArrayList<>(work.files());
    for (String fileName : wanted) {
      List<Submission.Entry> rivals =
          sharesEnding(fileName, wanted) ? Lookup.renamed(work, fileName) : work.like(fileName);
      if (rivals.size() > 1) {
        Set<String> given = texts(starter.get(), fileName);
        List<Submission.Entry> untouched =
            rivals.stream().filter(file -> isAmong(file, given)).toList();
        if (untouched.size() < rivals.size()) {
          kept.removeAll(untouched);
        }
      }
    }
    return new Submission(work.student(), work.id(), kept);
  }

  static boolean sharesEnding(String fileName, List<String> wanted) {
    Submission.Entry file = new Submission.Entry(fileName, () -> new byte[0]);
    return wanted.stream().filter(file::isLike).count() > 1;
  }

  /** The length of the innermost of the folders that holds a file, or -1. */
  private static int depth(Submission.Entry file, List<String> folders) {
    return folders.stream()
        .filter(file.path()::startsWith)
        .mapToInt(String::length)
        .max()
        .orElse(-1);
  }

  // As text, since git and editors change the ends of lines.
  private static Set<String> texts(Map<String, byte[]> starter, String fileName) {
    return starter.entrySet().stream()
        .filter(file -> new Submission.Entry(file.getKey(), file::getValue).isLike(fileName))
        .map(file -> InputFiles.decode(file.getValue()).strip())
        .collect(Collectors.toSet());
  }

  private static boolean isAmong(Submission.Entry file, Set<String> texts) {
    try {
      return texts.contains(file.text().strip());
    } catch (BadInputException unreadable) {
      return false; // The check will say so, if it needs the file.
    }
  }
}
