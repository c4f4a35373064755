package flyspot.verifier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.internal.InputFiles;
import flyspot.kernel.table.StateTable;
import flyspot.testing.CircSketch;
import flyspot.testing.WidePairs;
import flyspot.testing.WidePairs.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Proofs that no search by states could finish. */
class WideProofTest {
  private static final VerifyOptions BUILTIN = VerifyOptions.BUILTIN;

  @ParameterizedTest
  @EnumSource(WidePairs.class)
  void eachPairIsProvedInAllChecks(WidePairs pair) {
    Verification result = verify(pair, Fault.NONE);
    assertEquals("equivalent: all input sequences agree; proved symbolically", result.summary());
    assertEquals(pair == WidePairs.ADDER ? 1 : 3, result.checks().size());
  }

  @ParameterizedTest
  @CsvSource({
    "ADDER, RARE, 1", "ADDER, LATE, 66", "COUNTER, RARE, 2", "COUNTER, LATE, 66",
    "REGISTER_FILE, RARE, 2", "REGISTER_FILE, LATE, 66", "DETECTOR, RARE, 66", "DETECTOR, LATE, 68"
  })
  void eachFaultIsFoundAtTheShortestLength(WidePairs pair, Fault fault, int clocks) {
    Verification result = verify(pair, fault);
    Counterexample found = result.counterexample().orElseThrow(() -> new AssertionError(result));
    assertEquals(clocks, found.clocks().size());
    assertFalse(result.notes().contains("A shorter counterexample may exist."));
    assertEquals(
        1, Verifier.replay(drawing(pair.other(fault)), found.trace(), BUILTIN).mismatches());
    assertEquals(
        0,
        Verifier.replay(drawing(pair.other(Fault.NONE)), withoutSpareColumns(found, pair), BUILTIN)
            .mismatches());
  }

  @Test
  void aFaultIsToldInNumbersAndEachOutputGetsItsVerdict() {
    Verification result = verify(WidePairs.ADDER, Fault.RARE);
    long sum = (0xDEADBEEFL + (0xDEADBEEFL >> 3) + 1) & 0xFFFFFFFFL;
    assertEquals(
        "different: in clock 1 after reset, s is 0x%x but should be 0x%x"
            .formatted(sum ^ 1 << 17, sum),
        result.summary());
    result
        .outputs()
        .forEach(
            (name, verdict) ->
                assertEquals(
                    name.equals("s[17]") ? Verdict.DIFFERENT : Verdict.EQUIVALENT, verdict, name));
  }

  @Test
  void smallMultipliersAreProvedAndLargeOnesEndAtTheLimit() {
    IntFunction<Drawing> first = bits -> drawing(WidePairs.multiplier(bits, false));
    IntFunction<Drawing> second = bits -> drawing(WidePairs.multiplier(bits, true));
    assertEquals(
        Verdict.EQUIVALENT, Verifier.verify(second.apply(9), first.apply(9), BUILTIN).verdict());
    Verification large =
        Verifier.verify(second.apply(16), first.apply(16), BUILTIN.withMaxWork(40_000_000));
    assertEquals(Verdict.UNDECIDED, large.verdict());
    assertFalse(large.timedOut());
  }

  @Test
  void theFrontEndIsProvedEqualToItsDefinitions() {
    String xml = Samples.reference("front-end.circ");
    Verification result = Verifier.verify(Samples.drawing(xml), Specification.frontEnd(), BUILTIN);
    assertEquals("equivalent: all input sequences agree; proved symbolically", result.summary());
    assertEquals(List.of(CheckKind.values()), List.copyOf(result.checks().keySet()));
    assertEquals(List.of(), result.notes());

    Drawing shortColumn =
        Samples.drawing(xml.replace("name=\"max\" val=\"0x40\"", "name=\"max\" val=\"0x3f\""));
    Verification early = Verifier.verify(shortColumn, Specification.frontEnd(), BUILTIN);
    assertEquals(
        "different: in clock 65 after reset, y is 0 but should be 64",
        early.summary().replaceFirst("h is.*?; ", ""));
  }

  @Test
  void theEightBitMultiplexerOfTheCasesIsProved() {
    StateTable table =
        StateTable.parse(
            "mux8", InputFiles.decode(InputFiles.resource(Samples.class, "files/mux8.kiss2")));
    Verification result =
        Verifier.verify(
            drawing(InputFiles.resource(Samples.class, "files/mux8.circ")), table, BUILTIN);
    assertEquals(
        List.of(Verdict.EQUIVALENT, Method.SYMBOLIC), List.of(result.verdict(), result.method()));
  }

  @Test
  void aLargeRamIsDecidedByItsStructureAsAMemoryOrByRandomRuns() {
    Function<String, String> memory =
        writing -> {
          CircSketch sketch = new CircSketch("main").inputs("clk", "write");
          sketch.part("Wiring/Pin", "label=a", "width=20").tap(0, 0, "a", 20);
          sketch.part("Wiring/Pin", "label=d", "width=8").tap(0, 0, "d", 8);
          sketch.part("Wiring/Pin", "label=q", "width=8", "output=true").tap(0, 0, "q", 8);
          sketch
              .part("Memory/RAM", "addrWidth=20", "bus=separate")
              .tap(0, 0, "q", 8)
              .tap(-140, 0, "a", 20);
          sketch.tap(-140, 20, "d", 8).tap(-110, 40, "we").tap(-70, 40, "clk");
          return CircSketch.file("2.7.1", sketch.gate("OR", "we", writing));
        };
    Drawing reference = Samples.drawing(memory.apply("write"));
    Verification copy =
        Verifier.verify(
            Samples.drawing(Variations.rearranged(memory.apply("write"), 1)), reference, BUILTIN);
    assertEquals(
        List.of(Verdict.EQUIVALENT, Method.STRUCTURE), List.of(copy.verdict(), copy.method()));
    Verification wrong =
        Verifier.verify(Samples.drawing(memory.apply("!write")), reference, BUILTIN);
    assertEquals(
        List.of(Verdict.DIFFERENT, Method.SYMBOLIC), List.of(wrong.verdict(), wrong.method()));
    Verification early = Verifier.verify(reference, reference, BUILTIN.withMoore(true));
    assertEquals(
        List.of(Verdict.DIFFERENT, Method.RANDOM), List.of(early.verdict(), early.method()));
  }

  @Test
  void loopsOfGatesAreProvedUnlessTheyMayOscillate() {
    BiFunction<String, String, Drawing> latch =
        (kind, reset) -> {
          CircSketch sketch = new CircSketch("main").inputs("s", "r").outputs("q");
          sketch.gate("OR", "held", "q", "s");
          return Samples.drawing(
              kind.equals("AND")
                  ? sketch.gate("AND", "q", "held", "!" + reset)
                  : sketch.gate("NOR", "q", "!held", reset));
        };
    Verification same = Verifier.verify(latch.apply("NOR", "r"), latch.apply("AND", "r"), BUILTIN);
    assertEquals(
        List.of(Verdict.EQUIVALENT, Method.SYMBOLIC), List.of(same.verdict(), same.method()));
    CircSketch ring =
        new CircSketch("main").inputs("s", "r").outputs("q").gate("NOR", "q", "q", "!s");
    Verification searched =
        Verifier.verify(Samples.drawing(ring), latch.apply("AND", "r"), BUILTIN);
    assertEquals(
        List.of(Verdict.DIFFERENT, Method.STATES), List.of(searched.verdict(), searched.method()));
    assertTrue(
        searched.notes().toString().contains("a loop that may oscillate"),
        searched.notes().toString());
    assertEquals(
        Verdict.DIFFERENT,
        Verifier.verify(latch.apply("NOR", "s"), latch.apply("AND", "r"), BUILTIN).verdict());
  }

  @Test
  void aTableOfMoreThanSixteenInputsIsProved() {
    List<String> inputs = new ArrayList<>();
    List<StateTable.Row> rows = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      inputs.add("in" + i);
      rows.add(new StateTable.Row("-".repeat(i) + "1" + "-".repeat(39 - i), "s", "s", "1"));
    }
    rows.add(new StateTable.Row("0".repeat(40), "s", "s", "0"));
    StateTable any = new StateTable(inputs, List.of("y"), "s", rows);
    IntFunction<Drawing> or =
        count ->
            Samples.drawing(
                new CircSketch("main")
                    .inputs(inputs.toArray(String[]::new))
                    .outputs("y")
                    .gate("OR", "low", inputs.subList(0, 20).toArray(String[]::new))
                    .gate("OR", "high", inputs.subList(20, count).toArray(String[]::new))
                    .gate("OR", "y", "low", "high"));
    assertEquals(Verdict.EQUIVALENT, Verifier.verify(or.apply(40), any, BUILTIN).verdict());
    assertEquals(
        "0".repeat(39) + "1",
        Verifier.verify(or.apply(39), any, BUILTIN).counterexample().orElseThrow().last().inputs());
  }

  /** The right adder has no clock. */
  private static Trace withoutSpareColumns(Counterexample found, WidePairs pair) {
    String tsv = found.trace().toTsv();
    return pair == WidePairs.ADDER && tsv.startsWith("in:clk")
        ? Trace.parse("t", tsv.replaceAll("(?m)^[^\t]*\t[^\t]*\t", ""))
        : found.trace();
  }

  private static Verification verify(WidePairs pair, Fault fault) {
    return Verifier.verify(drawing(pair.other(fault)), drawing(pair.reference()), BUILTIN);
  }

  private static Drawing drawing(byte[] xml) {
    return Drawing.of("test.circ", xml);
  }
}
