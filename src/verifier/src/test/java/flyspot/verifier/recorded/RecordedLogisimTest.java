package flyspot.verifier.recorded;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.BadInputException;
import flyspot.testing.Needs;
import flyspot.verifier.Drawing;
import flyspot.verifier.Replay.Mismatch;
import flyspot.verifier.Trace;
import flyspot.verifier.Verifier;
import flyspot.verifier.VerifyOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The simulator and the prover's graph against traces from real Logisims, which need not be
 * installed. Each part is drawn with its attributes varied, with floating and error bits at its
 * inputs, with ports left open or on wires of the wrong width, and in a race that shows its delay.
 * Random circuits join the parts. Of Logisim-ITA and of the preview of Logisim-evolution 5, only
 * the parts that differ are recorded.
 *
 * <p>{@code known-differences.txt} names the exceptions, and {@link Recorder} adds drawings.
 */
class RecordedLogisimTest {
  private static final Path FOLDER =
      Needs.projectFile("src/verifier/src/test/resources/flyspot/verifier/recorded");
  private static final Path FAILED = Path.of("target", "failed-recordings");

  private final Set<String> unmetDifferences = new TreeSet<>();
  private final List<String> faults = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "logisim-2.7.1",
        "ita-2.15.0.1",
        "evolution-4.1.0",
        "evolution-4.1.0-pla",
        "evolution-4.2.0-dev"
      })
  void simulatorAndProverShowWhatLogisimShowed(String archive) throws IOException {
    Files.readAllLines(FOLDER.resolve("known-differences.txt")).stream()
        .filter(line -> line.startsWith(archive + " "))
        .forEach(unmetDifferences::add);
    List<Recording> recordings = Recording.read(FOLDER.resolve(archive + ".gz"));
    int compiled = 0;
    for (Recording recording : recordings) {
      try {
        compiled += check(archive, recording) ? 1 : 0;
      } catch (BadInputException refusal) {
        faults.add(archive + " refused: " + refusal.getMessage());
      }
    }
    unmetDifferences.forEach(line -> faults.add("no longer a known difference: " + line));
    assertTrue(faults.isEmpty(), () -> faults.size() + " faults\n" + String.join("\n", faults));
    assertTrue(
        compiled > recordings.size() * 3 / 4,
        "the prover's graph was checked for only " + compiled + " of " + recordings.size());
  }

  /** Returns whether the prover's graph was checked too. */
  private boolean check(String archive, Recording recording) throws IOException {
    Drawing drawing = Drawing.of(recording.name(), recording.xml().getBytes(UTF_8));
    Trace trace = Trace.parse(recording.name(), recording.trace());
    List<Mismatch> simulated =
        Verifier.replay(drawing, trace, VerifyOptions.BUILTIN.withCircuit("main"))
            .firstMismatches();
    if (!simulated.isEmpty()) {
      report(archive + " simulator", recording, simulated.get(0));
      return false;
    }
    Optional<CompiledReplay> graph = CompiledReplay.of(recording);
    Optional<Mismatch> compiled = graph.flatMap(CompiledReplay::firstMismatch);
    if (compiled.isPresent()) {
      report(archive + " prover", recording, compiled.get());
    }
    return graph.isPresent();
  }

  /** Unless the difference is known, it is a fault, and files are left to replay it with. */
  private void report(String where, Recording recording, Mismatch first) throws IOException {
    String difference = where + " row " + first.row() + ": " + recording.name();
    if (unmetDifferences.remove(difference)) {
      return;
    }
    String stem = where.replace(' ', '-') + "-" + (faults.size() + 1);
    Path drawing = Files.createDirectories(FAILED).resolve(stem + ".circ");
    Files.writeString(drawing, recording.xml());
    Files.writeString(FAILED.resolve(stem + ".tsv"), recording.trace());
    faults.add(
        "%s\n    %s is %s, but %s in Logisim; see %s and .tsv"
            .formatted(difference, first.output(), first.actual(), first.expected(), drawing));
  }
}
