package flyspot.bench;

import flyspot.kernel.table.StateTable;
import flyspot.testing.CircSketch;
import flyspot.verifier.Drawing;
import flyspot.verifier.DrawnMachine;
import flyspot.verifier.Engine;
import flyspot.verifier.VerifyOptions;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.bench.Bench;
import flyspot.verifier.internal.bench.CompiledMachine;
import flyspot.verifier.internal.builtin.BuiltinSimulator;
import flyspot.verifier.internal.circ.CircFile;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.circ.LibraryFolder;
import flyspot.verifier.internal.pins.Pinout;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Clocks a second of each engine, on the same detector of 74 gates and the same random cells.
 * FLYSPOT_LOGISIM must name a jar of Logisim-evolution that this Java can load.
 */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 3, time = 2)
public class CircuitBench {
  private static final int CLOCKS = 4096;
  private static final StateTable TABLE = StateTable.extremalDetector();

  /** The last two work out every gate in every clock, as for a state not met before. */
  @Param({"logisim", "builtin", "builtin-unremembered", "compiled"})
  public String engine = "builtin";

  private final int[] cells = new SplittableRandom(1).ints(CLOCKS, 0, 4).toArray();
  private IntToLongFunction machine;

  @Setup
  public void load() {
    byte[] file = sumOfMinterms().bytes("3.8.0");
    Design design = new Design(new CircFile("bench", file).main(), LibraryFolder.empty());
    if (engine.equals("compiled")) {
      Pinout pinout = new Pinout(design, TABLE, Map.of());
      machine = CompiledMachine.of(pinout, new Deadline(Duration.ofDays(1))).orElseThrow()::clock;
    } else if (engine.equals("builtin-unremembered")) {
      Bench bench =
          new Bench(
              new BuiltinSimulator(design, new Deadline(Duration.ofDays(1))),
              new Pinout(design, TABLE, Map.of()));
      bench.start();
      machine = inputs -> bench.clock(inputs).high();
    } else {
      VerifyOptions options =
          VerifyOptions.DEFAULT.withEngine(
              engine.equals("logisim") ? Engine.LOGISIM : Engine.BUILTIN);
      machine = DrawnMachine.open(Drawing.of("bench", file), TABLE, options)::clock;
    }
    String state = TABLE.resetState();
    for (int inputs : cells) {
      StateTable.Step step = TABLE.step(state, inputs).orElseThrow();
      if (machine.applyAsLong(inputs) != step.outputs()) {
        throw new IllegalStateException(engine + " does not follow the table");
      }
      state = step.next();
    }
  }

  @Benchmark
  @OperationsPerInvocation(CLOCKS)
  public long clocks() {
    long sum = 0;
    for (int inputs : cells) {
      sum += machine.applyAsLong(inputs);
    }
    return sum;
  }

  /**
   * The table written out with no simplifying: a gate for each row, and one for each bit that it
   * sets.
   */
  private static CircSketch sumOfMinterms() {
    CircSketch sketch = new CircSketch("main").detectorPins();
    Map<String, List<String>> termsOfNet = new TreeMap<>();
    for (StateTable.Row row : TABLE.rows()) {
      int from = TABLE.states().indexOf(row.from());
      int to = TABLE.states().indexOf(row.to());
      String sets = row.outputs() + (to >> 2) + (to >> 1 & 1) + (to & 1);
      String state = "in_" + row.from() + row.inputs();
      sketch.gate(
          "AND", state, literal("s2", from, 2), literal("s1", from, 1), literal("s0", from, 0));
      for (int i = sets.indexOf('1'); i >= 0; i = sets.indexOf('1', i + 1)) {
        String net = i < 5 ? TABLE.outputs().get(i) : "d" + (7 - i);
        String term = net + "_" + row.from() + row.inputs();
        int cells = Integer.parseInt(row.inputs(), 2);
        sketch.gate("AND", term, literal("g_prev", cells, 1), literal("g_cur", cells, 0), state);
        termsOfNet.computeIfAbsent(net, unused -> new ArrayList<>()).add(term);
      }
    }
    termsOfNet.forEach((net, terms) -> sketch.gate("OR", net, terms.toArray(String[]::new)));
    for (String net : List.of("g_prev", "g_cur", "s2", "s1", "s0")) {
      sketch.part("Gates/NOT Gate").tap(0, 0, "not_" + net).tap(-30, 0, net);
    }
    return sketch.flipFlop("s2", "d2").flipFlop("s1", "d1").flipFlop("s0", "d0");
  }

  private static String literal(String net, int code, int bit) {
    return (code >> bit & 1) == 1 ? net : "not_" + net;
  }
}
