package flyspot.verifier.internal.bench;

import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Cones;
import flyspot.verifier.internal.aig.Words;
import flyspot.verifier.internal.symbolic.Bit;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/**
 * Joins the graphs of machines. Their inputs are the signals, and in the later checks the control
 * of a {@link Move}. For each output signal they have three outputs: the two literals of its level,
 * and whether that is demanded. A last output says whether the move is allowed.
 */
public final class Graphs {
  private static final int LITERALS_PER_OUTPUT = 3;

  private Graphs() {}

  /** Among the outputs of a machine's graph, the level of one signal. */
  public static Bit levelOf(int[] outputs, int signal) {
    return new Bit(
        outputs[LITERALS_PER_OUTPUT * signal], outputs[LITERALS_PER_OUTPUT * signal + 1]);
  }

  public static void addDemand(Aig aig, Bit level, int cared) {
    aig.addOutput(level.value());
    aig.addOutput(level.undefined());
    aig.addOutput(cared);
  }

  /** The machine with these outputs, each signal demanded only where its literal also holds. */
  public static Aig demandingOnly(Aig aig, int[] outputs, IntUnaryOperator holds) {
    int[] fewer = outputs.clone();
    for (int i = 0; i < signalCount(outputs); i++) {
      fewer[LITERALS_PER_OUTPUT * i + 2] = aig.and(cared(outputs, i), holds.applyAsInt(i));
    }
    return Cones.of(aig, fewer);
  }

  /** Where two levels are not the same. */
  public static int differ(Aig aig, Bit one, Bit other) {
    return aig.or(aig.xor(one.value(), other.value()), aig.xor(one.undefined(), other.undefined()));
  }

  /** Builds a machine into a graph, and returns its outputs. */
  public static int[] embed(Aig machine, Aig target, int... inputs) {
    return embed(machine, target, inputs, (present, next) -> next);
  }

  /** The same machine, which demands nothing of an output while that is an error. */
  public static Aig withErrorsLeftOpen(Aig machine) {
    Aig aig = new Aig();
    int[] outputs = embed(machine, aig, aig.addInputs(machine.inputCount()));
    for (int i = 0; i < signalCount(outputs); i++) {
      Bit level = levelOf(outputs, i);
      int isError = aig.and(level.value(), level.undefined());
      addDemand(aig, level, aig.and(cared(outputs, i), Aig.not(isError)));
    }
    aig.addOutput(allowed(outputs));
    return aig;
  }

  /** Has an output for each signal, which is 1 where the drawing fails the demand. */
  public static Aig miter(Aig drawing, Aig standard) {
    Aig aig = new Aig();
    int[] inputs = aig.addInputs(drawing.inputCount());
    int[] expected = embed(standard, aig, inputs);
    int[] actual = embed(drawing, aig, inputs);
    int allowedSoFar = aig.addLatch(true);
    aig.setNext(allowedSoFar, aig.and(allowedSoFar, allowed(expected)));
    for (int i = 0; i < signalCount(expected); i++) {
      int differs = differ(aig, levelOf(expected, i), levelOf(actual, i));
      aig.addOutput(aig.and(aig.and(allowedSoFar, cared(expected, i)), differs));
    }
    return aig;
  }

  /** The same, where each latch takes what is made of its present and its next value. */
  public static int[] embed(Aig machine, Aig target, int[] inputs, IntBinaryOperator taken) {
    int[] state = Words.of(machine.latchCount(), unused -> target.addLatch(false));
    int[] map = machine.copyInto(target, inputs, state);
    int[] next = machine.nextState(map);
    for (int i = 0; i < state.length; i++) {
      target.setNext(state[i], taken.applyAsInt(state[i], next[i]));
    }
    return machine.outputs(map);
  }

  public static int signalCount(int[] outputs) {
    return outputs.length / LITERALS_PER_OUTPUT;
  }

  public static int cared(int[] outputs, int signal) {
    return outputs[LITERALS_PER_OUTPUT * signal + 2];
  }

  public static int allowed(int[] outputs) {
    return outputs[outputs.length - 1];
  }
}
