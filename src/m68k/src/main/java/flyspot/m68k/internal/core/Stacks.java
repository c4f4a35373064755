package flyspot.m68k.internal.core;

import flyspot.m68k.StackExtent;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The stacks that a program has used. From one load to the next, a stack pointer moves through a
 * range of values, and ranges that meet belong to one stack.
 */
final class Stacks {
  /** A program that keeps data in A7 would make ever more. */
  private static final int MOST = 1024;

  private final TreeMap<Integer, StackExtent> byTop = new TreeMap<>();

  Stacks copy() {
    Stacks copy = new Stacks();
    copy.byTop.putAll(byTop);
    return copy;
  }

  void add(int lowest, int top) {
    if (lowest >= top) {
      return;
    }
    Map.Entry<Integer, StackExtent> met = byTop.ceilingEntry(lowest);
    while (met != null && met.getValue().lowest() <= top) {
      lowest = Math.min(lowest, met.getValue().lowest());
      top = Math.max(top, met.getValue().top());
      byTop.remove(met.getKey());
      met = byTop.ceilingEntry(lowest);
    }
    byTop.put(top, new StackExtent(lowest, top));
    if (byTop.size() > MOST) {
      byTop.remove(
          Collections.min(byTop.values(), Comparator.comparingInt(StackExtent::bytes)).top());
    }
  }

  List<StackExtent> highestFirst() {
    return List.copyOf(byTop.descendingMap().values());
  }
}
