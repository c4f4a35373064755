package flyspot.board;

import flyspot.board.internal.profile.FlameGraph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Where the cycles went: a tree of calls. The root is named {@code all} and is no function.
 *
 * @param ownCycles spent in this function itself, along this chain of calls
 */
public record Profile(String name, long calls, long ownCycles, List<Profile> callees) {
  public static final Profile EMPTY = new Profile("all", 0, 0, List.of());

  private static final String STAGE_PREFIX = "stage_";

  /**
   * One function, over all its callers.
   *
   * @param totalCycles with the functions that it called; a recursion counts once
   */
  public record Function(String name, long calls, long ownCycles, long totalCycles) {
    private Function plus(Function other) {
      return new Function(
          name, calls + other.calls, ownCycles + other.ownCycles, totalCycles + other.totalCycles);
    }
  }

  public Profile {
    callees = List.copyOf(callees);
  }

  public long totalCycles() {
    long total = ownCycles;
    for (Profile callee : callees) {
      total += callee.totalCycles();
    }
    return total;
  }

  /** The sum of two profiles. */
  public Profile plus(Profile other) {
    Map<String, Profile> merged = new LinkedHashMap<>();
    callees.forEach(callee -> merged.put(callee.name, callee));
    other.callees.forEach(callee -> merged.merge(callee.name, callee, Profile::plus));
    return new Profile(
        name, calls + other.calls, ownCycles + other.ownCycles, new ArrayList<>(merged.values()));
  }

  /** The functions, those with the most cycles of their own first. */
  public List<Function> functions() {
    Map<String, Function> byName = new LinkedHashMap<>();
    callees.forEach(callee -> callee.gather(byName, new HashSet<>()));
    return byName.values().stream()
        .sorted(Comparator.comparingLong(Function::ownCycles).reversed())
        .toList();
  }

  /**
   * Cycles by stage. A cycle belongs to the innermost function named {@code stage_NAME} on the call
   * stack. Outside all stages it belongs to {@code interrupts} or to {@code other}.
   */
  public Map<String, Long> stages() {
    Map<String, Long> cycles = new LinkedHashMap<>();
    for (Profile root : callees) {
      root.gatherStages(cycles, root.name.startsWith("on_") ? "interrupts" : "other");
    }
    for (String last : List.of("interrupts", "other")) {
      Long moved = cycles.remove(last);
      if (moved != null) {
        cycles.put(last, moved);
      }
    }
    return cycles;
  }

  /** The tree as a flame graph in SVG. */
  public String flameGraph() {
    return FlameGraph.draw(this);
  }

  private void gather(Map<String, Function> byName, Set<String> callers) {
    boolean outermost = callers.add(name);
    byName.merge(
        name, new Function(name, calls, ownCycles, outermost ? totalCycles() : 0), Function::plus);
    callees.forEach(callee -> callee.gather(byName, callers));
    if (outermost) {
      callers.remove(name);
    }
  }

  private void gatherStages(Map<String, Long> cycles, String outer) {
    // The compiler names its copies of a function stage_match.part.0 and the like.
    String stage =
        name.startsWith(STAGE_PREFIX)
            ? name.substring(STAGE_PREFIX.length()).replaceFirst("\\..*", "")
            : outer;
    cycles.merge(stage, ownCycles, Long::sum);
    callees.forEach(callee -> callee.gatherStages(cycles, stage));
  }
}
