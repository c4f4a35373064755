package flyspot.verifier.internal.wiring;

import flyspot.verifier.internal.circ.Circuit.Wire;
import flyspot.verifier.internal.circ.Point;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Which points of a sheet the wires join. A port or a wire's end joins any wire that it lies on;
 * wires that only cross stay apart. Logisim first melts wires in line into one, and an end that
 * vanishes so joins nothing that crosses it.
 */
public final class Connections {
  /** Wires in line that overlap. */
  private record Run(int start, int end, int group) {}

  private final UnionFind groups = new UnionFind();
  private final Map<Integer, NavigableMap<Integer, Run>> rows = new HashMap<>();
  private final Map<Integer, NavigableMap<Integer, Run>> columns = new HashMap<>();
  private final Map<Point, Integer> groupOfPoint = new HashMap<>();

  public Connections(Collection<Wire> wires, Collection<Point> ports) {
    List<Wire> sorted = new ArrayList<>(withoutCovered(wires, ports));
    sorted.sort(Comparator.comparingInt(wire -> along(wire.from(), wire.isLevel())));
    sorted.forEach(this::addToRuns);
    endsOf(sorted)
        .forEach(
            (point, met) -> {
              if (!vanishes(point, met)) {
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
  public int groupOf(Point port) {
    return groups.find(groupOfPoint.getOrDefault(port, -1));
  }

  /** The same for one of the wires. */
  public int groupOf(Wire wire) {
    return groups.find(runsAt(wire.from(), wire.isLevel()).get(0).group);
  }

  /** The ports and wire ends, which join whatever they lie on. */
  public Set<Point> joints() {
    return groupOfPoint.keySet();
  }

  /** In how many of the four directions a wire leaves a joint. */
  public int wiresLeaving(Point joint) {
    int count = 0;
    for (boolean level : List.of(true, false)) {
      int place = along(joint, level);
      Point before = level ? joint.plus(-1, 0) : joint.plus(0, -1);
      count += runsAt(before, level).stream().anyMatch(run -> run.end >= place) ? 1 : 0;
      count += runsAt(joint, level).stream().anyMatch(run -> run.end > place) ? 1 : 0;
    }
    return count;
  }

  /** The group of any point; empty if it is neither a port nor on a wire. */
  Optional<Integer> groupAt(Point point) {
    return Optional.ofNullable(groupOfPoint.get(point))
        .or(() -> runsAt(point, true).stream().map(Run::group).findFirst())
        .or(() -> runsAt(point, false).stream().map(Run::group).findFirst())
        .map(groups::find);
  }

  boolean isOnWire(Point point) {
    return !runsAt(point, true).isEmpty() || !runsAt(point, false).isEmpty();
  }

  /** Two wires that alone leave a point the same way melt into the longer one. */
  private static Set<Wire> withoutCovered(Collection<Wire> wires, Collection<Point> ports) {
    Set<Wire> kept = new LinkedHashSet<>(wires);
    endsOf(wires)
        .forEach(
            (point, met) -> {
              Wire a = met.get(0);
              Wire b = met.get(met.size() - 1);
              boolean leaveAlike =
                  a.isLevel() == b.isLevel() && a.from().equals(point) == b.from().equals(point);
              if (met.size() == 2 && leaveAlike && !ports.contains(point)) {
                kept.remove(length(a) < length(b) ? a : b);
              }
            });
    return kept;
  }

  private static Map<Point, List<Wire>> endsOf(Collection<Wire> wires) {
    Map<Point, List<Wire>> ends = new HashMap<>();
    for (Wire wire : wires) {
      ends.computeIfAbsent(wire.from(), unused -> new ArrayList<>()).add(wire);
      ends.computeIfAbsent(wire.to(), unused -> new ArrayList<>()).add(wire);
    }
    return ends;
  }

  private static int length(Wire wire) {
    return along(wire.to(), wire.isLevel()) - along(wire.from(), wire.isLevel());
  }

  private void addToRuns(Wire wire) {
    boolean level = wire.isLevel();
    NavigableMap<Integer, Run> runs =
        (level ? rows : columns)
            .computeIfAbsent(along(wire.from(), !level), unused -> new TreeMap<>());
    int start = along(wire.from(), level);
    int end = along(wire.to(), level);
    Run last = runs.isEmpty() ? null : runs.lastEntry().getValue();
    if (last != null && last.end > start) {
      runs.put(last.start, new Run(last.start, Math.max(end, last.end), last.group));
    } else {
      runs.put(
          start,
          new Run(start, end, last != null && last.end == start ? last.group : groups.add(1)));
    }
  }

  private boolean vanishes(Point end, List<Wire> met) {
    boolean level = met.get(0).isLevel();
    if (met.stream().anyMatch(wire -> wire.isLevel() != level)) {
      return false;
    }
    Run run = runsAt(end, level).get(0);
    int place = along(end, level);
    boolean isSeam =
        met.size() == 2 && met.get(0).from().equals(end) != met.get(1).from().equals(end);
    return isSeam || (run.start < place && place < run.end);
  }

  private void attach(Point point) {
    int group = groupOfPoint.computeIfAbsent(point, unused -> groups.add(1));
    runsAt(point, true).forEach(run -> groups.join(group, run.group));
    runsAt(point, false).forEach(run -> groups.join(group, run.group));
  }

  /** The level or the upright run that a point lies on, if there is one. */
  private List<Run> runsAt(Point point, boolean level) {
    NavigableMap<Integer, Run> runs = (level ? rows : columns).get(along(point, !level));
    Map.Entry<Integer, Run> before = runs == null ? null : runs.floorEntry(along(point, level));
    return before != null && before.getValue().end >= along(point, level)
        ? List.of(before.getValue())
        : List.of();
  }

  private static int along(Point point, boolean level) {
    return level ? point.x() : point.y();
  }
}
