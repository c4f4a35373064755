package flyspot.verifier.internal.proof;

import flyspot.kernel.table.StateTable;
import flyspot.kernel.table.StateTable.Row;
import flyspot.verifier.CheckKind;
import flyspot.verifier.ExtractedTable;
import flyspot.verifier.Method;
import flyspot.verifier.Verdict;
import flyspot.verifier.VerifyOptions;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.bench.Bench;
import flyspot.verifier.internal.bench.Outputs;
import flyspot.verifier.internal.bench.PinRecording;
import flyspot.verifier.internal.bench.StateGraph;
import flyspot.verifier.internal.finding.Finding;
import flyspot.verifier.internal.pins.Pinout;
import flyspot.verifier.internal.spec.Standard;
import flyspot.verifier.internal.spec.TableStandard;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Writes down the smallest machine that behaves as a circuit does from reset. */
public final class Extraction {
  private static final int MAX_TRANSITIONS = 1 << 16;

  private final StateGraph graph;
  private final StateTable guide;

  /** The circuit's states in breadth-first order, and where the guide is on the first way there. */
  private final List<Integer> states = new ArrayList<>();

  private final List<String> guideStates = new ArrayList<>();
  private Map<Integer, Integer> classOfState = new HashMap<>();

  private final List<String> warnings = new ArrayList<>();

  /** The outputs that were floating or an error in some transition. */
  private long undefined;

  private boolean oscillates;

  private Extraction(StateGraph graph, StateTable guide) {
    this.graph = graph;
    this.guide = guide;
  }

  /**
   * The pinout's table gives the signals, and lends its names to the states. The drawing passes the
   * result: whatever it leaves open or gets wrong is not demanded, with a warning.
   */
  public static ExtractedTable of(
      Bench bench, Pinout pinout, VerifyOptions options, Deadline deadline) {
    Extraction extraction =
        new Extraction(new StateGraph(bench, CheckKind.TABLE, deadline), pinout.table());
    extraction.explore();
    while (extraction.splitClasses()) {
      deadline.check();
    }
    StateTable table = extraction.table();
    if (table.rows().stream().allMatch(row -> row.outputs().matches("-*"))) {
      String cause =
          extraction.undefined == 0
              ? "it oscillates"
              : "every output is always floating or an error";
      throw pinout.design().fault(cause + ", so its table would demand nothing");
    }
    extraction.warnOfGaps();
    Standard own = new TableStandard(table);
    Judge judge = new Judge(own, options.withMoore(false), deadline);
    Technique search = new StateSearch(bench, own, options.maxStates(), deadline);
    List<String> skipped =
        extraction.checksToSkip(check -> judge.judge(check, Method.STATES, search), pinout, table);
    return new ExtractedTable(
        table.withSkippedChecks(skipped),
        Finding.texts(pinout.notes()),
        List.copyOf(extraction.warnings));
  }

  private void warnOfGaps() {
    List<String> outputs = guide.outputs();
    List<String> names =
        IntStream.range(0, outputs.size())
            .filter(i -> (undefined >> (outputs.size() - 1 - i) & 1) != 0)
            .mapToObj(outputs::get)
            .toList();
    if (!names.isEmpty()) {
      warnings.add(
          "Where these outputs are floating or an error, they became don't-cares: "
              + String.join(", ", names)
              + ".");
    }
    if (oscillates) {
      warnings.add("The table has no row for the inputs on which the circuit oscillates.");
    }
  }

  private List<String> checksToSkip(
      Function<CheckKind, Outcome> checks, Pinout pinout, StateTable table) {
    List<String> skipped = new ArrayList<>();
    for (CheckKind check : pinout.furtherChecks()) {
      Outcome found = checks.apply(check);
      if (found.timedOut()) {
        throw found.limit().orElseThrow();
      }
      if (found.verdict() != Verdict.EQUIVALENT) {
        String cause =
            found.verdict() == Verdict.DIFFERENT
                ? "the drawing fails it. "
                    + PinRecording.counterexample(pinout, found.check(), found.difference())
                        .advice()
                : "it is too large to finish.";
        warnings.add("The table skips the " + Pinout.nameOf(check) + " check, since " + cause);
        skipped.add(Pinout.nameOf(check));
      }
    }
    if (!pinout.furtherChecks().contains(CheckKind.CLOCK) && table.states().size() > 1) {
      warnings.add("The drawing remembers without a clock, so the table skips the clock check.");
      skipped.add(Pinout.nameOf(CheckKind.CLOCK));
    }
    return skipped;
  }

  private void explore() {
    reach(graph.start(), guide.resetState());
    for (int i = 0; i < states.size(); i++) {
      for (int input = 0; input < graph.moveCount(); input++) {
        String name =
            guide.step(guideStates.get(i), input).map(StateTable.Step::next).orElse(StateTable.ANY);
        reach(graph.next(states.get(i), input), name);
      }
    }
  }

  private void reach(int state, String guideState) {
    if (state != StateGraph.OSCILLATING && classOfState.putIfAbsent(state, 0) == null) {
      states.add(state);
      guideStates.add(guideState);
      if ((long) states.size() * graph.moveCount() > MAX_TRANSITIONS) {
        throw new LimitReached(MAX_TRANSITIONS + " transitions");
      }
    }
  }

  /** Parts the states that one more clock can tell apart; false if there are none. */
  private boolean splitClasses() {
    Map<List<Object>, Integer> classOfConduct = new HashMap<>();
    Map<Integer, Integer> finer = new HashMap<>();
    for (int state : states) {
      List<Object> conduct = new ArrayList<>();
      for (int input = 0; input < graph.moveCount(); input++) {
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
      for (int input = 0; input < graph.moveCount(); input++) {
        Outputs outputs = graph.outputs(state, input);
        undefined |= outputs.floating() | outputs.error();
        oscillates |= outputs.oscillates();
        if (!outputs.oscillates()) {
          rows.add(
              new Row(
                  Outputs.cube(input, -1, guide.inputs().size()),
                  names.get(classOf(state)),
                  names.get(classOf(graph.next(state, input))),
                  outputs.letters(guide.outputs().size()).replace('x', '-').replace('E', '-')));
        }
      }
    }
    return new StateTable(
        guide.inputs(), guide.outputs(), names.isEmpty() ? guide.resetState() : names.get(0), rows);
  }
}
