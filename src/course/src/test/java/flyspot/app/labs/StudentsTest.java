package flyspot.app.labs;

import static flyspot.app.labs.Classroom.RIGHT;
import static flyspot.app.labs.Classroom.SWAPPED;
import static flyspot.app.labs.Classroom.column;
import static flyspot.app.labs.Classroom.inReview;
import static flyspot.app.labs.GradeOptions.DEFAULT;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import flyspot.app.labs.ClassReport.Row;
import flyspot.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who is a student, and which of their files is the work. */
class StudentsTest {
  private Classroom room;

  @BeforeEach
  void open(@TempDir Path folder) {
    room = new Classroom(folder);
  }

  @Test
  void oneStudentTakesTheWholeFolder() throws IOException {
    room.handIn("detector.circ", RIGHT).handIn("detector_old.circ", SWAPPED);
    assertEquals(
        Map.of("in", 100.0), column(room.grade(2, DEFAULT.withOneStudent(List.of())), Row::score));
    assertEquals(
        100, new ObjectMapper().readTree(room.report("results.json")).get("score").asInt());
  }

  @ParameterizedTest
  @CsvSource({
    ",marked",
    "report.pdf,needs-review",
    "work.zip,needs-review",
    "detector.circ,needs-review"
  })
  void oneStudentGetsResultsForNothingUsable(String file, String status) throws IOException {
    Files.createDirectories(room.in());
    if (file != null) {
      room.handIn(file, "nonsense");
    }
    room.grade(2, DEFAULT.withOneStudent(List.of()));
    JsonNode results = new ObjectMapper().readTree(room.report("results.json"));
    assertEquals(0, results.get("score").asInt(-1));
    assertEquals(status, results.at("/extra_data/status").asText());
  }

  @Test
  void labFoldersAndRepositoriesAreOneSubmissionEach() {
    room.start(5, "ann");
    room.start(5, "monday/bob");
    room.start(5, "monday/cy");
    room.handIn("dee/.git/HEAD", "");
    for (String student : List.of("ann", "monday/bob", "monday/cy", "dee")) {
      for (String file :
          List.of("images/figures.elf", "build/figures.elf", "build/old_1_2_x.elf")) {
        room.handIn(student + "/" + file, "x");
      }
    }
    assertEquals(
        Set.of("ann", "dee", "monday/bob", "monday/cy"),
        column(room.grade(5), Row::score).keySet());
  }

  @Test
  void repositoryOfSeveralLabsIsMarkedInTheRightOne() {
    room.handIn(".git/HEAD", "");
    room.start(1, "lab1");
    room.start(7, "seventh");
    room.handIn("lab1/answers.txt", "frame-clocks: 1886");
    assertEquals(Map.of("in", 15.0), column(room.grade(1), Row::score));
  }

  @Test
  void teachersRepositoryOfLabFoldersIsAClass() {
    room.handIn(".git/HEAD", "");
    room.start(1, "ann");
    room.start(1, "ann/again");
    assertEquals(Set.of("in"), column(room.grade(1), Row::score).keySet());
    room.start(1, "bob");
    assertEquals(Set.of("ann", "bob"), column(room.grade(1), Row::score).keySet());
  }

  @Test
  void canvasNamesOfEveryKindGetTheirRows() {
    for (String name :
        List.of(
            "anon_Qx7Lk_88_detector.circ",
            "LATE_anon_3bZ9a_89_detector.circ",
            "leeann_7_3_detector.circ",
            "山田太郎_LATE_8_4_my_1_2_x.circ")) {
      room.handIn(name, RIGHT);
    }
    room.handIn("kimbo_9_text.html", "<p>I was ill</p>").handIn("anon_ZZ2zz_link.html", "<a>");
    assertEquals(
        Map.of(
            "anon Qx7Lk",
            "marked",
            "anon 3bZ9a",
            "marked",
            "leeann 7",
            "marked",
            "山田太郎 8",
            "marked",
            "kimbo 9",
            "needs-review",
            "anon ZZ2zz",
            "needs-review"),
        column(room.grade(2), Row::status));
  }

  @Test
  void numbersInAStudentsOwnFileNameAreNoCanvasId() {
    room.handIn("ann/lab_2_1_final.circ", RIGHT).handIn("bob/detector.circ", RIGHT);
    assertEquals(Set.of("ann", "bob"), column(room.grade(2), Row::score).keySet());
  }

  @Test
  void filesWithTheSameNumbersAreNotOneCanvasStudent() {
    room.handIn("lab_2_2026_ann.circ", RIGHT).handIn("lab_2_2026_bob.circ", SWAPPED);
    assertEquals(
        Set.of("lab_2_2026_ann", "lab_2_2026_bob"), column(room.grade(2), Row::score).keySet());
  }

  @Test
  void untouchedStarterDoesNotHideTheAnswer() throws IOException {
    room.start(2, "untouched");
    room.start(2, "saved");
    room.start(2, "idle");
    String starter = Files.readString(room.in().resolve("saved/detector.circ"));
    room.handIn("saved/detector.circ", starter.replace("3.8.0", "4.1.0"));
    room.handIn("untouched/mine.circ", RIGHT).handIn("saved/final/detector.circ", RIGHT);
    ClassReport graded = room.grade(2);
    assertEquals(
        Map.of("untouched", 100.0, "saved", 100.0, "idle", 0.0), column(graded, Row::score));
    assertEquals(0, inReview(graded));
  }

  @Test
  void starterHidesNoRenamedAnswersEither() throws IOException {
    room.start(1, "ann");
    room.start(3, "ann/three");
    room.handIn("ann/ann lee.txt", "frame-clocks: 1886");
    room.handIn(
        "ann/three/b_mended.circ",
        Files.readString(Needs.projectFile("labs/solutions/3-faults/b.circ")));
    assertEquals(Map.of("ann", 15.0), column(room.grade(1), Row::score));
    assertEquals(Map.of("ann", 10.0), column(room.grade(3), Row::score));
  }

  @Test
  void libraryInAParentFolderIsFound() {
    String pin = "<comp lib=\"9\" loc=\"(2000,2000)\" name=\"empty\"/></circuit>";
    room.handIn(
        "ann/lab/detector.circ",
        RIGHT
            .replace("<main ", "<lib desc=\"file#../lib.circ\" name=\"9\"/><main ")
            .replace("</circuit>", pin));
    room.handIn("ann/lib.circ", "<project source=\"3.8.0\"><circuit name=\"empty\"/></project>");
    room.handIn("bob/detector.circ", RIGHT);
    assertEquals(100.0, column(room.grade(2), Row::score).get("ann"));
  }

  @Test
  void markingAgainLeavesOnlyTheNewFilesAndTheTeachersOwn() throws IOException {
    Path gradebook =
        room.write("book.csv", "Student,ID,Section,Lab 2 (5)\nPoints Possible,,,10\nann,1,A,\n");
    room.handIn("ann.circ", SWAPPED);
    room.grade(2, DEFAULT.withCanvas(gradebook, Optional.empty()));
    room.write("marks/students/ann/my notes.txt", "");
    room.write("marks/moodle.csv", "not written by Flyspot");
    room.handIn("bob.circ", SWAPPED).handIn("cy.circ", "").grade(2);
    Files.delete(room.in().resolve("bob.circ"));
    room.handIn("ann.circ", RIGHT).handIn("cy.circ", RIGHT).grade(2);
    try (Stream<Path> files = Files.walk(room.marks())) {
      assertEquals(
          ".flyspot-files by-hand.csv marks.csv marks.html marks.junit.xml moodle.csv students students/ann students/ann/feedback.txt"
              + " students/ann/my notes.txt students/ann/results.json students/cy students/cy/feedback.txt"
              + " students/cy/results.json",
          files
              .skip(1)
              .map(file -> room.marks().relativize(file).toString())
              .sorted()
              .collect(Collectors.joining(" ")));
    }
  }
}
