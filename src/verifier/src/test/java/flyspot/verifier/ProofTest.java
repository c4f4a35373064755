package flyspot.verifier;

import static flyspot.verifier.Samples.DETECTOR;
import static flyspot.verifier.Samples.drawing;
import static flyspot.verifier.Samples.verify;
import static flyspot.verifier.Verdict.DIFFERENT;
import static flyspot.verifier.Verdict.EQUIVALENT;
import static flyspot.verifier.Verdict.UNDECIDED;
import static flyspot.verifier.VerifyOptions.BUILTIN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.table.StateTable;
import flyspot.kernel.table.StateTable.Row;
import flyspot.testing.CircSketch;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ProofTest {
  private static final Duration MINUTES = Duration.ofMinutes(5);

  @Test
  void catchesAFaultThatNeedsARunOf24Cells() {
    for (VerifyOptions options : List.of(BUILTIN, Logisims.options(Logisims.original()))) {
      Verification result = Verifier.verify(drawing(Samples.lateFault()), DETECTOR, options);
      Counterexample found = result.counterexample().orElseThrow();
      assertEquals(25, found.clocks().size());
      assertEquals("Q is 0 but should be 1", found.fault());
      assertEquals(
          List.of(DIFFERENT, EQUIVALENT, EQUIVALENT, EQUIVALENT, EQUIVALENT),
          List.copyOf(result.outputs().values()));
    }
  }

  @Test
  void extraStatesAreSearchedToo() {
    Drawing drawing = drawing(Samples.detectorWithCounter(6));
    assertEquals(6 * 64, Verifier.verify(drawing, DETECTOR, BUILTIN).states());
    Verification inLogisim =
        Verifier.verify(drawing, DETECTOR, Logisims.options(Logisims.original()));
    assertEquals(List.of(EQUIVALENT, 6 * 64), List.of(inLogisim.verdict(), inLogisim.states()));
  }

  @Test
  void aLimitOfStatesOrTimeLeavesItUndecided() {
    Drawing endless = drawing(Samples.detectorWithCounter(32));
    Verification full = Verifier.verify(endless, DETECTOR, BUILTIN.withLimits(1000, MINUTES));
    assertEquals(
        "undecided: the limit of 1000 states was reached before any difference was found",
        full.summary());
    assertEquals(UNDECIDED, full.outputs().get("Q"));
    Verification late =
        Verifier.verify(
            endless, DETECTOR, BUILTIN.withLimits(Integer.MAX_VALUE, Duration.ofMillis(20)));
    assertTrue(late.summary().startsWith("undecided: the limit of 0.02 s"), late.summary());
    assertEquals(List.of(false, true), List.of(full.timedOut(), late.timedOut()));
  }

  @Test
  void aLimitOfStatesThatIsNotReachedChangesNothing() {
    Drawing endless = drawing(Samples.detectorWithCounter(32));
    Verification plain = Verifier.verify(endless, DETECTOR, BUILTIN);
    assertEquals(Method.SYMBOLIC, plain.method());
    assertEquals(plain, Verifier.verify(endless, DETECTOR, BUILTIN.withLimits(30_000, MINUTES)));
  }

  @Test
  void aLimitOfWorkEndsEveryRunAtTheSameState() {
    Drawing endless = drawing(Samples.detectorWithCounter(32));
    VerifyOptions options = BUILTIN.withMaxWork(1_000_000);
    Set<Verification> results =
        IntStream.range(0, 8)
            .parallel()
            .mapToObj(run -> Verifier.verify(endless, DETECTOR, options))
            .collect(Collectors.toSet());
    assertEquals(1, results.size());
    Verification result = results.iterator().next();
    assertTrue(result.summary().startsWith("undecided: the limit of 1,000,000 units of work"));
    assertTrue(result.states() > 100 && !result.timedOut(), result.toString());
  }

  @Test
  void aLimitOfExactlyTheStatesSuffices() {
    assertEquals(
        EQUIVALENT,
        Verifier.verify(drawing(Samples.detector()), DETECTOR, BUILTIN.withLimits(6, MINUTES))
            .verdict());
    assertEquals(
        UNDECIDED,
        Verifier.verify(drawing(Samples.detector()), DETECTOR, BUILTIN.withLimits(5, MINUTES))
            .verdict());
  }

  @Test
  void aLargeStateEndsAtTheLimitOfMemory() {
    CircSketch sketch = Samples.detectorWithCounter(32);
    for (int i = 0; i < 8; i++) {
      sketch
          .part("Memory/Shift Register", "width=32", "length=32", "parallel=false")
          .tap(0, 0, "stage" + i, 32)
          .tap(30, 0, "stage" + (i + 1), 32);
    }
    sketch
        .part("Arithmetic/Comparator", "width=32")
        .tap(-40, -10, "stage8", 32)
        .tap(-40, 10, "stage8", 32)
        .tap(0, 0, "always");
    assertEquals(
        "equivalent: all input sequences agree; proved symbolically", verify(sketch).summary());
    // A large RAM does not compile, which leaves it to the search.
    sketch.part("Memory/RAM", "addrWidth=16", "dataWidth=1", "bus=separate").tap(0, 0, "always");
    String summary = verify(sketch).summary();
    assertTrue(summary.startsWith("undecided: the limit of 64 MiB"), summary);
  }

  @Test
  void registeredOutputsNeedMooreTiming() {
    CircSketch sketch = new CircSketch("main").detectorPins().detectorLogic("0");
    DETECTOR.outputs().forEach(name -> sketch.flipFlop(name, name + "0"));
    assertEquals(
        EQUIVALENT, Verifier.verify(drawing(sketch), DETECTOR, BUILTIN.withMoore(true)).verdict());
    assertTrue(verify(sketch).notes().toString().contains("equivalent with --moore"));
    Verification early =
        Verifier.verify(drawing(Samples.detector()), DETECTOR, BUILTIN.withMoore(true));
    assertEquals(DIFFERENT, early.verdict());
  }

  @Test
  void dontCaresAndUncoveredInputsAreNotChecked() {
    Drawing and =
        drawing(
            new CircSketch("main")
                .inputs("a", "b")
                .outputs("y", "open")
                .gate("AND", "y", "a", "b"));
    String head = ".ilb a b\n.ob y open\n";
    assertEquals(
        EQUIVALENT,
        Verifier.verify(and, StateTable.parse("t", head + "11 s s 1-\n0- s s 0-"), BUILTIN)
            .verdict());
    assertEquals(
        DIFFERENT,
        Verifier.verify(and, StateTable.parse("t", head + "1- s s 1-"), BUILTIN).verdict());
    assertEquals(
        EQUIVALENT,
        Verifier.verify(and, StateTable.parse("t", "11 s s 1-\n0- s s 0-"), BUILTIN).verdict());
  }

  @Test
  void aLatchOfGatesRemembersBetweenClocks() {
    CircSketch latch = new CircSketch("main").inputs("clk", "rst", "set").outputs("q");
    latch.gate("NOR", "q", "rst", "inverse").gate("NOR", "inverse", "set", "q");
    StateTable sticky =
        StateTable.parse("t", ".ilb set\n.ob q\n0 off off 0\n1 off on 1\n- on on 1");
    assertEquals(
        EQUIVALENT,
        Verifier.verify(drawing(latch), sticky, BUILTIN.withProtocol(Protocol.BASIC)).verdict());
    assertEquals(
        DIFFERENT, Verifier.verify(drawing(latch), sticky, BUILTIN).checks().get(CheckKind.CLOCK));
  }

  @Test
  void manyInputsDoNotMultiplyTheStates() {
    String[] inputs = IntStream.range(0, 12).mapToObj(i -> "i" + i).toArray(String[]::new);
    CircSketch sketch = new CircSketch("main").inputs("clk", "rst").inputs(inputs).outputs("o0");
    sketch.gate("AND", "all", inputs).flipFlop("o0", "all");
    StateTable table =
        StateTable.parse(
            "t",
            "111111111111 * full -\n0----------- * other -\n------------ full - 1\n------------ other - 0\n.r other");
    Verification result = Verifier.verify(drawing(sketch), table, BUILTIN);
    assertEquals(List.of(EQUIVALENT, 2), List.of(result.verdict(), result.states()));
  }

  /** The judge is a plain trial of all sequences on the two tables. */
  @Property(tries = 60, seed = "3")
  void findsTheShortestDifferenceOfTwoRandomMachines(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < 10; i++) {
      rows.add(new Row("" + i % 2, "s" + i / 2, "s" + random.nextInt(5), "" + random.nextInt(2)));
    }
    StateTable drawn = new StateTable(List.of("x"), List.of("y"), "s0", rows);
    Row old = rows.remove(random.nextInt(rows.size()));
    rows.add(new Row(old.inputs(), old.from(), "s" + random.nextInt(5), old.outputs()));
    StateTable spec = new StateTable(List.of("x"), List.of("y"), "s0", rows);
    Drawing drawing = drawing(oneHot(drawn));
    int length =
        Verifier.verify(drawing, spec, BUILTIN)
            .counterexample()
            .map(c -> c.clocks().size())
            .orElse(0);
    assertEquals(
        IntStream.rangeClosed(1, 10)
            .filter(n -> differ(drawn, "s0", spec, "s0", n))
            .findFirst()
            .orElse(0),
        length);
    assertTrue(!differ(drawn, "s0", Verifier.extract(drawing, BUILTIN), "S0", 10));
  }

  @Test
  void extractsTheSmallestMachineWithTheTablesNames() {
    StateTable extracted =
        Verifier.extract(drawing(Samples.detectorWithCounter(3)), DETECTOR, BUILTIN);
    assertEquals(Set.copyOf(DETECTOR.rows()), Set.copyOf(extracted.rows()));
  }

  @Test
  void aDrawnMachineGoesOnWhenItCanRememberNoMore() {
    CircSketch sketch = Samples.detectorWithCounter(32);
    for (int i = 0; i < 16; i++) {
      sketch
          .part("Memory/Shift Register", "width=32", "length=32", "parallel=false")
          .tap(0, 0, "stage" + i, 32)
          .tap(30, 0, "stage" + (i + 1), 32);
    }
    sketch
        .part("Arithmetic/Comparator", "width=32")
        .tap(-40, -10, "stage8", 32)
        .tap(-40, 10, "stage8", 32)
        .tap(0, 0, "always");
    SplittableRandom random = new SplittableRandom(1);
    try (DrawnMachine machine = DrawnMachine.open(drawing(sketch), DETECTOR, BUILTIN)) {
      String state = DETECTOR.resetState();
      for (int clock = 0; clock < 20_000; clock++) {
        int cells = random.nextInt(4);
        StateTable.Step step = DETECTOR.step(state, cells).orElseThrow();
        assertEquals(step.outputs(), machine.clock(cells));
        state = step.next();
      }
    }
  }

  private static boolean differ(StateTable a, String inA, StateTable b, String inB, int clocks) {
    for (int input = 0; input < 2 && clocks > 0; input++) {
      StateTable.Step x = a.step(inA, input).orElseThrow();
      StateTable.Step y = b.step(inB, input).orElseThrow();
      if (x.outputs() != y.outputs() || differ(a, x.next(), b, y.next(), clocks - 1)) {
        return true;
      }
    }
    return false;
  }

  private static CircSketch oneHot(StateTable table) {
    CircSketch sketch = new CircSketch("main").inputs("clk", "rst", "x").outputs("y");
    sketch.gate("NOR", "s0", "s1", "s2", "s3", "s4").gate("AND", "never", "x", "!x");
    table
        .rows()
        .forEach(
            r ->
                sketch.gate(
                    "AND",
                    r.from() + "_" + r.inputs(),
                    r.from(),
                    r.inputs().equals("1") ? "x" : "!x"));
    for (String net : List.of("y", "s1", "s2", "s3", "s4")) {
      List<String> terms = new ArrayList<>(List.of("never"));
      table.rows().stream()
          .filter(row -> net.equals("y") ? row.outputs().equals("1") : row.to().equals(net))
          .forEach(row -> terms.add(row.from() + "_" + row.inputs()));
      sketch.gate("OR", net.equals("y") ? net : "next" + net, terms.toArray(String[]::new));
      if (!net.equals("y")) {
        sketch.flipFlop(net, "next" + net);
      }
    }
    return sketch;
  }
}
