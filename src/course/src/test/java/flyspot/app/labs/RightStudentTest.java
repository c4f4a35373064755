package flyspot.app.labs;

import static flyspot.app.labs.Classroom.RIGHT;
import static flyspot.app.labs.Classroom.SWAPPED;
import static flyspot.app.labs.Classroom.column;
import static flyspot.app.labs.GradeOptions.DEFAULT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.eval.Progress;
import flyspot.app.labs.ClassReport.Row;
import flyspot.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A grade reaches those who handed the work in, and nobody else. */
class RightStudentTest {
  private static final String GRADEBOOK =
      """
      Student,ID,SIS Login ID,Section,Lab 2 (77)
          Points Possible,,,,100.00
      "Lee, Ann",4321,ann,A,
      "Ray, Bob",4400,bob,A,
      "Ox, Cy",12,cy,A,
      """;
  private static final String WORKSHEET =
      """
      Identifier,Full name,Status,Group,Grade,Maximum Grade,Grade can be changed,Last modified (grade)
      Participant 1,Ann Lee,Submitted,Ann & Bob,,100.00,Yes,-
      Participant 2,Bob Ray,Submitted,Ann & Bob,,100.00,Yes,-
      Participant 7,Joanna Ox,Submitted,Team 11,,100.00,Yes,-
      Participant 4,Di O'Po,Submitted,Default group,,100.00,Yes,-
      Participant 5,山田 太郎,Submitted,Team 1-1,,100.00,Yes,-
      """;

  private Classroom room;

  @BeforeEach
  void open(@TempDir Path folder) {
    room = new Classroom(folder);
  }

  private GradeOptions canvas(String text) {
    return DEFAULT.withCanvas(room.write("book.csv", text), Optional.empty());
  }

  private GradeOptions moodle(String text) {
    return DEFAULT.withMoodle(room.write("sheet.csv", text));
  }

  /** The numbers of those who have all points in the file that goes back. */
  private String withAllPoints(ClassReport graded) throws IOException {
    return room.report(graded.returns().get(0).file())
        .lines()
        .filter(line -> line.contains(",100.00,100.00") || line.endsWith(",A,100.00"))
        .map(line -> line.replaceFirst("\\D*(\\d+).*", "$1"))
        .collect(Collectors.joining(" "));
  }

  private ClassReport gradeCase(String name, int lab) {
    Path folder = Needs.data("../cases/marking/" + name);
    boolean isMoodle = name.startsWith("moodle");
    GradeOptions options = isMoodle ? DEFAULT.withMoodle(folder.resolve("ws.csv")) : DEFAULT;
    if (Files.exists(folder.resolve("gb.csv"))) {
      options = options.withCanvas(folder.resolve("gb.csv"), Optional.empty());
    }
    Path export = folder.resolve(isMoodle ? "subs.zip" : "submissions.zip");
    return Grader.grade(Classroom.lab(lab), List.of(export), room.marks(), options, Progress.NONE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "canvas-group | 2 | Ox, Cy; Qi, Ed | 2",
        "canvas-blank | 2 | Ox, Cy | 1",
        "moodle-group | 2 | Joanna Ox | 5",
        "moodle-group39 | 2 | '' | 2",
        "canvas-uuid | 3 | '' | 3"
      })
  void storedCasesReachTheirStudents(String name, int lab, String without, int grades) {
    ClassReport.Returned returned = gradeCase(name, lab).returns().get(0);
    assertEquals(without, String.join("; ", returned.notHandedIn()));
    assertEquals(grades, returned.graded());
  }

  @ParameterizedTest
  @CsvSource({"canvas-library,2,2", "canvas-uuid,3,3"})
  void filesThatCanvasRenamedAreFound(String name, int lab, int students) {
    assertEquals(students, Classroom.passed(gradeCase(name, lab)));
  }

  @ParameterizedTest
  @CsvSource({
    "team_12_4321_98765_a.circ team_13_4400_98766_a.circ, 4321 4400",
    "team_12_4321_98765_a.circ team_12_4321_98766_report.pdf, 4321",
    "team_13_4321_98765_a.circ, 4321",
    "team_12_LATE_4321_98765_a.circ, 4321",
    "oxcy_12_4321_2026_a.circ, 12",
    "red_12_4321_2026_a.circ red_12_4322_report.pdf, 12",
    "team_12_4321_98765_a.circ, ''",
    "team_12_4999_98765_a.circ, ''",
    "team_12_4999_98765_a.circ team_13_4400_98766_a.circ, 4400",
    "Ann Lee_12_assignsubmission_file/a.circ, 4321"
  })
  void canvasNumberCountsOnlyIfItHasOneReading(String files, String users) throws IOException {
    for (String file : files.split("(?<=\\.circ) ", -1)) {
      room.handIn(file, RIGHT);
    }
    ClassReport graded = room.grade(2, canvas(GRADEBOOK));
    assertEquals(users, withAllPoints(graded));
    assertTrue(!users.isEmpty() || graded.notes().toString().contains("goes to neither"));
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "Ann amp; Bob_7, 1 2",
        "Default group, 4",
        "Team 1-1_7, 5",
        "Team 11_5, 7",
        "第1班_5, \"\"",
        "Anna_7, \"\"",
        "Default group-Di OPo_4, 4",
        "s123 太郎 山田_5, 5",
        "Participant_7, 7"
      })
  void moodleFolderGoesToTheGroupOrParticipantThatItNames(String folder, String participants)
      throws IOException {
    room.handIn(folder + "_assignsubmission_file/detector.circ", RIGHT);
    assertEquals(participants, withAllPoints(room.grade(2, moodle(WORKSHEET))));
  }

  @Test
  void nameThatASpreadsheetLostGoesByNumberOnlyWithoutGroups() throws IOException {
    room.handIn("山田 太郎_5_assignsubmission_file/detector.circ", RIGHT);
    String sheet = WORKSHEET.replace("山田 太郎", "?? ??");
    assertEquals("", withAllPoints(room.grade(2, moodle(sheet))));
    assertEquals("5", withAllPoints(room.grade(2, moodle(sheet.replace("Group", "Department")))));
  }

  @Test
  void teammatesAreNoCopiesButOthersAre() {
    for (String name :
        List.of("Ann amp; Bob-Ann Lee_1", "Ann amp; Bob-Bob Ray_2", "Team 11-Joanna Ox_7")) {
      room.handIn(
          name + "_assignsubmission_file_/detector.circ", Classroom.withPart(1, "NOT Gate", 100));
    }
    room.handIn("a_21_900_a.circ", Classroom.withPart(1, "OR Gate", 100));
    room.handIn("b_22_900_a.circ", Classroom.withPart(1, "OR Gate", 100));
    assertEquals(
        List.of(1, 1, 2, 0, 0),
        room.grade(2, moodle(WORKSHEET)).rows().stream().map(Row::sameAsCount).toList());
  }

  @Test
  void assignmentOfAnotherNameIsPointedOut() {
    room.handIn("ann.circ", RIGHT);
    assertEquals(List.of(), room.grade(2, canvas(GRADEBOOK)).notes());
    assertTrue(
        room.grade(2, canvas(GRADEBOOK.replace("Lab 2", "Essay")))
            .notes()
            .get(0)
            .contains("'Essay'"));
  }

  @Test
  void draftsAndLockedGradesAreNoted() {
    room.handIn("Ann Lee.circ", RIGHT).handIn("Bob Ray.circ", RIGHT);
    String sheet =
        WORKSHEET
            .replace("Lee,Submitted", "Lee,Draft (not submitted)")
            .replace("Yes,-\nParticipant 7", "No,-\nParticipant 7");
    ClassReport graded = room.grade(2, moodle(sheet));
    assertEquals(List.of("Bob Ray (locked in Moodle)"), graded.returns().get(0).withheld());
    assertTrue(graded.notes().get(0).matches(".*Bob Ray is locked.*"));
    assertTrue(graded.notes().get(1).matches(".*draft.*: Ann Lee\\."));
  }

  @Test
  void secondUploadFromAnOldWorksheetIsWarnedOf() throws IOException {
    String warning = "Download the worksheet again";
    room.handIn("Ann Lee.circ", SWAPPED);
    assertFalse(room.grade(2, moodle(WORKSHEET)).notes().toString().contains(warning));
    String afterUpload = room.report("moodle.csv");
    room.handIn("Ann Lee.circ", RIGHT);
    assertTrue(room.grade(2, moodle(WORKSHEET)).notes().toString().contains(warning));
    room.write("marks/moodle.csv", afterUpload);
    assertFalse(room.grade(2, moodle(afterUpload)).notes().toString().contains(warning));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"Logic, autumn term | Total,12", "Course:,Logic,,, | Total 7,,,,", "'' | ,,,,250"})
  void titleAndTotalRowsArePassedOver(String title, String total) throws IOException {
    room.handIn("Ann Lee.circ", RIGHT);
    for (Map.Entry<String, String> list :
        Map.of("canvas.csv", GRADEBOOK, "moodle.csv", WORKSHEET).entrySet()) {
      boolean isCanvas = list.getKey().equals("canvas.csv");
      room.grade(2, isCanvas ? canvas(list.getValue()) : moodle(list.getValue()));
      String clean = room.report(list.getKey());
      String dressed = title + "\n\n" + list.getValue() + total + "\n";
      ClassReport graded = room.grade(2, isCanvas ? canvas(dressed) : moodle(dressed));
      assertEquals(clean, room.report(list.getKey()));
      assertEquals(isCanvas ? 2 : 4, graded.returns().get(0).notHandedIn().size());
      assertEquals(Map.of("Ann Lee", 100.0), column(graded, Row::score));
    }
  }
}
