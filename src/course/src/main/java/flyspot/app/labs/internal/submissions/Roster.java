package flyspot.app.labs.internal.submissions;

import flyspot.app.labs.Submission;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Sorts the files of an export into students. */
public final class Roster {
  private static final Pattern MOODLE =
      Pattern.compile("(?:.*?/)??([^/]+?)_(\\d+)_assignsubmission_(?:file|onlinetext)_?/?(.+)");
  // Canvas writes names in lower case, which tells them from a camera's IMG_20260101_120000_1.jpg.
  private static final Pattern CANVAS =
      Pattern.compile(
          "(?:[^/]*/){0,2}([^/A-Z]*?)_(?:LATE_|late_)?(\\d{2,})_(?:question_\\d+_)?\\d{3,}_([^/]+)");

  private static final Pattern NOTE = Pattern.compile("(?i)(readme|notes|comments|manifest)\\b.*");

  private final List<String> wanted;
  private final List<Submission> students = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();

  public Roster(List<String> wanted) {
    this.wanted = wanted;
  }

  /** In the order of their names. */
  public List<Submission> students() {
    return students.stream()
        .sorted(Comparator.comparing(Submission::student).thenComparing(Submission::id))
        .toList();
  }

  /** Loose files that are nobody's work. */
  public List<String> leftOut() {
    return leftOut;
  }

  public void add(String exportName, List<Submission.Entry> files) {
    Map<List<String>, List<Submission.Entry>> byPlatform = new LinkedHashMap<>();
    List<Submission.Entry> others = new ArrayList<>();
    for (Submission.Entry file :
        files.stream().sorted(Comparator.comparing(Submission.Entry::path)).toList()) {
      Optional<Matcher> match =
          Stream.of(MOODLE, CANVAS)
              .map(p -> p.matcher(file.path()))
              .filter(Matcher::matches)
              .findFirst();
      match.ifPresentOrElse(
          m ->
              byPlatform
                  .computeIfAbsent(List.of(m.group(1), m.group(2)), key -> new ArrayList<>())
                  .add(new Submission.Entry(m.group(3), file.content())),
          () -> others.add(file));
    }
    byPlatform.forEach((key, own) -> addStudent(key.get(0), key.get(1), own));
    if (byPlatform.isEmpty() && isOneStudent(others)) {
      addStudent(stem(exportName), "", others);
    } else {
      addClass("", others);
    }
  }

  private void addClass(String prefix, List<Submission.Entry> files) {
    Map<String, List<Submission.Entry>> folders = folders(files);
    for (Submission.Entry file : loose(files)) {
      if (isWork(file)) {
        addStudent(prefix + stem(file.name()), "", List.of(file));
      } else {
        leftOut.add(prefix + file.path());
      }
    }
    boolean isWrapper = folders.size() == 1 && loose(files).stream().noneMatch(this::isWork);
    folders.forEach(
        (name, own) -> {
          if (isWrapper && !isOneStudent(own) && own.stream().filter(this::isWork).count() > 1) {
            addClass(prefix, own);
          } else if (isSection(own)) {
            addClass(prefix + name + "/", own);
          } else {
            addStudent(prefix + name, "", own);
          }
        });
  }

  // As in the folder that "lab start" made: the work lies here, under the names that the lab gave.
  private boolean isOneStudent(List<Submission.Entry> files) {
    List<Submission.Entry> work = loose(files).stream().filter(this::isWork).toList();
    return !work.isEmpty()
        && work.stream().allMatch(file -> wanted.stream().anyMatch(file::isNamed))
        && folders(files).values().stream()
            .flatMap(List::stream)
            .noneMatch(file -> file.isNamed(wanted.get(0)));
  }

  // Work only in its subfolders, and in several. Two rows for one student beat one row for two.
  private boolean isSection(List<Submission.Entry> files) {
    return loose(files).stream().noneMatch(this::isWork)
        && folders(files).values().stream()
                .filter(own -> own.stream().anyMatch(this::isWork))
                .count()
            > 1;
  }

  // The kind of file that a lab asks for first marks where a student's work lies.
  private boolean isWork(Submission.Entry file) {
    return Zips.isZip(file.path())
        || (file.isLike(wanted.get(0)) && !NOTE.matcher(file.name()).matches());
  }

  private void addStudent(String name, String id, List<Submission.Entry> files) {
    // macOS stores kana with their voicing marks apart.
    String composed = Normalizer.normalize(name, Normalizer.Form.NFC).strip();
    students.add(new Submission(composed.isEmpty() ? id : composed, id, files));
  }

  private static List<Submission.Entry> loose(List<Submission.Entry> files) {
    return files.stream().filter(file -> !file.path().contains("/")).toList();
  }

  private static Map<String, List<Submission.Entry>> folders(List<Submission.Entry> files) {
    Map<String, List<Submission.Entry>> folders = new TreeMap<>();
    for (Submission.Entry file : files) {
      int slash = file.path().indexOf('/');
      if (slash >= 0) {
        folders
            .computeIfAbsent(file.path().substring(0, slash), name -> new ArrayList<>())
            .add(new Submission.Entry(file.path().substring(slash + 1), file.content()));
      }
    }
    return folders;
  }

  private static String stem(String fileName) {
    return fileName.replaceFirst("(?<=.)\\.[a-zA-Z]+$", "");
  }
}
