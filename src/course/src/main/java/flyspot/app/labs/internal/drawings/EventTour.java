package flyspot.app.labs.internal.drawings;

import flyspot.kernel.BadInputException;
import flyspot.kernel.table.StateTable;
import flyspot.verifier.Drawing;
import flyspot.verifier.DrawnMachine;
import flyspot.verifier.VerifyOptions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * For each row of a state table that raises an output, the shortest inputs from reset through it.
 */
final class EventTour {
  private static final int MOST_EVENTS = 200;

  private final StateTable table;
  private final boolean moore;
  private final List<List<Integer>> walks = new ArrayList<>();

  EventTour(StateTable table, boolean moore) {
    this.table = table;
    this.moore = moore;
    Map<String, List<Integer>> ways = new HashMap<>(Map.of(table.resetState(), List.of()));
    Deque<String> open = new ArrayDeque<>(ways.keySet());
    while (!open.isEmpty() && walks.size() < MOST_EVENTS) {
      String state = open.removeFirst();
      for (StateTable.Row row : table.rows()) {
        if (row.from().equals(state) || row.from().equals(StateTable.ANY)) {
          List<Integer> way = new ArrayList<>(Objects.requireNonNull(ways.get(state)));
          way.add((int) Long.parseLong("0" + row.inputs().replace('-', '0'), 2));
          if (row.outputs().contains("1")) {
            walks.add(way);
          }
          if (!row.to().equals(StateTable.ANY) && ways.putIfAbsent(row.to(), way) == null) {
            open.addLast(row.to());
          }
        }
      }
    }
    if (walks.isEmpty()) {
      walks.add(List.of(0));
    }
  }

  int size() {
    return walks.size();
  }

  /** The walks in which every output of a drawing is right at every clock. */
  int rightIn(Drawing drawing, VerifyOptions options) {
    int right = 0;
    try (DrawnMachine machine = DrawnMachine.open(drawing, table, options)) {
      for (List<Integer> walk : walks) {
        machine.reset();
        right += isRight(machine, walk) ? 1 : 0;
      }
    } catch (BadInputException stuck) {
      // The proof's feedback names the floating output or the oscillation; the walks so far count.
    }
    return right;
  }

  private boolean isRight(DrawnMachine machine, List<Integer> walk) {
    List<Long> outputs = new ArrayList<>();
    walk.forEach(inputs -> outputs.add(machine.clock(inputs)));
    if (moore) {
      outputs.add(machine.clock(0));
      outputs.remove(0);
    }
    String state = table.resetState();
    for (int clock = 0; clock < walk.size(); clock++) {
      StateTable.Step step = table.step(state, walk.get(clock)).orElseThrow();
      if (((outputs.get(clock) ^ step.outputs()) & step.cared()) != 0) {
        return false;
      }
      state = step.next();
    }
    return true;
  }
}
