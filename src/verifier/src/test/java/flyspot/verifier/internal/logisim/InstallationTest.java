package flyspot.verifier.internal.logisim;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.BadInputException;
import flyspot.kernel.table.StateTable;
import flyspot.testing.CircSketch;
import flyspot.testing.Needs;
import flyspot.verifier.Drawing;
import flyspot.verifier.Engine;
import flyspot.verifier.Logisims;
import flyspot.verifier.Verifier;
import flyspot.verifier.VerifyOptions;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.Simulator;
import flyspot.verifier.internal.bench.Bench;
import flyspot.verifier.internal.circ.CircFile;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.circ.LibraryFolder;
import flyspot.verifier.internal.pins.Pinout;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallationTest {
  private static final StateTable DETECTOR = StateTable.extremalDetector();

  @TempDir private Path root;

  @Test
  void findsTheJarsOfEachSystemsInstallerNewestFirst() throws IOException {
    stubJar("opt/logisim-evolution/lib/app", "3.8.0", 16);
    stubJar("Applications/Logisim-evolution.app/Contents/app", "4.1.0", 21);
    stubJar("Programs/logisim-evolution/app", "3.9.0", 21);
    stubJar("usr/share/logisim-evolution", "3.7.2", 16);
    stubJar("opt/logisim-evolution-5.0.0/lib/app", "5.0.0", 21);
    stubJar("home/Downloads", "4.0.0", 21);
    List<Installation> found =
        LogisimFinder.installed(
            root, root.resolve("home"), Map.of("ProgramFiles", root + "/Programs"));
    assertEquals(
        List.of("5.0.0", "4.1.0", "3.9.0", "3.8.0"),
        found.stream().map(jar -> jar.version().text()).toList());
    assertEquals(21, found.get(0).javaNeeded());
  }

  @Test
  void saysPlainlyWhenNoJavaIsNewEnough() throws IOException {
    Installation future = Installation.of(stubJar("future", "4.1.0", 80));
    assertTrue(
        future
            .objection(design("detector.circ"))
            .orElseThrow()
            .text()
            .contains("needs Java 80 or later"));
    Path home = Files.createDirectories(root.resolve("jdk/bin")).getParent();
    Files.writeString(home.resolve("release"), "JAVA_VERSION=\"21.0.2\"\n");
    assertTrue(Files.createFile(home.resolve("bin/java")).toFile().setExecutable(true));
    assertEquals(
        Optional.of(home.resolve("bin/java")), JavaFinder.atLeast(21, List.of(root, home)));
    assertEquals(Optional.empty(), JavaFinder.atLeast(22, List.of(home)));
  }

  @Test
  void autoTakesALogisimOnlyIfItSuitsTheFile() throws IOException {
    VerifyOptions original = VerifyOptions.DEFAULT.withLogisimJar(Logisims.original().jar());
    Drawing old = Drawing.read(Needs.projectFile("circuits/detector-2.7.1.circ"));
    Drawing recent = Drawing.read(Needs.projectFile("circuits/detector.circ"));
    assertEquals("Logisim 2.7.1", Verifier.verify(old, DETECTOR, original).engineName());
    assertEquals(Engine.BUILTIN, Verifier.verify(recent, DETECTOR, original).engine());
    VerifyOptions evolution =
        VerifyOptions.DEFAULT.withLogisimJar(stubJar("evolution", "4.1.0", 17));
    assertEquals(Engine.BUILTIN, Verifier.verify(old, DETECTOR, evolution).engine());
    BadInputException refused =
        assertThrows(
            BadInputException.class,
            () -> Verifier.verify(old, DETECTOR, evolution.withEngine(Engine.LOGISIM)));
    assertTrue(refused.getMessage().contains("would misplace the ports"), refused.getMessage());
  }

  @Test
  void anOlderReleaseIsNotGivenWhatItWouldMisread() throws IOException {
    Installation older = Installation.of(stubJar("older", "4.1.0", 17));
    Installation newer = Installation.of(stubJar("newer", "6.0.0", 17));
    assertEquals(Optional.empty(), older.objection(designWith("5.0.0", "Arithmetic/Adder")));
    for (Design design :
        List.of(
            designWith("5.0.0", "Arithmetic/Divider"),
            designWith("6.0.0", "Arithmetic/Adder", "saturate=true"))) {
      assertTrue(older.objection(design).isPresent());
      assertEquals(Optional.empty(), newer.objection(design));
    }
    assertTrue(
        older.objection(designWith("3.5.0", "Wiring/Transistor", "facing=north")).isPresent());
    assertTrue(older.objection(designWith("2.15.0.2.exe", "Arithmetic/Adder")).isPresent());
  }

  private static Design designWith(String version, String kind, String... attributes) {
    int width = kind.startsWith("Arithmetic") ? 8 : 1;
    CircSketch sketch =
        new CircSketch("main")
            .part(kind, attributes)
            .beside(0, 0, "Wiring/Pin", "output=true", "width=" + width);
    return new Design(new CircFile("t", sketch.bytes(version)).main(), LibraryFolder.empty());
  }

  @Test
  void aChildProcessRunsOneDrawingAfterAnother() throws IOException {
    Design design = design("detector-2.7.1.circ");
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    for (int use = 0; use < 2; use++) {
      try (Simulator remote =
          new RemoteSimulator(
              java,
              Logisims.original().jar(),
              CleanCopy.of(design),
              new Deadline(Duration.ofMinutes(5)))) {
        Bench bench = new Bench(remote, new Pinout(design, DETECTOR, Map.of()));
        assertTrue(bench.start());
        assertEquals("00000", bench.clock(0b01).letters(5));
        assertEquals("10000", bench.clock(0b00).letters(5));
        assertEquals(Fingerprint.WORDS, remote.state().length);
      }
    }
  }

  private static Design design(String name) throws IOException {
    CircFile file = new CircFile(name, Files.readAllBytes(Needs.projectFile("circuits/" + name)));
    return new Design(file.main(), LibraryFolder.empty());
  }

  /** Just what identifies a release: the version of its classes, and its name. */
  private Path stubJar(String folder, String version, int java) throws IOException {
    Path jar =
        Files.createDirectories(root.resolve(folder))
            .resolve("logisim-evolution-" + version + "-all.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("com/cburch/logisim/Main.class"));
      zip.write(new byte[] {0, 0, 0, 0, 0, 0, 0, (byte) (44 + java)});
      zip.putNextEntry(new ZipEntry("com/cburch/logisim/generated/BuildInfo.class"));
      zip.write(("Logisim-evolution v" + version).getBytes(StandardCharsets.US_ASCII));
    }
    return jar;
  }
}
