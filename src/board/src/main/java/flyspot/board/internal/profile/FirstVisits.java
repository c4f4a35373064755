package flyspot.board.internal.profile;

import flyspot.board.Profile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** When each chain of calls first ran, so that a flame graph can lead into the run. */
public final class FirstVisits {
  private final Map<CallTree.Node, Long> cycles = new LinkedHashMap<>();

  /** To be called at the start, and after each call, return and jump to another function. */
  public void note(CallStack stack, long cycle) {
    cycles.putIfAbsent(stack.running(), cycle);
  }

  /** A function that ran no instruction of its own leads to the first of its callees. */
  public String flameGraph(Profile profile) {
    Map<List<String>, Long> byPath = new HashMap<>();
    cycles.forEach(
        (node, cycle) -> {
          List<String> path = pathTo(node);
          byPath.put(path, cycle);
          int depth = path.size() - 1;
          while (depth >= 0 && byPath.putIfAbsent(path.subList(0, depth), cycle) == null) {
            depth--;
          }
        });
    return FlameGraph.draw(profile, byPath);
  }

  private static List<String> pathTo(CallTree.Node node) {
    List<String> names = new ArrayList<>();
    for (CallTree.Node at = node; !at.parent().equals(at); at = at.parent()) {
      names.add(0, at.name());
    }
    return names;
  }
}
