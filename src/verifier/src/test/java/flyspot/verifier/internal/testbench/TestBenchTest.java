package flyspot.verifier.internal.testbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import flyspot.testing.CircSketch;
import flyspot.testing.Needs;
import flyspot.verifier.internal.testbench.BenchRun.Ending;
import flyspot.verifier.internal.testbench.BenchRun.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class TestBenchTest {
  private static final Duration TIME = Duration.ofMinutes(5);
  private static final String ROWS = "n,word\n00,00010001\n01,00010001\n10,00000000\n11,11111110\n";
  private static final String IMAGE = "v2.0 raw\n2*11 0 # gap\nfe\n";

  @Test
  void allResultsOfTheProcessorCourseAreLogisims() throws IOException {
    Path course = Needs.data("cpu-course");
    Path root = course.resolve("lab");
    DrawingFolder lab = new DrawingFolder(filesIn(root));
    List<String> recorded = Files.readAllLines(course.resolve("results.tsv"));
    List<DrawingFolder> students =
        Stream.of(recorded.get(0).split("\t", -1))
            .skip(1)
            .map(
                name ->
                    lab.overlaid(
                        path -> path.startsWith("cpu/"), filesIn(course.resolve("class/" + name))))
            .toList();
    List<String> found = new ArrayList<>();
    try (Stream<Path> files = Files.walk(root.resolve("tests"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".circ")).toList()) {
        String name = String.valueOf(file.getFileName()).replace(".circ", "");
        List<ExpectedRows> expected =
            Stream.of(".ref", ".piperef")
                .map(ending -> file.resolveSibling("out/" + name + ending))
                .filter(Files::exists)
                .map(path -> ExpectedRows.parse(name, InputFiles.text(path, 1 << 20)))
                .toList();
        TestBench bench =
            new TestBench(root.relativize(file).toString().replace('\\', '/'), expected);
        StringBuilder line = new StringBuilder(name);
        students.forEach(own -> line.append(bench.run(own, TIME).passed() ? "\tpass" : "\tfail"));
        found.add(line.toString());
      }
    }
    assertEquals(35, found.size());
    assertEquals(recorded.stream().skip(1).sorted().toList(), found.stream().sorted().toList());
  }

  @Test
  void everyFormOfImageFillsARomOrARam() {
    for (String memory : List.of("ROM", "RAM")) {
      for (String image :
          List.of(
              IMAGE,
              "\uFEFFv3.0 hex words plain\r\n11 11 00 0xFE\r\n",
              "v3.0 hex words addressed\n3: fe  .\n0: 11 11\n")) {
        assertEquals(
            "all 4 rows agree", run(counting(memory), loaded(image, ROWS)).summary(), image);
      }
    }
  }

  @Test
  void anyOneFileInEitherFormatWillDo() {
    String logisims = "00\t0001 0001\n01\t0001 0001\n10\t0000 0000\n";
    BenchRun run = run(counting("ROM"), loaded(IMAGE, ROWS.replace("1110", "1111"), logisims));
    assertEquals(
        List.of(Ending.PASSED, "1.ref", 3), List.of(run.ending(), run.expectedFile(), run.rows()));
    assertTrue(run(counting("ROM"), loaded(IMAGE, "word,n\n0001----,00\n")).passed());
  }

  @Test
  void aWrongRowComesWithItsNeighboursAndAWaveform() {
    BenchRun run = run(counting("ROM"), loaded("v2.0 raw\n11 12 0 fe", ROWS));
    assertEquals("in row 2, word is 0x12 but should be 0x11", run.summary());
    assertEquals(List.of(1, 2, 3, 4), run.around().stream().map(Row::number).toList());
    assertEquals(
        new Row(2, List.of("0x1", "0x11"), List.of("0x1", "0x12"), List.of(1)),
        run.around().get(1));
    assertTrue(run.toVcd().matches("(?s).*\n#500\n[^#]*.*b00010010 .*#2500\n.*"), run.toVcd());
  }

  @Test
  void aRunEndsAtHaltAtTheLimitOrInOscillation() {
    TestBench bench = loaded(IMAGE, ROWS);
    assertEquals(
        "only 3 of 4 rows came within the limit of 2 clocks",
        run(counting("ROM"), bench.withMaxClocks(2)).summary());
    CircSketch halting = counting("ROM").outputs("halt").gate("OR", "halt", "clk");
    assertEquals("the bench stopped after 2 of 4 rows", run(halting, bench).summary());
    CircSketch ringing = counting("ROM").outputs("halt").gate("AND", "halt", "clk", "!clk", "ring");
    assertEquals(
        Ending.OSCILLATES, run(ringing.gate("AND", "ring", "clk", "!ring"), bench).ending());
    assertEquals(
        Ending.UNDECIDED, bench.run(folderOf(counting("ROM")), Duration.ofNanos(1)).ending());
  }

  @Test
  void theTeachersFaultsAreNamed() {
    CircSketch rom = counting("ROM");
    assertRefused(
        "the bench has no output 'wrd'", () -> loaded(IMAGE, "wrd\n0\n").check(folderOf(rom)));
    assertRefused(
        "has 1 bits, but word has 8", () -> loaded(IMAGE, "word\n0\n").check(folderOf(rom)));
    assertRefused("line 6", () -> loaded(IMAGE, ROWS + "00,1\n"));
    assertRefused("has no rows", () -> loaded(IMAGE, "n,word\n"));
    assertRefused("line 2: 'g' is not", () -> loaded("v2.0 raw\ng", ROWS));
    assertRefused("starts with 'v2.0 raw'", () -> loaded("11 22", ROWS));
    assertRefused("address 0x4: does not fit", () -> run(rom, loaded("v2.0 raw\n5*1", ROWS)));
    assertRefused("address 0x0: does not fit", () -> run(rom, loaded("v2.0 raw\n100", ROWS)));
    CircSketch two = counting("ROM").part("Memory/RAM");
    assertRefused("needs just one ROM or RAM", () -> run(two, loaded(IMAGE, ROWS)));
    TestBench named = new TestBench("b.circ", List.of(ExpectedRows.parse("r", ROWS)));
    assertTrue(
        run(two, named.withImage(MemoryImage.parse("i", IMAGE), Optional.of("code"))).passed());
  }

  private static void assertRefused(String words, Executable call) {
    String message = String.valueOf(assertThrows(BadInputException.class, call).getMessage());
    assertTrue(message.contains(words), message);
  }

  private static TestBench loaded(String image, String... expected) {
    List<ExpectedRows> files = new ArrayList<>();
    List.of(expected).forEach(text -> files.add(ExpectedRows.parse(files.size() + ".ref", text)));
    return new TestBench("b.circ", files)
        .withImage(MemoryImage.parse("image", image), Optional.empty());
  }

  /** A counter that reads out a memory of four bytes. */
  private static CircSketch counting(String memory) {
    CircSketch sketch = new CircSketch("main").part("Wiring/Clock").tap(0, 0, "clk");
    sketch.part("Wiring/Pin", "label=n", "width=2", "output=true").tap(0, 0, "n", 2);
    sketch.part("Wiring/Pin", "label=word", "width=8", "output=true").tap(0, 0, "word", 8);
    sketch.part("Memory/Counter", "width=2", "max=0x3").tap(0, 0, "n", 2).tap(-20, 20, "clk");
    return sketch
        .part("Memory/" + memory, "addrWidth=2", "label=code")
        .tap(0, 0, "word", 8)
        .tap(-140, 0, "n", 2);
  }

  private static BenchRun run(CircSketch sketch, TestBench bench) {
    return bench.run(folderOf(sketch), TIME);
  }

  private static DrawingFolder folderOf(CircSketch sketch) {
    return new DrawingFolder(path -> Optional.of(CircSketch.file("2.7.1", sketch).getBytes(UTF_8)));
  }

  private static Function<String, Optional<byte[]>> filesIn(Path folder) {
    return path ->
        Optional.of(folder.resolve(path))
            .filter(Files::exists)
            .map(file -> InputFiles.bytes(file, 1 << 20));
  }
}
