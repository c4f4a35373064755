package flyspot.verifier;

import static flyspot.verifier.Verdict.DIFFERENT;
import static flyspot.verifier.Verdict.EQUIVALENT;
import static flyspot.verifier.VerifyOptions.BUILTIN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.BadInputException;
import flyspot.kernel.table.StateTable;
import flyspot.testing.CircSketch;
import flyspot.testing.Needs;
import flyspot.verifier.internal.logisim.Installation;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Versions, forks and libraries, and the parts that do or do not count for a proof. */
class LogisimFilesTest {
  private static final StateTable TWO_ONES = table("two-ones");
  private static final StateTable AND = table("and");
  private static final String VERSION_5 = text("version-5.circ");

  @Test
  void theBuiltinEngineRepeatsEveryCourseTrace() throws IOException {
    Path folder = Needs.data("courses");
    List<String> index = Files.readAllLines(folder.resolve("index.tsv"));
    Map<String, Drawing> drawings = new HashMap<>();
    for (String line : index.subList(1, index.size())) {
      String[] entry = line.split("\t", -1);
      Drawing drawing =
          drawings.computeIfAbsent(entry[0], file -> Drawing.read(folder.resolve(file)));
      Trace trace = Trace.read(folder.resolve(entry[2]));
      assertEquals(
          List.of(),
          Verifier.replay(drawing, trace, BUILTIN.withCircuit(entry[1])).firstMismatches(),
          line);
    }
    assertEquals(540, index.size() - 1);
  }

  @Test
  void release5AndTheForksAreRead() {
    for (String name : List.of("version-5", "fork-ita", "fork-2.7.2")) {
      Verification result = verify(text(name + ".circ"), TWO_ONES, BUILTIN);
      assertEquals(List.of(EQUIVALENT, List.of()), List.of(result.verdict(), result.notes()), name);
    }
    assertEquals(EQUIVALENT, verify(text("ttl-7408.circ"), AND, BUILTIN).verdict());
  }

  @Test
  void logisim271RunsTheCourseForkButNotLogisimIta() {
    VerifyOptions original = Logisims.options(Logisims.original());
    assertEquals(EQUIVALENT, verify(text("fork-2.7.2.circ"), TWO_ONES, original).verdict());
    assertRefused("saved by Logisim-ITA 2.15.0.2", text("fork-ita.circ"), original);
  }

  @Test
  void logisimEvolutionGivesTheSameVerdicts() {
    for (Installation logisim : Logisims.evolution()) {
      VerifyOptions options = Logisims.options(logisim);
      assertEquals(EQUIVALENT, verify(VERSION_5, TWO_ONES, options).verdict());
      assertEquals(EQUIVALENT, verify(text("ttl-7408.circ"), AND, options).verdict());
      assertEquals(DIFFERENT, verify(text("led-on-bus.circ"), table("copy2"), options).verdict());
      assertEquals(DIFFERENT, verify(text("no-connect-on-gate.circ"), AND, options).verdict());
    }
  }

  @Test
  void theLargeFlipFlopOfLogisimItaIsItsDefault() {
    CircSketch sketch = new CircSketch("main").inputs("x", "clk", "rst").outputs("y");
    sketch
        .part("Memory/D Flip-Flop")
        .tap(0, 0, "q")
        .tap(-60, 40, "x")
        .tap(-60, 0, "clk")
        .tap(-30, 60, "rst");
    sketch.part("Gates/AND Gate").tap(0, 0, "y").tap(-30, -10, "q").tap(-30, 10, "x");
    assertEquals(
        EQUIVALENT, verify(CircSketch.file("2.16.1.4.jar", sketch), TWO_ONES, BUILTIN).verdict());
    assertEquals(DIFFERENT, verify(CircSketch.file("2.7.1", sketch), TWO_ONES, BUILTIN).verdict());
  }

  @Test
  void otherForksAreRefusedByName() {
    assertRefused("Holy Cross edition of Logisim 5.0.4", text("fork-hc5.circ"), BUILTIN);
    assertRefused("Holy Cross", VERSION_5.replace("5.0.0", "4.0.1hc"), BUILTIN);
    assertRefused(
        "unknown fork of Logisim, 3.1.0-campus",
        VERSION_5.replace("5.0.0", "3.1.0-campus"),
        BUILTIN);
  }

  @Test
  void aLaterReleaseIsReadWhileItsAttributesAreKnown() {
    String later = VERSION_5.replace("5.0.0", "6.2.0");
    Verification result = verify(later, TWO_ONES, BUILTIN);
    assertEquals(EQUIVALENT, result.verdict());
    assertTrue(
        result.notes().toString().contains("read as Logisim-evolution 5.0"), result.toString());
    String changed =
        later.replaceFirst("name=\"D Flip-Flop\"[^>]*>", "$0<a name=\"scan\" val=\"true\"/>");
    assertRefused("has the attribute 'scan'", changed, BUILTIN);
    assertRefused(
        "does not know the Q Flip-Flop", later.replace("D Flip-Flop", "Q Flip-Flop"), BUILTIN);
  }

  @Test
  void displayPartsCountForTheirWires() {
    Verification clash = verify(text("led-on-bus.circ"), table("copy2"), BUILTIN);
    assertEquals(DIFFERENT, clash.verdict());
    assertTrue(clash.notes().toString().contains("1 bit of LED"), clash.toString());
    assertEquals(DIFFERENT, verify(text("no-connect-on-gate.circ"), AND, BUILTIN).verdict());
    for (VerifyOptions options : List.of(BUILTIN, Logisims.options(Logisims.original()))) {
      assertEquals(
          DIFFERENT, verify(text("led-on-bus-2.7.1.circ"), table("copy2"), options).verdict());
      String teletype = CircSketch.file("2.7.1", and().part("I/O/TTY").tap(0, -10, "y"));
      assertEquals(DIFFERENT, verify(teletype, AND, options).verdict());
    }
  }

  @Test
  void partsWithNoPathToAnOutputNeverStopAProof() {
    CircSketch sketch = Samples.detector();
    sketch.part("Memory/Random").tap(-30, -10, "clk").tap(0, 0, "noise", 8);
    sketch
        .part("Memory/Counter", "width=32", "max=0xffffffff")
        .tap(-20, 20, "clk")
        .tap(0, 10, "blink");
    sketch.part("I/O/LED", "label=alive").tap(0, 0, "blink");
    sketch.part("Memory/RAM").tap(-140, 0, "noise", 8).tap(-70, 40, "clk");
    sketch.part("I/O/Joystick").part("I/O/Theremin").tap(0, 0, "Q");
    for (VerifyOptions options : List.of(BUILTIN, Logisims.options(Logisims.original()))) {
      Verification result = Verifier.verify(Samples.drawing(sketch), Samples.DETECTOR, options);
      assertEquals(EQUIVALENT, result.verdict(), result.toString());
      assertTrue(result.notes().toString().contains("The Theremin at"), result.toString());
    }
  }

  @Test
  void aPartThatMayDriveAnOutputIsNeverLeftOut() {
    for (String kind : List.of("I/O/Theremin", "I/O/Joystick", "Memory/Random")) {
      CircSketch sketch = new CircSketch("main").inputs("x", "clk", "rst").outputs("y");
      sketch.part(kind, "bits=2", "width=2").beside(0, 0, "Wiring/Splitter").tap(20, -20, "y");
      assertRefused(
          kind.substring(kind.lastIndexOf('/') + 1), CircSketch.file("2.7.1", sketch), BUILTIN);
    }
  }

  @Test
  void aLibraryMayLieAnywhereInTheSubmission(@TempDir Path root) throws IOException {
    byte[] library = and().bytes("2.7.1");
    CircSketch user = new CircSketch("top").inputs("a", "b").outputs("y");
    user.part("shared/main").tap(0, 0, "y").tap(-30, 0, "a").tap(-30, 10, "b");
    byte[] drawing =
        CircSketch.file("2.7.1", user)
            .replace("<circuit ", "<lib desc=\"file#../parts/and.circ\" name=\"shared\"/><circuit ")
            .getBytes(StandardCharsets.UTF_8);
    Files.write(Files.createDirectory(root.resolve("parts")).resolve("and.circ"), library);
    Path file =
        Files.write(Files.createDirectory(root.resolve("lab")).resolve("top.circ"), drawing);
    Map<String, byte[]> archive = Map.of("parts/and.circ", library);
    for (Drawing inside :
        List.of(
            Drawing.read(file, root),
            Drawing.of(
                "t", drawing, "lab/top.circ", path -> Optional.ofNullable(archive.get(path))))) {
      assertEquals(EQUIVALENT, Verifier.verify(inside, AND, BUILTIN).verdict());
    }
    for (Drawing outside :
        List.of(
            Drawing.read(file, root.resolve("lab")),
            Drawing.of("t", drawing, "top.circ", path -> Optional.of(library)))) {
      BadInputException fault =
          assertThrows(BadInputException.class, () -> Verifier.verify(outside, AND, BUILTIN));
      assertTrue(fault.getMessage().contains("outside the drawing's folder"), fault.getMessage());
    }
  }

  private static CircSketch and() {
    return new CircSketch("main")
        .inputs("a", "b")
        .part("Wiring/Pin", "label=y", "output=true", "facing=west")
        .tap(0, 0, "y")
        .gate("AND", "y", "a", "b");
  }

  private static Verification verify(String xml, StateTable table, VerifyOptions options) {
    return Verifier.verify(Samples.drawing(xml), table, options);
  }

  private static void assertRefused(String words, String xml, VerifyOptions options) {
    String message =
        assertThrows(BadInputException.class, () -> verify(xml, TWO_ONES, options)).getMessage();
    assertTrue(message.contains(words), message);
  }

  private static StateTable table(String name) {
    return StateTable.parse(name, text(name + ".kiss2"));
  }

  private static String text(String name) {
    try (InputStream in = LogisimFilesTest.class.getResourceAsStream("files/" + name)) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
