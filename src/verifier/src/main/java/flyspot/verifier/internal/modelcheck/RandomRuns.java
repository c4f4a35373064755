package flyspot.verifier.internal.modelcheck;

import static flyspot.verifier.internal.aig.Aig.nodeOf;

import flyspot.verifier.internal.aig.Aig;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Runs a graph from its start, 64 times at once, on seeded random inputs. In half of the runs an
 * input is stuck or nearly so, since a counter that is reset every other step never gets far.
 */
final class RandomRuns {
  private static final long BIASED_RUNS = 0x3FFFFFFF_00000000L;
  private static final long ALL_LOW_RUN = 1L << 62;
  private static final long ALL_HIGH_RUN = 1L << 63;

  private final Aig aig;
  private final Effort effort;
  private final long seed;
  private final List<BitSet> opening;
  private final SplittableRandom random;
  private final long[] values;
  private final long[] usual;
  private final long[] biased;
  private final long[] stuck;
  private int steps;

  /** All runs begin with the opening's inputs. */
  RandomRuns(Aig aig, Effort effort, long seed, List<BitSet> opening) {
    this.aig = aig;
    this.effort = effort;
    this.seed = seed;
    this.opening = opening;
    random = new SplittableRandom(seed);
    values = new long[aig.size()];
    usual = new long[aig.inputCount()];
    biased = new long[usual.length];
    stuck = new long[usual.length];
    for (int i = 0; i < usual.length; i++) {
      usual[i] = (random.nextLong() & BIASED_RUNS) | ALL_HIGH_RUN;
      biased[i] = ~sparse(random, 2) & BIASED_RUNS;
      stuck[i] = (random.nextLong() & biased[i]) | ALL_LOW_RUN | ALL_HIGH_RUN;
    }
  }

  RandomRuns(Aig aig, Effort effort, long seed) {
    this(aig, effort, seed, List.of());
  }

  /** Bits that are 1 once in 2, 4, 8 and so on. */
  static long sparse(SplittableRandom random, int halvings) {
    long bits = -1;
    for (int i = 0; i < halvings; i++) {
      bits &= random.nextLong();
    }
    return bits;
  }

  /** Takes one step, and gives the values of all nodes in it. */
  long[] step() {
    if (steps > 0) {
      aig.advance(values);
    }
    drawInputs();
    aig.evaluate(values);
    effort.simulated(aig.size() + 4L * (aig.inputCount() + aig.latchCount()));
    return values;
  }

  /** Steps on until an output is 1 in some run, or until there are so many steps in all. */
  Optional<Witness> search(int maxSteps) {
    int[] outputs = aig.outputs();
    while (steps < maxSteps) {
      step();
      long hits = 0;
      for (int output : outputs) {
        hits |= Aig.valueOf(values, output);
      }
      if (hits != 0) {
        return Optional.of(inputsOf(Long.numberOfTrailingZeros(hits)));
      }
    }
    return Optional.empty();
  }

  private void drawInputs() {
    for (int i = 0; i < usual.length; i++) {
      long flips = random.nextLong();
      long rarely = sparse(random, 4);
      long drawn = usual[i] ^ (((flips & ~biased[i]) | rarely) & ~stuck[i]);
      long given = steps < opening.size() && opening.get(steps).get(i) ? -1 : 0;
      values[nodeOf(aig.input(i))] = steps < opening.size() ? given : drawn;
    }
    steps++;
  }

  /** Draws the same inputs again, which saves keeping them. */
  private Witness inputsOf(int run) {
    RandomRuns again = new RandomRuns(aig, effort, seed, opening);
    List<BitSet> inputs = new ArrayList<>();
    while (again.steps < steps) {
      again.drawInputs();
      BitSet step = new BitSet();
      for (int i = 0; i < usual.length; i++) {
        step.set(i, (again.values[nodeOf(aig.input(i))] >>> run & 1) == 1);
      }
      inputs.add(step);
    }
    return new Witness(inputs);
  }
}
