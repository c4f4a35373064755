package flyspot.app.labs;

import static flyspot.app.labs.Classroom.RIGHT;
import static flyspot.app.labs.Classroom.SWAPPED;
import static flyspot.app.labs.Classroom.assertRefused;
import static flyspot.app.labs.Classroom.column;
import static flyspot.app.labs.Classroom.inReview;
import static flyspot.app.labs.Classroom.lab;
import static flyspot.app.labs.Classroom.passed;
import static flyspot.app.labs.GradeOptions.DEFAULT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.labs.ClassReport.Row;
import flyspot.board.Firmware;
import flyspot.kernel.internal.OutputFiles;
import flyspot.recognizers.numerals.NumeralDictionary;
import flyspot.testing.CircSketch;
import flyspot.testing.Needs;
import flyspot.verifier.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Status, likeness, and the teacher's rules. */
class FairMarksTest {
  private Classroom room;

  @BeforeEach
  void open(@TempDir Path folder) {
    room = new Classroom(folder);
  }

  private static LabRules parts(String... allowed) {
    return LabRules.DEFAULT.withParts(List.of(allowed));
  }

  private static String shifted(String drawing) {
    return Pattern.compile("\\((\\d+),(\\d+)\\)")
        .matcher(drawing)
        .replaceAll(
            at ->
                "("
                    + (Integer.parseInt(at.group(1)) + 70)
                    + ","
                    + (Integer.parseInt(at.group(2)) + 200)
                    + ")");
  }

  /** A detector whose Q also passes a counter that changes nothing, with W right or always 0. */
  private static String withCounter(int bits, boolean isWRight) {
    CircSketch sketch = new CircSketch("main").detectorPins().detectorLogic("0");
    sketch
        .part("Memory/Counter", "width=" + bits, "max=0x" + Long.toHexString((1L << bits) - 1))
        .tap(-20, 20, "clk")
        .tap(-10, 20, "rst")
        .tap(0, 10, "carry");
    sketch.gate("OR", "always", "carry", "!carry").gate("AND", "Q", "Q0", "always");
    sketch.gate("AND", "W", "W0", isWRight ? "always" : "!always");
    List.of("R", "U", "V").forEach(name -> sketch.gate("OR", name, name + "0"));
    return CircSketch.file("2.7.1", sketch);
  }

  @Test
  void spareCounterChangesNoMark() {
    room.handIn("ann.circ", withCounter(12, true)).handIn("bob.circ", withCounter(12, false));
    ClassReport graded = room.handIn("cy.circ", withCounter(1, false)).grade(2);
    Map<String, Double> scores = column(graded, Row::score);
    assertEquals(List.of(100.0, scores.get("cy")), List.of(scores.get("ann"), scores.get("bob")));
    assertEquals(0, inReview(graded));
  }

  @Test
  void whatCannotBeReadNeedsReview() throws IOException {
    room.handIn("ann/detector.circ", SWAPPED).handIn("zed/detector.circ", RIGHT.substring(0, 900));
    room.handIn("yan/old.circ", SWAPPED).handIn("yan/new.rar", "Rar!");
    ClassReport graded = room.grade(2);
    assertEquals(
        Map.of("ann", "marked", "yan", "needs-review", "zed", "needs-review"),
        column(graded, Row::status));
    assertTrue(column(graded, Row::cause).get("zed").contains("cut off"));
    assertEquals(graded.rows().get(0).score(), graded.mean());

    assertTrue(room.report("marks.csv").contains(",1,needs-review,"));
  }

  @Test
  void answerThatIsNoNumberNeedsReviewButAWrongOrMissingOneDoesNot() {
    room.handIn("ann.txt", "frame-clocks: 41 x 46").handIn("bob.txt", "frame-clocks: 12\nspot: ?");
    room.handIn("cy.txt", "{\\rtf1 all my answers}");
    assertEquals(
        Map.of("ann", "needs-review", "bob", "marked", "cy", "needs-review"),
        column(room.grade(1), Row::status));
  }

  @Test
  void copiesAreNamedAndChangeNoMark() throws IOException {
    String own = Classroom.withPart(1, "AND Gate", 100);
    String relabelled =
        shifted(own)
            .replace("Extremal-point detector", "My own work")
            .replace("name=\"D Flip-Flop\">", "name=\"D Flip-Flop\"><a name=\"label\" val=\"x\"/>")
            .replace("\"detector\"", "\"mine\"")
            .replace(
                "from=\"(190,350)\" to=\"(280,350)\"",
                "from=\"(190,350)\" to=\"(200,350)\"/><wire from=\"(280,350)\" to=\"(200,350)\"");
    room.handIn("ann/detector.circ", own).handIn("bob/detector.circ", relabelled);
    room.handIn("cy/detector.circ", Classroom.withPart(1, "AND Gate", 200));
    room.handIn("dee/detector.circ", shifted(Classroom.reference("detector-one-hot.circ")));
    room.start(2, "idle");
    room.start(2, "idler");
    ClassReport graded = room.grade(2);
    assertEquals(
        Map.of(
            "ann",
            "bob",
            "bob",
            "ann",
            "cy",
            "",
            "dee",
            "flyspot:circuits/detector-one-hot.circ",
            "idle",
            "",
            "idler",
            ""),
        column(graded, row -> String.join(",", row.sameAs())));
    assertEquals(4, passed(graded));
    assertFalse(
        (room.report("students/ann/feedback.txt") + room.report("students/ann/results.json"))
            .contains("bob"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1-scanner", "3-faults"})
  void whatRightAnswersMustShareRaisesNoFlag(String folder) throws IOException {
    Lab lab = Course.lab(folder).orElseThrow();
    for (String student : List.of("ann", "bob")) {
      room.start(lab, student);
      FileUtils.copyDirectory(
          Needs.projectFile("labs/solutions/" + folder).toFile(),
          room.in().resolve(student).toFile());
    }
    ClassReport graded = room.grade(lab);
    assertEquals(2, passed(graded));
    assertEquals(
        Map.of("ann", "", "bob", ""), column(graded, row -> String.join(",", row.sameAs())));
  }

  @Test
  void betterFileOfTheSameNameNeedsReview() {
    room.handIn("Ann_1_assignsubmission_file/backup/detector.circ", SWAPPED)
        .handIn("Ann_1_assignsubmission_file/final/detector.circ", RIGHT)
        .handIn("Bob_2_assignsubmission_file/detector.circ", SWAPPED)
        .handIn("Bob_2_assignsubmission_file/old/detector.circ", RIGHT)
        .handIn("Cy_3_assignsubmission_file/detector.circ", SWAPPED)
        .handIn("Cy_3_assignsubmission_file/detector (1).circ", SWAPPED);
    assertEquals(
        Map.of(
            "Ann 1",
            "backup/detector.circ was marked, but final/detector.circ would earn more",
            "Bob 2",
            "",
            "Cy 3",
            ""),
        column(room.grade(2), Row::cause));
  }

  @Test
  void answerThatMayHaveBeenOverlookedNeedsReview() throws IOException {
    String right = Files.readString(Needs.projectFile("labs/solutions/1-scanner/answers.txt"));
    room.handIn("above/answers.txt", right + "\nspot: ?\n")
        .handIn("misspelt/answers.txt", right.replace("threshold:", "treshold:"))
        .handIn("below/answers.txt", right.replace("spot:", "spot:\n"))
        .handIn("twice/answers.txt", right + "\nspot: 9\n")
        .handIn("open/answers.txt", right.replaceFirst("spot:.*", "spot: ?") + "\nname: Ann\n");
    ClassReport graded = room.grade(1);
    String review = "needs-review";
    assertEquals(
        Map.of(
            "above",
            "marked",
            "misspelt",
            review,
            "below",
            review,
            "twice",
            review,
            "open",
            "marked"),
        column(graded, Row::status));
    assertEquals(1, passed(graded));
  }

  @Test
  void teacherIsToldOfRulesThatWereLeftOut() {
    Lab lab = lab(2).with(parts("nand").withReportPoints(20));
    room.start(lab, "ann");
    String note = "started with --parts 'NAND Gate' --report-points 20";
    assertTrue(room.grade(2).notes().toString().contains(note));
    ClassReport ruled = room.grade(lab);
    assertFalse(ruled.notes().toString().contains("started with"));
  }

  @Test
  void bundledTreeIsFlagged() {
    room.handIn("ann.dict", NumeralDictionary.bundled().text());
    assertEquals(
        Map.of("ann", "flyspot:dictionaries/numerals/numerals.dict"),
        column(room.grade(4), row -> String.join(",", row.sameAs())));
  }

  @Test
  void bundledFirmwareIsFlagged() {
    OutputFiles.write(room.in().resolve("ann.elf"), Firmware.bundledImage("figures"));
    assertEquals(
        Map.of("ann", "flyspot:firmware/images/figures.elf"),
        column(room.grade(5), row -> String.join(",", row.sameAs())));
  }

  @Test
  void pinHoldsOnlyForTheDrawingsThatHaveIt() {
    room.handIn("ann.circ", RIGHT).handIn("bob.circ", RIGHT.replace("\"g_cur\"", "\"right\""));
    assertEquals(
        Map.of("ann", "marked", "bob", "needs-review"), column(room.grade(2), Row::status));
    Lab relabelled = lab(2).with(LabRules.DEFAULT.withPins(Map.of("g_cur", "right")));
    assertEquals(2, passed(room.grade(relabelled)));
    assertTrue(Grader.mark(relabelled, Submission.of(room.in().resolve("bob.circ"))).passed());
    assertRefused(
        () -> lab(2).with(LabRules.DEFAULT.withPins(Map.of("gcur", "right"))), "no such signal");
  }

  @Test
  void logisimMarksWhenItIsNamed() throws IOException {
    Path jar = Needs.file(Path.of("/usr/share/logisim/logisim.jar"));
    room.handIn("ann.circ", Classroom.reference("detector-2.7.1.circ")).handIn("bob.circ", RIGHT);
    LabRules rules = LabRules.DEFAULT.withEngine(Engine.AUTO, Optional.of(jar));
    assertEquals(2, passed(room.grade(lab(2).with(rules))));
    assertTrue(room.report("students/ann/feedback.txt").contains("engine Logisim 2.7.1"));
  }

  @Test
  void feedbackAdvisesNoOptionThatGradeLacks() throws IOException {
    String circuit = RIGHT.substring(RIGHT.indexOf("<circuit"), RIGHT.indexOf("</project"));
    String twice = circuit.replace("\"detector\"", "\"b\"") + "<circuit name=\"top\"/></project>";
    room.handIn(
        "ann.circ",
        RIGHT
            .replace("<main name=\"detector\"", "<main name=\"top\"")
            .replace("</project>", twice));
    room.handIn("bob.circ", RIGHT);
    room.grade(TableLab.of(Needs.projectFile("circuits/extremal.kiss2"), true));
    String feedback =
        room.report("students/ann/feedback.txt") + room.report("students/bob/feedback.txt");
    assertTrue(
        feedback.contains("all have the pins") && feedback.contains("a clock early"), feedback);
    assertEquals(
        Set.of("--circuit"),
        Pattern.compile("--[a-z-]+")
            .matcher(feedback)
            .results()
            .map(MatchResult::group)
            .collect(Collectors.toSet()),
        feedback);
  }

  @Test
  void partsCanBeLimitedAndTheStudentsCheckKnowsIt() throws IOException {
    room.start(lab(2).with(parts("and", "OR gate", "d-flip-flop")), "ann");
    String withNor =
        CircSketch.file(
            "3.8.0",
            new CircSketch("main")
                .detectorPins()
                .detectorLogic("0")
                .gate("OR", "Q", "Q0")
                .gate("OR", "W", "W0")
                .gate("OR", "R", "R0")
                .gate("OR", "U", "U0")
                .gate("NOR", "V", "!V0"));
    room.handIn("ann/detector.circ", withNor).handIn("bob.circ", Classroom.withPart(4, "ROM", 100));
    assertTrue(
        Files.readString(room.in().resolve("ann/handout.md"))
            .contains("AND Gate, OR Gate, D Flip-Flop"));
    assertTrue(room.check("ann").text().contains("uses NOR Gate"));
    assertEquals(
        Map.of("ann", 0.0, "bob", 100.0),
        column(room.grade(LabFolder.lab(room.in().resolve("ann"))), Row::score));
    assertEquals(2, passed(room.grade(lab(2).with(parts("gates", "memory")))));
    assertRefused(() -> parts("nadn"), "no part is called 'nadn'");
    assertRefused(() -> lab(1).with(parts("nand")), "no drawing");
  }

  @Test
  void pointsByHandAreTakenInAndNeverLost() throws IOException {
    Lab lab = lab(2).with(LabRules.DEFAULT.withReportPoints(20));
    room.start(lab, "ann");
    room.handIn("ann/detector.circ", RIGHT).handIn("bob.circ", "").handIn("cy.circ", RIGHT);
    Mark own = room.check("ann");
    assertEquals(List.of(true, 80.0), List.of(own.passed(), own.maxScore()));
    Path book =
        room.write(
            "book.csv",
            "Student,ID,Section,Lab (5)\nPoints Possible,,,10\nann,1,A,\nbob,2,A,\ncy,3,A,\n");
    GradeOptions toCanvas = DEFAULT.withCanvas(book, Optional.empty());
    assertEquals(0, room.grade(lab, toCanvas).returns().get(0).graded());
    // As a German spreadsheet saves it.
    String entered =
        room.report("by-hand.csv")
            .replace(',', ';')
            .replace("ann;;", "ann;12,5;")
            .replace("bob;;", "bob;20;40");
    room.write("marks/by-hand.csv", entered + "gone;3;;2;\nann;1;;1;\n");
    for (int run = 0; run < 2; run++) {
      ClassReport graded = room.grade(lab, toCanvas);
      assertEquals(Map.of("ann", 92.5, "bob", 60.0, "cy", 80.0), column(graded, Row::score));
      assertTrue(room.report("canvas.csv").endsWith("ann,1,A,9.25\r\nbob,2,A,6.00\r\n"));
      assertTrue(graded.notes().toString().contains("gone"));
      assertTrue(room.report("by-hand.csv").contains("ann,1,,1,"));
    }
    assertRefused(() -> room.grade(2), "no --report-points");
    assertRefused(
        () -> room.grade(lab.with(LabRules.DEFAULT.withReportPoints(15))),
        "row 3: '20' is not a number from 0 to 15");
  }

  @Test
  void teachersPageStandsAloneAndKeepsNamesAsText() throws IOException {
    room.handIn("<script>x.circ", SWAPPED)
        .handIn("ann.circ", SWAPPED)
        .handIn("bob.circ", "")
        .grade(2);
    String page = room.report("marks.html");
    assertFalse(page.contains("<script"));
    assertFalse(Pattern.compile("(src|href)=\"(?!#|data:)").matcher(page).find());
    assertTrue(page.contains("<td>output W</td><td>2</td>"));
    assertTrue(page.indexOf("the file is empty") < page.indexOf("Spread of marks"));
    assertEquals(2, page.split("&lt;- differs", -1).length - 1);
  }
}
