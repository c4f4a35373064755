package flyspot.app.labs.internal.platforms;

import flyspot.app.labs.Mark;
import flyspot.app.labs.internal.reports.ReportFolder;
import flyspot.app.labs.internal.reports.Result;
import flyspot.app.labs.internal.submissions.HandIn;
import flyspot.app.labs.internal.submissions.Names;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  private final Sheet sheet;
  private final int maximum;
  private final int grade;
  private final MoodleStatus status;
  private final List<Integer> groupColumns;

  private MoodleWorksheet(Sheet sheet) {
    this.sheet = sheet;
    // "Total 25" has the form of "Participant 25", but another word.
    String word = sheet.height() > 1 ? identifier(1).replaceAll("[\\d\\s]", "") : "";
    sheet.dropTotals(
        row -> identifier(row).replaceAll("\\s", "").matches(Pattern.quote(word) + "\\d+"));
    if (sheet.height() == 1) {
      throw sheet.fault("lists no students");
    }
    for (int row = 1; row < sheet.height(); row++) {
      participant(row);
    }
    maximum = maximumColumn();
    grade = sheet.column("Grade").orElse(maximum - 1);
    status = new MoodleStatus(sheet, maximum);
    if (status.column().isEmpty()) {
      note(
          "The worksheet's language is not known, so late work, drafts and locked grades were not noticed.");
    }
    // Only a group assignment has the column, after the status.
    groupColumns =
        (sheet.hasColumn("Group") || sheet.hasColumn("Identifier")
                ? sheet.column("Group").stream()
                : IntStream.range(status.column().orElse(NAME) + 1, grade))
            .boxed()
            .toList();
    for (int row = 1; row < sheet.height(); row++) {
      int line = row;
      Matcher participant = participant(row);
      List<String> cells = IntStream.range(NAME, grade).mapToObj(c -> sheet.cell(line, c)).toList();
      add(
          row,
          participant.group(2),
          isAnonymous()
              ? participant.group()
              : sheet.cell(row, sheet.column("Full name").orElse(NAME)),
          cells);
    }
  }

  public static MoodleWorksheet read(Path file) {
    return new MoodleWorksheet(Sheet.read(file, "Identifier"));
  }

  @Override
  public String fileName() {
    return "moodle.csv";
  }

  @Override
  HandIn.Platform platform() {
    return HandIn.Platform.MOODLE;
  }

  @Override
  String column() {
    return sheet.cell(0, grade);
  }

  // A group's work bears the group's number, which may well be some participant's too.
  @Override
  List<Person> rowsByNumber(String student, String id) {
    List<Person> numbered = super.rowsByNumber(student, id);
    if (numbered.stream()
        .anyMatch(person -> Names.plain(person.name()).equals(Names.plain(student)))) {
      return numbered;
    }
    List<Person> members =
        called(student).stream().filter(person -> isInGroup(person, student)).toList();
    return members.isEmpty()
        ? numbered.stream().filter(person -> isNamedIn(student, person)).toList()
        : members;
  }

  /** Moodle 3 exports a group's files once for each member, as {@code Group-Name_12}. */
  @Override
  public String teamOf(HandIn handIn) {
    String student = Names.asMoodleFile(handIn.work().student());
    return rowsOf(handIn).stream()
        .flatMap(this::groupsOf)
        .filter(group -> student.startsWith(group + "-"))
        .findFirst()
        .orElse("");
  }

  // Work that came another way is as late as the teacher says.
  @Override
  public Optional<String> latenessOf(HandIn handIn) {
    return handIn.platform() != platform() || handIn.work().files().isEmpty()
        ? Optional.empty()
        : rowsOf(handIn).stream()
            .map(person -> status.lateness(person.row()))
            // One member's extension holds for the group's work.
            .min(Comparator.comparing(Optional::isPresent))
            .flatMap(words -> words);
  }

  @Override
  Optional<String> objection(Person person) {
    if (!status.isLocked(person.row())) {
      return Optional.empty();
    }
    note(
        "The grade of "
            + person.name()
            + " is locked or overridden in Moodle's gradebook. Free it there, download the worksheet again, and mark again.");
    return Optional.of("locked in Moodle");
  }

  // With hidden identities there is no name, and the status comes second.
  private boolean isAnonymous() {
    return !sheet.hasColumn("Full name")
        && (grade <= NAME + 1 || status.column().orElse(0) == NAME);
  }

  private Stream<String> groupsOf(Person person) {
    return groupColumns.stream()
        .map(column -> Names.asMoodleFile(sheet.cell(person.row(), column)))
        .filter(group -> !group.isEmpty());
  }

  private boolean isInGroup(Person person, String group) {
    return groupsOf(person).anyMatch(Names.asMoodleFile(group)::equals);
  }

  /** Whether a folder's name holds the participant's, beside a group's or a login. */
  private boolean isNamedIn(String folder, Person person) {
    // A spreadsheet saves the letters that its code page lacks as question marks.
    boolean isOnlyReading =
        groupColumns.isEmpty() && (isAnonymous() || person.name().contains("?"));
    List<String> words =
        Names.words(Names.asMoodleFile(folder.replace(' ', '-')) + "-" + person.id());
    return isOnlyReading
        || Stream.of(person.name(), identifier(person.row()).replaceFirst("(?=\\d)", " "))
            .map(name -> Names.words(Names.asMoodleFile(name.replaceAll("[\\s_]", "-"))))
            .anyMatch(name -> !name.isEmpty() && words.containsAll(name));
  }

  // Moodle skips a row whose grade is newer than the worksheet, as it is after an upload.
  private void warnOfSecondUpload(Map<Person, Result> grades, ReportFolder folder) {
    MoodleWorksheet earlier;
    try {
      byte[] bytes = folder.earlier(fileName(), Sheet.MOST_BYTES);
      earlier = new MoodleWorksheet(Sheet.parse(fileName(), bytes, "Identifier", List.of()));
    } catch (BadInputException noEarlierRun) {
      return;
    }
    boolean isStale =
        grades.keySet().stream()
            .anyMatch(
                person ->
                    earlier.gradeOf(person).isPresent()
                        && !earlier.gradeOf(person).equals(gradeOf(person)));
    if (isStale) {
      note(
          "If you have uploaded an earlier moodle.csv, Moodle will skip the corrections in this one, because the worksheet is older than that upload. Download the worksheet again, and mark again with it.");
    }
  }

  private Optional<Double> gradeOf(Person person) {
    return super.rowsByNumber("", person.id()).stream()
        .findFirst()
        .flatMap(own -> Sheet.number(sheet.cell(own.row(), grade)));
  }

  @Override
  void write(Map<Person, Result> grades, ReportFolder folder) {
    warnOfSecondUpload(grades, folder);
    List<String> drafts =
        grades.keySet().stream()
            .filter(person -> status.isDraft(person.row()))
            .map(Person::name)
            .toList();
    if (!drafts.isEmpty()) {
      note(
          "Graded, but still a draft in Moodle that was not submitted: "
              + String.join("; ", drafts)
              + ".");
    }
    OptionalInt comments = commentsColumn();
    grades.forEach(
        (person, result) -> {
          int row = person.row();
          enter(sheet, person, grade, grade(result, sheet.cell(row, maximum)));
          if (comments.isPresent() && isOursToWrite(sheet.cell(row, comments.getAsInt()))) {
            sheet.set(row, comments.getAsInt(), comment(result));
          }
        });
    List<Integer> all = IntStream.range(0, sheet.width()).boxed().toList();
    folder.write(fileName(), "\uFEFF" + sheet.csv(all, ','));
    OutputFiles.writeStream(folder.file(FEEDBACK_ZIP), out -> zip(grades, folder, out));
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

  private String identifier(int row) {
    return sheet.cell(row, sheet.column("Identifier").orElse(0)).strip();
  }

  private Matcher participant(int row) {
    String cell = identifier(row);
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
  private static String comment(Result result) {
    Mark mark = result.mark();
    String said = result.comment().isEmpty() ? "" : ". From your teacher: " + result.comment();
    return OUR_COMMENT
        + Text.decimal(mark.score())
        + " of 100 points; "
        + Text.xml(Text.printable(mark.summary() + said.replaceAll("\\s+", " ")));
  }
}
