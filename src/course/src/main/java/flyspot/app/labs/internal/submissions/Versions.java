package flyspot.app.labs.internal.submissions;

import flyspot.app.labs.Submission;
import flyspot.app.labs.Submission.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Other versions of the file that is marked: autosaves, backups and copies under other names. */
public final class Versions {
  // Logisim hides its autosave with a dot. A dot and an underscore are macOS's notes on a file.
  private static final Pattern BACKUP =
      Pattern.compile("(?i)(.*/)?(?:\\.(?![_#]))?([^./][^/]*\\.\\w+)(?:~|\\.autosave|\\.bak)");

  private Versions() {}

  /**
   * The work as it would be with another version.
   *
   * @param marked the path of the file that it stands in for
   */
  public record Version(String marked, String path, Submission work) {}

  /** What an editor keeps beside a file. No check sees it. */
  static boolean isBackup(String path) {
    return BACKUP.matcher(path).matches();
  }

  /** A backup under the path of its file; any other file as it is. */
  static Entry restored(Entry file) {
    Matcher backup = BACKUP.matcher(file.path());
    return backup.matches() ? new Entry(backup.replaceFirst("$1$2"), file.content()) : file;
  }

  public static Submission withoutBackups(Submission work) {
    return with(work, work.files().stream().filter(file -> !isBackup(file.path())).toList());
  }

  /** The versions of one of a lab's files, among all that was handed in. */
  public static List<Version> of(
      String fileName, List<String> wanted, Submission marked, Submission handedIn) {
    // Text files are of many kinds, so there only the name tells a version.
    boolean goesByName = OwnWork.sharesEnding(fileName, wanted) || fileName.endsWith(".txt");
    Optional<Entry> first =
        OwnWork.sharesEnding(fileName, wanted)
            ? Lookup.namedOrRenamed(marked, fileName)
            : Lookup.namedOrOnly(marked, fileName);
    List<Entry> namesakes = Lookup.namesakes(marked, fileName);
    Stream<Entry> beside =
        Stream.concat(
                handedIn.files().stream().filter(file -> isBackup(file.path())),
                first.isEmpty() ? Stream.empty() : marked.files().stream())
            .filter(file -> first.isEmpty() || folderOf(file).equals(folderOf(first.get())))
            .filter(
                file ->
                    goesByName
                        ? Lookup.isRenamed(restored(file), fileName)
                        : restored(file).isLike(fileName));
    List<Version> versions = new ArrayList<>();
    for (Entry other : Stream.concat(namesakes.stream(), beside).distinct().toList()) {
      if (!first.equals(Optional.of(other))) {
        List<Entry> files = new ArrayList<>(marked.files());
        files.removeAll(namesakes);
        first.ifPresent(files::remove);
        files.remove(other);
        files.add(new Entry(folderOf(other) + nameFor(other, fileName), other.content()));
        versions.add(
            new Version(
                first.map(Entry::path).orElse(fileName), other.path(), with(marked, files)));
      }
    }
    return versions;
  }

  // Verilog may stand for a drawing, and must keep its ending.
  private static String nameFor(Entry version, String fileName) {
    String own = restored(version).name();
    return fileName.substring(0, fileName.lastIndexOf('.')) + own.substring(own.lastIndexOf('.'));
  }

  private static String folderOf(Entry file) {
    return Roster.folderOf(file.path());
  }

  private static Submission with(Submission work, List<Entry> files) {
    return new Submission(work.student(), work.id(), files);
  }
}
