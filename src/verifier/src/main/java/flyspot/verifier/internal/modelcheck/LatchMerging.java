package flyspot.verifier.internal.modelcheck;

import static flyspot.verifier.internal.aig.Aig.mapped;
import static flyspot.verifier.internal.aig.Aig.nodeOf;

import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Cones;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * Merges latches that are equal in every reachable state, by induction: they start equal, and if
 * they are equal in one step, then the same node gives their next value.
 */
public final class LatchMerging {
  private static final int RANDOM_STEPS = 160;

  private LatchMerging() {}

  /** Goes by structure alone, which is quick and is enough for two copies of one circuit. */
  public static Aig byStructure(Aig graph, Effort effort) {
    return merge(graph, effort, UnaryOperator.identity());
  }

  /** Also sees through different gates that compute the same. */
  static Aig byFunction(Aig graph, Effort effort, long patience) {
    return merge(graph, effort, step -> Sweep.merged(step, effort, patience));
  }

  /** The graph in which all readers of a latch read its leader instead. Every latch stays. */
  static Aig assuming(Aig aig, int[] leaders, Effort effort) {
    Aig copy = new Aig();
    int[] inputs = copy.addInputs(aig.inputCount());
    int[] own = new int[aig.latchCount()];
    Arrays.setAll(own, unused -> copy.addLatch(false));
    int[] variables = aig.mapOfVariables(inputs, own);
    int[] read = Arrays.stream(leaders).map(leader -> mapped(variables, leader)).toArray();
    int[] map = aig.copyInto(copy, inputs, read);
    for (int i = 0; i < own.length; i++) {
      copy.setNext(own[i], mapped(map, aig.next(i)));
    }
    Arrays.stream(aig.outputs(map)).forEach(copy::addOutput);
    effort.built(2L * aig.size());
    return Cones.withAllLatches(copy);
  }

  /** By latch, the literal that it is guessed to equal. */
  static int[] leaders(Aig aig, Candidates candidates) {
    int[] leaders = new int[aig.latchCount()];
    Arrays.setAll(leaders, i -> candidates.leaderOf(nodeOf(aig.latch(i))));
    return leaders;
  }

  private static Aig merge(Aig graph, Effort effort, UnaryOperator<Aig> simplify) {
    Aig aig = Cones.of(graph, graph.outputs());
    Candidates candidates = Candidates.ofLatches(aig);
    RandomRuns runs = new RandomRuns(aig, effort, 1);
    for (int step = 0; step < RANDOM_STEPS && aig.latchCount() > 0; step++) {
      candidates.refine(runs.step());
    }
    while (true) {
      Aig step = simplify.apply(assuming(aig, leaders(aig, candidates), effort));
      int[] nextOfNode = aig.mapOfVariables(new int[0], nextState(step));
      int changes = candidates.changes();
      candidates.refine(literal -> mapped(nextOfNode, literal));
      if (candidates.changes() == changes) {
        return Cones.of(step, step.outputs());
      }
    }
  }

  private static int[] nextState(Aig aig) {
    int[] next = new int[aig.latchCount()];
    Arrays.setAll(next, aig::next);
    return next;
  }
}
