package flyspot.verifier.internal.modelcheck;

import static flyspot.verifier.internal.aig.Aig.mapped;
import static flyspot.verifier.internal.aig.Aig.nodeOf;

import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Cones;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Merges equal nodes (SAT sweeping). It copies one step of a graph from the inputs on, and asks the
 * solver about each guess on the way. Every merge makes the later questions easier.
 */
final class Sweep {
  private static final int RANDOM_ROUNDS = 24;
  private static final int VARIABLES_WORTH_CLEARING = 600;
  private static final int QUESTIONS_BEFORE_CLEARING = 30;

  private final Aig source;
  private final Aig target;
  private final Candidates candidates;
  private final Sat sat;
  private final long patience;

  /** The patience is the most steps for one question. */
  Sweep(Aig source, Aig target, Candidates candidates, Sat sat, long patience) {
    this.source = source;
    this.target = target;
    this.candidates = candidates;
    this.sat = sat;
    this.patience = patience;
  }

  /** The graph with those nodes merged that are equal in every state. The latches stay. */
  static Aig merged(Aig source, Effort effort, long patience) {
    SplittableRandom random = new SplittableRandom(1);
    long[] values = new long[source.size()];
    Candidates candidates = guess(source, values, random, effort);
    Aig target = new Aig();
    int[] inputs = target.addInputs(source.inputCount());
    int[] state = new int[source.latchCount()];
    Arrays.setAll(state, unused -> target.addLatch(false));
    int[] map = source.mapOfVariables(inputs, state);
    Sat sat = new Sat(target, effort);
    Runnable refute =
        () -> {
          runNeighbours(source, map, sat, values, random);
          candidates.refine(values);
          effort.simulated(3L * source.size());
        };
    new Sweep(source, target, candidates, sat, patience).copy(map, true, refute);
    effort.built(2L * source.size());
    int[] next = source.nextState(map);
    for (int i = 0; i < state.length; i++) {
      target.setNext(state[i], next[i]);
    }
    for (int output : source.outputs(map)) {
      target.addOutput(output);
    }
    return Cones.withAllLatches(target);
  }

  /**
   * Fills in the gates of a map. Afterwards every guess that is left holds in this step.
   *
   * @param mayClear false if the solver holds assumptions that must not be lost
   * @param refute splits the candidates by the solver's answer
   */
  void copy(int[] map, boolean mayClear, Runnable refute) {
    int questions = 0;
    for (int node = 1; node < source.size(); node++) {
      if (source.isGate(node)) {
        map[node] = target.and(mapped(map, source.left(node)), mapped(map, source.right(node)));
      }
      while (candidates.follows(node) && map[node] != mapped(map, candidates.leaderOf(node))) {
        if (mayClear
            && ++questions > QUESTIONS_BEFORE_CLEARING
            && sat.variableCount() > VARIABLES_WORTH_CLEARING) {
          sat.clear();
          questions = 0;
        }
        settle(node, map, refute);
      }
    }
  }

  private void settle(int node, int[] map, Runnable refute) {
    int leader = candidates.leaderOf(node);
    switch (sat.canDiffer(patience, map[node], mapped(map, leader))) {
      case IMPOSSIBLE -> map[node] = mapped(map, leader);
      case UNKNOWN -> candidates.drop(node);
      case POSSIBLE -> {
        refute.run();
        if (candidates.leaderOf(node) == leader) {
          throw new IllegalStateException("the solver's answer does not hold in simulation");
        }
      }
    }
  }

  private static Candidates guess(Aig aig, long[] values, SplittableRandom random, Effort effort) {
    Candidates candidates = new Candidates(runRandomly(aig, values, random, 0), aig.size());
    for (int round = 0; round < RANDOM_ROUNDS; round++) {
      candidates.refine(runRandomly(aig, values, random, round % 4));
      effort.simulated(4L * aig.size());
    }
    return candidates;
  }

  /** With bias 1 most variables are 0, and with bias 2 most are 1, which stirs wide gates. */
  private static long[] runRandomly(Aig aig, long[] values, SplittableRandom random, int bias) {
    for (int node = 1; node < aig.size(); node++) {
      if (!aig.isGate(node)) {
        long rare = RandomRuns.sparse(random, 3);
        values[node] = bias == 1 ? rare : (bias == 2 ? ~rare : random.nextLong());
      }
    }
    aig.evaluate(values);
    return values;
  }

  /** Runs the solver's answer, and 63 others that differ from it in one variable that it set. */
  private static void runNeighbours(
      Aig aig, int[] map, Sat sat, long[] values, SplittableRandom random) {
    int[] known = new int[aig.inputCount() + aig.latchCount()];
    int count = 0;
    for (int i = 0; i < known.length; i++) {
      int node = nodeOf(i < aig.inputCount() ? aig.input(i) : aig.latch(i - aig.inputCount()));
      if (sat.knows(map[node])) {
        values[node] = sat.value(map[node]) ? -1 : 0;
        known[count++] = node;
      } else {
        values[node] = random.nextLong();
      }
    }
    for (int run = 1; run < Long.SIZE && count > 0; run++) {
      values[known[random.nextInt(count)]] ^= 1L << run;
    }
    aig.evaluate(values);
  }
}
