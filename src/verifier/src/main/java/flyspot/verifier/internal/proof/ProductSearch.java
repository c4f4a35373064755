package flyspot.verifier.internal.proof;

import flyspot.kernel.table.StateTable;
import flyspot.verifier.Counterexample;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.proof.Requirement.Demand;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Visits every pair of a circuit's state and a table's state that some input sequence reaches from
 * reset. It goes breadth first, so the first difference has a shortest sequence.
 */
public final class ProductSearch {
  /** Once the verdict is known, how many more pairs the lesser questions may take. */
  private static final int FURTHER_PAIRS = 4096;

  private final StateGraph graph;
  private final StateTable table;
  private final Requirement requirement;
  private final Deadline deadline;
  private final long allOutputs;
  private final StateSet pairs = new StateSet();

  /** By pair, the pair and the input that first led to it. */
  private long[] origins = new long[64];

  private int maxPairs;
  private int expanded;
  private long wrongOutputs;
  private List<Counterexample.Clock> firstDifference = List.of();

  public ProductSearch(
      StateGraph graph, StateTable table, boolean moore, int maxPairs, Deadline deadline) {
    this.graph = graph;
    this.table = table;
    this.maxPairs = maxPairs;
    this.deadline = deadline;
    requirement = new Requirement(table, moore);
    allOutputs = -1L >>> (Long.SIZE - table.outputs().size());
    add(graph.start(), 0, -1, 0);
  }

  /**
   * Searches on after a difference, to judge each output. Returns the limit that ended the search
   * early, if one did.
   */
  public Optional<String> run() {
    try {
      for (; expanded < pairs.size() && wrongOutputs != allOutputs; expanded++) {
        expand(expanded);
      }
      return Optional.empty();
    } catch (LimitReached limit) {
      return Optional.of(String.valueOf(limit.getMessage()));
    }
  }

  /** After a complete search without a difference: whether one appears after a later reset. */
  public boolean laterResetFails() {
    int proved = pairs.size();
    maxPairs = proved + FURTHER_PAIRS;
    try {
      for (int pair = 0; graph.hasReset() && pair < proved; pair++) {
        add(graph.afterReset(circuitStateOf(pair)), 0, -1, 0);
      }
    } catch (LimitReached limit) {
      // The states that were added are still worth a look.
    }
    run();
    return wrongOutputs != 0;
  }

  public int pairCount() {
    return pairs.size();
  }

  public boolean isWrong(int output) {
    return (wrongOutputs >> (table.outputs().size() - 1 - output) & 1) != 0;
  }

  /** The clocks from reset up to the first difference; empty if none was found. */
  public List<Counterexample.Clock> firstDifference() {
    return firstDifference;
  }

  private void expand(int pair) {
    int circuitState = circuitStateOf(pair);
    int tableState = tableStateOf(pair);
    for (int input = 0; input < graph.inputCombinations(); input++) {
      if (input % 256 == 0) {
        deadline.check();
      }
      Demand demand = requirement.at(tableState, input);
      if (!demand.tried()) {
        continue;
      }
      long wrong = graph.outputs(circuitState, input).wrong(demand.outputs(), demand.cared());
      if (wrong != 0 && wrongOutputs == 0) {
        firstDifference = clocksTo(pair, input);
        maxPairs = Math.min(maxPairs, pairs.size() + FURTHER_PAIRS);
      }
      wrongOutputs |= wrong & allOutputs;
      if (demand.next() != Requirement.FREE) {
        add(graph.next(circuitState, input), demand.next(), pair, input);
      }
    }
  }

  private void add(int circuitState, int tableState, int fromPair, int input) {
    int known = pairs.size();
    if (pairs.add(packed(circuitState, tableState)) == known) {
      if (known == origins.length) {
        origins = Arrays.copyOf(origins, 2 * known);
      }
      origins[known] = packed(fromPair, input);
      if (known >= maxPairs) {
        throw new LimitReached(maxPairs + " states");
      }
    }
  }

  private List<Counterexample.Clock> clocksTo(int lastPair, int lastInput) {
    Deque<Counterexample.Clock> clocks = new ArrayDeque<>();
    for (long step = packed(lastPair, lastInput); step >= 0; step = origins[upperHalf(step)]) {
      int pair = upperHalf(step);
      int input = (int) step;
      Demand demand = requirement.at(tableStateOf(pair), input);
      clocks.push(
          new Counterexample.Clock(
              requirement.nameOf(tableStateOf(pair)),
              cube(input, -1, table.inputs().size()),
              cube(demand.outputs(), demand.cared(), table.outputs().size()),
              graph.outputs(circuitStateOf(pair), input).letters(table.outputs().size())));
    }
    return List.copyOf(clocks);
  }

  /** Bits from the highest, with - for those not cared about. */
  static String cube(long bits, long cared, int count) {
    StringBuilder cube = new StringBuilder();
    for (int bit = count - 1; bit >= 0; bit--) {
      cube.append((cared >> bit & 1) == 0 ? "-" : String.valueOf(bits >> bit & 1));
    }
    return cube.toString();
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
