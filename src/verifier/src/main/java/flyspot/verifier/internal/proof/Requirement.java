package flyspot.verifier.internal.proof;

import flyspot.kernel.table.StateTable;
import flyspot.kernel.table.StateTable.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A table with numbered states, from 0 for reset. With Moore timing a state also owes outputs. */
final class Requirement {
  /** As a next state: nothing more is required. */
  static final int FREE = -1;

  private static final int MAX_REMEMBERED = 1 << 17;
  private static final Step OPEN = new Step(StateTable.ANY, 0, 0);

  /** What one clock must give. A clock that the table does not cover is not {@code tried}. */
  record Demand(int next, long outputs, long cared, boolean tried) {}

  private record State(String name, long owed, long owedCared) {}

  private final StateTable table;
  private final boolean moore;
  private final List<State> states = new ArrayList<>();
  private final Map<State, Integer> numbers = new HashMap<>();
  private final Map<Long, Demand> remembered = new HashMap<>();

  Requirement(StateTable table, boolean moore) {
    this.table = table;
    this.moore = moore;
    numberOf(new State(table.resetState(), 0, 0));
  }

  String nameOf(int state) {
    return states.get(state).name;
  }

  Demand at(int state, int input) {
    long key = (long) state << table.inputs().size() | input;
    Demand demand = remembered.get(key);
    if (demand == null) {
      demand = workOut(states.get(state), input);
      if (remembered.size() < MAX_REMEMBERED) {
        remembered.put(key, demand);
      }
    }
    return demand;
  }

  private Demand workOut(State state, int input) {
    Optional<Step> row =
        state.name.equals(StateTable.ANY) ? Optional.empty() : table.step(state.name, input);
    Step step = row.orElse(OPEN);
    State next =
        moore ? new State(step.next(), step.outputs(), step.cared()) : new State(step.next(), 0, 0);
    int number = next.name.equals(StateTable.ANY) && next.owedCared == 0 ? FREE : numberOf(next);
    return moore
        ? new Demand(number, state.owed, state.owedCared, row.isPresent() || state.owedCared != 0)
        : new Demand(number, step.outputs(), step.cared(), row.isPresent());
  }

  private int numberOf(State state) {
    int number = numbers.computeIfAbsent(state, unused -> states.size());
    if (number == states.size()) {
      states.add(state);
    }
    return number;
  }
}
