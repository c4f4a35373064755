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
  final List<Memories.Whole> wholeRams;
  final byte[] powerOnLevels;
  final int[] delays;
  final int stepLimit;

  /** By slot, the element that works it out from others; NONE for one that holds its level. */
  final int[] sourceOf;

  final int[][] watchersOf;

  /** The longest way through logic, in gate delays. */
  final int longestPath;

  private final BitSet setFromOutside = new BitSet();

  /** An element of each loop of logic. It holds its levels, as a memory does. */
  private final BitSet closesLoop = new BitSet();

  Network(
      List<Element> elements,
      Terminals terminals,
      List<Memories.Whole> wholeRams,
      byte[] powerOnLevels,
      int[] delays,
      int stepLimit) {
    this.terminals = terminals;
    terminals.inputs.stream().flatMapToInt(IntStream::of).forEach(setFromOutside::set);
    setFromOutside.set(terminals.clock);
    this.elements = elements;
    this.wholeRams = wholeRams;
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
    cutLoops();
    longestPath = longestPath();
  }

  boolean hasLoops() {
    return !closesLoop.isEmpty();
  }

  boolean holdsItsLevels(int element) {
    return closesLoop.get(element) || elements.get(element).kind == Element.Kind.MEMORY;
  }

  boolean isSetFromOutside(int slot) {
    return setFromOutside.get(slot);
  }

  /**
   * The slots that hold a level and can change it: not a whole RAM, or a net that nothing drives.
   */
  int[] changeableHeldSlots() {
    BitSet isWhole = new BitSet();
    wholeRams.forEach(ram -> isWhole.set(ram.slot()));
    IntStream ofMemory =
        IntStream.range(0, elements.size())
            .filter(this::holdsItsLevels)
            .flatMap(element -> IntStream.of(elements.get(element).drivers))
            .filter(slot -> !isWhole.get(slot));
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

  /** Goes backward, depth first. A step to an element of the present path closes a loop. */
  private void cutLoops() {
    int[] followed = new int[elements.size()];
    BitSet onPath = new BitSet();
    Ints path = new Ints();
    for (int start = 0; start < followed.length; start++) {
      path.add(start);
      while (!path.isEmpty()) {
        int element = path.last();
        int[] watched = elements.get(element).watched;
        onPath.set(element, followed[element] < watched.length);
        if (!onPath.get(element)) {
          path.removeLast();
          continue;
        }
        int source = sourceOf[watched[followed[element]++]];
        if (source != NONE && onPath.get(source)) {
          closesLoop.set(source);
          IntStream.of(elements.get(source).drivers).forEach(driver -> sourceOf[driver] = NONE);
        } else if (source != NONE) {
          path.add(source);
        }
      }
    }
  }

  /** Takes the logic away in the order of the signals' flow. */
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

    return longest;
  }
}
