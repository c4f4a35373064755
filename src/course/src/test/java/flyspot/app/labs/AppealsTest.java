package flyspot.app.labs;

import static flyspot.app.labs.Classroom.RIGHT;
import static flyspot.app.labs.Classroom.SWAPPED;
import static flyspot.app.labs.Classroom.assertMarkedOrRefused;
import static flyspot.app.labs.Classroom.assertRefused;
import static flyspot.app.labs.Classroom.column;
import static flyspot.app.labs.GradeOptions.DEFAULT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.eval.Progress;
import flyspot.app.labs.ClassReport.Row;
import flyspot.kernel.internal.OutputFiles;
import flyspot.testing.Mutations;
import flyspot.testing.Needs;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a teacher enters by hand, late work, and work that a student may have meant instead. */
class AppealsTest {
  private static final String WORKSHEET =
      """
      Identifier,Full name,Email address,Status,Grade,Maximum Grade,Grade can be changed,Last modified (grade),Feedback comments
      Participant 1,Ann Lee,ann@example.org,Submitted for grading - 2 days 3 hours late - Graded,,10.00,Yes,-,
      Participant 2,Bob Ray,bob@example.org,"Submitted for grading - Extension granted until: Monday, 2 November 2026, 10:00 AM",,10.00,Yes,-,
      Participant 3,Cy Ox,cy@example.org,No submission - Assignment is overdue by: 5 days,,10.00,Yes,-,
      """;

  private Classroom room;

  @BeforeEach
  void open(@TempDir Path folder) {
    room = new Classroom(folder);
  }

  private GradeOptions handInToMoodle() {
    room.handIn("Ann Lee_1_assignsubmission_file/detector.circ", RIGHT);
    room.handIn("Bob Ray_2_assignsubmission_file/detector.circ", RIGHT);
    return DEFAULT.withMoodle(room.write("sheet.csv", WORKSHEET));
  }

  private ClassReport gradeWithPenalty(GradeOptions options, double points) {
    return Grader.gradeItemized(
            Classroom.lab(2), List.of(room.in()), room.marks(), options, points, Progress.NONE)
        .report();
  }

  @Test
  void everyCellOfTheTeacherStays() throws IOException {
    room.handIn("ann.circ", RIGHT).handIn("bob.circ", RIGHT).handIn("cy.circ", RIGHT);
    room.write(
        "marks/by-hand.csv",
        """
        Appeals
        seen,student,report_points,work_points,lab,to_do
        =1+1,bob,,70.125,2,ask him,stray
        "yes, twice",gone,,,2,
        ,left,,,2,"work_points, up to 100"
        ,ann,,,1,done
        Total,,,999,,
        """);
    for (int run = 0; run < 2; run++) {
      assertEquals(
          Map.of("ann", 100.0, "bob", 70.13, "cy", 100.0), column(room.grade(2), Row::score));
      assertEquals(
          """
          Appeals
          seen,student,report_points,work_points,lab,to_do,,adjustment,comment_to_student,format_version
          =1+1,bob,,70.125,2,ask him,stray,,,2
          "yes, twice",gone,,,2,,,,,
          "",ann,,,1,done,,,,
          Total,,,999,,,,,,
          "",ann,,,2,,,,,2
          "",cy,,,2,,,,,2
          """,
          room.report("by-hand.csv").replaceAll("[\uFEFF\r]", ""));
    }
  }

  @ParameterizedTest
  @CsvSource({"80,-10,70", "80,+5,85", "80,'−2,5',77.5", "95,１０,100", "5,-10,0"})
  void adjustmentStaysWithinThePoints(int work, String adjustment, double score) {
    room.handIn("ann.circ", RIGHT);
    room.write(
        "marks/by-hand.csv", "Student;Work points;adjustment\nann;" + work + ";" + adjustment);
    assertEquals(Map.of("ann", score), column(room.grade(2), Row::score));
  }

  @Test
  void commentReachesTheStudentAsText() throws IOException {
    GradeOptions toMoodle = handInToMoodle();
    room.write(
        "marks/by-hand.csv", "student,comment_to_student\nbob@example.org,\"<b>Neat\nwork\"");
    room.grade(2, toMoodle);
    assertTrue(room.report("students/Bob Ray 2/feedback.txt").contains("teacher: <b>Neat\nwork\n"));
    assertTrue(room.report("moodle.csv").contains("teacher: &lt;b&gt;Neat work"));
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252,Müller,Schön",
    "windows-1252,ann,Schön gelöst",
    "windows-1252,José Núñez,Très bien",
    "windows-31j,山田,良",
    "windows-31j,ann,再提出",
    "windows-1250,Dvořák,Výborně",
    "windows-1251,Иванов,Хорошо"
  })
  void classesNamesSettleTheEncoding(String codePage, String name, String comment)
      throws IOException {
    room.handIn(name + ".circ", RIGHT);
    String text = "student,work_points,comment_to_student\r\n" + name + ",40," + comment + "\r\n";
    OutputFiles.write(
        room.marks().resolve("by-hand.csv"), text.getBytes(Charset.forName(codePage)));
    assertEquals(Map.of(name, 40.0), column(room.grade(2), Row::score));
    assertTrue(room.report("by-hand.csv").contains(name + ",40," + comment + ","));
  }

  @Test
  void studentOnTheListGetsPointsWithoutASubmission() throws IOException {
    GradeOptions toMoodle = handInToMoodle();
    room.write("marks/by-hand.csv", "student,work_points\ncy@example.org,85\nnobody@example.org,1");
    for (int run = 0; run < 2; run++) {
      ClassReport graded = gradeWithPenalty(toMoodle, 10);
      assertEquals(
          Map.of("Ann Lee 1", 90.0, "Bob Ray 2", 100.0, "Cy Ox 3", 85.0),
          column(graded, Row::score));
      assertTrue(room.report("moodle.csv").contains("5 days,8.50,"));
      assertTrue(graded.notes().toString().contains("nobody@example.org"));
    }
  }

  @Test
  void rowAddedByHandCountsInOneLabOnly() {
    room.handIn("ann/detector.circ", RIGHT).handIn("ann/answers.txt", "");
    room.write("marks/by-hand.csv", "student,work_points\nann,85");
    assertEquals(Map.of("ann", 85.0), column(room.grade(2), Row::score));
    assertEquals(Map.of("ann", 0.0), column(room.grade(1), Row::score));
    assertEquals(Map.of("ann", 85.0), column(room.grade(2), Row::score));
  }

  @Test
  void gradeGivenOnThePlatformIsNotReplacedInSilence() {
    handInToMoodle();
    String worksheet = WORKSHEET.replace("Graded,,", "Graded,8.5,").replace("AM\",,", "AM\",10,");
    String gradebook =
        "Student,ID,Section,Lab 2 (7)\nPoints Possible,,,10.00\nAnn Lee,11,A,8.5\nBob Ray,12,A,10";
    GradeOptions toBoth =
        DEFAULT
            .withMoodle(room.write("sheet.csv", worksheet))
            .withCanvas(room.write("book.csv", gradebook), Optional.empty());
    String notes = room.grade(2, toBoth).notes().toString();
    for (String file : List.of("moodle.csv", "canvas.csv")) {
      assertTrue(
          notes.contains(
              file + " replaces grades that the platform already has: Ann Lee (8.5 by 10.00). "),
          notes);
    }
  }

  @Test
  void latenessShowsAndCostsWhatTheTeacherSets() throws IOException {
    GradeOptions toMoodle = handInToMoodle();
    room.handIn("podi_LATE_104_9001_detector.circ", RIGHT);
    ClassReport free = gradeWithPenalty(toMoodle, 0);
    assertEquals(3, Classroom.passed(free));
    assertEquals(
        List.of(
            "all correct; handed in 2 days 3 hours late",
            "all correct",
            "all correct; handed in late"),
        free.rows().stream().map(Row::summary).toList());
    room.write("marks/by-hand.csv", "student,adjustment\nAnn Lee,15");
    assertEquals(
        List.of(100.0, 100.0, 85.0),
        gradeWithPenalty(toMoodle, 15).rows().stream().map(Row::score).toList());
    assertTrue(room.report("students/podi 104/feedback.txt").contains("-15/0  late"));
    assertRefused(() -> gradeWithPenalty(toMoodle, -1), "from 0 to 100");
  }

  @Test
  void doubtfulEntriesAreRefused() {
    GradeOptions toMoodle = handInToMoodle();
    Map.of(
            "student,work_points\nAnn Lee 1,5\n\nann@example.org,6", "row 4",
            "student,adjustment\nAnn Lee 1,-10%", "'-10%' is not a number",
            "student,points\nAnn Lee 1,5", "no column 'work_points'",
            "student,work_points,format_version\nAnn Lee 1,5,3", "version 3")
        .forEach(
            (text, cause) -> {
              room.write("marks/by-hand.csv", text);
              assertRefused(() -> room.grade(2, toMoodle), cause);
            });
  }

  @Test
  void damagedEntriesGiveMarksOrOneLine() {
    room.handIn("ann.txt", "spot: ?");
    byte[] entries =
        "student,work_points,adjustment,mine\nann,5,-1,\"é, ü\"\n".getBytes(StandardCharsets.UTF_8);
    for (int seed = 0; seed < 40; seed++) {
      OutputFiles.write(room.marks().resolve("by-hand.csv"), Mutations.of(entries, seed));
      assertMarkedOrRefused(() -> room.grade(1));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ann/detector.circ,ann/detector.circ.autosave",
    "ann/detector.circ,ann/.detector.circ.autosave",
    "ann/mine.circ,ann/mine.circ~",
    "ann/detector.circ,ann/detector_v2.circ",
    "ann/detector.circ,ann/final.circ",
    "ann.circ,ann.circ.bak",
    "ann_11_900_detector-1.circ,ann_11_901_detector-1.circ.autosave"
  })
  void betterVersionBesideTheMarkedFileNeedsReview(String marked, String other) {
    room.handIn(marked, SWAPPED).handIn(other, RIGHT).handIn("zed/detector.circ", RIGHT);
    Row row = room.grade(2).rows().get(0);
    assertTrue(
        row.cause().endsWith(other.replaceFirst("ann(/|_11_901_)", "") + " would earn more"),
        row::toString);
    ClassReport worse = room.handIn(other, SWAPPED).grade(2);
    assertEquals(
        List.of(2, 0L, List.of()),
        List.of(worse.rows().size(), Classroom.inReview(worse), worse.leftOut()));
  }

  @Test
  void storedAutosaveNeedsReview() {
    Path work = Needs.data("../cases/marking/autosave/class");
    assertEquals(
        1,
        Classroom.inReview(
            Grader.grade(Classroom.lab(2), List.of(work), room.marks(), Progress.NONE)));
  }
}
