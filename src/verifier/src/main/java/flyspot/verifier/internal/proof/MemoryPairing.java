package flyspot.verifier.internal.proof;

import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Cones;
import flyspot.verifier.internal.aig.Ints;
import flyspot.verifier.internal.aig.Words;
import flyspot.verifier.internal.modelcheck.Effort;
import flyspot.verifier.internal.modelcheck.Prover;
import flyspot.verifier.internal.symbolic.DrawingCompiler.Machine;
import flyspot.verifier.internal.symbolic.Memories;
import flyspot.verifier.internal.symbolic.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Finds the <i>columns</i> of some drawings' RAMs that always hold the same; a column is one bit of
 * every word. A graph of one step keeps no contents: a read gives any value, but the same for one
 * address in all columns of a class. So it can do all that the drawings can, as long as the columns
 * of a class are equal. That is proved by induction, for an address that is an input: they start
 * equal, and stay so in each step. A class for which it fails is split.
 */
final class MemoryPairing {
  private static final int RANDOM_STEPS = 32;
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  private record Column(int side, Memories.Whole ram, int bit) {}

  private final List<Machine> sides;
  private final Effort effort;
  private final List<Column> columns = new ArrayList<>();

  /** By column, the first of its class. */
  private int[] leaders;

  MemoryPairing(List<Machine> sides, Effort effort) {
    this.sides = sides;
    this.effort = effort;
    for (int side = 0; side < sides.size(); side++) {
      for (Memories.Whole ram : sides.get(side).rams()) {
        for (int bit = 0; bit < ram.words().width(); bit++) {
          columns.add(new Column(side, ram, bit));
        }
      }
    }
    leaders = new int[columns.size()];
    split(column -> columns.get(column).ram.words().size());
  }

  /** One step of all sides in one graph, under the present classes. */
  final class Step {
    final Aig aig = new Aig();
    private final List<Run> runs = new ArrayList<>();

    /** By class, the addresses read so far, and what is there. */
    private final Map<Integer, Map<List<Integer>, Integer>> reads = new HashMap<>();

    /** Adds the next side. */
    Run add(Consumer<Run> move) {
      int side = runs.size();
      runs.add(sides.get(side).stepIn(aig, (ram, address) -> wordAt(side, ram, address), move));
      return runs.get(side);
    }

    /** Whether the classes hold. If not, some were split, and this step is void. */
    boolean confirmsClasses() {
      int[] address = aig.addInputs(Integer.SIZE);
      List<Run> starts = sides.stream().map(side -> side.startIn(aig)).toList();
      int[] first = bitsAt(starts, address);
      int[] next = bitsAt(runs, address);
      if (splitByRandomRuns()) {
        return false;
      }
      IntFunction<Integer> strays =
          i -> aig.or(aig.xor(first[i], first[leaders[i]]), aig.xor(next[i], next[leaders[i]]));
      Optional<Prover.Refutation> found =
          Prover.refute(Cones.of(aig, Words.of(leaders.length, strays::apply)), effort);
      if (found.isPresent()) {
        BitSet highFirst = found.get().witness().outputsOf(Cones.of(aig, first));
        BitSet highNext = found.get().witness().outputsOf(Cones.of(aig, next));
        split(column -> List.of(highFirst.get(column), highNext.get(column)));
      }
      return found.isEmpty();
    }

    /** A random address would hardly ever be one that was written, so it looks at those. */
    private boolean splitByRandomRuns() {
      List<int[]> probes = new ArrayList<>();
      for (int side = 0; side < sides.size(); side++) {
        for (Memories.Whole ram : sides.get(side).rams()) {
          runs.get(side).addressesWritten(ram).stream()
              .limit(1)
              .forEach(at -> probes.add(bitsAt(runs, at)));
        }
      }
      SplittableRandom random = new SplittableRandom(0);
      long[] values = new long[aig.size()];
      long[] hashes = new long[leaders.length];
      for (int step = 0; step < RANDOM_STEPS; step++) {
        for (int input = 0; input < aig.inputCount(); input++) {
          values[Aig.nodeOf(aig.input(input))] = random.nextLong();
        }
        aig.evaluate(values);
        for (int[] bits : probes) {
          Arrays.setAll(hashes, i -> hashes[i] * SPREAD + Aig.valueOf(values, bits[i]));
        }
        aig.advance(values);
      }
      return split(column -> hashes[column]);
    }

    private int[] bitsAt(List<Run> states, int[] address) {
      Ints bits = new Ints();
      for (int side = 0; side < sides.size(); side++) {
        for (Memories.Whole ram : sides.get(side).rams()) {
          int[] inside = Words.resized(address, ram.words().addressBits(), false);
          IntStream.of(states.get(side).wordAt(ram, inside)).forEach(bits::add);
        }
      }
      return bits.toArray();
    }

    private int[] wordAt(int side, Memories.Whole ram, int[] address) {
      int first = columns.indexOf(new Column(side, ram, 0));
      return Words.of(ram.words().width(), bit -> bitAt(leaders[first + bit], address));
    }

    private int bitAt(int leader, int[] address) {
      Map<List<Integer>, Integer> earlier =
          reads.computeIfAbsent(leader, unused -> new LinkedHashMap<>());
      List<Integer> place = IntStream.of(address).boxed().toList();
      if (!earlier.containsKey(place)) {
        int bit = aig.addInput();
        for (Map.Entry<List<Integer>, Integer> read : earlier.entrySet()) {
          int isSame = new Words(aig).equal(address, Words.of(address.length, read.getKey()::get));
          bit = aig.choose(isSame, read.getValue(), bit);
        }
        earlier.put(place, bit);
      }
      return earlier.getOrDefault(place, Aig.FALSE);
    }
  }

  /** Parts the columns of a class that have different marks. False if there are none. */
  private boolean split(IntFunction<Object> markOf) {
    Map<List<Object>, Integer> firsts = new HashMap<>();
    int[] before = leaders;
    leaders =
        Words.of(
            before.length,
            i -> firsts.computeIfAbsent(List.of(before[i], markOf.apply(i)), unused -> i));
    return !Arrays.equals(before, leaders);
  }
}
