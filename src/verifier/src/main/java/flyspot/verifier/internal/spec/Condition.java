package flyspot.verifier.internal.spec;

import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Cones;
import flyspot.verifier.internal.aig.Words;
import flyspot.verifier.internal.bench.Graphs;
import flyspot.verifier.internal.bench.Move;
import flyspot.verifier.internal.finding.Kind;
import flyspot.verifier.internal.modelcheck.Effort;
import flyspot.verifier.internal.modelcheck.Solutions;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** What the inputs must meet in every clock. A move that does not is never made. */
public final class Condition {
  /** For finding the inputs that it fixes, and then for all the moves that are fitted to it. */
  private static final long MAX_STEPS = 200_000_000;

  private static final long STEPS_TO_READ = 5_000_000;
  private static final char FREE = '-';

  private final Aig test;
  private final Solutions solutions;

  /** For each input 0 or 1, if the condition leaves it no choice. */
  private final char[] fixed;

  /** Refuses a text that is no condition on these inputs, or that nothing meets. */
  Condition(String text, List<String> inputs) {
    Effort effort = new Effort(MAX_STEPS, new Deadline(Duration.ofDays(1)));
    fixed = new char[inputs.size()];
    boolean isRead;
    try {
      test = ConditionText.compile(text, inputs);
      solutions = new Solutions(test, effort);
      isRead = effort.attempt(STEPS_TO_READ, this::findFixed);
    } catch (LimitReached limit) {
      throw Kind.HARD_CONDITION.of().refusal();
    }
    if (!isRead) {
      throw Kind.HARD_CONDITION.of().refusal();
    }
  }

  /** A move that meets it, and is like the given one. */
  Move fitted(Move wanted) {
    Move move = completed(wanted);
    if (holds(move)) {
      return move;
    }
    BitSet high = new BitSet();
    for (int i = 0; i < fixed.length; i++) {
      high.set(i, move.inputs().charAt(i) == '1');
    }
    BitSet met = solutions.near(high, new SplittableRandom(wanted.hashCode())).orElseThrow();
    return Move.of(met, fixed.length, move.control());
  }

  /**
   * A graph with constants for the fixed inputs. That makes one operation of an ALU no harder to
   * prove than if it stood alone.
   */
  Aig specialised(Aig graph) {
    Aig aig = new Aig();
    int[] inputs = aig.addInputs(graph.inputCount());
    for (int i = 0; i < fixed.length; i++) {
      inputs[i] = fixed[i] == FREE ? inputs[i] : Aig.constant(fixed[i] == '1');
    }
    Arrays.stream(Graphs.embed(graph, aig, inputs)).forEach(aig::addOutput);
    return aig;
  }

  /** A goal's graph that demands nothing of a move that does not meet it, nor after one. */
  Aig restricted(Aig goal) {
    Aig aig = new Aig();
    int[] inputs = aig.addInputs(goal.inputCount());
    int met = Graphs.embed(test, aig, Words.of(fixed.length, i -> inputs[i]))[0];
    int[] outputs = Graphs.embed(goal, aig, inputs);
    for (int i = 0; i < Graphs.signalCount(outputs); i++) {
      Graphs.addDemand(aig, Graphs.levelOf(outputs, i), aig.and(met, Graphs.cared(outputs, i)));
    }
    aig.addOutput(aig.and(met, Graphs.allowed(outputs)));
    return aig;
  }

  /** The same as a simulation. */
  <S> Expectation<S> restricted(Expectation<S> goal) {
    return new Expectation<>() {
      @Override
      public S start() {
        return goal.start();
      }

      @Override
      public Optional<Step<S>> step(S state, Move move) {
        return holds(move) ? goal.step(state, move) : Optional.empty();
      }

      @Override
      public boolean isOver(S state) {
        return goal.isOver(state);
      }

      @Override
      public String nameOf(S state) {
        return goal.nameOf(state);
      }

      @Override
      public int bytesOf(S state) {
        return goal.bytesOf(state);
      }
    };
  }

  /** These inputs where they meet it, and otherwise some that do. */
  public int[] meeting(Aig aig, int[] inputs) {
    String met = fitted(new Move("0".repeat(inputs.length), false)).inputs();
    int[] others = Words.of(inputs.length, i -> met.charAt(i) - '0');
    return new Words(aig).choose(Graphs.embed(test, aig, inputs)[0], inputs, others);
  }

  /** The inputs that it is about. */
  BitSet inputsRead() {
    boolean[] needed = Cones.needed(test, test.outputs(), false);
    BitSet read = new BitSet();
    for (int i = 0; i < fixed.length; i++) {
      read.set(i, needed[Aig.nodeOf(test.input(i))]);
    }
    return read;
  }

  private void findFixed() {
    BitSet one =
        solutions
            .near(new BitSet(), new SplittableRandom(0))
            .orElseThrow(() -> Kind.EMPTY_CONDITION.of().refusal());
    for (int i = 0; i < fixed.length; i++) {
      fixed[i] = solutions.allow(i, !one.get(i)) ? FREE : one.get(i) ? '1' : '0';
    }
  }

  private Move completed(Move move) {
    char[] letters = move.inputs().toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = fixed[i] == FREE ? letters[i] : fixed[i];
    }
    return new Move(new String(letters), move.control());
  }

  private boolean holds(Move move) {
    long[] values = new long[test.size()];
    for (int i = 0; i < fixed.length; i++) {
      values[Aig.nodeOf(test.input(i))] = move.inputs().charAt(i) == '1' ? -1 : 0;
    }
    test.evaluate(values);
    return Aig.valueOf(values, test.outputs()[0]) != 0;
  }
}
