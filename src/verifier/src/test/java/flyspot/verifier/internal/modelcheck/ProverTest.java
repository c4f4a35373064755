package flyspot.verifier.internal.modelcheck;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.testing.Needs;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Aiger;
import flyspot.verifier.internal.aig.CompiledAig;
import flyspot.verifier.internal.aig.Cones;
import flyspot.verifier.internal.aig.Words;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds each method of proof against a walk through all states, and the whole against ABC. */
class ProverTest {
  private static final int PAIRS = Integer.getInteger("flyspot.circuits", 60);
  private static final int NEVER = Integer.MAX_VALUE;
  private static final long PATIENCE = 10_000;

  @Test
  void theProverFindsTheShortestWitnessOrThatThereIsNone() {
    Set<Integer> lengths = new HashSet<>();
    for (int seed = 0; seed < PAIRS; seed++) {
      Aig miter = small(seed);
      lengths.add(shortestByWalking(miter));
      assertEquals(shortestByWalking(miter), shortestByProver(miter), "seed " + seed);
    }
    assertTrue(lengths.contains(NEVER) && lengths.size() > 6, lengths.toString());
  }

  @Test
  void mergingKeepsTheShortestWitness() {
    List<UnaryOperator<Aig>> methods =
        List.of(
            aig -> Sweep.merged(aig, effort(), PATIENCE),
            aig -> LatchMerging.byStructure(aig, effort()),
            aig -> LatchMerging.byFunction(aig, effort(), PATIENCE),
            aig -> SignalCorrespondence.merged(aig, 1, effort(), PATIENCE),
            aig -> SignalCorrespondence.merged(aig, 3, effort(), 20));
    for (int seed = 0; seed < PAIRS; seed++) {
      int shortest = shortestByWalking(small(seed));
      for (UnaryOperator<Aig> method : methods) {
        assertEquals(shortest, shortestByWalking(method.apply(small(seed))), "seed " + seed);
      }
    }
  }

  @Test
  void eachSearchAloneAgreesWithTheWalk() {
    for (int seed = 0; seed < PAIRS; seed++) {
      Aig miter = small(seed);
      int shortest = shortestByWalking(miter);
      Progress reached = search(miter, (effort, found) -> Reachability.run(miter, effort, found));
      Progress bounded = search(miter, (e, found) -> BoundedSearch.run(miter, e, PATIENCE, found));
      for (Progress progress : List.of(reached, bounded)) {
        assertTrue(progress.lengthToBeat() >= shortest, "seed " + seed);
        assertTrue(shortest == NEVER || progress.clearSteps() < shortest, "seed " + seed);
      }
      assertTrue(shortest > 8 || bounded.lengthToBeat() == shortest, "seed " + seed);
      assertTrue(shortest > 8 || reached.best().isPresent(), "seed " + seed);
    }
  }

  @Test
  void abcGivesTheSameVerdictsAndLengthsOnLargerPairs(@TempDir Path folder) throws IOException {
    String abc = Needs.tool("berkeley-abc").toString();
    List<Integer> ours = new ArrayList<>();
    StringBuilder script = new StringBuilder();
    for (int seed = 0; seed < PAIRS / 3; seed++) {
      Aig miter = RandomMiter.of(seed, 24, 14);
      ours.add(shortestByProver(miter));
      // ABC wants one output and a latch.
      int unused = miter.addLatch(false);
      Aig single = Cones.of(miter, miter.or(unused, miter.any(miter.outputs())));
      Files.write(folder.resolve(seed + ".aig"), Aiger.of(single, List.of(), List.of()));
      script.append(
          "read " + seed + ".aig; " + (ours.get(seed) == NEVER ? "pdr\n" : "bmc3 -F 999\n"));
    }
    Files.writeString(folder.resolve("script"), script);
    Process process = new ProcessBuilder(abc, "-f", "script").directory(folder.toFile()).start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    List<Integer> theirs =
        Pattern.compile("Property proved|was asserted in frame (\\d+)")
            .matcher(said)
            .results()
            .map(found -> found.group(1) == null ? NEVER : Integer.parseInt(found.group(1)) + 1)
            .toList();
    assertEquals(theirs, ours);
  }

  @Test
  void aHardProofStopsAtTheSameStepEveryTime() {
    Aig aig = new Aig();
    Words words = new Words(aig);
    int[] a = aig.addInputs(16);
    int[] b = aig.addInputs(16);
    int[] c = aig.addInputs(16);
    int[] spread = words.plus(words.times(a, b), words.times(a, c));
    aig.addOutput(Aig.not(words.equal(words.times(a, words.plus(b, c)), spread)));
    Set<Long> spent = new HashSet<>();
    for (int run = 0; run < 2; run++) {
      Effort effort = new Effort(500_000, new Deadline(Duration.ofDays(1)));
      LimitReached limit = assertThrows(LimitReached.class, () -> Prover.refute(aig, effort));
      assertEquals("the limit of 500000 steps of proof was reached", limit.getMessage());
      spent.add(effort.spent());
    }
    assertEquals(1, spent.size());
  }

  @Test
  void simplifiedGatesKeepTheirTruthTables() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 500; round++) {
      Aig aig = new Aig();
      List<Integer> pool =
          new ArrayList<>(List.of(Aig.FALSE, aig.addInput(), aig.addInput(), aig.addInput()));
      List<Long> tables =
          new ArrayList<>(List.of(0L, random.nextLong(), random.nextLong(), random.nextLong()));
      for (int gate = 0; gate < 20; gate++) {
        int[] picks = random.ints(3, 0, 2 * pool.size()).toArray();
        int[] x = Words.of(3, i -> pool.get(picks[i] / 2) ^ picks[i] % 2);
        long[] t =
            Arrays.stream(picks).mapToLong(pick -> tables.get(pick / 2) ^ -(pick % 2)).toArray();
        pool.addAll(
            List.of(aig.and(x[0], x[1]), aig.xor(x[0], x[1]), aig.choose(x[0], x[1], x[2])));
        tables.addAll(List.of(t[0] & t[1], t[0] ^ t[1], (t[0] & t[1]) | (~t[0] & t[2])));
      }
      long[] values = new long[aig.size()];
      Arrays.setAll(values, node -> node <= 3 ? tables.get(node) : 0);
      aig.evaluate(values);
      assertEquals(tables, pool.stream().map(literal -> Aig.valueOf(values, literal)).toList());
    }
  }

  @Test
  void bytecodeComputesWhatTheGraphDoes() {
    SplittableRandom random = new SplittableRandom(1);
    for (int latches : new int[] {0, 3, 40, 400}) {
      Aig aig = RandomMiter.machine(random, 8, latches);
      CompiledAig compiled = new CompiledAig(aig);
      long[] values = new long[aig.size()];
      for (int step = 0; step < 200; step++) {
        int inputs = random.nextInt(256);
        assertEquals(evaluate(aig, values, inputs), compiled.step(inputs));
        aig.advance(values);
      }
    }
  }

  private static Aig small(int seed) {
    Aig miter = RandomMiter.of(seed, 4, 7);
    return Cones.of(miter, miter.outputs());
  }

  private static Effort effort() {
    return new Effort(100_000_000, new Deadline(Duration.ofDays(1)));
  }

  private static Progress search(Aig aig, BiConsumer<Effort, Progress> method) {
    Effort effort = effort();
    Progress progress = new Progress();
    effort.attempt(60_000, () -> method.accept(effort, progress));
    progress.best().ifPresent(witness -> assertTrue(witness.outputsOf(aig).cardinality() > 0));
    return progress;
  }

  private static int shortestByProver(Aig miter) {
    return Prover.refute(miter, effort())
        .map(found -> found.isShortest() ? found.witness().length() : -1)
        .orElse(NEVER);
  }

  private static int shortestByWalking(Aig aig) {
    Set<Long> seen = new HashSet<>(Set.of(0L));
    List<Long> layer = List.of(0L);
    long[] values = new long[aig.size()];
    for (int length = 1; !layer.isEmpty(); length++) {
      List<Long> nextLayer = new ArrayList<>();
      for (long state : layer) {
        for (int inputs = 0; inputs < 1 << aig.inputCount(); inputs++) {
          for (int i = 0; i < aig.latchCount(); i++) {
            values[Aig.nodeOf(aig.latch(i))] = -(state >> i & 1);
          }
          if (evaluate(aig, values, inputs) != 0) {
            return length;
          }
          long next = number(values, Words.of(aig.latchCount(), aig::next));
          if (seen.add(next)) {
            nextLayer.add(next);
          }
        }
      }
      layer = nextLayer;
    }
    return NEVER;
  }

  private static long evaluate(Aig aig, long[] values, int inputs) {
    for (int i = 0; i < aig.inputCount(); i++) {
      values[Aig.nodeOf(aig.input(i))] = -(inputs >> i & 1);
    }
    aig.evaluate(values);
    return number(values, aig.outputs());
  }

  private static long number(long[] values, int[] literals) {
    long number = 0;
    for (int i = 0; i < literals.length; i++) {
      number |= (Aig.valueOf(values, literals[i]) & 1) << i;
    }
    return number;
  }
}
