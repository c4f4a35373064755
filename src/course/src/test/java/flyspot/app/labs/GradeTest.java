package flyspot.app.labs;

import static flyspot.app.labs.Classroom.RIGHT;
import static flyspot.app.labs.Classroom.SWAPPED;
import static flyspot.app.labs.Classroom.assertMarkedOrRefused;
import static flyspot.app.labs.Classroom.assertRefused;
import static flyspot.app.labs.Classroom.column;
import static flyspot.app.labs.Classroom.lab;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import flyspot.app.eval.Progress;
import flyspot.app.labs.ClassReport.Row;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.XmlElement;
import flyspot.testing.Mutations;
import flyspot.testing.Needs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GradeTest {
  @TempDir private Path folder;

  private static byte[] zip(Charset names, Object... pathsAndContents) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
      for (int i = 0; i < pathsAndContents.length; i += 2) {
        zip.putNextEntry(new ZipEntry((String) pathsAndContents[i]));
        Object content = pathsAndContents[i + 1];
        zip.write(
            content instanceof byte[] raw
                ? raw
                : content.toString().getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] zip(Object... pathsAndContents) throws IOException {
    return zip(StandardCharsets.UTF_8, pathsAndContents);
  }

  private Path marks() {
    return folder.resolve("marks");
  }

  private ClassReport grade(Lab lab, Path source) {
    return Grader.grade(lab, List.of(source), marks(), Progress.NONE);
  }

  private Map<String, Double> scores(Path source) {
    return column(grade(lab(2), source), Row::score);
  }

  private Map<String, Double> scores(byte[] zip) throws IOException {
    return scores(Files.write(folder.resolve("class.zip"), zip));
  }

  @Test
  void moodleExportGivesPartialCreditAndAllReports() throws IOException {
    byte[] export =
        zip(
            Charset.forName("Shift_JIS"),
            "学生 一_11_assignsubmission_file_/検出器.CIRC",
            RIGHT,
            "Student B_12_assignsubmission_file/lab 2/detector.circ",
            SWAPPED,
            "Student B_13_assignsubmission_file_work.zip",
            zip("a/b/detector.circ", RIGHT),
            "Student C_14_assignsubmission_file_/report.pdf",
            "%PDF",
            "__MACOSX/Student B_12_assignsubmission_file/._detector.circ",
            "x",
            "index.html",
            "<html>");
    // Q, R and V are proved, and 5 of the 9 events raise one of them.
    assertEquals(
        Map.of("学生 一 11", 100.0, "Student B 12", 58.67, "Student B 13", 100.0, "Student C 14", 0.0),
        scores(export));
    Path own = marks().resolve("students/Student B 12");
    assertTrue(Files.readString(own.resolve("feedback.txt")).contains("in clock 3 after reset"));
    assertTrue(Files.exists(own.resolve("counterexample.vcd")));
    JsonNode gradescope = new ObjectMapper().readTree(own.resolve("results.json").toFile());
    assertEquals(58.67, gradescope.get("score").asDouble());
    assertEquals(
        100, gradescope.findValues("max_score").stream().mapToDouble(JsonNode::asDouble).sum());
    XmlElement suite =
        XmlElement.parse("junit", Files.readString(marks().resolve("marks.junit.xml")));
    assertEquals(
        2,
        suite.children("testcase").stream()
            .filter(test -> !test.children("failure").isEmpty())
            .count());
    assertEquals(5, Files.readAllLines(marks().resolve("marks.csv")).size());
  }

  @Test
  void canvasExportMarksTheLatestUpload() throws IOException {
    assertEquals(
        Map.of("studenta 101", 100.0, "studentb 102", 0.0),
        scores(
            zip(
                "studenta_LATE_101_9001_detector.circ",
                SWAPPED,
                "studenta_LATE_101_9002_detector-1.circ",
                RIGHT,
                "studentb_102_9003_detector.circ",
                "")));
  }

  @Test
  void plainFoldersFilesAndSectionsAreStudents() throws IOException {
    for (String name :
        List.of(
            "lab/a.circ",
            "lab/b c/src/x.circ",
            "lab/monday/d/detector.circ",
            "lab/monday/e/detector.circ",
            "lab/b c/photos/IMG_20260101_120000_1.jpg",
            "lab/README.circ",
            "lab/notes.txt",
            "lab/.DS_Store")) {
      OutputFiles.write(folder.resolve("in").resolve(name), RIGHT);
    }
    assertEquals(Set.of("a", "b c", "monday/d", "monday/e"), scores(folder.resolve("in")).keySet());
  }

  @Test
  void oneStudentsFolderGivesResultsWhereGradescopeLooks() {
    OutputFiles.write(folder.resolve("submission/detector.circ"), RIGHT);
    assertEquals(Map.of("submission", 100.0), scores(folder.resolve("submission")));
    assertTrue(Files.exists(marks().resolve("results.json")));
  }

  @Test
  void brokenAndHugeSubmissionsCostOnlyThemselves() throws IOException {
    byte[] huge = new byte[Submission.MOST_BYTES + 1];
    Map<String, Double> scores =
        scores(
            zip(
                "good.circ",
                RIGHT,
                "cut.circ",
                RIGHT.substring(0, 900),
                "huge.circ",
                huge,
                "packed.zip",
                zip("detector.circ", huge),
                "false.zip",
                "text"));
    assertEquals(
        Map.of("good", 100.0, "cut", 0.0, "huge", 0.0, "packed", 0.0, "false", 0.0), scores);
    assertTrue(
        Files.readString(marks().resolve("students/packed/feedback.txt"))
            .contains("limit of 16 MiB"));
  }

  @Test
  void namesStayTextAndInsideTheFolder() throws IOException {
    assertEquals(
        Set.of("=1+1", "up", "<b>&"),
        scores(zip("=1+1.circ", RIGHT, "../../up.circ", RIGHT, "<b>&.circ", "")).keySet());
    assertTrue(Files.readString(marks().resolve("marks.csv")).contains("\n'=1+1,"));
    XmlElement suite =
        XmlElement.parse("junit", Files.readString(marks().resolve("marks.junit.xml")));
    assertEquals("<b>&", suite.children("testcase").get(0).attribute("name", ""));
    assertTrue(Files.exists(marks().resolve("students/up/feedback.txt")));
  }

  @Test
  void damagedZipsGiveMarksOrOneLine() throws IOException {
    byte[] export = zip("a/detector.circ", RIGHT, "b.zip", zip("detector.circ", RIGHT));
    for (int seed = 0; seed < 40; seed++) {
      Path file = Files.write(folder.resolve("damaged.zip"), Mutations.of(export, seed));
      assertMarkedOrRefused(() -> grade(lab(2), file));
    }
  }

  @Test
  void tableAloneDefinesALab() throws IOException {
    // The detector with V left open, so a drawing may do there what it likes.
    String table =
        Files.readString(Needs.projectFile("circuits/extremal.kiss2"))
            .replaceAll("(?m)( [01]{4})[01]$", "$1-");
    Path spec = Files.writeString(folder.resolve("own.kiss2"), table);
    Path work = folder.resolve("work");
    Lab lab = TableLab.of(spec, false);
    lab.start(work);
    assertFalse(Grader.mark(LabFolder.lab(work), Submission.of(work)).passed());
    Files.writeString(work.resolve("own.circ"), RIGHT);
    assertTrue(Grader.mark(LabFolder.lab(work), Submission.of(work)).passed());
    assertEquals(Map.of("work", 100.0), column(grade(lab, work), Row::score));
    assertFalse(Grader.mark(TableLab.of(spec, true), Submission.of(work)).passed());
  }

  @Test
  void teacherIsToldOfACheckThatTheTableSkips() throws IOException {
    String table = Files.readString(Needs.projectFile("circuits/extremal.kiss2"));
    Path spec = Files.writeString(folder.resolve("own.kiss2"), "# skip-checks: reset\n" + table);
    Path work = Files.writeString(folder.resolve("own.circ"), RIGHT);
    String warning = "skips the reset check, so a faulty reset loses no points";
    Lab lab = TableLab.of(spec, false);
    assertTrue(grade(lab, work).notes().toString().contains(warning));
    assertTrue(Files.readString(marks().resolve("marks.html")).contains(warning));
    assertTrue(Grader.mark(lab, Submission.of(work)).text().contains("reset: not checked"));
  }

  @Test
  void startingAgainKeepsTheWork() throws IOException {
    lab(2).start(folder);
    Files.writeString(folder.resolve("detector.circ"), "mine");
    Files.delete(folder.resolve("handout.md"));
    lab(2).start(folder);
    assertEquals("mine", Files.readString(folder.resolve("detector.circ")));
    assertTrue(Files.exists(folder.resolve("handout.md")));
    assertRefused(() -> lab(1).start(folder), "holds lab 2");
  }

  @Test
  void answersMayBeTypedInManyWays() {
    String typed = "Frame clocks = 1,886 clocks\r\nframe_ms：３,77 ms\r\n";
    Submission.Entry file =
        new Submission.Entry("Answers (1).TXT", () -> typed.getBytes(StandardCharsets.UTF_16));
    assertEquals(30, Grader.mark(lab(1), new Submission("a", "", List.of(file))).score());
  }
}
