package flyspot.app.labs.internal.submissions;

import flyspot.app.labs.Submission;
import flyspot.app.labs.internal.lab.Marker;
import flyspot.kernel.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Sorts the files of an export into students. */
public final class Roster {
  private static final Pattern NOTE = Pattern.compile("(?i)(readme|notes|comments|manifest)\\b.*");

  private final List<String> wanted;
  private final List<Found> students = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();
  private String exportName = "";
  private Set<String> wholeFolders = Set.of();

  private record Found(String export, Submission work) {
    List<String> identity() {
      return List.of(work.student(), work.id());
    }

    Submission underItsExport() {
      return new Submission(export + "/" + work.student(), work.id(), work.files());
    }
  }

  public Roster(List<String> wanted) {
    this.wanted = wanted;
  }

  /** All of the sources as one student's work, however little of it can be used. */
  public static Submission asOne(List<Path> sources) {
    List<Submission.Entry> files = new ArrayList<>();
    for (Path source : sources) {
      if (!Files.exists(source)) {
        throw new BadInputException(source.toString(), "no such file or folder");
      }
      try {
        files.addAll(
            Files.isDirectory(source)
                ? Submission.of(source).files()
                : List.of(Export.entry(source)));
      } catch (BadInputException fault) {
        // A check that opens this finds out what is wrong.
        files.add(
            new Submission.Entry(
                "submission.zip",
                () -> {
                  throw fault;
                }));
      }
    }
    files.sort(Comparator.comparing(Submission.Entry::path));
    Path first = sources.get(0).toAbsolutePath().normalize();
    String name = String.valueOf(first.getFileName());
    return new Submission(Files.isDirectory(first) ? name : stem(name), "", files);
  }

  /** In the order of their names. Folders of one name in several exports get the export's too. */
  public List<Submission> students() {
    Map<List<String>, Set<String>> exports =
        students.stream()
            .collect(
                Collectors.groupingBy(
                    Found::identity, Collectors.mapping(Found::export, Collectors.toSet())));
    return students.stream()
        .map(
            found ->
                found.work.id().isEmpty()
                        && exports.getOrDefault(found.identity(), Set.of()).size() > 1
                    ? found.underItsExport()
                    : found.work)
        .sorted(Comparator.comparing(Submission::student).thenComparing(Submission::id))
        .toList();
  }

  /** Loose files that are nobody's work. */
  public List<String> leftOut() {
    return leftOut;
  }

  public void add(Export export) {
    List<Submission.Entry> files =
        export.files().stream().sorted(Comparator.comparing(Submission.Entry::path)).toList();
    exportName = stem(export.name());
    wholeFolders = wholeFolders(export);
    boolean isFlat =
        !wholeFolders.contains("")
            && files.stream().map(file -> folderOf(file.path())).distinct().count() == 1;
    Set<String> shared = sharedCanvasHeads(files, isFlat);
    Map<List<String>, List<Submission.Entry>> byPlatform = new LinkedHashMap<>();
    List<Submission.Entry> others = new ArrayList<>();
    for (Submission.Entry file : files) {
      platformName(file.path(), isFlat, shared)
          .ifPresentOrElse(
              name ->
                  byPlatform
                      .computeIfAbsent(List.of(name.student(), name.id()), key -> new ArrayList<>())
                      .add(new Submission.Entry(name.file(), file.content())),
              () -> others.add(file));
    }
    byPlatform.forEach((key, own) -> addStudent(key.get(0), key.get(1), own));
    if (byPlatform.isEmpty() && (wholeFolders.contains("") || isOneStudent(others))) {
      addStudent(exportName, "", others);
    } else {
      addClass("", "", others);
    }
  }

  /** Lab folders and repositories, except a repository in which a teacher keeps the students'. */
  private static Set<String> wholeFolders(Export export) {
    Set<String> folders = new HashSet<>(export.repositories());
    Map<String, String> labs = new HashMap<>();
    for (Submission.Entry file : export.files()) {
      if (file.name().equals(Marker.FILE)) {
        labs.put(folderOf(file.path()), Marker.from(file).map(Marker::lab).orElse(""));
      }
    }
    // A student's repository may hold several labs, but not one lab several times side by side.
    List<String> outermost =
        labs.entrySet().stream()
            .filter(lab -> !liesIn(lab.getKey().replaceFirst("/$", ""), labs.keySet()))
            .map(Map.Entry::getValue)
            .toList();
    if (folders.size() > 2 || Set.copyOf(outermost).size() < outermost.size()) {
      folders.remove("");
    }
    folders.addAll(labs.keySet());
    return folders;
  }

  /** Whether a path lies in one of the folders, other than the top one. */
  private static boolean liesIn(String path, Set<String> folders) {
    for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
      if (folders.contains(path.substring(0, slash + 1))) {
        return true;
      }
    }
    return false;
  }

  private Optional<PlatformName> platformName(String path, boolean isFlat, Set<String> shared) {
    return liesIn(path, wholeFolders)
            || canvasHead(path, isFlat).filter(shared::contains).isPresent()
        ? PlatformName.ofMoodle(path)
        : PlatformName.ofMoodle(path).or(() -> PlatformName.ofCanvas(path, isFlat));
  }

  // Canvas numbers every file, so lab_2_2026_ann.circ beside lab_2_2026_bob.circ is not its doing.
  private Set<String> sharedCanvasHeads(List<Submission.Entry> files, boolean isFlat) {
    Set<String> seen = new HashSet<>();
    Set<String> shared = new HashSet<>();
    for (Submission.Entry file : files) {
      if (isWork(file)) {
        canvasHead(file.path(), isFlat).filter(head -> !seen.add(head)).ifPresent(shared::add);
      }
    }
    return shared;
  }

  /** What stands before the student's own name for the file, if the path looks like Canvas's. */
  private static Optional<String> canvasHead(String path, boolean isFlat) {
    return PlatformName.ofCanvas(path, isFlat)
        .map(name -> path.substring(0, path.length() - name.file().length()));
  }

  /** The prefix goes before the students' names; the place is the folder within the export. */
  private void addClass(String prefix, String place, List<Submission.Entry> files) {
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
          String inner = place + name + "/";
          if (wholeFolders.contains(inner)) {
            addStudent(prefix + name, "", own);
          } else if (isWrapper && !isOneStudent(own) && piecesOfWork(inner, own) > 1) {
            addClass(prefix, inner, own);
          } else if (isSection(inner, own)) {
            addClass(prefix + name + "/", inner, own);
          } else {
            addStudent(prefix + name, "", own);
          }
        });
  }

  private long piecesOfWork(String place, List<Submission.Entry> files) {
    return loose(files).stream().filter(this::isWork).count()
        + folders(files).entrySet().stream()
            .mapToLong(
                folder -> {
                  String inner = place + folder.getKey() + "/";
                  return wholeFolders.contains(inner) ? 1 : piecesOfWork(inner, folder.getValue());
                })
            .sum();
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
  private boolean isSection(String place, List<Submission.Entry> files) {
    return loose(files).stream().noneMatch(this::isWork)
        && folders(files).entrySet().stream()
                .filter(
                    folder -> {
                      String inner = place + folder.getKey() + "/";
                      return wholeFolders.contains(inner)
                          || piecesOfWork(inner, folder.getValue()) > 0;
                    })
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
    students.add(
        new Found(exportName, new Submission(composed.isEmpty() ? id : composed, id, files)));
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

  private static String folderOf(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  private static String stem(String fileName) {
    return fileName.replaceFirst("(?<=.)\\.[a-zA-Z]+$", "");
  }
}
