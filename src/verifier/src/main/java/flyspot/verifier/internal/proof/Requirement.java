package flyspot.verifier.internal.proof;

import flyspot.kernel.table.StateTable;
import flyspot.kernel.table.StateTable.Step;
import flyspot.verifier.CheckKind;
import flyspot.verifier.Counterexample.Clock;
import flyspot.verifier.internal.bench.Outputs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a table demands of each move of a check; {@link Bench#play} says what a move is. States are
 * numbered from 0 for reset. With Moore timing a state also owes outputs.
 */
public final class Requirement {
  /** As a next state: nothing more is required. */
  static final int FREE = -1;

  private static final int MAX_REMEMBERED = 1 << 17;
  private static final Step OPEN = new Step(StateTable.ANY, 0, 0);

  /** The edge on which the clock check moves the table. */
  public enum Edge {
    RISING,
    FALLING
  }

  /** What one move must give. A move that the table does not cover is not {@code tried}. */
  record Demand(int next, long outputs, long cared, boolean tried) {}

  private record State(String name, long owed, long owedCared, boolean clockHigh) {}

  private final StateTable table;
  private final boolean moore;
  private final CheckKind check;
  private final Edge edge;
  private final int combinations;
  private final List<State> states = new ArrayList<>();
  private final Map<State, Integer> numbers = new HashMap<>();
  private final Map<Long, Demand> remembered = new HashMap<>();

  Requirement(StateTable table, boolean moore, CheckKind check, Edge edge) {
    this.table = table;
    this.moore = moore;
    this.check = check;
    this.edge = edge;
    combinations = 1 << table.inputs().size();
    numberOf(new State(table.resetState(), 0, 0, false));
  }

  int outputCount() {
    return table.outputs().size();
  }

  Demand at(int state, int move) {
    long key = 2L * state * combinations + move;
    Demand demand = remembered.get(key);
    if (demand == null) {
      demand = workOut(states.get(state), move % combinations, move >= combinations);
      if (remembered.size() < MAX_REMEMBERED) {
        remembered.put(key, demand);
      }
    }
    return demand;
  }

  /** A move as a row of a counterexample. */
  Clock row(int state, int move, Outputs actual) {
    Demand demand = at(state, move);
    return new Clock(
        states.get(state).name,
        Outputs.cube(move, -1, table.inputs().size()),
        Outputs.cube(demand.outputs(), demand.cared(), outputCount()),
        actual.letters(outputCount()),
        check == CheckKind.RESET && move >= combinations,
        states.get(state).clockHigh);
  }

  private Demand workOut(State state, int input, boolean withControl) {
    if (check == CheckKind.RESET && withControl) {
      return new Demand(0, 0, 0, true);
    }
    Optional<Step> row =
        state.name.equals(StateTable.ANY) ? Optional.empty() : table.step(state.name, input);
    Step step = row.orElse(OPEN);
    boolean flips = check == CheckKind.CLOCK && withControl;
    boolean high = state.clockHigh ^ flips;
    boolean advances = check != CheckKind.CLOCK || (flips && high == (edge == Edge.RISING));
    State next = new State(state.name, state.owed, state.owedCared, high);
    if (advances) {
      next = new State(step.next(), moore ? step.outputs() : 0, moore ? step.cared() : 0, high);
    }
    // The reset must work even where the table requires nothing more.
    boolean ends = next.name.equals(StateTable.ANY) && next.owedCared == 0;
    int number = ends && check != CheckKind.RESET ? FREE : numberOf(next);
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
