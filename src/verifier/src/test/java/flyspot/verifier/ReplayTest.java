package flyspot.verifier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import flyspot.testing.CircSketch;
import flyspot.testing.Mutations;
import flyspot.testing.Needs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class ReplayTest {
  private static final String TRACE = "in:a\tin:b\tout:y\n0\t0\t0\n1\t0\t1\n1\t1\t1\n";
  private static final Drawing AND =
      Samples.drawing(
          new CircSketch("main").inputs("a", "b").outputs("y").gate("AND", "y", "a", "b"));

  @Test
  void theBuiltinEngineRepeatsEveryRecordedTrace() throws IOException {
    assertEquals(80, replayRecorded(VerifyOptions.BUILTIN, version -> true));
  }

  @Test
  void logisim271RepeatsTheTracesOfItsFiles() throws IOException {
    assertTrue(replayRecorded(Logisims.options(Logisims.original()), "2.7.1"::equals) > 20);
  }

  @Test
  void logisimEvolution41RepeatsTheOthers() throws IOException {
    for (var logisim : Logisims.evolution()) {
      if (!logisim.version().isBefore(4, 1, 0)) {
        assertTrue(
            replayRecorded(Logisims.options(logisim), version -> !version.equals("2.7.1")) > 20);
      }
    }
  }

  @Test
  void reportsTheRowsThatDiffer() {
    for (String text :
        List.of(
            TRACE,
            TRACE.replace('\t', ','),
            TRACE.replace("\t", "  "),
            "# note\n" + TRACE.replace("\n", "\t\n\n"))) {
      Replay replay = Verifier.replay(AND, Trace.parse("t", text), VerifyOptions.BUILTIN);
      assertEquals(List.of(3, 1), List.of(replay.rows(), replay.mismatches()));
      assertEquals(List.of(new Replay.Mismatch(2, "y", "1", "0")), replay.firstMismatches());
    }
  }

  @Test
  void aValueTooWideForItsPinIsRefused() {
    Trace trace = Trace.parse("t", TRACE + "10\t0\t0");
    BadInputException fault =
        assertThrows(
            BadInputException.class, () -> Verifier.replay(AND, trace, VerifyOptions.BUILTIN));
    assertEquals("t: line 5: in:a has more bits than the pin's 1", fault.getMessage());
  }

  @Test
  void aDamagedTraceIsReplayedOrRefusedInOneLine() {
    for (int seed = 0; seed < 500; seed++) {
      String text = InputFiles.decode(Mutations.of(TRACE.getBytes(StandardCharsets.UTF_8), seed));
      try {
        Replay replay = Verifier.replay(AND, Trace.parse("t", text), VerifyOptions.BUILTIN);
        assertTrue(replay.mismatches() <= replay.rows());
      } catch (BadInputException refused) {
        assertTrue(refused.getMessage().matches("(t|test.circ): .*"), refused.getMessage());
      }
    }
  }

  private static int replayRecorded(VerifyOptions options, Predicate<String> savedBy)
      throws IOException {
    Path folder = Needs.data("circuits");
    List<String> index = Files.readAllLines(folder.resolve("index.tsv"));
    int replayed = 0;
    for (String line : index.subList(1, index.size())) {
      String[] entry = line.split("\t");
      if (savedBy.test(entry[3])) {
        Drawing drawing = Drawing.read(folder.resolve(entry[0]).resolve("circuit.circ"));
        Trace trace = Trace.read(folder.resolve(entry[0]).resolve(entry[1] + ".tsv"));
        assertEquals(
            List.of(),
            Verifier.replay(drawing, trace, options.withCircuit(entry[1])).firstMismatches(),
            line);
        replayed++;
      }
    }
    return replayed;
  }
}
