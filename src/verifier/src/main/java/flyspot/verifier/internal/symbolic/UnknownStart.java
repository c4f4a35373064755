package flyspot.verifier.internal.symbolic;

import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Cones;
import flyspot.verifier.internal.aig.Words;
import flyspot.verifier.internal.modelcheck.Effort;
import flyspot.verifier.internal.modelcheck.Prover;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Follows which signals of a graph still depend on how its latches started. A gate is known if both
 * its operands are, or if one is known to be 0.
 */
final class UnknownStart {
  private static final long STEPS_TO_FIND_WRITES = 2_000_000;

  private UnknownStart() {}

  /**
   * The graph with a further output for each, which is 1 where that is known. A latch that no input
   * sequence writes counts as known from the start, or all that it feeds would go unchecked.
   */
  static Aig of(Aig graph, BitSet unknownLatches, Deadline deadline) {
    int[] latches = Words.of(graph.latchCount(), graph::latch);
    BitSet written = new BitSet();
    written.set(0, latches.length);
    written.andNot(unknownLatches);
    try {
      Prover.findHighOutputs(
          followed(graph, unknownLatches, new int[0], latches),
          new Effort(STEPS_TO_FIND_WRITES, deadline),
          written);
    } catch (LimitReached limit) {
      // The other latches keep their values of power-on, which demands more and never less.
      deadline.check();
    }
    written.and(unknownLatches);
    return followed(graph, written, graph.outputs(), graph.outputs());
  }

  /** Its outputs are the values of some literals, and then whether others are known. */
  private static Aig followed(Aig graph, BitSet unknownLatches, int[] shown, int[] asked) {
    Aig aig = new Aig();
    int[] state = Words.of(graph.latchCount(), unused -> aig.addLatch(false));
    int[] map = graph.copyInto(aig, aig.addInputs(graph.inputCount()), state);
    int[] known = new int[graph.size()];
    for (int node = 0; node < known.length; node++) {
      if (graph.isGate(node)) {
        int left = known[Aig.nodeOf(graph.left(node))];
        int right = known[Aig.nodeOf(graph.right(node))];
        known[node] =
            aig.any(
                aig.and(left, right),
                aig.and(left, Aig.not(Aig.mapped(map, graph.left(node)))),
                aig.and(right, Aig.not(Aig.mapped(map, graph.right(node)))));
      } else {
        int latch = graph.latchIndex(node);
        known[node] = latch < 0 ? Aig.TRUE : aig.addLatch(!unknownLatches.get(latch));
      }
    }
    for (int i = 0; i < state.length; i++) {
      aig.setNext(state[i], Aig.mapped(map, graph.next(i)));
      aig.setNext(known[Aig.nodeOf(graph.latch(i))], known[Aig.nodeOf(graph.next(i))]);
    }
    IntStream values = IntStream.of(shown).map(literal -> Aig.mapped(map, literal));
    IntStream flags = IntStream.of(asked).map(literal -> known[Aig.nodeOf(literal)]);
    return Cones.of(aig, IntStream.concat(values, flags).toArray());
  }
}
