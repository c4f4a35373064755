package flyspot.app.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import flyspot.app.labs.Course;
import flyspot.app.labs.Grader;
import flyspot.app.labs.Lab;
import flyspot.app.labs.LabFolder;
import flyspot.app.labs.LabRules;
import flyspot.app.labs.Submission;
import flyspot.app.labs.TableLab;
import flyspot.app.workbench.http.Attachment;
import flyspot.app.workbench.pages.labs.LabsPage;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import flyspot.testing.Needs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The calls of the Labs page, against what {@code lab start} and {@code lab check} do on disk. */
@ExtendWith(Client.class)
class LabsTest {
  private static final Path SOLUTIONS = Needs.projectFile("labs/solutions");
  private static final Path DETECTOR = SOLUTIONS.resolve("2-detector/detector.circ");
  private static final String TOGGLE = ".i 1\n.o 1\n0 A A 0\n1 A B 1\n0 B B 0\n1 B A 0\n";

  @TempDir private Path folder;

  @Test
  void aFolderIsCheckedUnderItsOwnRulesWhicheverLabIsChosen() throws IOException {
    lab("2").with(LabRules.DEFAULT.withReportPoints(20)).start(folder);
    Files.copy(DETECTOR, folder.resolve("detector.circ"), StandardCopyOption.REPLACE_EXISTING);
    JsonNode result = assertAsOnDisk("1");
    assertEquals(80, result.get("score").asDouble());
    assertTrue(result.at("/sheet/handout").asText().contains("Your teacher's rules"));

    JsonNode later = check(choiceOf(result.get("sheet")), List.of(detector("detector.circ")));
    assertEquals(80, later.get("maxScore").asDouble());
  }

  @Test
  void aKeyGivesTheTaskThatLabStartGives() throws IOException {
    lab("2").forStudent("autumn", "Ann").start(folder);
    JsonNode sheet =
        Client.ask(
            "labs/own-task", Map.of("choice", choice("2"), "key", "autumn", "student", "ann"));
    Map<String, byte[]> starter = starter(choiceOf(sheet));
    for (Attachment file : filesOf(folder)) {
      assertTrue(Arrays.equals(file.bytes(), starter.get("lab2/" + file.name())), file.name());
    }
    assertFalse(
        check(choiceOf(sheet), List.of(detector("detector.circ"))).get("passed").asBoolean());
    assertEquals("the task of 'ann'", assertAsOnDisk("2").at("/sheet/task").asText());

    Attachment stamped = Attachment.of("detector.circ", starter.get("lab2/detector.circ"));
    assertEquals(sheet, check(choice("2"), List.of(stamped)).get("sheet"));
  }

  @Test
  void aTeachersTableOrReferenceComesWithItsFolder(@TempDir Path desk) throws IOException {
    TableLab.of(Files.writeString(desk.resolve("toggle.kiss2"), TOGGLE), true).start(folder);
    assertEquals("toggle.kiss2", assertAsOnDisk("").at("/sheet/name").asText());
    List<Attachment> withoutTable =
        filesOf(folder).stream().filter(file -> !file.name().endsWith(".kiss2")).toList();
    assertEquals("toggle.kiss2: is missing beside flyspot.lab", problem(choice(""), withoutTable));

    folder = desk.resolve("reference");
    TableLab.of(DETECTOR, false).start(folder);
    Files.copy(DETECTOR, folder.resolve("detector.circ"), StandardCopyOption.REPLACE_EXISTING);
    assertTrue(assertAsOnDisk("").get("passed").asBoolean());
  }

  @Test
  void aSchemesSelfCheckComesWithItsFolder() throws IOException {
    Path example = Needs.projectFile("labs/own-scheme");
    TableLab.of(example.resolve("scheme.yaml"), false).start(folder);
    for (String file : List.of("alu.circ", "cpu.circ")) {
      Files.copy(
          example.resolve("reference/" + file),
          folder.resolve(file),
          StandardCopyOption.REPLACE_EXISTING);
    }
    JsonNode result = assertAsOnDisk("");
    assertEquals(80, result.get("score").asDouble());
    Attachment alone = Attachment.of("alu.circ", Files.readAllBytes(folder.resolve("alu.circ")));
    assertEquals(50, check(choiceOf(result.get("sheet")), List.of(alone)).get("score").asDouble());
  }

  @Test
  void theOrderOfTheFilesPlaysNoPart() throws IOException {
    lab("4").start(folder);
    JsonNode result = assertAsOnDisk("4");
    assertTrue(result.get("text").asText().contains("not handed in; found"));
    List<Attachment> files = filesOf(folder);
    Collections.reverse(files);
    assertEquals(result, check(choice("4"), files));
  }

  @Test
  void theStarterZipCanBeDroppedAsItIs() {
    JsonNode zip = Client.ask("labs/starter", choice("1"));
    JsonNode result = check(choice("2"), List.of(zip));
    assertEquals("1", result.at("/sheet/name").asText());
    assertEquals("marked", result.get("status").asText());
    assertEquals(0, result.get("score").asDouble());
  }

  @Test
  void whatCannotBeReadNeedsReview() {
    for (String name : List.of("detector.circ", "work.zip", "work.rar")) {
      JsonNode result = check(choice("2"), List.of(Attachment.of(name, "PK")));
      assertEquals("needs-review", result.get("status").asText(), name);
      assertTrue(result.at("/doubts/0").asText().contains(name), result.toString());
    }
  }

  @Test
  void aFolderOfSeveralLabsIsCheckedForTheChosenOne() throws IOException {
    lab("1").start(folder.resolve("one"));
    lab("2").start(folder.resolve("two"));
    assertEquals("2", check(choice("2"), filesOf(folder)).at("/sheet/name").asText());
    assertTrue(problem(choice("4"), filesOf(folder)).contains("are of different tasks"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"../../detector.circ", "/detector.circ", "..\\detector.circ"})
  void aNameStaysWithinTheFolder(String name) {
    JsonNode result = check(choice("2"), List.of(detector(name)));
    assertEquals("[\"detector.circ\"]", result.get("files").toString());
    assertTrue(result.get("passed").asBoolean());
  }

  @Test
  void tooManyOrTooLargeFilesAreRefused() {
    List<Attachment> many = Collections.nCopies(2001, Attachment.of("a.txt", ""));
    assertEquals("more than the limit of 2000 files", problem(choice("1"), many));
    List<Attachment> large = Collections.nCopies(13, Attachment.of("a.txt", new byte[968_000]));
    LabsPage.Work work = new LabsPage.Work(new LabsPage.Choice("1", List.of()), large);
    assertEquals(
        "together, the files are past the limit of 12 MiB",
        assertThrows(BadInputException.class, () -> new LabsPage().check(work)).getMessage());
  }

  @Test
  void aHandoutHasItsPicturesAndNoMarkupOfItsOwn() {
    String markdown =
        """
        <script>alert(1)</script>

        [a](javascript:alert(1)) [b](data:text/html,x) [c](https://example.org/) <b onclick=x>
        ![d](img/ragged.svg) ![e](https://example.org/e.png) ![f](../solutions/1-scanner/notes.md)
        """;
    List<Attachment> files =
        List.of(marker("1"), Attachment.of("handout.md", markdown + "\n" + ">".repeat(50_000)));
    String html = check(choice("1"), files).at("/sheet/handout").asText();
    assertTrue(html.contains("&lt;script&gt;") && html.contains("&lt;b onclick"), html);
    assertTrue(
        html.contains("<p>a b <a rel=\"nofollow\" href=\"https://example.org/\">c</a>"), html);
    assertTrue(html.contains("<img src=\"data:image/svg+xml;base64,"), html);
    assertTrue(html.contains("alt=\"d\" /> e f</p>"), html);
  }

  @Test
  void noStarterOrHandoutHoldsASolution() throws IOException {
    List<Attachment> solutions = filesOf(SOLUTIONS);
    assertTrue(solutions.size() > 20);
    for (JsonNode lab : Client.ask("labs/setup", Map.of()).get("labs")) {
      Object choice = choice(lab.get("name").asText());
      String handout = Client.ask("labs/open", choice).get("handout").asText();
      assertTrue(handout.contains("<img src=\"data:"), lab.toString());
      starter(choice)
          .forEach(
              (path, bytes) ->
                  solutions.forEach(
                      solution -> assertFalse(Arrays.equals(bytes, solution.bytes()), path)));
    }
  }

  @Test
  void noAddressOrNameLeadsToASolution() throws IOException {
    for (Attachment solution : filesOf(SOLUTIONS)) {
      for (String above : List.of("/", "/solutions/", "/labs/solutions/", "/labs/../solutions/")) {
        String reply =
            Client.raw("GET " + above + solution.name() + " HTTP/1.1", "Host: localhost");
        assertTrue(reply.startsWith("HTTP/1.1 404"), reply);
      }
    }
    for (String name : List.of("solutions", "../solutions/2-detector", DETECTOR.toString(), "..")) {
      Object byMarker = Map.of("lab", "", "definition", List.of(marker(name)));
      for (Object choice : List.of(choice(name), byMarker)) {
        assertTrue(Client.ask("labs/starter", choice).has("problem"), name);
        assertTrue(Client.ask("labs/open", choice).has("problem"), name);
      }
    }
    assertNull(Course.class.getResource("course/solutions"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"`include \"%s\"", "reg [7:0] m [0:3]; initial $readmemh(\"%s\", m);"})
  void verilogCannotQuoteASolution(String line) throws IOException {
    Path answers = SOLUTIONS.resolve("1-scanner/answers.txt");
    String module =
        "module detector(output q);\n" + line.replace("%s", answers.toString()) + "\nendmodule\n";
    Attachment leave = Attachment.of("flyspot.lab", "flyspot-lab 3\nlab 2\nverilog allowed\n");
    JsonNode result = check(choice("2"), List.of(leave, Attachment.of("detector.v", module)));
    assertEquals("needs-review", result.get("status").asText());
    String refusal = result.at("/doubts/0").asText();
    assertTrue(
        refusal.matches("detector\\.v: (line 2: .*|reading Verilog needs Yosys.*)"), refusal);
    for (String answer : Files.readAllLines(answers)) {
      assertFalse(result.toString().contains(answer), answer);
    }
  }

  private JsonNode assertAsOnDisk(String chosen) throws IOException {
    Lab lab = LabFolder.lab(folder);
    JsonNode result = check(choice(chosen), filesOf(folder));
    assertEquals(
        lab.title() + "\n" + Grader.mark(lab, Submission.of(folder)).text(),
        result.path("text").asText(),
        result.path("problem").asText());
    return result;
  }

  private static Lab lab(String number) {
    return Course.lab(number).orElseThrow();
  }

  private static Object choice(String lab) {
    return Map.of("lab", lab, "definition", List.of());
  }

  private static Object choiceOf(JsonNode sheet) {
    return Map.of("lab", sheet.get("name"), "definition", sheet.get("definition"));
  }

  private static JsonNode check(Object choice, List<?> files) {
    return Client.ask("labs/check", Map.of("choice", choice, "files", files));
  }

  private static String problem(Object choice, List<?> files) {
    return check(choice, files).path("problem").asText();
  }

  private static Attachment marker(String lab) {
    return Attachment.of("flyspot.lab", "flyspot-lab 1\nlab " + lab + "\n");
  }

  private static Attachment detector(String name) {
    return Attachment.of(name, InputFiles.bytes(DETECTOR, Attachment.MOST_BYTES));
  }

  private static Map<String, byte[]> starter(Object choice) throws IOException {
    String base64 = Client.ask("labs/starter", choice).get("base64").asText();
    Map<String, byte[]> files = new TreeMap<>();
    byte[] packed = new Attachment("", base64).bytes();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(packed), UTF_8)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        files.put(entry.getName(), zip.readAllBytes());
      }
    }
    return files;
  }

  private static List<Attachment> filesOf(Path top) throws IOException {
    List<Attachment> files = new ArrayList<>();
    try (Stream<Path> paths = Files.walk(top)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        String name = top.relativize(file).toString().replace('\\', '/');
        files.add(Attachment.of(name, Files.readAllBytes(file)));
      }
    }
    return files;
  }
}
