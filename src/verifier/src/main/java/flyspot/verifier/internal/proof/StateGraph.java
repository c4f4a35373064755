package flyspot.verifier.internal.proof;

import flyspot.kernel.BadInputException;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.LimitReached;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The machine that a drawing is, learned one transition at a time as they are asked for. No
 * transition is simulated twice. An input is a number below {@link #inputCombinations}.
 */
public final class StateGraph {
  /** Where a circuit is once it has oscillated. */
  public static final int OSCILLATING = -1;

  private static final int MAX_MEBIBYTES = 64;
  private static final int UNKNOWN = 0;

  /** An object, its entry in the map and its place in the list. */
  private static final int BYTES_PER_OUTPUTS = 100;

  private final Bench bench;
  private final Deadline deadline;
  private final int combinations;
  private final int start;
  private final StateSet states = new StateSet();
  private final List<Outputs> distinctOutputs = new ArrayList<>();
  private final Map<Outputs, Integer> numberOfOutputs = new HashMap<>();

  /**
   * By state and input, with reset as a last input: the outputs' number plus one, and the next
   * state.
   */
  private long[] edges = {};

  /** By state, the edge by which it was found. */
  private int[] foundBy = {};

  private int simulatorState;

  public StateGraph(Bench bench, Deadline deadline) {
    this.bench = bench;
    this.deadline = deadline;
    combinations = 1 << bench.inputCount();
    start = bench.start() ? numberOfPresentState(-1) : OSCILLATING;
    simulatorState = start;
  }

  /** The state after power-on and reset. */
  public int start() {
    return start;
  }

  public int next(int state, int input) {
    return state == OSCILLATING ? OSCILLATING : (int) edge(state, input);
  }

  public Outputs outputs(int state, int input) {
    return state == OSCILLATING
        ? Outputs.OSCILLATING
        : distinctOutputs.get((int) (edge(state, input) >>> Integer.SIZE) - 1);
  }

  /** Whether a transition needs no simulation. */
  public boolean knows(int state, int input) {
    return state == OSCILLATING || edges[state * (combinations + 1) + input] != UNKNOWN;
  }

  /** Puts the bench into a state, and returns how many clocks that took. */
  public int visit(int state) {
    if (simulatorState == state) {
      return 0;
    }
    simulatorState = state;
    if (bench.simulator().canRestore()) {
      bench.simulator().restore(states.get(state));
      return 0;
    }
    Deque<Integer> path = new ArrayDeque<>();
    for (int at = state; at != start; at = foundBy[at] / (combinations + 1)) {
      path.push(foundBy[at] % (combinations + 1));
    }
    bench.start();
    path.forEach(this::simulate);
    if (!Arrays.equals(bench.state(), states.get(state))) {
      throw new BadInputException(
          "the circuit does not behave the same each time it is powered on");
    }
    return path.size();
  }

  int inputCombinations() {
    return combinations;
  }

  boolean hasReset() {
    return bench.hasReset();
  }

  int afterReset(int state) {
    return next(state, combinations);
  }

  private long edge(int state, int input) {
    int index = state * (combinations + 1) + input;
    if (edges[index] == UNKNOWN) {
      int detour = visit(state);
      learn(input);
      // Having paid for the way here, learn as much again: a long chain then costs linear time.
      for (int open = openInput(); detour > 0 && open >= 0; detour--, open = openInput()) {
        learn(open);
      }
    }
    return edges[index];
  }

  private int openInput() {
    for (int input = 0; input < combinations; input++) {
      if (!knows(simulatorState, input)) {
        return input;
      }
    }
    return -1;
  }

  private void learn(int input) {
    int index = simulatorState * (combinations + 1) + input;
    simulatorState = OSCILLATING;
    Outputs outputs = simulate(input);
    int next = outputs.oscillates() ? OSCILLATING : numberOfPresentState(index);
    int number = numberOfOutputs.computeIfAbsent(outputs, unused -> distinctOutputs.size());
    if (number == distinctOutputs.size()) {
      distinctOutputs.add(outputs);
    }
    edges[index] = (number + 1L) << Integer.SIZE | Integer.toUnsignedLong(next);
    simulatorState = next;
  }

  private Outputs simulate(int input) {
    deadline.check();
    return input < combinations ? bench.clock(input) : new Outputs(0, 0, 0, !bench.reset());
  }

  private int numberOfPresentState(int edgeIndex) {
    long bytes = states.bytes() + (long) BYTES_PER_OUTPUTS * distinctOutputs.size();
    if (bytes + (long) Long.BYTES * edges.length > (long) MAX_MEBIBYTES << 20) {
      throw new LimitReached(MAX_MEBIBYTES + " MiB for states");
    }
    int known = states.size();
    int number = states.add(bench.state());
    if (number == foundBy.length) {
      foundBy = Arrays.copyOf(foundBy, number + number / 2 + 4);
      edges = Arrays.copyOf(edges, foundBy.length * (combinations + 1));
    }
    if (number == known) {
      foundBy[number] = edgeIndex;
    }
    return number;
  }
}
