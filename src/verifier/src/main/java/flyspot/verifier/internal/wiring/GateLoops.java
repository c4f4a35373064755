package flyspot.verifier.internal.wiring;

import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.ports.Port;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the loops of gates that can be run without bringing in any further state or part. */
final class GateLoops {
  private GateLoops() {}

  /** The gates on such loops or fed by them, besides the parts that are run anyway. */
  static List<Component> in(Sheet sheet, Predicate<Component> isRun) {
    List<Component> idle =
        sheet.circuit().components().stream()
            .filter(
                part -> !isRun.test(part) && !part.name().matches("Constant|Power|Ground|Clock"))
            .toList();
    // The graph's first nodes are the idle parts, and the others the nets.
    List<List<Integer>> next = new ArrayList<>();
    IntStream.range(0, idle.size() + sheet.netCount())
        .forEach(node -> next.add(new ArrayList<>(0)));
    int[] waiting = new int[next.size()];
    Deque<Integer> open = new ArrayDeque<>();
    for (int node = 0; node < idle.size(); node++) {
      Component part = idle.get(node);
      for (Port port : sheet.portsOf(part)) {
        for (int net : port.drives() || port.reads() ? sheet.busAt(port.at()).nets() : new int[0]) {
          int to = port.drives() ? idle.size() + net : node;
          next.get(port.drives() ? node : idle.size() + net).add(to);
          waiting[to]++;
        }
      }
      if (!part.library().equals("#Gates") || !sheet.knowsPortsOf(part)) {
        open.add(node);
      }
    }
    BitSet dropped = new BitSet();
    // What a part of another kind feeds is dropped with it.
    while (!open.isEmpty()) {
      int node = open.remove();
      if (!dropped.get(node)) {
        dropped.set(node);
        open.addAll(next.get(node));
      }
    }
    // Taking the rest away in the order of the signal's flow leaves what loops feed.
    IntStream.range(0, waiting.length).filter(node -> waiting[node] == 0).forEach(open::add);
    while (!open.isEmpty()) {
      int node = open.remove();
      dropped.set(node);
      for (int to : next.get(node)) {
        if (--waiting[to] == 0) {
          open.add(to);
        }
      }
    }
    return IntStream.range(0, idle.size())
        .filter(node -> !dropped.get(node))
        .mapToObj(idle::get)
        .toList();
  }
}
