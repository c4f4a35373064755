package flyspot.verifier.internal.proof;

import flyspot.verifier.Counterexample.Clock;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.bench.Outputs;
import flyspot.verifier.internal.bench.StateGraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The search by states for a specification that is no table. It goes breadth first through the
 * pairs of the two machines' states, so the first difference has a shortest sequence.
 */
final class PairSearch<S> {
  private static final int MAX_MEBIBYTES = 64;
  private static final int BYTES_PER_PAIR = 200;

  /** Once the verdict is known, how many more moves may go into judging each output. */
  private static final int FURTHER_MOVES = 1 << 14;

  private record Pair<S>(int drawing, S expected) {}

  private record Visit<S>(Pair<S> pair, int from, int move) {}

  private final StateGraph graph;
  private final Expectation<S> expectation;
  private final int inputs;
  private final int outputs;
  private final int maxPairs;
  private final Deadline deadline;
  private final Set<Pair<S>> seen = new HashSet<>();
  private final List<Visit<S>> visits = new ArrayList<>();
  private final BitSet wrongOutputs = new BitSet();
  private List<Move> difference = List.of();
  private long bytes;
  private int furtherMoves;

  PairSearch(
      StateGraph graph,
      Expectation<S> expectation,
      int inputs,
      int outputs,
      int maxPairs,
      Deadline deadline) {
    this.graph = graph;
    this.expectation = expectation;
    this.inputs = inputs;
    this.outputs = outputs;
    this.maxPairs = maxPairs;
    this.deadline = deadline;
  }

  /** Returns the limit that ended the search early, if one did. */
  Optional<LimitReached> run() {
    try {
      add(new Pair<>(graph.start(), expectation.start()), -1, 0);
      for (int i = 0; i < visits.size() && wrongOutputs.cardinality() < outputs; i++) {
        expand(i);
      }
      return Optional.empty();
    } catch (LimitReached limit) {
      return Optional.of(limit);
    }
  }

  int pairCount() {
    return visits.size();
  }

  BitSet wrongOutputs() {
    return wrongOutputs;
  }

  /** Empty if none was found. */
  List<Move> difference() {
    return difference;
  }

  private void expand(int visit) {
    Pair<S> pair = visits.get(visit).pair;
    for (int move = 0; move < graph.moveCount(); move++) {
      deadline.check();
      if (!difference.isEmpty() && ++furtherMoves > FURTHER_MOVES) {
        throw new LimitReached(FURTHER_MOVES + " further moves");
      }
      Optional<Expectation.Step<S>> step = expectation.step(pair.expected, moveOf(move));
      if (step.isPresent()) {
        Clock row =
            new Clock(
                "", "", step.get().outputs(), graph.outputs(pair.drawing, move).letters(outputs));
        for (int i = 0; i < outputs; i++) {
          wrongOutputs.set(i, wrongOutputs.get(i) || row.differsAt(i));
        }
        if (difference.isEmpty() && !wrongOutputs.isEmpty()) {
          difference = movesTo(visit, move);
        }
        add(new Pair<>(graph.next(pair.drawing, move), step.get().next()), visit, move);
      }
    }
  }

  private void add(Pair<S> pair, int from, int move) {
    if (seen.add(pair)) {
      visits.add(new Visit<>(pair, from, move));
      bytes += BYTES_PER_PAIR + expectation.bytesOf(pair.expected);
      if (visits.size() > maxPairs) {
        throw new LimitReached(maxPairs + " states");
      }
      if (bytes > (long) MAX_MEBIBYTES << 20) {
        throw new LimitReached(MAX_MEBIBYTES + " MiB for states");
      }
    }
  }

  private List<Move> movesTo(int last, int lastMove) {
    Deque<Move> moves = new ArrayDeque<>(List.of(moveOf(lastMove)));
    for (Visit<S> visit = visits.get(last); visit.from >= 0; visit = visits.get(visit.from)) {
      moves.push(moveOf(visit.move));
    }
    return List.copyOf(moves);
  }

  private Move moveOf(int move) {
    return new Move(Outputs.cube(move, -1, inputs), move >> inputs != 0);
  }
}
