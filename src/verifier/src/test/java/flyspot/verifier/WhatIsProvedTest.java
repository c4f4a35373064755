package flyspot.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.table.StateTable;
import flyspot.testing.CircSketch;
import flyspot.verifier.internal.finding.Finding;
import flyspot.verifier.internal.finding.Kind;
import flyspot.verifier.internal.inspect.Inquiry;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Loops, the names of clocks and resets, races between inputs, and the value at power-on. */
class WhatIsProvedTest {
  private static final StateTable DELAY =
      StateTable.parse("delay", ".ilb d\n.ob q\n0 A A 0\n1 A B 0\n0 B A 1\n1 B B 1\n");

  @ParameterizedTest
  @ValueSource(strings = {"osc-adder-latch", "osc-gates-behind-ff"})
  void aLoopBesideTheOutputsThatOscillatesIsADifference(String name) {
    Verification result = inquiry(name, "counter-ref").verification();
    assertEquals("~~", result.counterexample().orElseThrow().last().actual());
  }

  @Test
  void aCounterBesideTheCircuitAddsNoStatesEvenIfItClearsItself() {
    CircSketch sketch = new CircSketch("main").detectorPins().detectorLogic("");
    int states = detector(sketch).states();
    sketch.part("Memory/Counter", "width=1").tap(0, 0, "blinks").tap(-20, 20, "clk");
    sketch.part("Memory/T Flip-Flop").tap(0, 0, "wide").tap(-40, 20, "blinks").tap(-40, 0, "clk");
    sketch.tap(-10, 30, "full").gate("AND", "full", "wide", "g_cur");
    assertEquals(states, detector(sketch).states());
  }

  @ParameterizedTest
  @CsvSource({
    "jk-CP-from-d, jk-CP-ref, CLOCK",
    "mr-sync, mr-ref, RESET",
    "strobe-two-inverters, strobe-ref, CLOCK",
    "reg8-master-slave, reg8-ref, CLOCK",
    "reg8-ref, reg8-master-slave, CLOCK"
  })
  void rightWorkIsEquivalent(String name, String reference, CheckKind check) {
    Verification result = inquiry(name, reference).verification();
    assertEquals(Verdict.EQUIVALENT, result.verdict(), result.summary());
    assertEquals(Verdict.EQUIVALENT, result.checks().get(check));
  }

  @Test
  void aRareClockIsAlsoTheClockOfAnExtractedTable() {
    assertEquals(
        List.of("J", "K"),
        Verifier.extract(Cases.drawing("jk-CP-ref"), VerifyOptions.BUILTIN).inputs());
  }

  @Test
  void anInputThatClocksIsNamedAndAFaultBehindItIsFound() throws IOException {
    assertTrue(kinds(inquiry("strobe-two-inverters", "strobe-ref")).contains(Kind.INPUT_CLOCKS));
    assertFalse(kinds(inquiry("mr-sync", "mr-ref")).contains(Kind.INPUT_CLOCKS));
    Drawing wrong = changed("strobe-two-inverters", "rising", "falling");
    Counterexample found =
        Verifier.verify(wrong, Cases.drawing("strobe-ref"), VerifyOptions.BUILTIN)
            .counterexample()
            .orElseThrow();
    assertEquals(1, Verifier.replay(wrong, found.trace(), VerifyOptions.BUILTIN).mismatches());
    assertEquals(
        0,
        Verifier.replay(Cases.drawing("strobe-two-inverters"), found.trace(), VerifyOptions.BUILTIN)
            .mismatches());
  }

  @Test
  void aFlipFlopOfGatesDiffersOnlyAtPowerOn() {
    Drawing gates = Cases.drawing("dff-master-slave");
    for (Specification spec :
        List.of(Specification.of(Cases.drawing("dff-ref")), Specification.of(DELAY))) {
      Inquiry exact = new Inquiry(gates, spec, VerifyOptions.BUILTIN);
      assertEquals(Verdict.DIFFERENT, exact.verification().verdict());
      assertTrue(kinds(exact).contains(Kind.ONLY_POWER_ON));
      assertEquals(Verdict.EQUIVALENT, free(gates, spec));
    }
    assertEquals(Verdict.EQUIVALENT, free(Cases.drawing("dff-ref"), Specification.of(gates)));
  }

  @Test
  void aFreePowerOnExcusesNothingElse() throws IOException {
    Drawing wrong = changed("dff-master-slave", "NOT Gate", "Buffer");
    Specification flipFlop = Specification.of(Cases.drawing("dff-ref"));
    assertEquals(Verdict.DIFFERENT, free(wrong, flipFlop));
    assertEquals(Verdict.DIFFERENT, free(wrong, Specification.of(DELAY)));
    assertEquals(Verdict.DIFFERENT, free(changed("dff-ref", "rising", "high"), flipFlop));
    assertFalse(
        kinds(new Inquiry(wrong, flipFlop, VerifyOptions.BUILTIN)).contains(Kind.ONLY_POWER_ON));
    // Nothing ever writes a toggle, so it is compared from the start.
    Drawing delay = Cases.drawing("dff-ref");
    assertEquals(
        Verdict.DIFFERENT,
        free(delay, Specification.of(changed("dff-ref", "D Flip-Flop", "T Flip-Flop"))));
    StateTable toggle =
        StateTable.parse("toggle", ".ilb d\n.ob q\n0 A A 0\n1 A B 0\n0 B B 1\n1 B A 1\n");
    assertEquals(Verdict.DIFFERENT, free(delay, Specification.of(toggle)));
  }

  @Test
  void aConditionThatRulesOutEveryWriteLeavesPowerOnExact() {
    Specification holds = Specification.of(Cases.drawing("jk-CP-ref")).when("J == 0 && K == 0");
    CircSketch stuck =
        new CircSketch("main").inputs("clk", "J", "K").outputs("Q").gate("OR", "Q", "!J");
    assertEquals(Verdict.DIFFERENT, free(Samples.drawing(stuck), holds));
    assertEquals(Verdict.EQUIVALENT, free(Cases.drawing("jk-CP-from-d"), holds));
  }

  @Test
  void aLatchOfGatesPassesThoughItsDataMayChangeAsItCloses() {
    CircSketch part = new CircSketch("main").inputs("d", "en").outputs("q");
    part.part("Memory/D Flip-Flop", "trigger=high")
        .tap(0, 0, "q")
        .tap(-40, 20, "d")
        .tap(-40, 0, "en");
    CircSketch gates = new CircSketch("main").inputs("d", "en").outputs("q");
    gates.gate("AND", "s", "d", "en").gate("NOR", "nd", "d").gate("AND", "r", "nd", "en");
    gates.gate("NOR", "q", "r", "nq").gate("NOR", "nq", "s", "q");
    assertEquals(
        Verdict.EQUIVALENT, free(Samples.drawing(gates), Specification.of(Samples.drawing(part))));
  }

  @Test
  void aWrongGateInARegisterOfGatesIsFound() throws IOException {
    Drawing wrong = changed("reg8-master-slave", "NAND Gate", "NOR Gate");
    assertEquals(
        Verdict.DIFFERENT,
        Verifier.verify(wrong, Cases.drawing("reg8-ref"), VerifyOptions.BUILTIN).verdict());
  }

  @Test
  void valuesExpectedOnTheOtherEdgeAreSaidToBe() {
    Inquiry moved = inquiry("other-edge", "other-edge-ref");
    assertTrue(moved.expectsOtherEdge());
    Trace trace = moved.verification().counterexample().orElseThrow().trace();
    assertNotEquals(
        0,
        Verifier.replay(Cases.drawing("other-edge-ref"), trace, VerifyOptions.BUILTIN)
            .mismatches());
    assertFalse(inquiry("latch-not-flip-flop", "good").expectsOtherEdge());
  }

  private static Verification detector(CircSketch sketch) {
    Drawing drawing = Drawing.of("sketch", sketch.bytes("2.7.1"));
    return Verifier.verify(drawing, StateTable.extremalDetector(), VerifyOptions.BUILTIN);
  }

  private static Verdict free(Drawing drawing, Specification spec) {
    return Verifier.verify(drawing, spec.withFreePowerOn(), VerifyOptions.BUILTIN).verdict();
  }

  private static Drawing changed(String name, String first, String replacement) throws IOException {
    String xml = Files.readString(Cases.file(name + ".circ"));
    return Drawing.of(name, xml.replaceFirst(first, replacement).getBytes(UTF_8));
  }

  private static Inquiry inquiry(String name, String reference) {
    return new Inquiry(
        Cases.drawing(name), Specification.of(Cases.drawing(reference)), VerifyOptions.BUILTIN);
  }

  private static List<Kind> kinds(Inquiry inquiry) {
    return inquiry.findings().stream().map(Finding::kind).toList();
  }
}
