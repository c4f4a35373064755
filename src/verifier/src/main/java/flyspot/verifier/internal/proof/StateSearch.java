package flyspot.verifier.internal.proof;

import flyspot.kernel.table.StateTable;
import flyspot.verifier.CheckKind;
import flyspot.verifier.Counterexample.Clock;
import flyspot.verifier.Method;
import flyspot.verifier.Verdict;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.bench.Bench;
import flyspot.verifier.internal.bench.Move;
import flyspot.verifier.internal.bench.Outputs;
import flyspot.verifier.internal.bench.StateGraph;
import flyspot.verifier.internal.bench.StateSet;
import flyspot.verifier.internal.spec.Expectation;
import flyspot.verifier.internal.spec.Goal;
import flyspot.verifier.internal.spec.Standard;
import flyspot.verifier.internal.spec.TableStandard;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Visits every pair of a drawing's state and a goal's state that some input sequence reaches from
 * reset. It goes breadth first, so the first difference has a shortest sequence.
 */
public final class StateSearch implements Technique {
  /** After a difference it goes on, to judge each output: against a table, for so many pairs. */
  static final int FURTHER_PAIRS = 4096;

  /** Any other standard is dear to ask, so there the moves are counted. */
  private static final int FURTHER_MOVES = 1 << 14;

  /** The later checks meet each state at both levels of the clock, and with other inputs held. */
  private static final int LATER_PAIRS_PER_STATE = 4;

  private static final int MAX_REMEMBERED = 1 << 17;
  private static final int BYTES_PER_STATE = 200;

  /** As a next state: nothing more is demanded. */
  private static final int OVER = -1;

  /** As a next state: the goal does not allow the move. */
  private static final int BARRED = -2;

  private static final Demand NOT_TRIED = new Demand(Outputs.of(""), 0, BARRED);

  private record Demand(Outputs outputs, long cared, int next) {}

  private final Bench bench;
  private final Standard standard;
  private final int inputs;
  private final int outputs;
  private final int maxStates;
  private final Deadline deadline;

  /** Only the latest graph is kept: it knows which state the bench is in. */
  private @Nullable StateGraph latest;

  /** Nothing else may move the bench's simulator between two goals of one check. */
  public StateSearch(Bench bench, Standard standard, int maxStates, Deadline deadline) {
    this.bench = bench;
    this.standard = standard;
    this.maxStates = maxStates;
    this.deadline = deadline;
    StateTable signals = standard.signals();
    inputs = signals.inputs().size();
    outputs = signals.outputs().size();
  }

  /** The most pairs that a check may visit under a limit of states. */
  static long maxPairs(CheckKind check, int maxStates) {
    return check == CheckKind.TABLE
        ? maxStates
        : (long) LATER_PAIRS_PER_STATE * maxStates + FURTHER_PAIRS;
  }

  @Override
  public Outcome decide(Goal goal) {
    return search(goal, maxPairs(goal.check(), maxStates), true);
  }

  @Override
  public Verdict glance(Goal goal, int pairs) {
    return search(goal, pairs, false).verdict();
  }

  private Outcome search(Goal goal, long maxPairs, boolean judgesEachOutput) {
    if (outputs > Long.SIZE) {
      throw new LimitReached(Long.SIZE + " outputs for a search by states");
    }
    if (latest == null || latest.check() != goal.check()) {
      latest = new StateGraph(bench, goal.check(), deadline);
    }
    return new Walk<>(latest, goal.expectation().get(), maxPairs).run(judgesEachOutput);
  }

  private Move moveOf(int move) {
    return new Move(Outputs.cube(move, -1, inputs), move >> inputs != 0);
  }

  private static long packed(int upper, int lower) {
    return (long) upper << Integer.SIZE | lower;
  }

  private static int upperHalf(long packed) {
    return (int) (packed >> Integer.SIZE);
  }

  private final class Walk<S> {
    private final StateGraph graph;
    private final Expectation<S> expectation;
    private final long allOutputs = -1L >>> (Long.SIZE - outputs);

    private final List<S> states = new ArrayList<>();
    private final Map<S, Integer> numbers = new HashMap<>();
    private final Map<Long, Demand> demands = new HashMap<>();
    private long bytes;

    /** The drawing's state in the upper half, and the goal's in the lower. */
    private final StateSet pairs = new StateSet();

    /** By pair, the pair and the move that first led to it. */
    private long[] origins = new long[64];

    private long maxPairs;
    private long movesLeft = Long.MAX_VALUE;
    private long wrongOutputs;
    private List<Clock> difference = List.of();

    Walk(StateGraph graph, Expectation<S> expectation, long maxPairs) {
      this.graph = graph;
      this.expectation = expectation;
      this.maxPairs = maxPairs;
    }

    Outcome run(boolean judgesEachOutput) {
      Optional<LimitReached> limit = Optional.empty();
      try {
        add(graph.start(), numberOf(expectation.start()), -1, 0);
        for (int pair = 0; pair < pairs.size(); pair++) {
          expand(pair);
          if (judgesEachOutput ? wrongOutputs == allOutputs : wrongOutputs != 0) {
            break;
          }
        }
      } catch (LimitReached reached) {
        limit = Optional.of(reached);
      }
      // The mask has the first output as its highest bit.
      BitSet wrong =
          BitSet.valueOf(new long[] {Long.reverse(wrongOutputs) >>> (Long.SIZE - outputs)});
      boolean failsAtStart = graph.start() == StateGraph.OSCILLATING;
      return new Outcome(
          graph.check(), Method.STATES, pairs.size(), difference, true, wrong, failsAtStart, limit);
    }

    private void expand(int pair) {
      long both = pairs.get(pair)[0];
      int drawn = upperHalf(both);
      for (int move = 0; move < graph.moveCount(); move++) {
        if (move % 256 == 0) {
          deadline.check();
        }
        if (movesLeft-- == 0) {
          throw new LimitReached(FURTHER_MOVES + " further moves");
        }
        Demand demand = demandOf((int) both, move);
        if (demand.next == BARRED) {
          continue;
        }
        long wrong = graph.outputs(drawn, move).wrong(demand.outputs, demand.cared) & allOutputs;
        if (wrong != 0 && wrongOutputs == 0) {
          noteDifference(pair, move);
        }
        wrongOutputs |= wrong;
        if (demand.next != OVER) {
          add(graph.next(drawn, move), demand.next, pair, move);
        }
      }
    }

    private void add(int drawn, int expected, int fromPair, int move) {
      int known = pairs.size();
      if (pairs.add(packed(drawn, expected)) == known) {
        if (known == origins.length) {
          origins = Arrays.copyOf(origins, 2 * known);
        }
        origins[known] = packed(fromPair, move);
        if (known >= maxPairs) {
          throw new LimitReached(maxPairs + " states");
        }
      }
    }

    private void noteDifference(int lastPair, int lastMove) {
      Deque<Move> moves = new ArrayDeque<>();
      Deque<String> given = new ArrayDeque<>();
      for (long step = packed(lastPair, lastMove); step >= 0; step = origins[upperHalf(step)]) {
        moves.push(moveOf((int) step));
        int drawn = upperHalf(pairs.get(upperHalf(step))[0]);
        given.push(graph.outputs(drawn, (int) step).letters(outputs));
      }
      difference =
          Playback.untilDifferent(unused -> given.pop(), graph.check(), expectation, moves);
      if (standard instanceof TableStandard) {
        maxPairs = Math.min(maxPairs, pairs.size() + FURTHER_PAIRS);
      } else {
        movesLeft = FURTHER_MOVES;
      }
    }

    private Demand demandOf(int state, int move) {
      long key = (long) state * graph.moveCount() + move;
      Demand demand = demands.get(key);
      if (demand == null) {
        demand =
            expectation.step(states.get(state), moveOf(move)).map(this::demandOf).orElse(NOT_TRIED);
        if (demands.size() < MAX_REMEMBERED) {
          demands.put(key, demand);
        }
      }
      return demand;
    }

    private Demand demandOf(Expectation.Step<S> step) {
      int next = expectation.isOver(step.next()) ? OVER : numberOf(step.next());
      return new Demand(Outputs.of(step.outputs()), ~Outputs.maskOf('-', step.outputs()), next);
    }

    private int numberOf(S state) {
      int number = numbers.computeIfAbsent(state, unused -> states.size());
      if (number == states.size()) {
        states.add(state);
        bytes += BYTES_PER_STATE + expectation.bytesOf(state);
        StateGraph.requireRoomFor(bytes);
      }
      return number;
    }
  }
}
