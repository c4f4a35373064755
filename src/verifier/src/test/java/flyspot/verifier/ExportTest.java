package flyspot.verifier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.table.StateTable;
import flyspot.testing.Needs;
import flyspot.testing.WidePairs;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.bench.TracePlayer;
import flyspot.verifier.internal.circ.Design;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The exported Verilog in Icarus Verilog and in Yosys. */
class ExportTest {
  private static final VerifyOptions BUILTIN = VerifyOptions.BUILTIN;
  private static final int STRIDE = 12;

  /** Its preset is on from time 0, so Icarus sees no edge of it. */
  private static final String PRESET_AT_POWER_ON = "11-74ls412";

  /** A register of each loads a floating input, where Logisim's keeps its value. */
  private static final List<String> WITH_FLOATING_LOADS =
      List.of("files/03/m3.circ GRF", "files/15/mata3820171.circ main");

  @TempDir Path folder;

  @Test
  void icarusRepeatsTheRecordedTraces() throws IOException {
    Needs.tool("iverilog");
    List<String> differing = new ArrayList<>();
    int count = 0;
    Path circuits = Needs.data("circuits");
    for (String line :
        Files.readAllLines(circuits.resolve("index.tsv")).stream().skip(1).toList()) {
      String[] cells = line.split("\t", -1);
      Drawing drawing = Drawing.read(circuits.resolve(cells[0]).resolve("circuit.circ"));
      if (!repeats(
          drawing,
          BUILTIN.withCircuit(cells[1]),
          Trace.read(circuits.resolve(cells[0]).resolve(cells[1] + ".tsv")))) {
        differing.add(cells[0]);
      }
      count++;
    }
    assertEquals(80, count);
    assertEquals(List.of(PRESET_AT_POWER_ON), differing);
  }

  @Test
  void icarusRepeatsTheTracesOfTheCourses() throws IOException {
    Needs.tool("iverilog");
    Path courses = Needs.data("courses");
    List<String> lines = Files.readAllLines(courses.resolve("index.tsv"));
    List<String> differing = new ArrayList<>();
    for (int i = 1; i < lines.size(); i += STRIDE) {
      String[] cells = lines.get(i).split("\t", -1);
      Drawing drawing = Drawing.read(courses.resolve(cells[0]), courses);
      if (!repeats(drawing, BUILTIN.withCircuit(cells[1]), Trace.read(courses.resolve(cells[2])))) {
        differing.add(cells[0] + " " + cells[1]);
        assertTrue(Export.verilog(drawing, BUILTIN.withCircuit(cells[1])).contains("// Caution"));
      }
    }
    assertEquals(WITH_FLOATING_LOADS, differing);
  }

  @Test
  void yosysFitsTheFrontEndIntoAnIce40() throws IOException {
    Files.writeString(folder.resolve("front.v"), Export.verilog(frontEnd(), BUILTIN));
    String said =
        Tools.run(
            folder,
            "yosys",
            "-q",
            "-p",
            "read_verilog front.v; synth_ice40; check -assert; tee -o cells stat");
    Map<String, Integer> cells = new TreeMap<>();
    Pattern.compile("SB_(DFF|LUT4|CARRY)\\w* +(\\d+)")
        .matcher(Files.readString(folder.resolve("cells")))
        .results()
        .forEach(cell -> cells.merge(cell.group(1), Integer.valueOf(cell.group(2)), Integer::sum));
    System.out.println("the front end in an iCE40: " + cells);
    assertEquals("", said);
    // The detector's flip-flop C is also the first cell of the delay line.
    assertEquals(65 + 2 + 7 + 6, cells.get("DFF"));
    assertTrue(cells.get("LUT4") < 64);
  }

  @Test
  void whatIsExportedIsProvedEqualToItsSource() {
    Needs.tool("yosys");
    assertProved(module(Export.verilog(frontEnd(), BUILTIN)), Specification.frontEnd());
    assertProved(
        module(Export.verilog(Samples.DETECTOR, "table")), Specification.of(Samples.DETECTOR));
    Drawing counter = Drawing.of("counter.circ", WidePairs.COUNTER.other(WidePairs.Fault.NONE));
    assertProved(module(Export.verilog(counter, BUILTIN)), Specification.of(counter));
    StateTable gaps =
        StateTable.parse(
            "gaps", ".ilb a[1] a[0] in\n.ob or y[0] y[1]\n1-- * 1 -1-\n-1- 0 * 1--\n0-- 1 0 001\n");
    assertProved(module(Export.verilog(gaps, "gaps")), Specification.of(gaps));
  }

  @Test
  void theVerilogHasTheDrawingsOwnNamesAndModules() {
    String text = Export.verilog(frontEnd(), BUILTIN);
    List<String> modules =
        Pattern.compile("module (\\w+) \\(")
            .matcher(text)
            .results()
            .map(found -> found.group(1))
            .sorted()
            .toList();
    assertEquals(frontEnd().circuits().stream().sorted().toList(), modules);
    assertTrue(text.contains("output reg [6:0] y = 0") && text.lines().count() < 200, text);
  }

  @Test
  void abcProvesTheFrontEndsAigerEqualToThatOfItsDefinitions() throws IOException {

    Files.write(folder.resolve("table.aig"), Export.aiger(Samples.DETECTOR));
    Files.write(folder.resolve("front.aig"), Export.aigerOfFrontEnd());
    Files.write(folder.resolve("drawn.aig"), Export.aiger(frontEnd(), BUILTIN));
    // An asynchronous reset acts at once and the definitions' at the edge, so it is left at 0.
    String said =
        Tools.run(
            folder,
            "berkeley-abc",
            "-c",
            "miter front.aig drawn.aig; logic; cof rst 0; strash; dprove; read table.aig; print_stats");
    assertTrue(
        said.contains("Networks are equivalent") && said.matches("(?s).*i/o = +3/ +5 .*"), said);
  }

  @Test
  void aRegisterAmongFloatingWiresGetsACaution() {
    Needs.tool("yosys");
    Drawing floating =
        module(
            "module m(input clk, on, d, output reg q); wire w = on ? d : 1'bz; always @(posedge clk) q <= w; endmodule");
    assertTrue(Export.verilog(floating, BUILTIN).contains("// Caution: some wires can float"));
    assertFalse(Export.verilog(frontEnd(), BUILTIN).contains("Caution"));
  }

  private static Drawing frontEnd() {
    return Samples.drawing(Samples.reference("front-end.circ"));
  }

  private static Drawing module(String verilog) {
    return Drawing.of("module.v", verilog.getBytes(StandardCharsets.UTF_8));
  }

  private static void assertProved(Drawing drawing, Specification specification) {
    Verification result = Verifier.verify(drawing, specification, BUILTIN);
    assertEquals(Verdict.EQUIVALENT, result.verdict(), result.summary());
  }

  /**
   * Whether Icarus gives every 0 and 1 of the trace. Verilog's rules for x and z are not Logisim's.
   */
  private boolean repeats(Drawing drawing, VerifyOptions options, Trace trace) throws IOException {
    Design design = drawing.design(options, List.of());
    TracePlayer player = new TracePlayer(design, trace, Map.of());
    Deadline deadline = new Deadline(Duration.ofDays(1));
    String verilog = Export.verilog(drawing, options);
    Icarus icarus = new Icarus(design, verilog);
    player.play(icarus, deadline, mismatches -> {});
    icarus.run(folder);
    boolean[] agrees = {true};
    player.play(
        icarus,
        deadline,
        mismatches ->
            mismatches.forEach(
                found ->
                    agrees[0] &=
                        found.actual().matches(found.expected().replaceAll("[^01]", "."))));
    return agrees[0];
  }
}
