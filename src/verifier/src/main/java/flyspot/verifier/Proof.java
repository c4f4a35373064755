package flyspot.verifier;

import flyspot.kernel.table.StateTable;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.Simulator;
import flyspot.verifier.internal.builtin.WiringCheck;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.proof.Bench;
import flyspot.verifier.internal.proof.PinRecording;
import flyspot.verifier.internal.proof.Pinout;
import flyspot.verifier.internal.proof.ProductSearch;
import flyspot.verifier.internal.proof.StateGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One run of {@link Verifier#verify}: finds the pins, searches, and puts the result into words. */
final class Proof {
  /** The most states that trying the other timing may take; it only serves a hint. */
  private static final int STATES_FOR_HINT = 1024;

  private final StateTable table;
  private final VerifyOptions options;
  private final Deadline deadline;
  private final Design design;
  private final Pinout pinout;
  private final EngineChoice choice;
  private final List<String> notes = new ArrayList<>();
  private final Map<String, Verdict> outputs = new LinkedHashMap<>();
  private int states;

  Proof(Drawing drawing, StateTable table, VerifyOptions options) {
    this.table = table;
    this.options = options;
    deadline = new Deadline(options.timeLimit());
    design = drawing.design(options, Pinout.labelsFor(table, options.pins()));
    pinout = new Pinout(design, table, options.pins());
    choice = EngineChoice.of(design, options);
  }

  Verification run() {
    noteAssumptions();
    table.outputs().forEach(name -> outputs.put(name, Verdict.UNDECIDED));
    try (Simulator simulator = choice.start(deadline)) {
      notes.addAll(WiringCheck.findings(design, deadline));
      return search(new StateGraph(new Bench(simulator, pinout), deadline));
    } catch (LimitReached limit) {
      return undecided(String.valueOf(limit.getMessage()));
    }
  }

  private void noteAssumptions() {
    if (options.circuit().isEmpty() && !design.top().equals(design.file().main())) {
      notes.add("The main circuit lacks the pins, so '" + design.top().name() + "' was checked.");
    }
    notes.addAll(pinout.notes());
    notes.addAll(choice.notes());
    if (design.file().hasRandomDelays()) {
      notes.add("The file asks for noise in the delays; it was simulated without.");
    }
  }

  private Verification search(StateGraph graph) {
    ProductSearch search =
        new ProductSearch(graph, table, options.moore(), options.maxStates(), deadline);
    Optional<String> limit = search.run();
    states = Math.min(search.pairCount(), options.maxStates());
    Verdict unrefuted = limit.isPresent() ? Verdict.UNDECIDED : Verdict.EQUIVALENT;
    for (int i = 0; i < table.outputs().size(); i++) {
      outputs.put(table.outputs().get(i), search.isWrong(i) ? Verdict.DIFFERENT : unrefuted);
    }
    if (!search.firstDifference().isEmpty()) {
      return different(graph, search.firstDifference());
    }
    if (limit.isPresent()) {
      return undecided(limit.get());
    }
    if (search.laterResetFails()) {
      notes.add(
          "The reset does not work from every state: only the first one, after power-on, is proved.");
    }
    String ground =
        "all input sequences agree; " + states + (states == 1 ? " state" : " states") + " searched";
    return result(Verdict.EQUIVALENT, "equivalent: " + ground, Optional.empty());
  }

  private Verification different(StateGraph graph, List<Counterexample.Clock> clocks) {
    ProductSearch other =
        new ProductSearch(graph, table, !options.moore(), STATES_FOR_HINT, deadline);
    if (other.run().isEmpty() && other.firstDifference().isEmpty()) {
      notes.add(
          options.moore()
              ? "The outputs are right but a clock early: it is equivalent without --moore."
              : "The outputs are right but a clock late: it is equivalent with --moore.");
    }
    Counterexample counterexample =
        new Counterexample(
            table.inputs(),
            table.outputs(),
            clocks,
            PinRecording.of(pinout, clocks),
            !design.clocks().isEmpty());
    String when =
        graph.start() == StateGraph.OSCILLATING
            ? "at power-on or reset"
            : "in clock " + clocks.size() + " after reset";
    return result(
        Verdict.DIFFERENT,
        "different: " + when + ", " + counterexample.fault(),
        Optional.of(counterexample));
  }

  private Verification undecided(String limit) {
    if (choice.engine() == Engine.LOGISIM) {
      notes.add("--engine builtin searches far more states in the same time.");
    }
    return result(
        Verdict.UNDECIDED,
        "undecided: " + limit + " before any difference was found",
        Optional.empty());
  }

  private Verification result(
      Verdict verdict, String summary, Optional<Counterexample> counterexample) {
    return new Verification(
        verdict,
        choice.engine(),
        choice.name(),
        design.top().name(),
        states,
        summary,
        Collections.unmodifiableMap(outputs),
        counterexample,
        List.copyOf(notes));
  }
}
