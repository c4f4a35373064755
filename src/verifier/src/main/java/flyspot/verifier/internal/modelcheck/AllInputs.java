package flyspot.verifier.internal.modelcheck;

import static flyspot.verifier.internal.aig.Aig.nodeOf;

import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Cones;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Tries every input of a graph without latches. For small multipliers that beats the solver. */
final class AllInputs {
  private static final int MAX_INPUTS = 32;

  /** The six lowest inputs count through the 64 runs of a word. */
  private static final long[] COUNTING = {
    0xAAAAAAAAAAAAAAAAL, 0xCCCCCCCCCCCCCCCCL, 0xF0F0F0F0F0F0F0F0L,
    0xFF00FF00FF00FF00L, 0xFFFF0000FFFF0000L, 0xFFFFFFFF00000000L
  };

  private AllInputs() {}

  /** Does nothing if there are latches, or if it would simulate more gates than allowed. */
  static void run(Aig aig, Effort effort, long maxGates, Progress progress) {
    int[] outputs = aig.outputs();
    boolean[] needed = Cones.needed(aig, outputs, false);
    int[] used =
        IntStream.range(0, aig.inputCount()).filter(i -> needed[nodeOf(aig.input(i))]).toArray();
    long words = 1L << Math.max(0, Math.min(used.length, MAX_INPUTS) - COUNTING.length);
    if (aig.latchCount() > 0 || used.length > MAX_INPUTS || words * aig.size() > maxGates) {
      return;
    }
    long[] values = new long[aig.size()];
    for (long word = 0; word < words; word++) {
      for (int i = 0; i < used.length; i++) {
        values[nodeOf(aig.input(used[i]))] =
            i < COUNTING.length ? COUNTING[i] : -(word >> (i - COUNTING.length) & 1);
      }
      aig.evaluate(values);
      effort.simulated(aig.size());
      for (int output : outputs) {
        long run = Long.lowestOneBit(Aig.valueOf(values, output));
        if (run != 0) {
          BitSet high = new BitSet();
          IntStream.of(used)
              .filter(i -> (values[nodeOf(aig.input(i))] & run) != 0)
              .forEach(high::set);
          progress.found(new Witness(List.of(high)));
          return;
        }
      }
    }
    progress.neverHigh();
  }
}
