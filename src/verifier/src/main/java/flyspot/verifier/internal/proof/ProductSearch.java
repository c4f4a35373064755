package flyspot.verifier.internal.proof;

import flyspot.verifier.Counterexample;
import flyspot.verifier.Method;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.bench.StateGraph;
import flyspot.verifier.internal.bench.StateSet;
import flyspot.verifier.internal.proof.Requirement.Demand;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Visits every pair of a circuit's state and a table's state that some input sequence reaches from
 * reset. It goes breadth first, so the first difference has a shortest sequence.
 */
final class ProductSearch {
  /** Once the verdict is known, how many more pairs the lesser questions may take. */
  static final int FURTHER_PAIRS = 4096;

  private final StateGraph graph;
  private final Requirement requirement;
  private final Deadline deadline;
  private final long allOutputs;
  private final StateSet pairs = new StateSet();

  /** By pair, the pair and the move that first led to it. */
  private long[] origins = new long[64];

  private int maxPairs;
  private long wrongOutputs;
  private List<Counterexample.Clock> firstDifference = List.of();

  ProductSearch(StateGraph graph, Requirement requirement, int maxPairs, Deadline deadline) {
    this.graph = graph;
    this.requirement = requirement;
    this.maxPairs = maxPairs;
    this.deadline = deadline;
    allOutputs = -1L >>> (Long.SIZE - requirement.outputCount());
    add(graph.start(), 0, -1, 0);
  }

  /** Searches on after a difference, to judge each output. */
  Outcome run() {
    Optional<LimitReached> limit = Optional.empty();
    try {
      for (int pair = 0; pair < pairs.size() && wrongOutputs != allOutputs; pair++) {
        expand(pair);
      }
    } catch (LimitReached reached) {
      limit = Optional.of(reached);
    }
    boolean failsAtStart = graph.start() == StateGraph.OSCILLATING;
    // The mask has the table's first output as its highest bit.
    long inTableOrder = Long.reverse(wrongOutputs) >>> (Long.SIZE - requirement.outputCount());
    return new Outcome(
        graph.check(),
        Method.STATES,
        pairs.size(),
        firstDifference,
        true,
        BitSet.valueOf(new long[] {inTableOrder}),
        failsAtStart,
        limit);
  }

  private void expand(int pair) {
    int circuitState = circuitStateOf(pair);
    int tableState = tableStateOf(pair);
    for (int move = 0; move < graph.moveCount(); move++) {
      if (move % 256 == 0) {
        deadline.check();
      }
      Demand demand = requirement.at(tableState, move);
      if (!demand.tried()) {
        continue;
      }
      long wrong = graph.outputs(circuitState, move).wrong(demand.outputs(), demand.cared());
      if (wrong != 0 && wrongOutputs == 0) {
        firstDifference = clocksTo(pair, move);
        maxPairs = Math.min(maxPairs, pairs.size() + FURTHER_PAIRS);
      }
      wrongOutputs |= wrong & allOutputs;
      if (demand.next() != Requirement.FREE) {
        add(graph.next(circuitState, move), demand.next(), pair, move);
      }
    }
  }

  private void add(int circuitState, int tableState, int fromPair, int move) {
    int known = pairs.size();
    if (pairs.add(packed(circuitState, tableState)) == known) {
      if (known == origins.length) {
        origins = Arrays.copyOf(origins, 2 * known);
      }
      origins[known] = packed(fromPair, move);
      if (known >= maxPairs) {
        throw new LimitReached(maxPairs + " states");
      }
    }
  }

  private List<Counterexample.Clock> clocksTo(int lastPair, int lastMove) {
    Deque<Counterexample.Clock> clocks = new ArrayDeque<>();
    for (long step = packed(lastPair, lastMove); step >= 0; step = origins[upperHalf(step)]) {
      int pair = upperHalf(step);
      int move = (int) step;
      clocks.push(
          requirement.row(tableStateOf(pair), move, graph.outputs(circuitStateOf(pair), move)));
    }
    return List.copyOf(clocks);
  }

  private int circuitStateOf(int pair) {
    return upperHalf(pairs.get(pair)[0]);
  }

  private int tableStateOf(int pair) {
    return (int) pairs.get(pair)[0];
  }

  private static long packed(int upper, int lower) {
    return (long) upper << Integer.SIZE | lower;
  }

  private static int upperHalf(long packed) {
    return (int) (packed >> Integer.SIZE);
  }
}
