package flyspot.verifier.internal.modelcheck;

import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Synthetic pairs of machines in different state codes, of which some have a rare fault. */
final class RandomMiter {
  private RandomMiter() {}

  /** The outputs are 1 where the two machines differ. */
  static Aig of(long seed, int maxInputs, int maxLatches) {
    SplittableRandom random = new SplittableRandom(seed);
    Aig machine = machine(random, 1 + random.nextInt(maxInputs), random.nextInt(maxLatches + 1));
    Aig miter = new Aig();
    int[] inputs = miter.addInputs(machine.inputCount());
    int[] plain = Words.of(machine.latchCount(), unused -> miter.addLatch(false));
    int[] coded = Words.of(plain.length, unused -> miter.addLatch(false));
    // The second machine keeps some bits of its state in Gray code.
    long gray = random.nextLong() & ~1;
    int[] decoded = coded.clone();
    for (int i = 1; i < decoded.length; i++) {
      decoded[i] = (gray >> i & 1) == 1 ? miter.xor(coded[i], decoded[i - 1]) : coded[i];
    }
    int[] first = machine.copyInto(miter, inputs, plain);
    int[] second = machine.copyInto(miter, inputs, decoded);
    int[] next = machine.nextState(second);
    int[] outputs = machine.outputs(second);
    int[] victims = next.length > 0 && random.nextBoolean() ? next : outputs;
    int victim = random.nextInt(victims.length);
    int rare = random.nextInt(4) == 0 ? Aig.FALSE : Aig.TRUE;
    for (int[] word : List.of(inputs, decoded)) {
      for (int bit : word) {
        rare = random.nextInt(4) == 0 ? rare : miter.and(rare, bit ^ random.nextInt(2));
      }
    }
    victims[victim] = miter.xor(victims[victim], rare);
    for (int i = 0; i < next.length; i++) {
      miter.setNext(plain[i], machine.nextState(first)[i]);
      miter.setNext(coded[i], (gray >> i & 1) == 1 ? miter.xor(next[i], next[i - 1]) : next[i]);
    }
    for (int i = 0; i < outputs.length; i++) {
      miter.addOutput(miter.xor(machine.outputs(first)[i], outputs[i]));
    }
    return miter;
  }

  static Aig machine(SplittableRandom random, int inputs, int latches) {
    Aig aig = new Aig();
    List<Integer> pool = new ArrayList<>();
    for (int i = 0; i < inputs + latches; i++) {
      pool.add(i < inputs ? aig.addInput() : aig.addLatch(false));
    }
    for (int gate = 0; gate < 6 + 4 * latches + inputs; gate++) {
      int[] x = Words.of(3, unused -> pool.get(random.nextInt(pool.size())) ^ random.nextInt(2));
      int kind = random.nextInt(3);
      pool.add(
          kind == 0
              ? aig.and(x[0], x[1])
              : kind == 1 ? aig.xor(x[0], x[1]) : aig.choose(x[0], x[1], x[2]));
    }
    int[] counted = new Words(aig).incremented(Words.of(latches, aig::latch), aig.input(0));
    int counterBits = random.nextInt(Math.min(latches, 6) + 1);
    for (int i = 0; i < latches; i++) {
      aig.setNext(
          aig.latch(i), i < counterBits ? counted[i] : pool.get(random.nextInt(pool.size())));
    }
    for (int i = 1; i <= 3; i++) {
      aig.addOutput(pool.get(pool.size() - i));
    }
    return aig;
  }
}
