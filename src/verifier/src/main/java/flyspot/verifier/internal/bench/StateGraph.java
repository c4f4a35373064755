package flyspot.verifier.internal.bench;

import flyspot.kernel.BadInputException;
import flyspot.verifier.CheckKind;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.LimitReached;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The machine that a drawing is, learned one transition at a time as they are asked for. No
 * transition is simulated twice. A move is a number below {@link #moveCount}, as {@link Bench#play}
 * takes it; in the table check it is just the inputs. A state is the value of every wire and memory
 * part. The engines may count states differently, because {@link Bench#state} leaves the last
 * inputs out where the builtin engine can show that they leave no trace.
 */
public final class StateGraph {
  /** Where a circuit is once it has oscillated. */
  public static final int OSCILLATING = -1;

  /** Every combination of the inputs is tried in every state. */
  public static final int MAX_INPUTS = 16;

  private static final int MAX_MEBIBYTES = 64;
  private static final int UNKNOWN = 0;

  /** An object, its entry in the map and its place in the list. */
  private static final int BYTES_PER_OUTPUTS = 100;

  /** Powering on costs about as much as this many moves. */
  private static final int MOVES_PER_START = 16;

  private final Bench bench;
  private final CheckKind check;
  private final Deadline deadline;
  private final int moveCount;
  private final int start;
  private final StateSet states = new StateSet();
  private final BitSet clockHigh = new BitSet();
  private final List<Outputs> distinctOutputs = new ArrayList<>();
  private final Map<Outputs, Integer> numberOfOutputs = new HashMap<>();

  /** By state and move: the outputs' number plus one, and the next state. */
  private long[] edges = {};

  /** By state, the edge by which it was found. */
  private int[] foundBy = {};

  private int simulatorState;

  public StateGraph(Bench bench, CheckKind check, Deadline deadline) {
    if (bench.inputCount() > MAX_INPUTS) {
      throw tooManyInputs();
    }
    this.check = check;
    this.bench = bench;
    this.deadline = deadline;
    moveCount = bench.moveCount(check);
    start = bench.start() ? numberOfPresentState(-1) : OSCILLATING;
    simulatorState = start;
  }

  public static LimitReached tooManyInputs() {
    return new LimitReached(MAX_INPUTS + " inputs for a search by states");
  }

  /** The state after power-on and reset. */
  public int start() {
    return start;
  }

  public int next(int state, int move) {
    return state == OSCILLATING ? OSCILLATING : (int) edge(state, move);
  }

  public Outputs outputs(int state, int move) {
    // A step of the clock check reads before it flips the clock; the next shows what that did.
    int reading = check == CheckKind.CLOCK ? move % (moveCount / 2) : move;
    return state == OSCILLATING
        ? Outputs.OSCILLATING
        : distinctOutputs.get((int) (edge(state, reading) >>> Integer.SIZE) - 1);
  }

  /** Whether a transition needs no simulation. */
  public boolean knows(int state, int move) {
    return state == OSCILLATING || edges[state * moveCount + move] != UNKNOWN;
  }

  /** Puts the bench into a state, and returns about how many moves that cost. */
  public int visit(int state) {
    if (simulatorState == state) {
      return 0;
    }
    simulatorState = state;
    if (bench.canRestore()) {
      bench.restore(states.get(state), clockHigh.get(state));
      return 0;
    }
    List<Integer> path = pathTo(state);
    bench.start();
    path.forEach(this::simulate);
    if (!Arrays.equals(bench.state(), states.get(state))) {
      throw new BadInputException(
          "the circuit does not behave the same each time it is powered on");
    }
    return path.size() + MOVES_PER_START;
  }

  /** Moves that lead from the start to a state. */
  public List<Integer> pathTo(int state) {
    Deque<Integer> path = new ArrayDeque<>();
    for (int at = state; at != start; at = foundBy[at] / moveCount) {
      path.push(foundBy[at] % moveCount);
    }
    return List.copyOf(path);
  }

  public int moveCount() {
    return moveCount;
  }

  public CheckKind check() {
    return check;
  }

  private long edge(int state, int move) {
    int index = state * moveCount + move;
    if (edges[index] == UNKNOWN) {
      int detour = visit(state);
      learn(move);
      // Having paid for the way here, learn as much again: a long chain then costs linear time.
      for (int open = openMove(); detour > 0 && open >= 0; detour--, open = openMove()) {
        learn(open);
      }
    }
    return edges[index];
  }

  private int openMove() {
    for (int move = 0; move < moveCount; move++) {
      if (!knows(simulatorState, move)) {
        return move;
      }
    }
    return -1;
  }

  private void learn(int move) {
    int index = simulatorState * moveCount + move;
    simulatorState = OSCILLATING;
    Outputs outputs = simulate(move);
    int next = outputs.oscillates() ? OSCILLATING : numberOfPresentState(index);
    int number = numberOfOutputs.computeIfAbsent(outputs, unused -> distinctOutputs.size());
    if (number == distinctOutputs.size()) {
      distinctOutputs.add(outputs);
    }
    edges[index] = (number + 1L) << Integer.SIZE | Integer.toUnsignedLong(next);
    simulatorState = next;
  }

  private Outputs simulate(int move) {
    deadline.check();
    return bench.play(check, move);
  }

  private int numberOfPresentState(int edgeIndex) {
    requireEdges(edges.length);
    int known = states.size();
    int number = states.add(bench.state());
    if (number == foundBy.length) {
      int capacity = number + number / 2 + 4;
      requireEdges((long) capacity * moveCount);
      foundBy = Arrays.copyOf(foundBy, capacity);
      edges = Arrays.copyOf(edges, foundBy.length * moveCount);
    }
    if (number == known) {
      foundBy[number] = edgeIndex;
      clockHigh.set(number, bench.isClockHigh());
    }
    return number;
  }

  private void requireEdges(long edgeCount) {
    long bytes = states.bytes() + (long) BYTES_PER_OUTPUTS * distinctOutputs.size();
    requireRoomFor(bytes + Long.BYTES * edgeCount);
  }

  /** Holds the states of one side of a search to the limit of memory. */
  public static void requireRoomFor(long bytes) {
    if (bytes > (long) MAX_MEBIBYTES << 20) {
      throw new LimitReached(MAX_MEBIBYTES + " MiB for states");
    }
  }
}
