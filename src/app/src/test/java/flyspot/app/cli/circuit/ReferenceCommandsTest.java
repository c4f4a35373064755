package flyspot.app.cli.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.cli.Cli;
import flyspot.testing.Needs;
import flyspot.testing.WidePairs;
import flyspot.testing.WidePairs.Fault;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands with a reference drawing in place of a table. */
class ReferenceCommandsTest {
  @TempDir Path folder;

  @Test
  void aLongCounterexampleShowsItsLastClocksInNumbers() throws IOException {
    Path model = Files.write(folder.resolve("model.circ"), WidePairs.COUNTER.reference());
    Path late = Files.write(folder.resolve("late.circ"), WidePairs.COUNTER.other(Fault.LATE));
    var result = Cli.run("verify", late, "--spec", model, "--out", folder.resolve("fault"));
    assertEquals(1, result.status());
    assertTrue(
        result.out().contains("in clock 66 after reset, q is 0x20 but should be 0x0"),
        result.out());
    assertTrue(
        result.out().contains("symbolic proof") && result.out().lines().count() < 35, result.out());
    assertEquals(1, Cli.run("replay", late, folder.resolve("fault/counterexample.txt")).status());
    assertEquals(0, Cli.run("replay", model, folder.resolve("fault/counterexample.tsv")).status());
  }

  @Test
  void aFlipFlopOfGatesGoesToReviewAndAWrongRamIsMarked() throws IOException {
    Object[] verify = {"verify", drawing("dff-master-slave"), "--spec", drawing("dff-ref")};
    assertTrue(Cli.run(verify).out().contains("Only the power-on value differs"));
    assertEquals(
        0, Cli.run(verify[0], verify[1], verify[2], verify[3], "--power-on", "free").status());
    assertTrue(graded("dff-ref", "dff-master-slave").contains("1 to review"));
    String ram = graded("ram-ref", "ram-always-writes");
    assertTrue(ram.contains("differs from the reference") && ram.contains("0 to review"), ram);
  }

  @Test
  void theExpectedColumnSaysWhenTheReferenceWasMoved() {
    String text =
        Cli.run("verify", drawing("other-edge"), "--spec", drawing("other-edge-ref")).out();
    assertTrue(text.contains("expected on the other edge"), text);
  }

  private String graded(String reference, String work) throws IOException {
    Path student = Files.createDirectories(folder.resolve(work).resolve("student"));
    Files.copy(drawing(work), student.resolve(reference + ".circ"));
    return Cli.run(
            "grade", drawing(reference), folder.resolve(work), "-o", folder.resolve(reference))
        .out();
  }

  private static Path drawing(String name) {
    return Needs.projectFile(
        "src/verifier/src/test/resources/flyspot/verifier/verdicts/" + name + ".circ");
  }

  @Test
  void aProofMayBeLimitedToSomeOutputsAndInputs() throws IOException {
    Path model = Files.write(folder.resolve("model.circ"), WidePairs.COUNTER.reference());
    Path late = Files.write(folder.resolve("late.circ"), WidePairs.COUNTER.other(Fault.LATE));
    var low = Cli.run("verify", late, "--spec", model, "--outputs", "q[4:0]", "--when", "1");
    assertEquals(0, low.status(), low.out() + low.err());
    assertTrue(low.out().contains("that meet the condition"), low.out());
    var slip = Cli.run("verify", late, "--spec", model, "--when", "1 && q");
    assertEquals(2, slip.status());
    assertTrue(slip.err().contains("column 6: no input 'q'"), slip.err());
  }

  @Test
  void librariesMayLieInAFolderAboveTheDrawing() throws IOException {
    Path course = Needs.data("cpu-course");
    Path harness = Files.createDirectory(folder.resolve("harnesses")).resolve("alu.circ");
    Files.copy(course.resolve("lab/harnesses/alu-harness.circ"), harness);
    Path cpu = Files.createDirectory(folder.resolve("cpu"));
    Files.copy(course.resolve("class/student-2/cpu/alu.circ"), cpu.resolve("alu.circ"));
    assertTrue(Cli.run("export", harness).err().contains("with --libraries"));
    var exported = Cli.run("export", harness, "--libraries", folder);
    assertEquals(0, exported.status(), exported.err());
  }

  @Test
  void aLabHandsOutThePinsButNotTheDrawing() throws IOException {
    Path model = Files.write(folder.resolve("counter.circ"), WidePairs.COUNTER.reference());
    Path lab = folder.resolve("lab");
    assertEquals(0, Cli.run("lab", "start", model, lab).status());
    assertFalse(Files.readString(lab.resolve("counter.circ")).contains("Tunnel"));
    assertFalse(
        Files.readString(lab.resolve("counter.model"), StandardCharsets.ISO_8859_1)
            .contains("Tunnel"));
    assertEquals(1, Cli.run("lab", "check", lab).status());
    Files.write(lab.resolve("counter.circ"), WidePairs.COUNTER.other(Fault.NONE));
    assertEquals(0, Cli.run("lab", "check", lab).status());

    for (Fault fault : new Fault[] {Fault.NONE, Fault.LATE}) {
      Path student = Files.createDirectories(folder.resolve("class").resolve(fault.name()));
      Files.write(student.resolve("counter.circ"), WidePairs.COUNTER.other(fault));
    }
    var graded = Cli.run("grade", model, folder.resolve("class"), "-o", folder.resolve("marks"));
    assertTrue(graded.out().contains("100  NONE: all correct"), graded.out());
    // The five bits below the faulty one are proved, of 32 that share 80 points.
    assertTrue(graded.out().contains("12.5  LATE: differs from the reference"), graded.out());
  }

  @Test
  void exportedVerilogIsHandedInForTheFrontEnd() {
    Needs.tool("yosys");
    Path lab = folder.resolve("lab");
    assertEquals(0, Cli.run("lab", "start", "front-end", lab).status());
    assertEquals(
        0,
        Cli.run(
                "export",
                Needs.projectFile("circuits/front-end.circ"),
                "-o",
                lab.resolve("front-end.v"))
            .status());
    var checked = Cli.run("lab", "check", lab);
    assertEquals(0, checked.status(), checked.out() + checked.err());
  }
}
