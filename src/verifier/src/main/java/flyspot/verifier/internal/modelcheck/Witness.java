package flyspot.verifier.internal.modelcheck;

import static flyspot.verifier.internal.aig.Aig.nodeOf;

import flyspot.verifier.internal.aig.Aig;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The inputs of each step, from the start up to a step in which an output is 1. */
public record Witness(List<BitSet> steps) {
  public int length() {
    return steps.size();
  }

  Witness lastStep() {
    return new Witness(List.of(steps.get(length() - 1)));
  }

  /** The outputs that are 1 in the last step. */
  public BitSet outputsOf(Aig aig) {
    long[] values = run(aig, new long[0][]);
    BitSet high = new BitSet();
    int[] outputs = aig.outputs();
    for (int i = 0; i < outputs.length; i++) {
      high.set(i, Aig.valueOf(values, outputs[i]) != 0);
    }
    return high;
  }

  /** A witness with fewer inputs at 1, which is easier to read, as far as the steps allow. */
  Witness tidied(Aig aig, Effort effort, long maxSteps) {
    Witness tidy = new Witness(steps.stream().map(step -> (BitSet) step.clone()).toList());
    List<int[]> ones = new ArrayList<>();
    for (int step = 0; step < length(); step++) {
      int when = step;
      steps.get(step).stream().forEach(input -> ones.add(new int[] {when, input}));
    }
    long end = effort.spent() + maxSteps;
    for (int next = 0; next < ones.size() && effort.spent() < end; ) {
      next += tidy.clearSome(aig, ones.subList(next, Math.min(ones.size(), next + Long.SIZE)));
      effort.simulated((long) length() * aig.size());
    }
    return tidy;
  }

  /** Run k clears the first k + 1 of the ones. Returns how many of them are dealt with. */
  private int clearSome(Aig aig, List<int[]> ones) {
    long[][] cleared = new long[length()][];
    for (int k = 0; k < ones.size(); k++) {
      int step = ones.get(k)[0];
      cleared[step] = cleared[step] == null ? new long[aig.inputCount()] : cleared[step];
      cleared[step][ones.get(k)[1]] = -1L << k;
    }
    long[] values = run(aig, cleared);
    long hits = 0;
    for (int output : aig.outputs()) {
      hits |= Aig.valueOf(values, output);
    }
    int count = Math.min(ones.size(), Long.SIZE - Long.numberOfLeadingZeros(hits));
    ones.subList(0, count).forEach(one -> steps.get(one[0]).clear(one[1]));
    return count + (count < ones.size() ? 1 : 0);
  }

  private long[] run(Aig aig, long[][] cleared) {
    long[] values = new long[aig.size()];
    for (int step = 0; step < length(); step++) {
      if (step > 0) {
        aig.advance(values);
      }
      for (int i = 0; i < aig.inputCount(); i++) {
        long mask = step < cleared.length && cleared[step] != null ? cleared[step][i] : 0;
        values[nodeOf(aig.input(i))] = steps.get(step).get(i) ? ~mask : 0;
      }
      aig.evaluate(values);
    }
    return values;
  }
}
