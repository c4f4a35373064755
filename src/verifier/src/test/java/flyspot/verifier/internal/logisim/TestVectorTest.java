package flyspot.verifier.internal.logisim;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import flyspot.kernel.table.StateTable;
import flyspot.testing.Needs;
import flyspot.verifier.Counterexample;
import flyspot.verifier.Drawing;
import flyspot.verifier.Logisims;
import flyspot.verifier.Verifier;
import flyspot.verifier.VerifyOptions;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs a counterexample's test vector in Logisim-evolution's own command line, which needs a
 * display.
 */
class TestVectorTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"Pin", "Clock"})
  void failsOnTheFaultyDrawingOnly(String clockPart) throws IOException {
    Optional<Installation> logisim =
        Logisims.evolution().stream().filter(jar -> !jar.version().isBefore(4, 1, 0)).findFirst();
    assumeTrue(logisim.isPresent(), "no jar of Logisim-evolution 4.1");
    String xml =
        Files.readString(Needs.projectFile("circuits/detector.circ"))
            .replace("(120,690)\" name=\"Pin\"", "(120,690)\" name=\"" + clockPart + "\"");
    Path sound = Files.writeString(folder.resolve("sound.circ"), xml);
    Path faulty =
        Files.writeString(folder.resolve("faulty.circ"), xml.replace("OR Gate", "AND Gate"));
    Counterexample found =
        Verifier.verify(Drawing.read(faulty), StateTable.extremalDetector(), VerifyOptions.BUILTIN)
            .counterexample()
            .orElseThrow();
    Path vector = Files.writeString(folder.resolve("vector.txt"), found.toTestVector());
    assertTrue(run(logisim.get(), vector, faulty).contains("Failed: 1"));
    assertTrue(run(logisim.get(), vector, sound).contains("Failed: 0"));
  }

  private static String run(Installation logisim, Path vector, Path drawing) throws IOException {
    Process process =
        new ProcessBuilder(
                Needs.tool("xvfb-run").toString(),
                "-a",
                JavaFinder.atLeast(logisim.javaNeeded()).orElseThrow().toString(),
                "-jar",
                logisim.jar().toString(),
                "--test-vector",
                "detector",
                vector.toString(),
                drawing.toString())
            .redirectErrorStream(true)
            .start();
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }
}
