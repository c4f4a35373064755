package flyspot.verifier.internal.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.BadInputException;
import flyspot.kernel.table.StateTable;
import flyspot.testing.CircSketch;
import flyspot.testing.Needs;
import flyspot.verifier.CheckKind;
import flyspot.verifier.Counterexample;
import flyspot.verifier.Drawing;
import flyspot.verifier.Method;
import flyspot.verifier.Specification;
import flyspot.verifier.Verdict;
import flyspot.verifier.Verification;
import flyspot.verifier.Verifier;
import flyspot.verifier.VerifyOptions;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.Inside;
import flyspot.verifier.internal.bench.Bench;
import flyspot.verifier.internal.bench.Outputs;
import flyspot.verifier.internal.builtin.BuiltinSimulator;
import flyspot.verifier.internal.inspect.Samples;
import flyspot.verifier.internal.pins.Pinout;
import flyspot.verifier.internal.spec.Rule;
import flyspot.verifier.internal.spec.Standard;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class ConditionsTest {
  private static final VerifyOptions OPTIONS = VerifyOptions.BUILTIN;
  private static final StateTable TABLE = StateTable.extremalDetector();

  /** The conditions, with the values of g_prev and g_cur that meet them. */
  private static final Map<String, Set<String>> MET =
      Map.of(
          "g_prev == 0", Set.of("00", "01"),
          "g_prev != g_cur", Set.of("01", "10"),
          "{g_prev, g_cur} < 3", Set.of("00", "01", "10"),
          "g_prev || g_cur", Set.of("01", "10", "11"));

  private final Drawing detector = drawing(new CircSketch("main").detectorPins().detectorLogic(""));

  @Test
  void everyTechniqueAgreesWithATableThatLacksTheOtherRows() {
    Random random = new Random(1);
    Set<Verdict> seen = EnumSet.noneOf(Verdict.class);
    for (int round = 0; round < 24; round++) {
      String when = MET.keySet().stream().sorted().toList().get(round % MET.size());
      Drawing faulty = faultyQ(random);
      Verdict right = Verifier.verify(faulty, rowsFor(MET.get(when)), OPTIONS).verdict();
      seen.add(right);
      Specification drawn = Specification.of(detector).when(when);
      Verification searched = Verifier.verify(faulty, Specification.of(TABLE).when(when), OPTIONS);
      Verification proved = Verifier.verify(faulty, drawn, OPTIONS);
      assertEquals(
          List.of(Method.STATES, Method.SYMBOLIC), List.of(searched.method(), proved.method()));
      assertEquals(List.of(right, right), List.of(searched.verdict(), proved.verdict()), when);
      List<Counterexample.Clock> tried = randomTrials(faulty, drawn);
      Optional<Counterexample> sampled =
          Samples.of(drawn, OPTIONS, 300, 1).firstDifference(faulty, OPTIONS);
      assertEquals(right == Verdict.EQUIVALENT, tried.isEmpty());
      assertEquals(right == Verdict.EQUIVALENT, sampled.isEmpty());
      List<Counterexample.Clock> rows = new ArrayList<>(tried);
      List.of(searched.counterexample(), proved.counterexample(), sampled)
          .forEach(found -> found.ifPresent(all -> rows.addAll(all.clocks())));
      rows.forEach(row -> assertTrue(MET.get(when).contains(row.inputs()), when + ": " + row));
    }
    assertEquals(EnumSet.of(Verdict.EQUIVALENT, Verdict.DIFFERENT), seen);
  }

  @Test
  void otherOutputsMayBeWrongOrMissing() {
    Drawing onlyTwo =
        drawing(
            new CircSketch("main")
                .inputs("clk", "rst", "g_prev", "g_cur")
                .outputs("W", "V", "q2")
                .detectorLogic(""));
    for (Specification whole : List.of(Specification.of(TABLE), Specification.of(detector))) {
      VerifyOptions options = OPTIONS.withPin("Q", "q2");
      Verification result = Verifier.verify(onlyTwo, whole.outputs(List.of("v", "W")), options);
      assertEquals(Map.of("W", Verdict.EQUIVALENT, "V", Verdict.EQUIVALENT), result.outputs());
      assertEquals(
          Verdict.DIFFERENT,
          Verifier.verify(onlyTwo, whole.outputs(List.of("Q")), options).verdict());
      assertEquals(
          "no output 'Z'; the outputs are Q, W, R, U, V", refusal(whole.outputs(List.of("Z"))));
    }
    Drawing frontEnd = Drawing.read(Needs.projectFile("circuits/front-end.circ"));
    Specification rows = Specification.frontEnd().outputs(List.of("y[1:0]")).when("!video");
    assertEquals(
        Map.of("y[1]", Verdict.EQUIVALENT, "y[0]", Verdict.EQUIVALENT),
        Verifier.verify(frontEnd, rows, OPTIONS).outputs());
  }

  @Test
  void aConditionThatLeavesNothingToCompareIsRefused() {
    assertEquals(
        "no input meets the condition", refusal(Specification.of(TABLE).when("g_cur > 1")));
    assertEquals(
        "the table demands nothing of these inputs and outputs",
        refusal(Specification.of(rowsFor(Set.of("00", "01"))).when("g_prev")));
  }

  @Test
  void samplesMeetARareConditionAndHoldTheCorners() {
    Specification adder = Specification.of(drawing(arithmetic("Adder")));
    Samples rare = Samples.of(adder.when("a + b == 0x1234_5678 && a[31]"), OPTIONS, 50, 1);
    assertEquals(50, rare.count());
    rare.toText()
        .lines()
        .filter(line -> line.contains(":"))
        .forEach(
            line -> assertTrue(line.matches("1\\d{63}:" + Outputs.cube(0x12345678, -1, 32)), line));
    String text = Samples.of(adder, OPTIONS, 50, 1).toText();
    assertTrue(
        text.contains("\n0" + "1".repeat(31) + "0".repeat(31) + "1:1" + "0".repeat(31) + "\n"));
    assertEquals(text, Samples.of(adder, OPTIONS, 50, 1).toText());
    assertNotEquals(text, Samples.of(adder, OPTIONS, 50, 2).toText());

    Samples read = Samples.parse("s", text.replace("\n", "\r\n"));
    assertEquals(text, read.toText());
    assertFalse(read.firstDifference(drawing(arithmetic("Adder")), OPTIONS).isPresent());
    assertEquals(
        1,
        read.firstDifference(drawing(arithmetic("Subtractor")), OPTIONS)
            .orElseThrow()
            .clocks()
            .size());
    assertThrows(
        BadInputException.class, () -> Samples.parse("s", text.substring(0, text.length() - 9)));
  }

  @Test
  void samplesHoldNoRaceBetweenAStrobeAndItsData() {
    CircSketch direct = new CircSketch("main").inputs("d").outputs("q");
    direct.part("Wiring/Pin", "label=strobe").tap(0, 0, "clk").flipFlop("q", "d");
    CircSketch slow = new CircSketch("main").inputs("d").outputs("q").gate("OR", "late", "d");
    slow.part("Wiring/Pin", "label=strobe").tap(0, 0, "clk").flipFlop("q", "late");
    Samples samples = Samples.of(Specification.of(drawing(direct)), OPTIONS, 200, 1);
    assertTrue(samples.toText().contains(":1"));
    assertEquals(Optional.empty(), samples.firstDifference(drawing(slow), OPTIONS));
  }

  @Test
  void aRealLoadUnitIsRightOnlyForLoads() {
    Path course = Needs.data("cpu-course");
    Drawing student = Drawing.read(course.resolve("class/student-2/cpu/partial-load.circ"));
    Specification all = Specification.read(course.resolve("lab/reference/cpu/partial-load.circ"));
    assertEquals(Verdict.DIFFERENT, Verifier.verify(student, all, OPTIONS).verdict());
    Specification bytes = all.when("Instruction[6:0] == 0x03 && Instruction[14:12] == 0");
    assertEquals(Verdict.EQUIVALENT, Verifier.verify(student, bytes, OPTIONS).verdict());
  }

  private String refusal(Specification specification) {
    return assertThrows(
            BadInputException.class, () -> Verifier.verify(detector, specification, OPTIONS))
        .getMessage();
  }

  private static List<Counterexample.Clock> randomTrials(
      Drawing drawing, Specification specification) {
    Deadline deadline = new Deadline(OPTIONS.timeLimit());
    Standard standard = Inside.of(specification).make(OPTIONS, deadline);
    Pinout pinout = new Proof(drawing, specification, OPTIONS, UnaryOperator.identity()).pinout();
    return new RandomTrials(
            () ->
                new Bench(
                    new BuiltinSimulator(pinout.design(), deadline), pinout, 500_000, deadline),
            deadline)
        .decide(new Rule(CheckKind.TABLE, false, Rule.Edge.RISING).goal(standard))
        .difference();
  }

  private static StateTable rowsFor(Set<String> inputs) {
    List<StateTable.Row> rows = new ArrayList<>();
    for (String state : TABLE.states()) {
      for (String bits : inputs) {
        StateTable.Step step = TABLE.step(state, Long.parseLong(bits, 2)).orElseThrow();
        rows.add(new StateTable.Row(bits, state, step.next(), Outputs.cube(step.outputs(), -1, 5)));
      }
    }
    return new StateTable(TABLE.inputs(), TABLE.outputs(), TABLE.resetState(), rows);
  }

  /** Q is also 1 for one pair of cells after one other pair. */
  private static Drawing faultyQ(Random random) {
    CircSketch sketch = new CircSketch("main").detectorPins().detectorLogic("0");
    List.of("W", "R", "U", "V").forEach(net -> sketch.gate("OR", net, net + "0"));
    String[] term = {"g_prev", "g_cur", "p", "c"};
    for (int i = 0; i < term.length; i++) {
      term[i] = random.nextBoolean() ? term[i] : "!" + term[i];
    }
    return drawing(sketch.gate("AND", "fault", term).gate("OR", "Q", "Q0", "fault"));
  }

  private static CircSketch arithmetic(String kind) {
    CircSketch sketch = new CircSketch("main");
    for (String net : List.of("a", "b", "y")) {
      sketch
          .part("Wiring/Pin", "label=" + net, "width=32", "output=" + net.equals("y"))
          .tap(0, 0, net, 32);
    }
    sketch.part("Arithmetic/" + kind, "width=32").tap(0, 0, "y", 32);
    return sketch.tap(-40, -10, "a", 32).tap(-40, 10, "b", 32);
  }

  private static Drawing drawing(CircSketch sketch) {
    return Drawing.of("sketch.circ", sketch.bytes("3.8.0"));
  }
}
