package flyspot.verifier.internal.modelcheck;

import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** The inputs that make the one output of a graph without latches 1. */
public final class Solutions {
  private final Aig aig;
  private final Sat sat;
  private final int output;

  public Solutions(Aig aig, Effort effort) {
    this.aig = aig;
    sat = new Sat(aig, effort);
    output = aig.outputs()[0];
  }

  /** Whether there is one in which this input has this level. */
  public boolean allow(int input, boolean high) {
    return sat.isPossible(output, literalOf(input, high));
  }

  /** One that keeps many of the wanted levels; empty if there is none at all. */
  public Optional<BitSet> near(BitSet wanted, SplittableRandom random) {
    List<Integer> kept = new ArrayList<>();
    for (int input = 0; input < aig.inputCount(); input++) {
      // The order decides which inputs the solver blames, and so which solutions are met.
      kept.add(random.nextInt(input + 1), literalOf(input, wanted.get(input)));
    }
    while (!sat.isPossible(Words.of(kept.size() + 1, i -> i == 0 ? output : kept.get(i - 1)))) {
      List<Integer> blamed = kept.stream().filter(sat::isBlamed).toList();
      if (blamed.isEmpty()) {
        return Optional.empty();
      }
      kept.remove(blamed.get(random.nextInt(blamed.size())));
    }
    BitSet found = new BitSet();
    for (int input = 0; input < aig.inputCount(); input++) {
      found.set(input, sat.value(aig.input(input)));
    }
    return Optional.of(found);
  }

  private int literalOf(int input, boolean high) {
    return high ? aig.input(input) : Aig.not(aig.input(input));
  }
}
