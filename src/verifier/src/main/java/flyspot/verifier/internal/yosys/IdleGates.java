package flyspot.verifier.internal.yosys;

import flyspot.verifier.internal.yosys.Netlist.Cell;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Takes out the gates that spread an x over a sum, wherever no x can get to them. */
final class IdleGates {
  private IdleGates() {}

  static void removeFrom(Netlist module) {
    List<Cell> cells = module.cells();
    Set<String> doubtful = mayBeUndefined(module);
    List<Cell> xors = cells.stream().filter(cell -> cell.type().equals("$_XOR_")).toList();
    Set<String> zeros = new HashSet<>();
    xors.stream()
        .filter(xor -> xor.net("A").equals(xor.net("B")) && !doubtful.contains(xor.output()))
        .forEach(xor -> zeros.add(xor.output()));
    Map<String, String> same = new HashMap<>();
    xors.stream()
        .filter(xor -> zeros.contains(xor.net("B")) && !doubtful.contains(xor.output()))
        .forEach(xor -> same.put(xor.output(), xor.net("A")));
    cells.removeIf(cell -> same.containsKey(cell.output()));
    UnaryOperator<String> origin =
        net -> {
          String first = net;
          while (same.containsKey(first)) {
            first = same.getOrDefault(first, first);
          }
          return first;
        };
    cells.forEach(cell -> cell.nets().replaceAll((pin, net) -> origin.apply(net)));
    module.outputs().values().forEach(nets -> nets.replaceAll(origin));

    Map<String, List<String>> sources = new HashMap<>();
    cells.forEach(cell -> listAt(sources, cell.output()).addAll(cell.inputs()));
    Set<String> needed = closure(flat(module.outputs()), net -> listAt(sources, net));
    // A cell of an unknown kind has no output here, and stays to be refused.
    needed.add("");
    cells.removeIf(cell -> !needed.contains(cell.output()));
  }

  /** All that an x, a z, a wire without a driver or a loop of gates feeds. */
  private static Set<String> mayBeUndefined(Netlist module) {
    Map<String, List<String>> fed = new HashMap<>();
    Map<String, Integer> waiting = new HashMap<>();
    List<String> starts = flat(module.inputs());
    starts.addAll(List.of("$true", "$false"));
    for (Cell cell : module.cells()) {
      cell.inputs().forEach(net -> listAt(fed, net).add(cell.output()));
      if (cell.isRegister()) {
        starts.add(cell.output());
      } else if (!cell.type().equals("$_TBUF_")) {
        waiting.merge(cell.output(), cell.inputs().size(), Integer::sum);
      }
    }
    Set<String> settled =
        closure(
            starts,
            net ->
                listAt(fed, net).stream()
                    .filter(next -> waiting.merge(next, -1, Integer::sum) == 0)
                    .toList());
    return closure(
        fed.keySet().stream().filter(net -> !settled.contains(net)).toList(),
        net -> listAt(fed, net));
  }

  private static Set<String> closure(
      Collection<String> starts, Function<String, List<String>> next) {
    Set<String> reached = new HashSet<>(starts);
    for (Deque<String> open = new ArrayDeque<>(reached); !open.isEmpty(); ) {
      next.apply(open.remove()).stream().filter(reached::add).forEach(open::add);
    }
    return reached;
  }

  private static List<String> listAt(Map<String, List<String>> lists, String net) {
    return lists.computeIfAbsent(net, unused -> new ArrayList<>());
  }

  private static List<String> flat(Map<String, List<String>> ports) {
    return new ArrayList<>(ports.values().stream().flatMap(List::stream).toList());
  }
}
