package flyspot.app.cli.labs;

import static flyspot.app.cli.labs.Classroom.RIGHT;
import static flyspot.app.cli.labs.Classroom.SWAPPED;
import static flyspot.app.cli.labs.Classroom.assertRefused;
import static flyspot.app.cli.labs.Classroom.column;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import flyspot.app.cli.Cli;
import flyspot.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The options and the output of {@code lab} and {@code grade}. Marking is tested in the course. */
class LabCommandsTest {
  private Classroom room;

  @BeforeEach
  void open(@TempDir Path folder) {
    room = new Classroom(folder);
  }

  @Test
  void workToReviewComesFirstAndJsonHasEachRow() {
    room.handIn("ann.circ", SWAPPED)
        .handIn("bob.circ", RIGHT)
        .handIn("yan.circ", "")
        .handIn("zed.circ", RIGHT.substring(0, 900));
    assertTrue(room.tryToGrade(2).out().matches("(?s)review  yan.*\nreview  zed.*\n.* ann.*"));
    JsonNode graded = room.grade(2);
    assertEquals(
        List.of(1, 2), List.of(graded.get("passed").asInt(), graded.get("needs_review").asInt()));
    assertEquals((58.67 + 100) / 2, graded.get("mean").asDouble(), 0.01);
    assertEquals("flyspot:circuits/detector.circ,ann", column(graded, "same_as").get("bob"));
  }

  @Test
  void listsOfThePlatformsAreFilledInButNeverOverwritten() throws IOException {
    room.handIn("ann.circ", RIGHT).handIn("bob.circ", "").handIn("eve.circ", RIGHT);
    String sheet =
        """
        Identifier,Full name,Grade,Maximum grade
        Participant 1,ann,,10
        Participant 2,bob,,10
        Participant 3,cy,,10
        """;
    Path book =
        room.write(
            "book.csv", "Student,ID,Section,A (5),B (6)\nPoints Possible,,,10,20\nann,1,A,,\n");
    JsonNode returned =
        room.grade(
                2, "--moodle", room.write("sheet.csv", sheet), "--canvas", book, "--assignment", 6)
            .at("/returned/0");
    assertEquals(
        "1 [\"bob (needs review)\"] [\"eve\"] [\"cy\"]",
        returned.get("graded")
            + " "
            + returned.get("withheld")
            + " "
            + returned.get("not_listed")
            + " "
            + returned.get("not_handed_in"));
    assertTrue(room.report("canvas.csv").endsWith("ann,1,A,20.00\r\n"));
    assertRefused(
        room.tryToGrade(2, "--moodle", room.write("marks/moodle.csv", sheet)), "also an input");
  }

  @Test
  void startedFolderStandsForItsLabAndRules() {
    room.start(2, "ann", "--parts", "and,OR gate", "--report-points", 20);
    Path ann = room.handIn("ann/detector.circ", RIGHT).in().resolve("ann");
    assertTrue(Cli.run("lab", "check", 2, ann).out().contains("uses D Flip-Flop"));
    assertEquals(Map.of("ann", "0.0"), column(room.grade(ann), "score"));
    Cli own = Cli.run("lab", "check", ann, "--parts", "gates,memory", "--json");
    assertEquals(List.of(0, 80), List.of(own.status(), own.json().get("max_score").asInt()));
    assertTrue(room.grade(2).get("notes").toString().contains("started with --parts"));
    assertRefused(room.tryToGrade(2, "--parts", "nadn"), "no part is called 'nadn'");
    assertRefused(Cli.run("lab", "start", 1, ann), "holds lab 2");
  }

  @Test
  void pinsAndTimingReachTheProof() throws IOException {
    Path bob =
        room.handIn("bob.circ", RIGHT.replace("\"g_cur\"", "\"right\"")).in().resolve("bob.circ");
    String table = Files.readString(Needs.projectFile("circuits/extremal.kiss2"));
    Path spec = room.write("own.kiss2", "# skip-checks: reset\n" + table);
    assertEquals(0, Cli.run("lab", "check", spec, bob, "--pin", "g_cur=right").status());
    assertEquals(1, Cli.run("lab", "check", spec, bob, "--pin", "g_cur=right", "--moore").status());
    String graded = room.tryToGrade(spec, "--pin", "g_cur=right", "--engine", "builtin").out();
    assertTrue(
        graded.contains("1 with all points") && graded.contains("skips the reset check"), graded);
  }

  @Test
  void logisimMarksWhenItIsNamed() throws IOException {
    Path jar = Needs.file(Path.of("/usr/share/logisim/logisim.jar"));
    room.handIn("ann.circ", Classroom.reference("detector-2.7.1.circ")).grade(2, "--logisim", jar);
    assertTrue(room.report("students/ann/feedback.txt").contains("engine Logisim 2.7.1"));
  }

  @Test
  void keyGoesWithAStudent() {
    assertRefused(Cli.run("lab", "start", 3, room.in(), "--key", "autumn"), "--student");
  }
}
