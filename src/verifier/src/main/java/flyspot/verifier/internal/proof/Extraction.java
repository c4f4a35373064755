package flyspot.verifier.internal.proof;

import flyspot.kernel.table.StateTable;
import flyspot.kernel.table.StateTable.Row;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes down the smallest machine that behaves as a circuit does from reset. */
public final class Extraction {
  private static final int MAX_TRANSITIONS = 1 << 16;

  private final StateGraph graph;
  private final StateTable guide;

  /** The circuit's states in breadth-first order, and where the guide is on the first way there. */
  private final List<Integer> states = new ArrayList<>();

  private final List<String> guideStates = new ArrayList<>();
  private Map<Integer, Integer> classOfState = new HashMap<>();

  private Extraction(StateGraph graph, StateTable guide) {
    this.graph = graph;
    this.guide = guide;
  }

  /** The guide gives the signals, and lends its names to the states. */
  public static StateTable of(StateGraph graph, StateTable guide, Deadline deadline) {
    Extraction extraction = new Extraction(graph, guide);
    extraction.explore();
    while (extraction.splitClasses()) {
      deadline.check();
    }
    return extraction.table();
  }

  /** A guide without rows, whose signals are all the circuit's pins but the clock and the reset. */
  public static StateTable guideFor(Circuit circuit, Map<String, String> chosenLabels) {
    List<Component> inputs = new ArrayList<>(circuit.inputs());
    for (String control : List.of(Pinout.CLOCK, Pinout.RESET)) {
      inputs.removeIf(
          p -> p.label().strip().equalsIgnoreCase(chosenLabels.getOrDefault(control, control)));
    }
    return new StateTable(bitNames(inputs), bitNames(circuit.outputs()), "S0", List.of());
  }

  private static List<String> bitNames(List<Component> pins) {
    List<String> names = new ArrayList<>();
    for (Component pin : pins) {

      for (int bit = pin.width(1) - 1; bit >= 0; bit--) {
        names.add(PinFinder.nameOf(pin) + (pin.width(1) == 1 ? "" : "[" + bit + "]"));
      }
      if (names.size() > StateTable.MAX_SIGNALS) {
        throw pin.fault("passes the limit of " + StateTable.MAX_SIGNALS + " signals of a table");
      }
    }
    return names;
  }

  private void explore() {
    reach(graph.start(), guide.resetState());
    for (int i = 0; i < states.size(); i++) {
      if ((long) states.size() * graph.inputCombinations() > MAX_TRANSITIONS) {
        throw new LimitReached(MAX_TRANSITIONS + " transitions");
      }
      for (int input = 0; input < graph.inputCombinations(); input++) {
        String name =
            guide.step(guideStates.get(i), input).map(StateTable.Step::next).orElse(StateTable.ANY);
        reach(graph.next(states.get(i), input), name);
      }
    }
  }

  private void reach(int state, String guideState) {
    if (classOfState.putIfAbsent(state, 0) == null) {
      states.add(state);
      guideStates.add(state == StateGraph.OSCILLATING ? "OSCILLATES" : guideState);
    }
  }

  /** Parts the states that one more clock can tell apart; false if there are none. */
  private boolean splitClasses() {
    Map<List<Object>, Integer> classOfConduct = new HashMap<>();
    Map<Integer, Integer> finer = new HashMap<>();
    for (int state : states) {
      List<Object> conduct = new ArrayList<>();
      for (int input = 0; input < graph.inputCombinations(); input++) {
        conduct.add(graph.outputs(state, input));
        conduct.add(classOf(graph.next(state, input)));
      }
      finer.put(state, classOfConduct.computeIfAbsent(conduct, unused -> classOfConduct.size()));
    }
    boolean changed = !finer.equals(classOfState);
    classOfState = finer;
    return changed;
  }

  private int classOf(int state) {
    return classOfState.getOrDefault(state, 0);
  }

  private StateTable table() {
    Set<String> unique = new LinkedHashSet<>();
    List<Integer> representatives = new ArrayList<>();
    for (int i = 0; i < states.size(); i++) {
      if (classOf(states.get(i)) == representatives.size()) {
        String name =
            guideStates.get(i).equals(StateTable.ANY) ? "S" + unique.size() : guideStates.get(i);
        for (int copy = 1; !unique.add(copy == 1 ? name : name + "_" + copy); ) {
          copy++;
        }
        representatives.add(states.get(i));
      }
    }
    List<String> names = List.copyOf(unique);
    List<Row> rows = new ArrayList<>();
    for (int state : representatives) {
      for (int input = 0; input < graph.inputCombinations(); input++) {
        rows.add(
            new Row(
                ProductSearch.cube(input, -1, guide.inputs().size()),
                names.get(classOf(state)),
                names.get(classOf(graph.next(state, input))),
                graph
                    .outputs(state, input)
                    .letters(guide.outputs().size())
                    .replaceAll("[^01]", "-")));
      }
    }
    return new StateTable(guide.inputs(), guide.outputs(), names.get(0), rows);
  }
}
