package flyspot.app.labs;

import static flyspot.app.labs.Classroom.RIGHT;
import static flyspot.app.labs.Classroom.assertRefused;
import static flyspot.app.labs.Classroom.column;
import static flyspot.app.labs.Classroom.lab;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.labs.ClassReport.Row;
import flyspot.kernel.table.StateTable;
import flyspot.testing.Needs;
import flyspot.verifier.Drawing;
import flyspot.verifier.Export;
import flyspot.verifier.VerifyOptions;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerilogHandInTest {
  private static final List<String> FLAGGED = List.of("flyspot:export");
  private static final String OWN =
      """
      module detector(input clk, rst, g_prev, g_cur, output Q, W, R, U, V);
        reg p, c, j;
        wire ink = g_prev | g_cur;
        always @(posedge clk)
          {p, c, j} <= rst ? 3'b0 : {g_prev, g_cur, ink & (g_prev | p | j) & (g_cur | c | j)};
        assign {Q, R, V} = ink ? 3'b0 : {c & ~j, p & ~j, j};
        assign {W, U} = {g_cur & ~c & j, g_prev & ~p & j};
      endmodule
      """;

  private Classroom room;

  @BeforeEach
  void open(@TempDir Path folder) {
    room = new Classroom(folder);
  }

  private static String disguised(String verilog) {
    return verilog
        .replaceAll("//.*", "/* my own; all of it */")
        .replaceAll("\\b(state|next|WHITE|NEW|and\\d|d_ff\\d)\\b", "my_$1")
        .replaceAll("\\s+", "\r\n ");
  }

  private static String exportOfOurDrawing() {
    Drawing ours = Drawing.of("detector.circ", RIGHT.getBytes(StandardCharsets.UTF_8));
    return Export.verilog(ours, VerifyOptions.BUILTIN);
  }

  @Test
  void withoutLeaveItEarnsNothingAndWaitsForTheTeacher() {
    room.handIn("ann/detector.v", OWN).handIn("bob/detector.v", OWN).handIn("bob/a.circ", RIGHT);
    ClassReport graded = room.grade(2);
    assertEquals(Map.of("ann", 0.0, "bob", 100.0), column(graded, Row::score));
    assertTrue(column(graded, Row::cause).get("ann").contains("--allow-verilog"));
    assertRefused(() -> lab(3).allowingVerilog(), "is for lab 2");
    assertRefused(
        () -> lab(2).allowingVerilog().with(LabRules.DEFAULT.withParts(List.of("nand"))),
        "not both");
  }

  @Test
  void leaveTravelsWithTheFolderButIsNotTheStudentsToGive() throws IOException {
    Needs.tool("yosys");
    room.start(lab(2).allowingVerilog(), "ann");
    assertEquals(
        "flyspot-lab 3\nlab 2\nverilog allowed\n",
        Files.readString(room.in().resolve("ann/flyspot.lab")));
    assertRefused(() -> room.start(2, "ann"), "under other rules");
    room.handIn("ann/detector.v", OWN);
    assertTrue(room.check("ann").passed(), room.check("ann").text());
    ClassReport plain = room.grade(2);
    assertEquals(Map.of("ann", 0.0), column(plain, Row::score));
    assertTrue(plain.notes().toString().contains("started with --allow-verilog"));
  }

  @Test
  void exportOfAnOwnTaskIsFlaggedInDisguise() {
    for (String student : List.of("ann", "bob")) {
      room.start(lab(2).forStudent("autumn", student), student);
      String export =
          Export.verilog(StateTable.read(room.in().resolve(student + "/task.kiss2")), "task");
      room.handIn(student + "/detector.v", student.equals("ann") ? export : disguised(export));
    }
    ClassReport graded = room.grade(2, GradeOptions.DEFAULT.withKey("autumn"));
    assertEquals(Map.of("ann", FLAGGED, "bob", FLAGGED), column(graded, Row::sameAs));
  }

  @Test
  void exportOfOurDrawingIsFlaggedButHonestVerilogIsNot() {
    room.handIn("ann/a.v", disguised(exportOfOurDrawing())).handIn("bob/a.v", OWN);
    Path table = room.write("own.kiss2", StateTable.extremalDetector().toKiss2());
    for (Lab lab : List.of(lab(2), lab(3), TableLab.of(table, false))) {
      assertEquals(
          Map.of("ann", FLAGGED, "bob", List.of()),
          column(room.grade(lab), Row::sameAs),
          lab.name());
    }
  }
}
