package flyspot.verifier.internal.builtin;

import flyspot.verifier.internal.circ.Circuit.Wire;
import flyspot.verifier.internal.circ.Point;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Which points of a sheet the wires join. A port or a wire's end joins any wire that it lies on;
 * wires that only cross stay apart.
 */
final class Connections {
  /** Wires in line that touch or overlap. */
  private record Run(int end, int group) {}

  private final UnionFind groups = new UnionFind();
  private final Map<Integer, NavigableMap<Integer, Run>> rows = new HashMap<>();
  private final Map<Integer, NavigableMap<Integer, Run>> columns = new HashMap<>();
  private final Map<Point, Integer> groupOfPoint = new HashMap<>();

  Connections(Collection<Wire> wires, Collection<Point> ports) {
    List<Wire> sorted = new ArrayList<>(wires);
    sorted.sort(Comparator.comparingInt(w -> w.isLevel() ? w.from().x() : w.from().y()));
    Map<Point, List<Wire>> ends = new HashMap<>();
    for (Wire wire : sorted) {
      if (wire.isLevel()) {
        extend(rows, wire.from().y(), wire.from().x(), wire.to().x());
      } else {
        extend(columns, wire.from().x(), wire.from().y(), wire.to().y());
      }
      ends.computeIfAbsent(wire.from(), unused -> new ArrayList<>()).add(wire);
      ends.computeIfAbsent(wire.to(), unused -> new ArrayList<>()).add(wire);
    }
    ends.forEach(
        (point, met) -> {
          // Logisim melts two wires in line into one, so their seam joins nothing that crosses it.
          if (met.size() != 2 || met.get(0).isLevel() != met.get(1).isLevel()) {
            attach(point);
          }
        });
    ports.forEach(this::attach);
  }

  /** Joins two ports, as tunnels do. */
  void join(Point a, Point b) {
    groups.join(groupOf(a), groupOf(b));
  }

  /** A number that is the same for all ports that are joined. */
  int groupOf(Point port) {
    return groups.find(groupOfPoint.getOrDefault(port, -1));
  }

  boolean isOnWire(Point point) {
    return runAt(rows, point.y(), point.x()) >= 0 || runAt(columns, point.x(), point.y()) >= 0;
  }

  private void extend(
      Map<Integer, NavigableMap<Integer, Run>> lines, int line, int start, int end) {
    NavigableMap<Integer, Run> runs = lines.computeIfAbsent(line, unused -> new TreeMap<>());
    Map.Entry<Integer, Run> last = runs.lastEntry();
    if (last != null && last.getValue().end >= start) {
      runs.put(last.getKey(), new Run(Math.max(end, last.getValue().end), last.getValue().group));
    } else {
      runs.put(start, new Run(end, groups.add(1)));
    }
  }

  private void attach(Point point) {
    int group = groupOfPoint.computeIfAbsent(point, unused -> groups.add(1));
    int[] runs = {runAt(rows, point.y(), point.x()), runAt(columns, point.x(), point.y())};
    for (int run : runs) {
      if (run >= 0) {
        groups.join(group, run);
      }
    }
  }

  private static int runAt(Map<Integer, NavigableMap<Integer, Run>> lines, int line, int place) {
    NavigableMap<Integer, Run> runs = lines.get(line);
    Map.Entry<Integer, Run> run = runs == null ? null : runs.floorEntry(place);
    return run != null && run.getValue().end >= place ? run.getValue().group : -1;
  }
}
