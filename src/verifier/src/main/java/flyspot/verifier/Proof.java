package flyspot.verifier;

import flyspot.kernel.table.StateTable;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.Simulator;
import flyspot.verifier.internal.builtin.WiringCheck;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.proof.Bench;
import flyspot.verifier.internal.proof.Checks;
import flyspot.verifier.internal.proof.Finding;
import flyspot.verifier.internal.proof.PinRecording;
import flyspot.verifier.internal.proof.Pinout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** One run of {@link Verifier#verify}: finds the pins, searches, and puts the result into words. */
final class Proof {
  private final StateTable table;
  private final VerifyOptions options;
  private final Deadline deadline;
  private final Design design;
  private final Pinout pinout;
  private final EngineChoice choice;
  private final List<String> notes = new ArrayList<>();
  private final Map<CheckKind, Finding> findings = new EnumMap<>(CheckKind.class);

  Proof(Drawing drawing, StateTable table, VerifyOptions options) {
    this.table = table;
    this.options = options;
    deadline = new Deadline(options.timeLimit());
    Design whole = drawing.design(options, Pinout.labelsFor(table, options.pins()));
    pinout = new Pinout(whole, table, options.pins());
    design = pinout.design();
    choice = EngineChoice.of(design, options);
  }

  Verification run() {
    noteAssumptions();
    try (Simulator simulator = choice.start(deadline)) {
      notes.addAll(WiringCheck.findings(design, deadline));
      search(
          new Checks(
              new Bench(simulator, pinout, options.maxWork(), deadline), table, options, deadline));
    } catch (LimitReached limit) {
      findings.put(CheckKind.TABLE, Finding.stoppedBy(CheckKind.TABLE, limit));
    }
    return result();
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

  private void search(Checks checks) {
    Finding first = checks.run(CheckKind.TABLE);
    findings.put(CheckKind.TABLE, first);
    if (first.verdict() == Verdict.DIFFERENT && checks.passesWithOtherTiming()) {
      notes.add(
          options.moore()
              ? "The outputs are right but a clock early: it is equivalent without --moore."
              : "The outputs are right but a clock late: it is equivalent with --moore.");
    }
    if (first.verdict() != Verdict.EQUIVALENT) {
      return;
    }
    for (CheckKind kind : pinout.furtherChecks()) {
      if (table.skippedChecks().contains(Checks.nameOf(kind))) {
        notes.add("The table asks to skip the " + Checks.nameOf(kind) + " check.");
      } else if (options.protocol() == Protocol.FULL) {
        findings.put(kind, checks.run(kind));
      } else if (kind == CheckKind.RESET && checks.resetFailsSoon(first.pairs())) {
        notes.add(
            "The reset does not work from every state: only the first one, after power-on, is proved.");
      }
    }
  }

  private Verification result() {
    Verdict verdict = worst(Finding::verdict);
    List<Finding> deciding =
        findings.values().stream().filter(found -> found.verdict() == verdict).toList();
    Finding first = deciding.get(0);
    int states =
        Math.min(findings.getOrDefault(CheckKind.TABLE, first).pairs(), options.maxStates());
    Optional<Counterexample> counterexample = Optional.empty();
    String summary =
        "equivalent: all input sequences agree; "
            + states
            + (states == 1 ? " state" : " states")
            + " searched";
    if (verdict == Verdict.DIFFERENT) {
      counterexample = Optional.of(PinRecording.counterexample(pinout, first));
      summary = "different: " + ground(first);
      deciding.stream().skip(1).forEach(other -> notes.add("It is also " + ground(other) + "."));
    } else if (verdict == Verdict.UNDECIDED) {
      summary = undecided(first);
    }
    Map<String, Verdict> outputs = new LinkedHashMap<>();
    for (String name : table.outputs()) {
      long mask = 1L << (table.outputs().size() - 1 - outputs.size());
      outputs.put(name, worst(found -> found.verdictOf(mask)));
    }
    Map<CheckKind, Verdict> checks = new EnumMap<>(CheckKind.class);
    findings.forEach((kind, found) -> checks.put(kind, found.verdict()));
    boolean timedOut = findings.values().stream().anyMatch(Finding::timedOut);
    if (timedOut) {
      notes.add("Time ran out, so a faster or less busy machine may get further.");
    }
    return new Verification(
        verdict,
        choice.engine(),
        choice.name(),
        design.top().name(),
        states,
        summary,
        Collections.unmodifiableMap(outputs),
        counterexample,
        List.copyOf(notes),
        Collections.unmodifiableMap(checks),
        pinout.furtherChecks().contains(CheckKind.RESET),
        timedOut);
  }

  private Verdict worst(Function<Finding, Verdict> verdictOf) {
    List<Verdict> all = findings.values().stream().map(verdictOf).toList();
    if (all.contains(Verdict.DIFFERENT)) {
      return Verdict.DIFFERENT;
    }
    return all.contains(Verdict.UNDECIDED) ? Verdict.UNDECIDED : Verdict.EQUIVALENT;
  }

  private String ground(Finding found) {
    Counterexample counterexample = PinRecording.counterexample(pinout, found);
    String when = found.failsAtStart() ? "at power-on or reset" : counterexample.when();
    return when + ", " + counterexample.fault();
  }

  private String undecided(Finding found) {
    if (choice.engine() == Engine.LOGISIM) {
      notes.add("--engine builtin searches far more states within the same limits.");
    }
    String limit = found.limit().map(LimitReached::getMessage).orElseThrow();
    String place =
        found.check() == CheckKind.TABLE
            ? ""
            : " in the " + Checks.nameOf(found.check()) + " check";
    return "undecided: " + limit + place + " before any difference was found";
  }
}
