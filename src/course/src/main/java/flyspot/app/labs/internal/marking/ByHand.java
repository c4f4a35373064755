package flyspot.app.labs.internal.marking;

import flyspot.app.labs.Lab;
import flyspot.app.labs.Mark;
import flyspot.app.labs.internal.platforms.ClassList;
import flyspot.app.labs.internal.platforms.Sheet;
import flyspot.app.labs.internal.reports.MarkFiles;
import flyspot.app.labs.internal.reports.ReportFolder;
import flyspot.app.labs.internal.reports.Result;
import flyspot.app.labs.internal.submissions.HandIn;
import flyspot.kernel.internal.InputFiles;
import flyspot.kernel.internal.Text;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The file {@code by-hand.csv}, in which a teacher gives points and comments. Marking again takes
 * the entries in, and keeps every cell that the teacher wrote, in its row and column.
 */
final class ByHand {
  private static final String FILE = MarkFiles.BY_HAND;
  private static final int VERSION = 2;
  private static final String STUDENT = "student";
  private static final String REPORT = "report_points";
  private static final String WORK = "work_points";
  private static final String LAB = "lab";
  private static final String TO_DO = "to_do";
  private static final String ADJUSTMENT = "adjustment";
  private static final String COMMENT = "comment_to_student";
  private static final String FORMAT = "format_version";
  private static final List<String> COLUMNS =
      List.of(STUDENT, REPORT, WORK, LAB, TO_DO, ADJUSTMENT, COMMENT, FORMAT);

  private final ReportFolder folder;
  private final String lab;
  private final double reportPoints;
  private final List<ClassList> lists;
  private final byte[] asRead;
  private final Sheet sheet;
  private final Map<String, Integer> columns = new HashMap<>();
  private final Map<String, Judgement> entries = new HashMap<>();
  private final Map<String, Integer> rowOfStudent = new HashMap<>();
  private final List<String> unused = new ArrayList<>();
  private final List<Student> students;

  ByHand(Lab lab, ReportFolder folder, List<HandIn> handIns, List<ClassList> lists) {
    this.folder = folder;
    this.lab = lab.name();
    this.lists = lists;
    reportPoints = lab.rules().reportPoints();
    asRead = folder.earlier(FILE, Sheet.MOST_BYTES);
    List<Student> handedIn = Student.all(handIns, lists);
    List<String> names =
        Stream.concat(
                handedIn.stream().map(Student::name), lists.stream().flatMap(ClassList::names))
            .toList();
    boolean isNew = InputFiles.decode(asRead).isBlank();
    sheet =
        Sheet.parse(
            folder.placeOfFile(FILE),
            isNew ? STUDENT.getBytes(StandardCharsets.UTF_8) : asRead,
            STUDENT,
            names);
    sheet.requiredColumn(STUDENT);
    // Points under a mistyped heading would otherwise be passed over in silence.
    if (!isNew && Stream.of(REPORT, WORK, ADJUSTMENT, COMMENT).noneMatch(sheet::hasColumn)) {
      sheet.requiredColumn(WORK);
    }
    COLUMNS.forEach(heading -> columns.put(heading, sheet.columnOrNew(heading)));
    students = Student.all(withThoseMarkedByHand(handedIn), lists);
    read();
  }

  /** Those who handed in, and then those on a platform's list who were given points without. */
  List<Student> students() {
    return students;
  }

  Judgement of(Student student) {
    return entries.getOrDefault(student.name(), Judgement.NONE);
  }

  /** Brings the file up to date, with a row for each student, and returns notes for the teacher. */
  List<String> save(List<Result> results, boolean isClass) {
    int due = 0;
    for (Result result : results) {
      int row = rowOfStudent.computeIfAbsent(result.name(), this::addRow);
      String toDo = toDo(result);
      due += toDo.isEmpty() ? 0 : 1;
      if (!isTeachers(row, columns.getOrDefault(TO_DO, 0))) {
        set(row, TO_DO, toDo);
      }
      // Without a lab, a row added by hand would give its points in the next lab too.
      if (cell(row, LAB).isEmpty()) {
        set(row, LAB, asText(lab));
      }
      set(row, FORMAT, String.valueOf(VERSION));
    }
    Set<Integer> current = new HashSet<>(rowOfStudent.values());
    sheet.keepRows(
        row ->
            current.contains(row)
                || IntStream.range(0, sheet.width()).anyMatch(column -> isTeachers(row, column)));
    List<String> notes = new ArrayList<>();
    if (!Arrays.equals(asRead, folder.earlier(FILE, Sheet.MOST_BYTES))) {
      notes.add(FILE + " was saved during this run. Mark again to take it in.");
    } else if (isClass || due > 0 || asRead.length > 0) {
      folder.write(FILE, "\uFEFF" + sheet.csvWithTitle());
    }
    if (!entries.isEmpty()) {
      notes.add("Students whose entries in " + FILE + " were taken in: " + entries.size() + ".");
    }
    if (due > 0) {
      notes.add(
          Text.format(
              "Students who wait for points by hand: %d. Enter them in %s, and mark again.",
              due, FILE));
    }
    for (String name : unused) {
      notes.add(
          Text.format(
              "%s has an entry for %s, who has no submission under that name. It was not used.",
              FILE, name));
    }
    return notes;
  }

  private List<HandIn> withThoseMarkedByHand(List<Student> handedIn) {
    List<HandIn> all = new ArrayList<>(handedIn.stream().map(Student::handIn).toList());
    Map<String, Student> byName = byName(handedIn);
    for (int row : rowsOfLab()) {
      String name = cell(row, STUDENT);
      if (!cell(row, WORK).isEmpty() && !byName.containsKey(key(name))) {
        lists.stream()
            .flatMap(list -> list.withoutWork(name, all).stream())
            .findFirst()
            .ifPresent(all::add);
      }
    }
    return all;
  }

  private void read() {
    Map<String, Student> byName = byName(students);
    for (int row : rowsOfLab()) {
      if (Sheet.number(cell(row, FORMAT)).orElse(0.0) > VERSION && !sheet.isTotal(row)) {
        throw sheet.fault(row, "version " + cell(row, FORMAT) + " is not known to this Flyspot");
      }
      String name = cell(row, STUDENT);
      boolean hasEntry =
          Stream.of(REPORT, WORK, ADJUSTMENT, COMMENT).anyMatch(c -> !cell(row, c).isEmpty());
      Optional<Student> student = Optional.ofNullable(byName.get(key(name))).or(() -> listed(name));
      if (student.isEmpty()) {
        if (hasEntry && !sheet.isTotal(row)) {
          unused.add(name.isEmpty() ? "nobody" : name);
        }
      } else if (hasEntry) {
        if (entries.put(student.get().name(), judgement(row)) != null) {
          throw sheet.fault(row, name + " has an entry in an earlier row too");
        }
        rowOfStudent.put(student.get().name(), row);
      } else {
        rowOfStudent.putIfAbsent(student.get().name(), row);
      }
    }
  }

  /** The student whom a platform's list calls so, if the work is theirs alone. */
  private Optional<Student> listed(String name) {
    List<Student> found =
        students.stream()
            .filter(student -> lists.stream().anyMatch(list -> list.isOwn(student.handIn(), name)))
            .toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private Judgement judgement(int row) {
    String adjustment = cell(row, ADJUSTMENT).replaceFirst("^[−–－]", "-");
    double size =
        adjustment.isEmpty()
            ? 0
            : Sheet.number(adjustment.replaceFirst("^[-+]", ""))
                .filter(value -> value <= Mark.FULL)
                .orElseThrow(
                    () ->
                        sheet.fault(row, "'" + adjustment + "' is not a number from -100 to 100"));
    return new Judgement(
        points(row, REPORT, reportPoints),
        points(row, WORK, Mark.FULL - reportPoints),
        adjustment.startsWith("-") ? -size : size,
        sheet.cell(row, columns.getOrDefault(COMMENT, 0)).strip());
  }

  private Optional<Double> points(int row, String heading, double most) {
    String cell = cell(row, heading);
    Optional<Double> points = Sheet.number(cell).filter(value -> value <= most);
    if (points.isEmpty() && !cell.isEmpty()) {
      throw sheet.fault(
          row,
          most == 0
              ? "has points for a report, but no --report-points was given"
              : "'" + cell + "' is not a number from 0 to " + Text.decimal(most));
    }
    return points;
  }

  private String toDo(Result result) {
    List<String> toDo = new ArrayList<>();
    if (result.awaitsReport()) {
      toDo.add(REPORT + ", up to " + Text.decimal(reportPoints));
    }
    if (result.mark().needsReview()) {
      String most = Text.decimal(Mark.FULL - reportPoints);
      toDo.add(WORK + ", up to " + most + ": " + result.mark().cause());
    }
    return String.join("; ", toDo);
  }

  /** Whether a cell holds something that no run would write again. */
  private boolean isTeachers(int row, int column) {
    String cell = sheet.cell(row, column);
    if (column == columns.getOrDefault(TO_DO, 0)) {
      return !cell.isBlank() && !cell.startsWith(REPORT) && !cell.startsWith(WORK);
    }
    // A row with neither a lab nor a version was added by hand.
    boolean isOurRow = !cell(row, LAB).isEmpty() || !cell(row, FORMAT).isEmpty();
    return !cell.isBlank()
        && !(isOurRow
            && Stream.of(STUDENT, LAB, FORMAT).map(columns::get).toList().contains(column));
  }

  // A row that the teacher added may name no lab. A spreadsheet may have made 2.0 of the lab 2.
  private List<Integer> rowsOfLab() {
    return IntStream.range(1, sheet.height())
        .filter(row -> List.of("", lab).contains(cell(row, LAB).replaceFirst("[.,]0+$", "")))
        .boxed()
        .toList();
  }

  private int addRow(String name) {
    int row = sheet.addRow();
    set(row, STUDENT, asText(name));
    set(row, LAB, asText(lab));
    return row;
  }

  /** With a leading quote, if a spreadsheet would run it. */
  private static String asText(String cell) {
    return cell.replaceFirst("^(?=[=+@-])", "'");
  }

  private String cell(int row, String heading) {
    String cell = sheet.cell(row, columns.getOrDefault(heading, 0));
    return cell.replace('\u00a0', ' ').strip().replaceFirst("^'", "");
  }

  private void set(int row, String heading, String value) {
    sheet.set(row, columns.getOrDefault(heading, 0), value);
  }

  private static Map<String, Student> byName(List<Student> students) {
    Map<String, Student> byName = new HashMap<>();
    students.forEach(student -> byName.put(key(student.name()), student));
    return byName;
  }

  private static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }
}
