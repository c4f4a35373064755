package flyspot.app.labs;

import static flyspot.app.labs.Classroom.column;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.eval.Progress;
import flyspot.app.labs.ClassReport.Row;
import flyspot.testing.CircSketch;
import flyspot.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A teacher's own lab of one table or one reference drawing. */
class OwnLabTest {
  private static final Path CASES = Needs.projectFile("src/course/src/test/resources/marking");
  private static final String TRUTH_TABLE =
      ".ilb a b\n.ob y z\n00 s s 00\n01 s s 01\n10 s s 01\n11 s s 11\n";

  private Classroom room;

  @BeforeEach
  void open(@TempDir Path folder) {
    room = new Classroom(folder);
  }

  private static CircSketch gates(String name, String second) {
    return new CircSketch(name)
        .inputs("a", "b")
        .outputs("y", "z")
        .gate("AND", "y", "a", "b")
        .gate(second, "z", "a", "b");
  }

  @Test
  void aCombinationalTableHasNoClockResetOrStates() throws IOException {
    Lab lab = TableLab.of(room.write("gates.kiss2", TRUTH_TABLE), false);
    room.start(lab, "ann");
    String told =
        lab.title()
            + Files.readString(room.in().resolve("ann/handout.md"))
            + Files.readString(room.in().resolve("ann/gates.circ"));
    assertEquals(0, room.check("ann").score());
    room.handIn("ann/gates.circ", CircSketch.file("3.8.0", gates("main", "AND")));
    assertEquals(50, room.check("ann").score());
    told += room.check("ann").text();
    room.handIn("ann/gates.circ", CircSketch.file("3.8.0", gates("main", "OR")));
    assertEquals(100, room.check("ann").score());
    told += room.check("ann").text();
    assertFalse(told.matches("(?is).*\\b(clk|rst|clock|reset|states?)\\b.*"), told);
  }

  @Test
  void theTeacherCanNameTheCircuit() {
    Lab lab = TableLab.of(room.write("gates.kiss2", TRUTH_TABLE), false);
    room.handIn("ann.circ", CircSketch.file("3.8.0", gates("draft", "AND"), gates("final", "OR")));
    room.handIn("bob.circ", CircSketch.file("3.8.0", gates("main", "OR")));
    assertEquals(Map.of("ann", 50.0, "bob", 100.0), column(room.grade(lab), Row::score));
    assertEquals(2, Classroom.passed(room.grade(lab.with(lab.rules().withCircuit("final")))));
  }

  private long passedIn(String name, LabRules rules) {
    Lab lab = TableLab.of(CASES.resolve(name + "/reference.circ"), false).with(rules);
    return Classroom.passed(
        Grader.grade(lab, List.of(CASES.resolve(name + "/class")), room.marks(), Progress.NONE));
  }

  @Test
  void rightWorkNeedsNoReviewForItsMainSheetItsLabelsOrALoosePart() {
    assertEquals(3, passedIn("two-ones", LabRules.DEFAULT.withParts(List.of("gates", "memory"))));
    assertEquals(2, passedIn("bus-names", LabRules.DEFAULT.withPins(Map.of("RA1", "A1"))));
  }

  @Test
  void aStarterIsForTheLogisimThatSavedTheReference() throws IOException {
    room.start(TableLab.of(CASES.resolve("two-ones/reference.circ"), false), "ann");
    String starter = Files.readString(room.in().resolve("ann/reference.circ"));
    assertTrue(starter.contains("source=\"2.7.1\"") && starter.contains("<circuit name=\"fsm\">"));
    assertFalse(starter.contains("#TTL") || starter.contains("Flip-Flop"));
    assertFalse(room.check("ann").needsReview());
  }

  @Test
  void aReferenceMayLoadALibraryFromAFolderBesideItsOwn() throws IOException {
    Path example = Needs.projectFile("labs/own-scheme/reference");
    String alu = Files.readString(example.resolve("alu.circ"));
    String cpu = Files.readString(example.resolve("cpu.circ"));
    room.write("lab/cpu/alu.circ", alu);
    Path reference = room.write("lab/reference/cpu.circ", cpu.replace("file#", "file#../cpu/"));
    room.start(TableLab.of(reference, false), "ann");
    room.handIn("ann/cpu.circ", cpu).handIn("ann/alu.circ", alu);
    assertEquals(100, room.check("ann").score());
  }
}
