package flyspot.app.labs.internal.platforms;

import flyspot.app.labs.Lab;
import flyspot.app.labs.internal.reports.ReportFolder;
import flyspot.app.labs.internal.reports.Result;
import flyspot.app.labs.internal.submissions.HandIn;
import flyspot.kernel.internal.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A gradebook as Canvas's {@code lib/gradebook_exporter.rb} writes it: the student's columns up to
 * the section, one for each assignment, and a row of the points possible above the students'. What
 * is written follows {@code gradebook_importer.rb}, and files' names {@code content_zipper.rb}.
 */
public final class CanvasGradebook extends ClassList {
  private static final Pattern ASSIGNMENT = Pattern.compile("(?s)(.*) \\((\\d+)\\)\\s*");

  private final Sheet sheet;
  private final int idColumn;
  private final int pointsRow;
  private final int studentColumns;
  private final int grade;

  private CanvasGradebook(Sheet sheet, Optional<String> assignment, Lab lab) {
    this.sheet = sheet;
    idColumn = sheet.column("ID").orElse(1);
    sheet.dropTotals(row -> idOf(row).matches("\\d+"));
    int firstStudent =
        IntStream.range(1, sheet.height())
            .filter(row -> !idOf(row).isEmpty())
            .findFirst()
            .orElseThrow(() -> sheet.fault("lists no students"));
    for (int row = firstStudent; row < sheet.height(); row++) {
      if (!idOf(row).matches("\\d+")) {
        throw sheet.fault(
            row, "'" + idOf(row) + "' is not a student's ID; give Canvas's gradebook export");
      }
    }
    if (firstStudent == 1) {
      throw sheet.fault(1, "the row 'Points Possible' is missing");
    }
    pointsRow = firstStudent - 1;
    List<Integer> assignments =
        IntStream.range(idColumn + 1, sheet.width()).filter(this::isAssignment).boxed().toList();
    OptionalInt section = sheet.column("Section");
    studentColumns =
        section.isPresent()
            ? section.getAsInt() + 1
            : assignments.stream().findFirst().orElse(sheet.width());
    grade = choose(assignments, assignment, lab);
    if (Sheet.number(maximum()).orElse(0.0) == 0) {
      throw sheet.fault(pointsRow, column() + " has no points possible");
    }
    for (int row = firstStudent; row < sheet.height(); row++) {
      addStudent(row);
    }
  }

  /** Without a name, the assignment is the only one, or the only one called as the lab. */
  public static CanvasGradebook read(Path file, Optional<String> assignment, Lab lab) {
    return new CanvasGradebook(Sheet.read(file, "ID"), assignment, lab);
  }

  @Override
  public String fileName() {
    return "canvas.csv";
  }

  @Override
  HandIn.Platform platform() {
    return HandIn.Platform.CANVAS;
  }

  @Override
  String column() {
    return sheet.cell(0, grade);
  }

  // An anonymous id is no student's number, even if it happens to be all digits.
  @Override
  List<Person> rowsByNumber(String student, String id) {
    return student.equals("anon") ? List.of() : super.rowsByNumber(student, id);
  }

  @Override
  Optional<String> objection(Person person) {
    return sheet.cell(person.row(), grade).strip().equalsIgnoreCase("EX")
        ? Optional.of("excused")
        : Optional.empty();
  }

  // Other assignments and students are left out, so that their cells cannot undo newer grades.
  @Override
  void write(Map<Person, Result> grades, ReportFolder folder) {
    grades.forEach((person, result) -> enter(sheet, person, grade, grade(result, maximum())));
    Set<Integer> graded = grades.keySet().stream().map(Person::row).collect(Collectors.toSet());
    sheet.keepRows(row -> row <= pointsRow || graded.contains(row));
    List<Integer> columns = new ArrayList<>(IntStream.range(0, studentColumns).boxed().toList());
    columns.add(grade);
    char separator = sheet.delimiter() == ';' ? ';' : ',';
    folder.write(fileName(), sheet.csv(columns, separator));
  }

  private void addStudent(int row) {
    String name =
        IntStream.range(0, idColumn)
            .mapToObj(c -> sheet.cell(row, c))
            .collect(Collectors.joining(", "));
    List<String> cells = new ArrayList<>(List.of(name, name.replaceFirst("(.*), (.*)", "$2 $1")));
    IntStream.range(idColumn, studentColumns).forEach(c -> cells.add(sheet.cell(row, c)));
    add(row, idOf(row), name, cells);
  }

  private String idOf(int row) {
    return sheet.cell(row, idColumn).strip();
  }

  private String maximum() {
    return sheet.cell(pointsRow, grade);
  }

  // A total may end in a year, as "Final Score (2026)" does, but has no number of points.
  private boolean isAssignment(int column) {
    return ASSIGNMENT.matcher(sheet.cell(0, column)).matches()
        && Sheet.number(sheet.cell(pointsRow, column)).isPresent();
  }

  private int choose(List<Integer> assignments, Optional<String> named, Lab lab) {
    if (assignments.isEmpty()) {
      throw sheet.fault("has no assignment; make and publish it in Canvas, and export again");
    }
    Pattern likeLab =
        Pattern.compile(
            "(?i)(?<![a-z])lab\\W*0?"
                + Pattern.quote(lab.name())
                + "(?![\\w.])|^"
                + Pattern.quote(lab.title())
                + "$");
    List<Integer> fitting =
        assignments.stream()
            .filter(
                column ->
                    named
                        .map(name -> isNamed(column, name.strip()))
                        .orElse(
                            assignments.size() == 1
                                || likeLab.matcher(title(column).group(1)).find()))
            .toList();
    if (fitting.size() != 1) {
      throw sheet.fault(
          "choose the column with --assignment, by its name or number: "
              + assignments.stream().map(c -> sheet.cell(0, c)).collect(Collectors.joining(", ")));
    }
    String title = title(fitting.get(0)).group(1);
    if (named.isEmpty() && !likeLab.matcher(title).find()) {
      note(
          Text.format(
              "The grades went to '%s', the gradebook's only assignment, which is not named as lab %s. Check that it is the right one.",
              title, lab.name()));
    }
    return fitting.get(0);
  }

  private boolean isNamed(int column, String name) {
    Matcher title = title(column);
    return IntStream.rangeClosed(0, 2)
        .anyMatch(part -> title.group(part).strip().equalsIgnoreCase(name));
  }

  private Matcher title(int column) {
    Matcher title = ASSIGNMENT.matcher(sheet.cell(0, column));
    if (!title.matches()) {
      throw new IllegalArgumentException("no assignment: " + column);
    }
    return title;
  }
}
