package flyspot.app.labs.internal.submissions;

import flyspot.app.labs.Submission;
import flyspot.app.labs.internal.lab.Marker;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.Text;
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
  private final List<String> wantedInFolders;
  private final List<Found> students = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Map<String, String> canvasUsers;
  private String exportName = "";
  private Set<String> wholeFolders = Set.of();

  private record PlatformFile(PlatformName name, Submission.Entry file) {}

  private record Found(String export, HandIn handIn) {
    List<String> identity() {
      return List.of(handIn.work().student(), handIn.work().id());
    }

    HandIn underItsExport() {
      Submission work = handIn.work();
      return HandIn.plain(new Submission(export + "/" + work.student(), work.id(), work.files()));
    }
  }

  /** The names in Canvas's gradebook by their ids, if there is one, settle doubtful file names. */
  public Roster(List<String> paths, Map<String, String> canvasUsers) {
    wanted =
        paths.stream().map(path -> path.substring(folderOf(path).length())).distinct().toList();
    wantedInFolders = paths.stream().filter(path -> path.contains("/")).toList();
    this.canvasUsers = canvasUsers;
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
  public List<HandIn> students() {
    Map<List<String>, Set<String>> exports =
        students.stream()
            .collect(
                Collectors.groupingBy(
                    Found::identity, Collectors.mapping(Found::export, Collectors.toSet())));
    return students.stream()
        .map(
            found ->
                found.handIn.platform() == HandIn.Platform.NONE
                        && exports.getOrDefault(found.identity(), Set.of()).size() > 1
                    ? found.underItsExport()
                    : found.handIn)
        .sorted(
            Comparator.comparing(
                HandIn::work,
                Comparator.comparing(Submission::student).thenComparing(Submission::id)))
        .toList();
  }

  /** Loose files that are nobody's work. */
  public List<String> leftOut() {
    return leftOut;
  }

  /** For the teacher. */
  public List<String> notes() {
    return notes;
  }

  public void add(Export export) {
    List<Submission.Entry> files =
        export.files().stream().sorted(Comparator.comparing(Submission.Entry::path)).toList();
    exportName = stem(export.name());
    wholeFolders = wholeFolders(export);
    wholeFolders.addAll(laidOutAsTheLab(files));
    boolean isFlat =
        !wholeFolders.contains("")
            && files.stream().map(file -> folderOf(file.path())).distinct().count() == 1;
    Map<String, PlatformName> canvas = canvasNames(files, isFlat);
    Map<List<String>, List<PlatformFile>> byPlatform = new LinkedHashMap<>();
    List<Submission.Entry> others = new ArrayList<>();
    for (Submission.Entry file : files) {
      PlatformName.ofMoodle(file.path())
          .or(() -> Optional.ofNullable(canvas.get(file.path())))
          .ifPresentOrElse(
              name ->
                  byPlatform
                      .computeIfAbsent(List.of(name.student(), name.id()), key -> new ArrayList<>())
                      .add(
                          new PlatformFile(
                              name, new Submission.Entry(name.file(), file.content()))),
              () -> others.add(file));
    }
    byPlatform.values().forEach(this::addStudent);
    if (byPlatform.isEmpty() && (wholeFolders.contains("") || isOneStudent(others))) {
      addStudent(exportName, others);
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

  /** The folders that hold a wanted file with its own folder, such as {@code cpu/alu.circ}. */
  private Set<String> laidOutAsTheLab(List<Submission.Entry> files) {
    Set<String> folders = new HashSet<>();
    for (Submission.Entry file : files) {
      for (String path : wantedInFolders) {
        if (("/" + file.path()).endsWith("/" + path)) {
          folders.add(file.path().substring(0, file.path().length() - path.length()));
        }
      }
    }
    if (folders.size() > 1) {
      folders.remove("");
    }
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

  /** The files that Canvas named, by their paths. */
  private Map<String, PlatformName> canvasNames(List<Submission.Entry> files, boolean isFlat) {
    Map<String, PlatformName> names = new TreeMap<>();
    for (Submission.Entry file : files) {
      if (!liesIn(file.path(), wholeFolders) && PlatformName.ofMoodle(file.path()).isEmpty()) {
        PlatformName.ofCanvas(file.path(), isFlat).ifPresent(name -> names.put(file.path(), name));
      }
    }
    CanvasReadings readings = new CanvasReadings(List.copyOf(names.values()), canvasUsers);
    names.replaceAll((path, name) -> readings.settle(name).orElseGet(() -> unsettled(path, name)));
    // Canvas numbers every file, so lab_2_2026_ann.circ beside lab_2_2026_bob.circ is not its
    // doing.
    Set<String> seen = new HashSet<>();
    Set<String> shared = new HashSet<>();
    for (Submission.Entry file : files) {
      PlatformName name = names.get(file.path());
      if (name != null && isWork(file) && !seen.add(head(file.path(), name))) {
        shared.add(head(file.path(), name));
      }
    }
    names.entrySet().removeIf(name -> shared.contains(head(name.getKey(), name.getValue())));
    return names;
  }

  private PlatformName unsettled(String path, PlatformName name) {
    notes.add(
        Text.format(
            "%s may be from Canvas's user %s or %s, so it goes to neither. Enter its points under the right student's name in by-hand.csv.",
            path, name.id(), name.upload()));
    String both = String.join("_", name.student(), name.id(), name.upload());
    return new PlatformName(HandIn.Platform.NONE, both, "", false, "", name.file());
  }

  /** What stands before the student's own name for the file. */
  private static String head(String path, PlatformName name) {
    return path.substring(0, path.length() - name.file().length());
  }

  /** The prefix goes before the students' names; the place is the folder within the export. */
  private void addClass(String prefix, String place, List<Submission.Entry> files) {
    Map<String, List<Submission.Entry>> folders = folders(files);
    Map<String, List<Submission.Entry>> backups =
        loose(files).stream()
            .filter(file -> Versions.isBackup(file.path()))
            .collect(Collectors.groupingBy(file -> Versions.restored(file).path()));
    for (Submission.Entry file : loose(files)) {
      if (isWork(file)) {
        List<Submission.Entry> own = new ArrayList<>(List.of(file));
        own.addAll(backups.getOrDefault(file.path(), List.of()));
        addStudent(prefix + stem(file.name()), own);
      } else if (!Versions.isBackup(file.path())) {
        leftOut.add(prefix + file.path());
      }
    }
    boolean isWrapper = folders.size() == 1 && loose(files).stream().noneMatch(this::isWork);
    folders.forEach(
        (name, own) -> {
          String inner = place + name + "/";
          if (wholeFolders.contains(inner)) {
            addStudent(prefix + name, own);
          } else if (isWrapper && !isOneStudent(own) && piecesOfWork(inner, own) > 1) {
            addClass(prefix, inner, own);
          } else if (isSection(inner, own)) {
            addClass(prefix + name + "/", inner, own);
          } else {
            addStudent(prefix + name, own);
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
    long named = work.stream().filter(file -> wanted.stream().anyMatch(file::isNamed)).count();
    long kinds =
        wanted.stream().filter(name -> work.stream().anyMatch(file -> file.isNamed(name))).count();
    // Beside several of the lab's files, the others are their libraries.
    return !work.isEmpty()
        && (named == work.size() || kinds > 1)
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

  // Canvas gives each member of a group who is graded alone the same files, with the same numbers.
  private void addStudent(List<PlatformFile> files) {
    PlatformName first = files.get(0).name;
    Submission work =
        submission(first.student(), first.id(), files.stream().map(PlatformFile::file).toList());
    boolean late = files.stream().anyMatch(file -> file.name.late());
    students.add(new Found(exportName, new HandIn(work, first.platform(), late, first.upload())));
  }

  private void addStudent(String name, List<Submission.Entry> files) {
    students.add(new Found(exportName, HandIn.plain(submission(name, "", files))));
  }

  private static Submission submission(String name, String id, List<Submission.Entry> files) {
    // macOS stores kana with their voicing marks apart.
    String composed = Normalizer.normalize(name, Normalizer.Form.NFC).strip();
    return new Submission(composed.isEmpty() ? id : composed, id, files);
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

  static String folderOf(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  private static String stem(String fileName) {
    return fileName.replaceFirst("(?<=.)\\.[a-zA-Z]+$", "");
  }
}
