package flyspot.app.labs;

import static flyspot.app.labs.Classroom.assertRefused;
import static flyspot.app.labs.Classroom.column;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import flyspot.app.eval.Progress;
import flyspot.app.labs.ClassReport.Row;
import flyspot.kernel.BadInputException;
import flyspot.testing.CircSketch;
import flyspot.testing.Mutations;
import flyspot.testing.Needs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Marking by a scheme, on the example in {@code labs/own-scheme} and on a real course. */
class SchemeTest {
  private static final Path EXAMPLE = Needs.projectFile("labs/own-scheme");
  private static final String STRAY_ROM =
      "<comp lib=\"4\" loc=\"(900,900)\" name=\"ROM\"/></circuit>";

  private Classroom room;
  private String scheme;
  private String alu;
  private String cpu;
  private String wrongAlu;

  @BeforeEach
  void open(@TempDir Path folder) throws IOException {
    room = new Classroom(folder);
    FileUtils.copyDirectory(EXAMPLE.toFile(), folder.resolve("lab").toFile());
    scheme = Files.readString(EXAMPLE.resolve("scheme.yaml"));
    alu = Files.readString(EXAMPLE.resolve("reference/alu.circ"));
    cpu = Files.readString(EXAMPLE.resolve("reference/cpu.circ"));
    wrongAlu = Files.readString(EXAMPLE.resolve("class/or-for-xor/alu.circ"));
  }

  private Lab lab(String text) {
    return TableLab.of(room.write("lab/scheme.yaml", text), false);
  }

  private Mark mark(Lab lab, String student) {
    return Grader.mark(lab, Submission.of(room.in().resolve(student)));
  }

  private static List<String> failed(List<Mark.Item> items) {
    return items.stream().filter(item -> !item.passed()).map(Mark.Item::name).toList();
  }

  @Test
  void oneWrongOperationCostsOnlyTheItemsThatUseIt() throws IOException {
    room.handIn("ann/alu.circ", wrongAlu).handIn("ann/cpu.circ", cpu);
    room.handIn("bob/work/ALU (1).circ", alu).handIn("bob/work/cpu-2.circ", cpu);
    assertEquals(Map.of("ann", 75.0, "bob", 100.0), column(room.grade(lab(scheme)), Row::score));
    String feedback = room.report("students/ann/feedback.txt");
    assertTrue(feedback.contains("arithmetic: in row 6, Acc is 0x3f but should be 0x33"), feedback);
    assertTrue(feedback.matches("(?s).*Acc +0xff +0x3c +0x3f.*"), feedback);
    assertTrue(room.report("students/ann/arithmetic.vcd").contains("$enddefinitions"));
    assertTrue(room.report("marks.html").contains("<td>xor</td><td>1</td>"));

    JsonNode results = new ObjectMapper().readTree(room.report("students/ann/results.json"));
    assertEquals(8, results.get("tests").size());
    assertEquals("after_published", results.at("/tests/7/visibility").asText());
    assertFalse(results.get("output").asText().contains("jumps"));
  }

  @Test
  void aFolderToHandInIsFoundFlatWrappedOrAmongTheTeachersFiles() throws IOException {
    String bench = Files.readString(EXAMPLE.resolve("tests/bench.circ"));
    room.write("lab/tests/bench.circ", bench.replace("../cpu.circ", "../cpu/cpu.circ"));
    Lab lab = lab(scheme.replace("[alu.circ, cpu.circ]", "cpu").replace("file: ", "file: cpu/"));
    String withOwnLibrary = cpu.replace("file#alu", "file#helper");
    for (String folder : List.of("ann/cpu/", "bob/", "cy/project/cpu/")) {
      room.handIn(folder + "alu.circ", alu).handIn(folder + "helper.circ", alu);
      room.handIn(folder + "cpu.circ", withOwnLibrary);
    }
    room.handIn("ann/tests/bench.circ", "changed");
    assertEquals(
        Map.of("ann", 100.0, "bob", 100.0, "cy", 100.0), column(room.grade(lab), Row::score));
    for (String student : List.of("ann", "bob", "cy")) {
      ClassReport alone =
          Grader.grade(lab, List.of(room.in().resolve(student)), room.marks(), Progress.NONE);
      assertEquals(List.of(100.0), alone.rows().stream().map(Row::score).toList(), student);
    }
  }

  @Test
  void whatCannotBeRunOrIsMissingStaysWithItsItems() {
    Lab lab = lab(scheme);
    room.handIn("ann/alu.circ", alu).handIn("ann/cpu.circ", "<project");
    room.handIn("bob/alu.circ", alu);
    room.handIn("cy/alu.circ", alu).handIn("cy/second try.circ", cpu);
    ClassReport graded = room.grade(lab);
    assertEquals(Map.of("ann", 50.0, "bob", 50.0, "cy", 50.0), column(graded, Row::score));
    assertEquals(Map.of("ann", true, "bob", false, "cy", true), column(graded, Row::needsReview));
    assertFalse(mark(lab, "ann").cause().contains("jumps"));
  }

  @Test
  void theTeachersFilesStayTheTeachersAndTheReferenceIsOutOfReach() {
    room.handIn("ann/alu.circ", wrongAlu).handIn("ann/cpu.circ", cpu);
    room.handIn("ann/tests/arithmetic.csv", "Acc,Address\n00000000,00000000\n");
    assertEquals(List.of("xor", "arithmetic"), failed(mark(lab(scheme), "ann").items()));

    room.handIn("ann/cpu.circ", cpu.replace("file#alu.circ", "file#reference/alu.circ"));
    assertEquals(List.of("xor", "arithmetic"), failed(mark(lab(scheme), "ann").items()));

    room.write("lab/alu.circ", alu);
    room.handIn("ann/cpu.circ", cpu);
    String onlyCpu = scheme.replace("alu.circ, cpu", "cpu").replaceAll("  - \\{.*\n", "");
    assertEquals(100, mark(lab(onlyCpu), "ann").score());
  }

  @Test
  void studentsGetASelfCheckWithoutTheSolution() throws IOException {
    Lab lab = lab(scheme);
    lab.starter()
        .get()
        .forEach(
            (path, bytes) -> {
              String all = path + new String(bytes, StandardCharsets.UTF_8);
              assertFalse(all.matches("(?s).*(jumps|reference/|Multiplexer|Register).*"), path);
            });
    room.start(lab, "ann");
    assertEquals(0, room.check("ann").score());
    assertFalse(room.check("ann").needsReview(), "the starters have the pins");
    room.handIn("ann/alu.circ", wrongAlu).handIn("ann/cpu.circ", cpu);
    assertEquals(List.of("xor", "arithmetic"), failed(room.check("ann").items()));
    room.handIn("ann/alu.circ", alu);
    Mark own = room.check("ann");
    assertTrue(own.passed() && own.score() == 80, own.text());
    assertTrue(own.feedback().contains("Marking proves more"));
    assertEquals(Map.of("ann", 100.0), column(room.grade(lab), Row::score));
    assertTrue(
        room.grade(LabFolder.lab(room.in().resolve("ann")))
            .notes()
            .toString()
            .contains("self-check"));
  }

  @Test
  void aForbiddenPartCountsOnlyOnAPathToAnOutput() {
    room.handIn("ann/alu.circ", alu.replace("</circuit>", STRAY_ROM)).handIn("ann/cpu.circ", cpu);
    assertEquals(100, mark(lab(scheme), "ann").score());
    Lab strict =
        lab(
            scheme
                .replace("name: subtract,", "name: subtract, forbid: subtractor,")
                .replace("hidden: true", "parts: [gates, plexers, arithmetic]"));
    Mark mark = mark(strict, "ann");
    assertEquals(List.of("subtract", "jumps"), failed(mark.items()));
    assertTrue(
        mark.summary().endsWith("Subtractor at (260,160) in 'alu' of alu.circ"), mark.summary());
    room.start(strict, "ann");
    assertEquals(List.of("subtract", "jumps"), failed(room.check("ann").items()));
  }

  @Test
  void vectorsAreItemsTooAndPointsAreScaled() {
    room.write("lab/xor.txt", "A[8] B[8] Op[2] Y[8]\n0x01 0x02 3 0x03\n0x0f 0x3c 3 0x33\n");
    String text =
        """
        flyspot-scheme: 1
        hand-in: alu.circ
        items:
          - {name: rows, points: 3, vectors: xor.txt}
          - {name: no, points: 1, prove: reference/alu.circ, when: "!Op[1]"}
        """;
    room.handIn("ann/mine.circ", wrongAlu);
    Mark mark = mark(lab(text), "ann");
    assertEquals(25, mark.score());
    assertEquals("in row 2, Y is 0x3f but should be 0x33", mark.summary());
    room.write("lab/xor.txt", "A[8] Z[8]\n0x01 0x03\n");
    assertRefused(() -> lab(text), "scheme.yaml: line 4: ");
  }

  @Test
  void aFlipFlopOfGatesEarnsItsItemWithAFreePowerOn() throws IOException {
    Path cases = Needs.projectFile("src/verifier/src/test/resources/flyspot/verifier/verdicts");
    room.write("lab/reference/dff.circ", Files.readString(cases.resolve("dff-ref.circ")));
    room.handIn("ann/dff.circ", Files.readString(cases.resolve("dff-master-slave.circ")));
    String text =
        """
        flyspot-scheme: 1
        hand-in: dff.circ
        items: {name: stores, points: 1, prove: reference/dff.circ}
        """;
    assertTrue(mark(lab(text), "ann").cause().contains("Only the power-on value differs"));
    Lab free = lab(text + "power-on: free\n");
    assertTrue(mark(free, "ann").passed());
    room.start(free, "ann");
    assertTrue(room.check("ann").passed(), room.check("ann").text());
  }

  @Test
  void aTablesItemGetsAStarterWithItsPins() {
    room.write("lab/and.kiss2", ".ilb a b\n.ob y\n0- s s 0\n-0 s s 0\n11 s s 1\n");
    Lab lab =
        lab(
            "{flyspot-scheme: 1, hand-in: g.circ, items: {name: and, points: 1, prove: and.kiss2, circuit: gate}}");
    room.start(lab, "ann");
    assertTrue(room.check("ann").summary().contains("y is floating"), room.check("ann").text());
    CircSketch gate =
        new CircSketch("gate").inputs("a", "b").outputs("y").gate("AND", "y", "a", "b");
    room.handIn("ann/g.circ", CircSketch.file("3.8.0", gate));
    assertTrue(room.check("ann").passed() && mark(lab, "ann").passed());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "flyspot-scheme: 1|flyspot-scheme: 2|2: version 2 is not known",
        "title:|titel:|3: unknown key 'titel'",
        "points: 15|point: 15|14: unknown key 'point'",
        "points: 15|points: -1|14: 'points' needs a number above 0",
        "name: subtract|name: ADD|9: two items are called 'ADD'",
        "Op == 1|Opp == 1|9: the condition, column 1: no input 'Opp'",
        "Op == 1|Op == 1 && Op == 2|9: no input meets the condition",
        "Op == 1|! Op|9: put a value that begins with ! in quotes",
        "Op == 1|Op[0] == 1|9: unusable YAML",
        "[Zero]|[Null]|12: no output 'Null'",
        "file: alu.circ|file: other.circ|8: other.circ is not handed in",
        "reference/alu.circ|../alu.circ|8: ../alu.circ is outside",
        "countdown.csv|count.csv|24: tests/count.csv: no such file",
        "into: program|into: porgram|17: tests/bench.circ: ",
        "hidden: true|when: Op|27: 'when' goes with 'prove'",
        "hidden: true|points: 1|27: 'points' stands twice",
        "[ROM, RAM]|[ROM, RUM]|6: no part is called 'RUM'",
        "cpu.circ]|cpu2.circ]|15: tests/bench.circ: needs cpu.circ",
      })
  void aFaultOfTheSchemeGetsOneLineWithItsPlace(String right, String wrong, String told) {
    assertRefused(() -> lab(scheme.replace(right, wrong)), "scheme.yaml: line " + told);
  }

  @Test
  void aDamagedSchemeIsReadOrRefused() throws IOException {
    Path file = room.folder().resolve("lab/scheme.yaml");
    int refused = 0;
    for (long seed = 0; seed < 100; seed++) {
      Files.write(file, Mutations.of(scheme.getBytes(StandardCharsets.UTF_8), seed));
      try {
        TableLab.of(file, false);
      } catch (BadInputException refusal) {
        assertTrue(refusal.getMessage().startsWith(file.toString()), refusal.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 50);
    Files.writeString(file, "\uFEFF" + scheme.replace("\n", "\r\n"), StandardCharsets.UTF_16LE);
    assertEquals("An ALU and a tiny processor", TableLab.of(file, false).title());
  }

  private ItemizedReport gradeCourse(String schemeName, Path students) {
    Lab lab = TableLab.of(Needs.data("cpu-course/lab/" + schemeName), false);
    return Grader.gradeItemized(
        lab, List.of(students), room.marks(), GradeOptions.DEFAULT, 0, Progress.NONE);
  }

  @Test
  void aRealCoursesBenchesGiveWhatLogisimGave() throws IOException {
    ItemizedReport graded = gradeCourse("lab.yaml", Needs.data("cpu-course/class"));
    List<String[]> recorded =
        Files.readAllLines(Needs.data("cpu-course/results.tsv")).stream()
            .skip(1)
            .map(line -> line.split("\t"))
            .toList();
    for (int student = 0; student < 3; student++) {
      int column = student + 1;
      assertEquals(
          recorded.stream().filter(row -> row[column].equals("fail")).map(row -> row[0]).toList(),
          failed(graded.items().get(student)));
    }
    assertEquals(0, Classroom.inReview(graded.report()));
  }

  @Test
  void aRealCoursesProofsPassRightWork() {
    assertEquals(
        Map.of("student-1", 100.0, "student-2", 100.0, "student-3", 0.0),
        column(gradeCourse("proofs.yaml", Needs.data("cpu-course/class")).report(), Row::score));
  }
}
