package flyspot.verifier.internal.spec;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.bench.Graphs;
import flyspot.verifier.internal.bench.Move;
import flyspot.verifier.internal.symbolic.Bit;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/** Runs a machine's graph, for demands that no simulator knows. A state is its latches. */
record GraphExpectation(Aig graph) implements Expectation<BitSet> {
  @Override
  public BitSet start() {
    return new BitSet();
  }

  @Override
  public Optional<Step<BitSet>> step(BitSet state, Move move) {
    long[] values = new long[graph.size()];
    String inputs = move.inputs() + (move.control() ? '1' : '0');
    for (int i = 0; i < graph.inputCount(); i++) {
      values[Aig.nodeOf(graph.input(i))] = inputs.charAt(i) == '1' ? 1 : 0;
    }
    state.stream().forEach(latch -> values[Aig.nodeOf(graph.latch(latch))] = 1);
    graph.evaluate(values);
    IntUnaryOperator bit = literal -> (int) (Aig.valueOf(values, literal) & 1);
    int[] outputs = graph.outputs();
    if (bit.applyAsInt(Graphs.allowed(outputs)) == 0) {
      return Optional.empty();
    }
    StringBuilder letters = new StringBuilder();
    for (int i = 0; i < Graphs.signalCount(outputs); i++) {
      Bit level = Graphs.levelOf(outputs, i);
      Bit shown = new Bit(bit.applyAsInt(level.value()), bit.applyAsInt(level.undefined()));
      boolean isCared = bit.applyAsInt(Graphs.cared(outputs, i)) == 1;
      letters.append(isCared ? Level.LETTERS.charAt(shown.level()) : '-');
    }
    BitSet next = new BitSet();
    for (int latch = 0; latch < graph.latchCount(); latch++) {
      next.set(latch, bit.applyAsInt(graph.next(latch)) == 1);
    }
    return Optional.of(new Step<>(letters.toString(), next));
  }

  @Override
  public int bytesOf(BitSet state) {
    return graph.latchCount() / Byte.SIZE;
  }
}
