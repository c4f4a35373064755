package flyspot.verifier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.BadInputException;
import flyspot.testing.Needs;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.Simulator;
import flyspot.verifier.internal.bench.Bench;
import flyspot.verifier.internal.builtin.BuiltinSimulator;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.pins.OwnSignals;
import flyspot.verifier.internal.pins.Pinout;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Verdicts on random pairs of modules, against what Icarus Verilog makes of the same texts. */
class VerilogAgainstIcarusTest {
  private static final int PAIRS = Integer.getInteger("flyspot.pairs", 8);
  private static final int FIRST_SEED = Integer.getInteger("flyspot.seed", 0);
  private static final int CLOCKS = 100;
  private static final int INPUTS = 8;
  private static final VerifyOptions OPTIONS = VerifyOptions.BUILTIN.withProtocol(Protocol.BASIC);

  /** The outputs of all clocks in a row. */
  private record Runs(String builtin, String icarus) {}

  @TempDir Path folder;
  private final Map<String, Integer> counts = new TreeMap<>();

  @Test
  void noVerdictAndNoDefinedBitIsAgainstTheSimulator() throws IOException {
    Needs.tool("yosys");
    for (int seed = FIRST_SEED; seed < FIRST_SEED + PAIRS; seed++) {
      String reference = RandomModule.of(seed, RandomModule.UNCHANGED);
      String changed = RandomModule.of(seed, seed % RandomModule.STATEMENTS);
      try {
        count(compare(changed, reference, new Random(seed)));
      } catch (BadInputException refusal) {
        assertTrue(
            (reference + changed).matches("(?s).*(= a \\^ b;|= 0; assign|@\\(a\\)).*"),
            refusal.getMessage() + "\n" + changed);
        count("refused for a planted slip");
      }
    }
    System.out.println("Verilog against Icarus: " + counts);
    assertTrue(
        counts.containsKey("equivalent") && counts.containsKey("different"), counts.toString());
  }

  private String compare(String changed, String reference, Random random) throws IOException {
    Drawing ours = Drawing.of("changed.sv", changed.getBytes(StandardCharsets.UTF_8));
    Drawing theirs = Drawing.of("reference.sv", reference.getBytes(StandardCharsets.UTF_8));
    Verification result = Verifier.verify(ours, theirs, OPTIONS);
    List<String> rows = new ArrayList<>();
    result
        .counterexample()
        .ifPresent(found -> found.clocks().forEach(row -> rows.add(row.inputs())));
    int shown = rows.size();
    random
        .ints(CLOCKS, 1 << INPUTS, 2 << INPUTS)
        .forEach(bits -> rows.add(Integer.toBinaryString(bits).substring(1)));
    Pinout ourPins = pinoutOf(ours);
    Pinout theirPins = pinoutOf(theirs);
    // The verdict is about inputs that reach a latch one at a time.
    ourPins.pokeLike(theirPins, new BitSet());
    Runs actual = run(ourPins, changed, rows);
    Runs expected = run(theirPins, reference, rows);
    String texts = changed + reference;
    if (result.verdict() == Verdict.EQUIVALENT) {
      assertFalse(differ(actual, expected, expected.builtin.length()), texts);
      return "equivalent";
    }
    assertEquals(Verdict.DIFFERENT, result.verdict(), texts);
    int end = shown * expected.builtin.length() / rows.size();
    if (differ(actual, expected, end)) {
      return "different";
    }
    assertFalse(actual.builtin.regionMatches(0, actual.icarus, 0, end), texts);
    return "different by an x that Icarus resolves";
  }

  /** Whether Icarus sees a difference where the reference makes a demand. */
  private static boolean differ(Runs actual, Runs expected, int end) {
    for (int i = 0; i < end; i++) {
      if (expected.builtin.charAt(i) != 'E'
          && actual.icarus.charAt(i) != expected.icarus.charAt(i)) {
        return true;
      }
    }
    return false;
  }

  private static Pinout pinoutOf(Drawing drawing) {
    Design design = drawing.design(OPTIONS, List.of());
    return new Pinout(design, OwnSignals.of(design, Map.of()), Map.of());
  }

  /** A simulator takes the else of an x, so it may know a bit that gates do not. */
  private Runs run(Pinout pinout, String text, List<String> rows) throws IOException {
    Design design = pinout.design();
    Icarus icarus = new Icarus(design, text);
    play(icarus, pinout, rows);
    icarus.run(folder);
    Runs runs =
        new Runs(
            play(new BuiltinSimulator(design, new Deadline(OPTIONS.timeLimit())), pinout, rows),
            play(icarus, pinout, rows));
    for (int i = 0; i < runs.builtin.length(); i++) {
      boolean isSame = runs.builtin.charAt(i) == runs.icarus.charAt(i);
      assertTrue(isSame || runs.builtin.charAt(i) == 'E', "bit " + i + " of " + runs + "\n" + text);
      count(isSame ? "bits alike" : "bits that are x only here");
    }
    return runs;
  }

  private static String play(Simulator simulator, Pinout pinout, List<String> rows) {
    Bench bench = new Bench(simulator, pinout);
    bench.start();
    StringBuilder outputs = new StringBuilder();
    rows.forEach(row -> outputs.append(bench.play(CheckKind.TABLE, row, false)));
    return outputs.toString();
  }

  private void count(String what) {
    counts.merge(what, 1, Integer::sum);
  }
}
