package flyspot.verifier.recorded;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.BadInputException;
import flyspot.testing.Needs;
import flyspot.verifier.Drawing;
import flyspot.verifier.Logisims;
import flyspot.verifier.Specification;
import flyspot.verifier.Verdict;
import flyspot.verifier.VerifyOptions;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.Simulator;
import flyspot.verifier.internal.bench.Steps;
import flyspot.verifier.internal.builtin.BuiltinSimulator;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.finding.Kind;
import flyspot.verifier.internal.inspect.Inquiry;
import flyspot.verifier.internal.logisim.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/**
 * Verdicts on {@link RandomPair}s against runs of Logisim-evolution, in which every part was
 * simulated and one pin was poked at a time. A line of the recording has the seed's two runs: two
 * letters for each poke, and ~ where Logisim gave up. With {@code -Dflyspot.record=true}, the test
 * that needs Logisim writes the recording anew; {@code -Dflyspot.pairs} sets its length.
 */
class RecordedVerdictsTest {
  private static final Path RECORDING =
      Needs.projectFile(
          "src/verifier/src/test/resources/flyspot/verifier/recorded/pairs-4.1.0.txt");
  private static final int POKES = 40;
  private static final Deadline DEADLINE = new Deadline(Duration.ofDays(1));

  private final Map<String, Integer> counts = new TreeMap<>();

  @Test
  void verdictsAgreeWithRecordedRuns() throws IOException {
    List<String> lines = Files.readAllLines(RECORDING);
    for (int seed = 0; seed < lines.size(); seed++) {
      String[] runs = lines.get(seed).split(" ");
      check(seed, runs[0], runs[1]);
    }
    for (String kind : List.of("EQUIVALENT", "DIFFERENT", "only spare parts oscillate")) {
      assertTrue(counts.getOrDefault(kind, 0) >= 5, counts.toString());
    }
  }

  /** The drawing of this seed oscillates at power-on in Logisim-evolution 4.1.0 alone. */
  @Test
  void anAdderThatFeedsItselfBehindASubcircuitGetsANote() {
    RandomPair pair = RandomPair.of(100);
    assertTrue(warnsOfSlowLoop(pair));
    assertFalse(warnsOfSlowLoop(new RandomPair(pair.reference(), pair.reference())));
  }

  private static boolean warnsOfSlowLoop(RandomPair pair) {
    return inquiryOf(pair).findings().stream().anyMatch(note -> note.kind() == Kind.SLOW_LOOP);
  }

  private static Inquiry inquiryOf(RandomPair pair) {
    return new Inquiry(
        Drawing.of("drawing", pair.drawing().getBytes(UTF_8)),
        Specification.of(Drawing.of("reference", pair.reference().getBytes(UTF_8))),
        VerifyOptions.BUILTIN);
  }

  @Test
  void verdictsAndCounterexamplesHoldInLogisim() throws IOException {
    Installation logisim = Logisims.evolution().get(0);
    Function<Design, Simulator> real = design -> logisim.start(design, DEADLINE);
    List<String> lines = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    for (int seed = 0; seed < Integer.getInteger("flyspot.pairs", 2); seed++) {
      RandomPair pair = RandomPair.of(seed);
      String expected = run(real, pair.reference(), pokes(seed));
      String actual = run(real, pair.drawing(), pokes(seed));
      lines.add(expected + " " + actual);
      try {
        check(seed, expected, actual).ifPresent(inquiry -> confirm(inquiry, pair, real));
      } catch (AssertionError fault) {
        faults.add("\n" + seed + ": " + fault.getMessage());
      }
    }
    System.out.println(counts);
    if (Boolean.getBoolean("flyspot.record")) {
      Files.write(RECORDING, lines);
    }
    assertEquals(List.of(), faults);
  }

  private void confirm(Inquiry inquiry, RandomPair pair, Function<Design, Simulator> real) {
    if (inquiry.verification().verdict() != Verdict.DIFFERENT) {
      return;
    }
    String claimed = inquiry.verification().counterexample().orElseThrow().last().actual();
    List<String> steps = new ArrayList<>(inquiry.drive().steps());
    if (claimed.startsWith("~")) {
      // The steps end before the pulse of the last clock, which may be what sets it off.
      String end = steps.get(steps.size() - 1);
      steps.addAll(List.of(flipped(end, 1), end));
      claimed = "~";
    }
    String shown = run(real, pair.drawing(), steps);
    assertTrue(shown.endsWith(claimed), "the counterexample gives " + shown + ", not " + claimed);
    if (!inquiry.expectsOtherEdge()) {
      assertNotEquals(run(real, pair.reference(), steps), shown);
    }
    count("counterexamples confirmed");
  }

  /** Empty if the reference is refused. */
  private Optional<Inquiry> check(int seed, String expected, String actual) {
    RandomPair pair = RandomPair.of(seed);
    Function<Design, Simulator> watchingTwo =
        design ->
            new BuiltinSimulator(
                design.watching(design.top().outputConnectors().subList(0, 2)), DEADLINE);
    assertEquals(expected, run(watchingTwo, pair.reference(), pokes(seed)), "seed " + seed);
    assertEquals(actual, run(watchingTwo, pair.drawing(), pokes(seed)), "seed " + seed);
    Inquiry inquiry;
    try {
      inquiry = inquiryOf(pair);
    } catch (BadInputException refusal) {
      assertEquals("~", expected, "seed " + seed + ": " + refusal.getMessage());
      count("reference oscillates at power-on");
      return Optional.empty();
    }
    Verdict verdict = inquiry.verification().verdict();
    count(verdict.name());
    if (!actual.startsWith(expected.replace("~", ""))) {
      assertEquals(Verdict.DIFFERENT, verdict, "seed " + seed);
      count(seed % 2 == 0 ? "only spare parts oscillate" : "changed pairs seen to differ");
    } else if (seed % 2 == 0 && verdict != Verdict.EQUIVALENT) {
      // Spare parts can do nothing else.
      String shown = inquiry.verification().counterexample().orElseThrow().last().actual();
      assertEquals("~~", shown, "seed " + seed);
    }
    return Optional.of(inquiry);
  }

  private void count(String kind) {
    counts.merge(kind, 1, Integer::sum);
  }

  /** As {@link Steps} writes them: the Clock parts, then clk, a, b and c. */
  private static List<String> pokes(int seed) {
    Random random = new Random(seed);
    List<String> steps = new ArrayList<>(List.of("00000"));
    while (steps.size() < POKES) {
      steps.add(flipped(steps.get(steps.size() - 1), Math.max(1, random.nextInt(5))));
    }
    return steps;
  }

  private static String flipped(String step, int place) {
    char[] letters = step.toCharArray();
    letters[place] = letters[place] == '0' ? '1' : '0';
    return new String(letters);
  }

  private static String run(Function<Design, Simulator> engine, String xml, List<String> steps) {
    Design design = Recorder.designOf("random", xml);
    StringBuilder shown = new StringBuilder();
    byte[] levels = new byte[2];
    try (Simulator simulator = engine.apply(design)) {
      simulator.powerOn();
      for (String step : steps) {
        Steps.apply(step, design.top().inputConnectors(), simulator);
        if (simulator.oscillated()) {
          return shown + "~";
        }
        simulator.read(levels);
        shown.append(Level.LETTERS.charAt(levels[0])).append(Level.LETTERS.charAt(levels[1]));
      }
    }
    return shown.toString();
  }
}
