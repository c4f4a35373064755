package flyspot.verifier.internal.symbolic;

import flyspot.verifier.internal.aig.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The elements of a drawing, with who drives and who watches each slot. Nobody changes it. */
final class Network {
  static final int NONE = -1;

  /** The cells of each input and of the Clock parts, and the nets of all outputs. */
  record Terminals(List<int[]> inputs, int clock, List<Integer> outputs) {}

  final List<Element> elements;
  final Terminals terminals;
  final byte[] powerOnLevels;
  final int[] delays;
  final int stepLimit;

  /** By slot, the element that works it out from others; NONE for one that holds its level. */
  final int[] sourceOf;

  final int[][] watchersOf;

  /** The longest way through logic, in gate delays. */
  final int longestPath;

  private final BitSet setFromOutside = new BitSet();

  Network(
      List<Element> elements,
      Terminals terminals,
      byte[] powerOnLevels,
      int[] delays,
      int stepLimit) {
    this.terminals = terminals;
    terminals.inputs.stream().flatMapToInt(IntStream::of).forEach(setFromOutside::set);
    setFromOutside.set(terminals.clock);
    this.elements = elements;
    this.powerOnLevels = powerOnLevels;
    this.delays = delays;
    this.stepLimit = stepLimit;
    sourceOf = new int[powerOnLevels.length];
    Arrays.fill(sourceOf, NONE);
    int[] counts = new int[sourceOf.length];
    for (int i = 0; i < elements.size(); i++) {
      Element element = elements.get(i);
      for (int driver : element.drivers) {
        sourceOf[driver] = element.kind == Element.Kind.MEMORY ? NONE : i;
      }
      for (int slot : element.watched) {
        counts[slot]++;
      }
    }
    watchersOf = new int[counts.length][];
    Arrays.setAll(watchersOf, slot -> new int[counts[slot]]);
    for (int i = 0; i < elements.size(); i++) {
      for (int slot : elements.get(i).watched) {
        watchersOf[slot][--counts[slot]] = i;
      }
    }
    longestPath = longestPath();
  }

  boolean isSetFromOutside(int slot) {
    return setFromOutside.get(slot);
  }

  /** The slots that hold a level and can change it: all but the nets that nothing drives. */
  int[] changeableHeldSlots() {
    IntStream ofMemory =
        elements.stream()
            .filter(element -> element.kind == Element.Kind.MEMORY)
            .flatMapToInt(element -> IntStream.of(element.drivers));
    return IntStream.concat(setFromOutside.stream(), ofMemory).sorted().distinct().toArray();
  }

  /** Marks the logic that a slot depends on. */
  void markCone(int slot, boolean[] marked) {
    Ints open = new Ints();
    open.add(slot);
    while (!open.isEmpty()) {
      int source = sourceOf[open.removeLast()];
      if (source != NONE && !marked[source]) {
        marked[source] = true;
        IntStream.of(elements.get(source).watched).forEach(open::add);
      }
    }
  }

  /** Takes the logic away in the order of the signals' flow, which leaves exactly the loops. */
  private int longestPath() {
    int[] waiting = new int[elements.size()];
    int[] arrival = new int[elements.size()];
    Ints ready = new Ints();
    for (int i = 0; i < waiting.length; i++) {
      for (int slot : elements.get(i).watched) {
        waiting[i] += sourceOf[slot] == NONE ? 0 : 1;
      }
      if (waiting[i] == 0) {
        ready.add(i);
      }
    }
    int longest = 0;
    while (!ready.isEmpty()) {
      int element = ready.removeLast();
      for (int driver : elements.get(element).drivers) {
        int time = arrival[element] + delays[driver];
        longest = Math.max(longest, time);
        for (int watcher : sourceOf[driver] == NONE ? new int[0] : watchersOf[driver]) {
          arrival[watcher] = Math.max(arrival[watcher], time);
          if (--waiting[watcher] == 0) {
            ready.add(watcher);
          }
        }
      }
    }
    if (IntStream.of(waiting).anyMatch(count -> count > 0)) {
      throw new NotCompilable("it has a loop of gates");
    }
    return longest;
  }
}
