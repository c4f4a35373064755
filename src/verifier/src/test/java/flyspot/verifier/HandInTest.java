package flyspot.verifier;

import static flyspot.verifier.Samples.DETECTOR;
import static flyspot.verifier.Samples.drawing;
import static flyspot.verifier.Samples.verify;
import static flyspot.verifier.Verdict.DIFFERENT;
import static flyspot.verifier.Verdict.EQUIVALENT;
import static flyspot.verifier.VerifyOptions.BUILTIN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.BadInputException;
import flyspot.kernel.table.StateTable;
import flyspot.testing.CircSketch;
import flyspot.testing.Mutations;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** What students really hand in, and what nobody should. */
class HandInTest {
  private static final String REFERENCE = Samples.reference("detector.circ");

  @Test
  void aMisspeltPinListsThoseFoundAndCanBeMapped() {
    String xml = relabelled("g_prev", "g_perv");
    assertRefused(
        "no pin g_prev; found inputs g_perv, g_cur, clk, rst and outputs Q, W, R, U, V",
        () -> verify(xml));
    assertRefused("--pin g_prev=g_perv", () -> verify(xml));
    assertEquals(
        EQUIVALENT,
        Verifier.verify(drawing(xml), DETECTOR, BUILTIN.withPin("g_prev", "g_perv")).verdict());
    assertRefused("--pin rst=rts", () -> verify(relabelled("rst", "rts")));
    assertRefused("--pin clk=ckl", () -> verify(relabelled("clk", "ckl")));
    assertRefused(
        "must be an output",
        () ->
            verify(
                REFERENCE.replace(
                    "name=\"output\" val=\"true\"", "name=\"output\" val=\"false\"")));
    assertRefused(
        "no such signal", () -> Verifier.verify(drawing(xml), DETECTOR, BUILTIN.withPin("z", "Q")));
  }

  @Test
  void otherLetterCaseIsTaken() {
    assertResult(
        EQUIVALENT,
        "'G_CUR' at (120,190) is taken for g_cur",
        verify(relabelled("g_cur", "G_CUR")));
  }

  @Test
  void theCellsMayComeOnABus() {
    CircSketch sketch =
        new CircSketch("main")
            .inputs("clk", "rst")
            .outputs("Q", "W", "R", "U", "V")
            .detectorLogic("");
    sketch
        .part("Wiring/Pin", "label=cells", "width=2")
        .beside(0, 0, "Wiring/Splitter")
        .tap(20, -20, "g_cur")
        .tap(20, -10, "g_prev");
    VerifyOptions options = BUILTIN.withPin("g_prev", "cells[1]").withPin("g_cur", "cells[0]");
    assertEquals(EQUIVALENT, Verifier.verify(drawing(sketch), DETECTOR, options).verdict());
  }

  @Test
  void aClockPartServesAsTheClock() {
    CircSketch sketch =
        new CircSketch("main").inputs("rst", "g_prev", "g_cur").outputs("Q", "W", "R", "U", "V");
    sketch.detectorLogic("").part("Wiring/Clock").tap(0, 0, "clk");
    for (VerifyOptions options : List.of(BUILTIN, Logisims.options(Logisims.original()))) {
      assertResult(
          EQUIVALENT, "is driven as clk", Verifier.verify(drawing(sketch), DETECTOR, options));
    }
    sketch.part("Wiring/Clock", "highDuration=2").tap(0, 0, "clk");
    assertRefused("only one clock", () -> verify(sketch));
  }

  @Test
  void aMissingOrIdleResetIsPointedOut() {
    CircSketch sketch =
        new CircSketch("main").inputs("clk", "g_prev", "g_cur").outputs("Q", "W", "R", "U", "V");
    assertResult(EQUIVALENT, "no reset pin", verify(sketch.detectorLogic("")));
    assertResult(DIFFERENT, "'rst' at", verify(sketch.part("Wiring/Pin", "label=rst")));
    CircSketch toggle =
        new CircSketch("main").inputs("clk", "x").outputs("y").part("Wiring/Pin", "label=rst");
    toggle.gate("OR", "next", "x", "y").flipFlop("y", "next");
    StateTable sticky = StateTable.parse("t", ".ilb x\n.ob y\n0 a a 0\n1 a b 0\n- b b 1");
    assertResult(
        EQUIVALENT,
        "reset does not work",
        Verifier.verify(drawing(toggle), sticky, BUILTIN.withProtocol(Protocol.BASIC)));
  }

  @Test
  void oscillationIsNamedByBothEngines() {
    Drawing ring = drawing(Samples.detector().gate("AND", "ring", "g_cur", "!ring"));
    for (VerifyOptions options : List.of(BUILTIN, Logisims.options(Logisims.original()))) {
      assertResult(
          DIFFERENT,
          "in clock 1 after reset, the circuit oscillates",
          Verifier.verify(ring, DETECTOR, options));
    }
  }

  @Test
  void clashingWidthsAndRivalDriversAreLocated() {
    Verification clash = verify(Samples.detector().part("Wiring/Tunnel", "label=Q", "width=4"));
    assertResult(DIFFERENT, "Q is floating", clash);
    assertResult(DIFFERENT, "clashing widths", clash);
    Verification rivals = verify(Samples.detector().gate("OR", "V", "g_cur"));
    assertResult(DIFFERENT, "V is an error value", rivals);
    assertResult(DIFFERENT, "two drivers on one wire: AND Gate at", rivals);
  }

  @Test
  void theDetectorIsFoundInASubcircuit() {
    assertResult(EQUIVALENT, "'detector' was checked", verify(Samples.reference("front-end.circ")));
    CircSketch second = new CircSketch("second").detectorPins();
    String twice = CircSketch.file("3.8.0", new CircSketch("top"), Samples.detector(), second);
    assertRefused("choose with --circuit", () -> verify(twice));
    assertEquals(
        DIFFERENT,
        Verifier.verify(drawing(twice), DETECTOR, BUILTIN.withCircuit("second")).verdict());
    assertRefused(
        "the file has 'top', 'main'",
        () -> Verifier.verify(drawing(twice), DETECTOR, BUILTIN.withCircuit("x")));
  }

  @Test
  void emptyCutOffAndForeignFilesAreTold() {
    assertRefused("the file is empty", () -> verify(" \n"));
    assertRefused("cut off", () -> verify(REFERENCE.substring(0, 3000)));
    assertRefused("not a Logisim drawing", () -> verify("<svg/>"));
  }

  @Test
  void encodingsAndLineEndsMakeNoDifference() {
    byte[] wide = REFERENCE.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16);
    assertEquals(
        EQUIVALENT, Verifier.verify(Drawing.of("wide", wide), DETECTOR, BUILTIN).verdict());
    assertEquals(
        EQUIVALENT,
        verify(
                "\uFEFF"
                    + REFERENCE.replace(
                        "name=\"output\" val=\"true\"", "name=\"type\" val=\"output\""))
            .verdict());
  }

  @Test
  void nothingInAFileIsRunOrFetched() {
    String entity =
        "<!DOCTYPE p [<!ENTITY e SYSTEM \"secret.txt\">]>"
            + REFERENCE.substring(REFERENCE.indexOf("<project"));
    assertRefused("external entity", () -> verify(entity));
    assertRefused("jar libraries are never loaded", () -> verify(using("jar#tools.jar#Tools")));
    assertRefused("never run", () -> verify(using("#TCL")));
    assertRefused("never run", () -> verify(using("#HDL-IP")));
    assertRefused("which is missing", () -> verify(using("file#lib.circ")));
  }

  @Test
  void librariesMustLieInTheDrawingsFolder(@TempDir Path root) throws IOException {
    Path folder = Files.createDirectory(root.resolve("hand-in"));
    String library = CircSketch.file("2.7.1", new CircSketch("main").inputs("a"));
    Files.writeString(folder.resolve("lib.circ"), library);
    Files.createSymbolicLink(
        folder.resolve("link.circ"), Files.writeString(root.resolve("lib.circ"), library));
    Drawing inside =
        Drawing.read(Files.writeString(folder.resolve("a.circ"), using("file#lib.circ")));
    for (VerifyOptions options : List.of(BUILTIN, Logisims.options(Logisims.original()))) {
      assertEquals(EQUIVALENT, Verifier.verify(inside, DETECTOR, options).verdict());
    }
    for (String place : List.of("../lib.circ", "link.circ", root.resolve("lib.circ").toString())) {
      Drawing outside =
          Drawing.read(Files.writeString(folder.resolve("b.circ"), using("file#" + place)));
      assertRefused(
          "outside the drawing's folder", () -> Verifier.verify(outside, DETECTOR, BUILTIN));
    }
  }

  @Test
  void librariesMayComeFromMemory() {
    byte[] library = new CircSketch("main").inputs("a").bytes("2.7.1");
    Function<String, Optional<byte[]>> files =
        path -> Optional.of(library).filter(unused -> path.equals("parts/lib.circ"));
    Drawing inside =
        Drawing.of("a", using("file#parts\\lib.circ").getBytes(StandardCharsets.UTF_8), files);
    assertEquals(EQUIVALENT, Verifier.verify(inside, DETECTOR, BUILTIN).verdict());
    Drawing outside =
        Drawing.of("b", using("file#../parts/lib.circ").getBytes(StandardCharsets.UTF_8), files);
    assertRefused(
        "outside the drawing's folder", () -> Verifier.verify(outside, DETECTOR, BUILTIN));
  }

  @Test
  void nestingAndSizeAreLimited() {
    assertRefused("contains itself", () -> verify(Samples.detector().part("main")));
    assertRefused("nested deeper than the limit", () -> verify(nested(40, 1)));
    assertRefused("more parts than the limit", () -> verify(nested(30, 2)));
    CircSketch wide = Samples.detector();
    IntStream.range(0, 3000).forEach(i -> wide.part("Gates/AND Gate", "inputs=32", "width=32"));
    assertRefused("larger than the limit", () -> verify(wide));
  }

  @Test
  void aDamagedFileGetsAVerdictOrOneLine() {
    byte[] original = Samples.reference("front-end.circ").getBytes(StandardCharsets.UTF_8);
    IntStream.range(0, 400)
        .parallel()
        .forEach(
            seed -> {
              try {
                Verification result =
                    Verifier.verify(
                        Drawing.of("m", Mutations.of(original, seed)), DETECTOR, BUILTIN);
                assertEquals(result.verdict() == DIFFERENT, result.counterexample().isPresent());
              } catch (BadInputException refused) {
                assertTrue(refused.getMessage().startsWith("m: "), refused.getMessage());
              }
            });
  }

  private static String nested(int depth, int copies) {
    CircSketch[] circuits = new CircSketch[depth];
    for (int i = 0; i < depth; i++) {
      circuits[i] = i == 0 ? Samples.detector() : new CircSketch("level" + i);
      for (int copy = 0; copy < copies && i + 1 < depth; copy++) {
        circuits[i].part("level" + (i + 1));
      }
    }
    return CircSketch.file("3.8.0", circuits);
  }

  private static String using(String library) {
    String xml = CircSketch.file("2.7.1", Samples.detector().part("extra/main"));
    return xml.replace("<circuit ", "<lib desc=\"" + library + "\" name=\"extra\"/><circuit ");
  }

  private static String relabelled(String from, String to) {
    return REFERENCE.replace(
        "name=\"label\" val=\"" + from + "\"", "name=\"label\" val=\"" + to + "\"");
  }

  private static void assertResult(Verdict verdict, String words, Verification result) {
    String told = result.summary() + result.notes();
    assertEquals(verdict, result.verdict(), told);
    assertTrue(told.contains(words), told);
  }

  private static void assertRefused(String words, Executable action) {
    String message = assertThrows(BadInputException.class, action).getMessage();
    assertTrue(message.contains(words), message);
  }
}
