package flyspot.app.labs.internal.platforms;

import flyspot.app.labs.Mark;
import flyspot.app.labs.internal.reports.ReportFolder;
import flyspot.app.labs.internal.reports.Result;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * The offline grading worksheet of a Moodle assignment. Its headings are in the teacher's language,
 * so the columns are found by their order and content, as {@code mod/assign/gradingtable.php} lays
 * them out: the participant first, the grade just before its maximum, the comments last. What is
 * written follows {@code importgradeslib.php} and {@code importziplib.php} of its feedback plugins.
 */
public final class MoodleWorksheet extends ClassList {
  private static final String FEEDBACK_ZIP = "moodle-feedback.zip";
  private static final String OUR_COMMENT = "Flyspot: ";
  private static final Pattern PARTICIPANT = Pattern.compile("(\\D+)(\\d{1,18})");
  private static final int NAME = 1;
  // Between them lie at least whether the grade can be changed, and when it last was.
  private static final int FEWEST_FROM_MAXIMUM_TO_COMMENTS = 3;
  private static final int SHARED_LETTERS = 3;

  private final Sheet sheet;
  private final int maximum;
  private final int grade;

  private MoodleWorksheet(Sheet sheet) {
    this.sheet = sheet;
    if (sheet.height() == 1) {
      throw sheet.fault("lists no students");
    }
    for (int row = 1; row < sheet.height(); row++) {
      participant(row);
    }
    maximum = maximumColumn();
    grade = sheet.column("Grade").orElse(maximum - 1);
    for (int row = 1; row < sheet.height(); row++) {
      int line = row;
      Matcher participant = participant(row);
      // With hidden identities there is no name, and the status comes second.
      boolean isAnonymous = grade <= NAME + 1 && sheet.column("Full name").isEmpty();
      List<String> cells = IntStream.range(NAME, grade).mapToObj(c -> sheet.cell(line, c)).toList();
      add(
          row,
          participant.group(2),
          isAnonymous ? participant.group() : sheet.cell(row, NAME),
          cells);
    }
  }

  public static MoodleWorksheet read(Path file) {
    return new MoodleWorksheet(Sheet.read(file));
  }

  @Override
  public String fileName() {
    return "moodle.csv";
  }

  @Override
  String column() {
    return sheet.cell(0, grade);
  }

  // A group's work bears the group's number, which may well be some participant's too.
  @Override
  List<Person> rowsByNumber(String student, String id) {
    List<Person> numbered = super.rowsByNumber(student, id);
    if (numbered.stream().anyMatch(person -> plain(person.name()).equals(plain(student)))) {
      return numbered;
    }
    List<Person> members =
        called(student).stream().filter(person -> isInGroup(person, student)).toList();
    return members.isEmpty()
        ? numbered.stream().filter(row -> mayBe(row, student)).toList()
        : members;
  }

  // By a whole cell, since the start of an address may spell another student's name.
  private boolean isInGroup(Person person, String group) {
    return IntStream.range(NAME + 1, grade)
        .anyMatch(column -> plain(sheet.cell(person.row(), column)).equals(plain(group)));
  }

  @Override
  void write(Map<Person, Result> grades, ReportFolder folder) {
    OptionalInt comments = commentsColumn();
    grades.forEach(
        (person, result) -> {
          int row = person.row();
          sheet.set(row, grade, grade(result, sheet.cell(row, maximum)));
          if (comments.isPresent() && isOursToWrite(sheet.cell(row, comments.getAsInt()))) {
            sheet.set(row, comments.getAsInt(), comment(result.mark()));
          }
        });
    List<Integer> all = IntStream.range(0, sheet.width()).boxed().toList();
    OutputFiles.write(folder.optionalFile(fileName()), "\uFEFF" + sheet.csv(all, ','));
    OutputFiles.writeStream(folder.optionalFile(FEEDBACK_ZIP), out -> zip(grades, folder, out));
  }

  // Moodle cuts a folder's name at underscores: a name, the participant, and the plugin's two
  // words.
  private static void zip(Map<Person, Result> grades, ReportFolder folder, OutputStream out)
      throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (Map.Entry<Person, Result> graded : grades.entrySet()) {
        Person person = graded.getKey();
        String place =
            ReportFolder.safeName(person.name()) + "_" + person.id() + "_assignsubmission_file_/";
        for (Path file : folder.feedbackFiles(graded.getValue())) {
          zip.putNextEntry(new ZipEntry(place + file.getFileName()));
          Files.copy(file, zip);
        }
      }
    }
  }

  private Matcher participant(int row) {
    String cell = sheet.cell(row, sheet.column("Identifier").orElse(0)).strip();
    Matcher participant = PARTICIPANT.matcher(cell);
    if (!participant.matches()) {
      throw sheet.fault(
          row, "'" + cell + "' is not as 'Participant 12'; give an assignment's grading worksheet");
    }
    boolean isRepeated =
        super.rowsByNumber("", participant.group(2)).stream().anyMatch(other -> other.row() != row);
    if (isRepeated) {
      throw sheet.fault(row, cell + " is listed twice");
    }
    return participant;
  }

  private int maximumColumn() {
    OptionalInt named = sheet.column("Maximum grade");
    return IntStream.iterate(sheet.width() - 1, column -> column > NAME, column -> column - 1)
        .filter(column -> named.isPresent() ? column == named.getAsInt() : followsGrades(column))
        .filter(column -> sheet.cells(column).allMatch(cell -> Sheet.number(cell).orElse(0.0) > 0))
        .findFirst()
        .orElseThrow(
            () -> sheet.fault("has no maximum grade; give the assignment points, not a scale"));
  }

  private boolean followsGrades(int column) {
    return column > NAME + 1
        && sheet.cells(column).distinct().count() == 1
        && sheet
            .cells(column - 1)
            .allMatch(cell -> cell.isEmpty() || Sheet.number(cell).isPresent())
        // A yes or no follows, then a time. After a student's number come the status and the grade.
        && !hasFreeCell(column + 1)
        && !hasFreeCell(column + 2);
  }

  private boolean hasFreeCell(int column) {
    return column < sheet.width() && sheet.cells(column).anyMatch(String::isEmpty);
  }

  private OptionalInt commentsColumn() {
    int last = sheet.width() - 1;
    boolean lastIsComments =
        last >= maximum + FEWEST_FROM_MAXIMUM_TO_COMMENTS
            && sheet.cells(last).anyMatch(MoodleWorksheet::isOursToWrite)
            && !hasFreeCell(last - 1)
            && sheet.column("Last modified (grade)").orElse(0) != last;
    OptionalInt named = sheet.column("Feedback comments");
    return named.isEmpty() && lastIsComments ? OptionalInt.of(last) : named;
  }

  private static boolean isOursToWrite(String comment) {
    return comment.isBlank() || comment.startsWith(OUR_COMMENT);
  }

  // Moodle shows a comment as HTML.
  private static String comment(Mark mark) {
    return OUR_COMMENT
        + Text.decimal(mark.score())
        + " of 100 points; "
        + Text.xml(Text.printable(mark.summary()));
  }

  /** False if the names are plainly two people's, as with the worksheet of another assignment. */
  private boolean mayBe(Person person, String student) {
    String letters = plain(student).replaceAll("[^a-z]", "");
    String listed = plain(person.name()).replaceAll("[^a-z]", "");
    String all = plain(sheet.cell(person.row(), 0)) + " " + listed;
    return Math.min(letters.length(), listed.length()) <= SHARED_LETTERS
        || IntStream.rangeClosed(SHARED_LETTERS, letters.length())
            .anyMatch(end -> all.contains(letters.substring(end - SHARED_LETTERS, end)));
  }
}
