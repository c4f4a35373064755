package flyspot.board.internal.bound;

import flyspot.board.internal.memory.AddressSpace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A function's instructions in the order in which they are run. Each comes after all that lead to
 * it, but for the way back in a loop, and a loop's instructions stand together. A loop with several
 * ways in is no exception.
 */
final class FlowGraph {
  /** A loop, with the loop round it. */
  static final class Loop {
    final int head;
    final @Nullable Loop outer;

    /** The places of its head, and of the stop after its body where the ways back meet. */
    final int first;

    int last;

    Loop(int head, @Nullable Loop outer, int first) {
      this.head = head;
      this.outer = outer;
      this.first = first;
    }

    boolean holds(int place) {
      return place >= first && place <= last;
    }
  }

  /** An instruction and its innermost loop. A loop's stop has no instruction. */
  record Node(@Nullable Operation operation, @Nullable Loop loop) {}

  final List<Node> nodes = new ArrayList<>();
  private final Map<Integer, Integer> placeOfAddress = new HashMap<>();
  private final Map<Integer, Operation> operations = new HashMap<>();
  private final Map<Integer, List<Integer>> successors = new HashMap<>();
  private final Map<Integer, List<Integer>> predecessors = new HashMap<>();

  /** The jumps give the targets that have been found for indirect ones, by their addresses. */
  FlowGraph(int entry, AddressSpace memory, Map<Integer, Set<Integer>> jumps) {
    Deque<Integer> open = new ArrayDeque<>(List.of(entry));
    while (!open.isEmpty()) {
      int address = open.pop();
      if (!operations.containsKey(address)) {
        Operation operation = Operation.at(address, memory);
        List<Integer> next =
            jumps.containsKey(address) ? List.copyOf(jumps.get(address)) : operation.successors();
        operations.put(address, operation);
        successors.put(address, next);
        next.forEach(
            target ->
                predecessors.computeIfAbsent(target, unused -> new ArrayList<>()).add(address));
        open.addAll(next);
      }
    }
    arrange(List.of(entry), new HashSet<>(operations.keySet()), null);
  }

  /**
   * Where a step from one place to an address leads: back to a loop's head, to that loop's stop.
   */
  int placeOf(int address, int from) {
    int place = Objects.requireNonNull(placeOfAddress.get(address));
    return place <= from ? Objects.requireNonNull(nodes.get(place).loop).last : place;
  }

  boolean leadsTo(int jump, Set<Integer> targets) {
    return successors.getOrDefault(jump, List.of()).containsAll(targets);
  }

  /** Adds these instructions, group by group of those that lead to each other. */
  private void arrange(List<Integer> starts, Set<Integer> members, @Nullable Loop loop) {
    List<Integer> finished = finishingOrder(starts, new HashSet<>(members), successors);
    Collections.reverse(finished);
    for (int head : finished) {
      List<Integer> group = finishingOrder(List.of(head), members, predecessors);
      if (group.isEmpty()) {
        continue;
      }
      List<Integer> next = successors.getOrDefault(head, List.of());
      Loop inner =
          group.size() > 1 || next.contains(head) ? new Loop(head, loop, nodes.size()) : null;
      placeOfAddress.put(head, nodes.size());
      nodes.add(new Node(operations.get(head), inner == null ? loop : inner));
      if (inner != null) {
        Set<Integer> body = new HashSet<>(group);
        body.remove(head);
        arrange(next, body, inner);
        inner.last = nodes.size();
        nodes.add(new Node(null, inner));
      }
    }
  }

  /** A depth-first search among the unvisited, which it takes out of that set. */
  private static List<Integer> finishingOrder(
      List<Integer> starts, Set<Integer> unvisited, Map<Integer, List<Integer>> edges) {
    List<Integer> finished = new ArrayList<>();
    Deque<Integer> path = new ArrayDeque<>();
    Deque<Iterator<Integer>> open = new ArrayDeque<>(List.of(starts.iterator()));
    while (!open.isEmpty()) {
      if (open.element().hasNext()) {
        int next = open.element().next();
        if (unvisited.remove(next)) {
          path.push(next);
          open.push(edges.getOrDefault(next, List.of()).iterator());
        }
      } else {
        open.pop();
        if (!path.isEmpty()) {
          finished.add(path.pop());
        }
      }
    }
    return finished;
  }
}
