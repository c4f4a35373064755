package flyspot.verifier;

import flyspot.kernel.table.StateTable;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.bench.PinRecording;
import flyspot.verifier.internal.builtin.WiringCheck;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.pins.PinPairing;
import flyspot.verifier.internal.pins.Pinout;
import flyspot.verifier.internal.proof.Checks;
import flyspot.verifier.internal.proof.FrontEndStandard;
import flyspot.verifier.internal.proof.OpenProof;
import flyspot.verifier.internal.proof.Outcome;
import flyspot.verifier.internal.proof.Standard;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** One run of {@link Verifier#verify}: finds the pins, searches, and puts the result into words. */
final class Proof {
  private final Drawing drawing;
  private final Specification specification;
  private final Standard standard;
  private final StateTable table;
  private final VerifyOptions options;
  private final Deadline deadline;
  private final Design design;
  private final Pinout pinout;
  private final EngineChoice choice;
  private final List<String> notes = new ArrayList<>();
  private final Map<CheckKind, Outcome> findings = new EnumMap<>(CheckKind.class);

  Proof(Drawing drawing, Specification specification, VerifyOptions options) {
    this(drawing, specification, options, UnaryOperator.identity());
  }

  private Proof(
      Drawing drawing,
      Specification specification,
      VerifyOptions options,
      UnaryOperator<Design> change) {
    this.drawing = drawing;
    this.specification = specification;
    this.options = options;
    deadline = new Deadline(options.timeLimit());
    Standard plain = specification.standard(options, deadline);
    Design whole =
        change.apply(drawing.design(options, Pinout.labelsFor(plain.signals(), options.pins())));
    boolean showsColumn =
        plain instanceof FrontEndStandard && PinPairing.hasOutput(whole, "x", options.pins());
    standard = showsColumn ? new FrontEndStandard(true) : plain;
    table = standard.signals();
    pinout = standard.attach(whole, options.pins(), notes);
    design = pinout.design();
    choice = EngineChoice.of(design, options);
  }

  static OpenProof open(
      Drawing drawing,
      Specification specification,
      VerifyOptions options,
      UnaryOperator<Design> change) {
    Proof proof = new Proof(drawing, specification, options, change);
    return new OpenProof(proof.pinout, proof::run);
  }

  Verification run() {
    noteAssumptions();
    try (Checker checker =
        new Checker(pinout, standard, specification.table(), options, choice, deadline)) {
      noteWiring();
      check(checker);
      return result(checker);
    }
  }

  private void noteWiring() {
    try {
      // The places of the parts that stand for a Verilog module would mean nothing to its author.
      notes.addAll(
          Drawing.isVerilog(drawing.name()) ? List.of() : WiringCheck.findings(design, deadline));
    } catch (LimitReached limit) {
      // The time is over, which the first check will report.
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

  private void check(Checker checks) {
    Outcome first = checks.run(CheckKind.TABLE);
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
        noteReference(checks, kind);
      } else if (kind == CheckKind.RESET && checks.resetFailsSoon(first.pairs())) {
        notes.add(
            "The reset does not work from every state: only the first one, after power-on, is proved.");
      }
    }
  }

  private void noteReference(Checker checks, CheckKind kind) {
    if (checks.failedRuleBreaker(kind)) {
      notes.add(
          (kind == CheckKind.RESET
                  ? "The reference itself does not start afresh at every reset"
                  : "The reference itself does not act on one clock edge alone")
              + ", so a drawing must do just what it does.");
    } else if (kind == CheckKind.CLOCK && checks.passedUnlikeReference(kind)) {
      notes.add("The drawing acts on one edge of the clock, and the reference on the other.");
    }
  }

  private Verification result(Checker checker) {
    Verdict verdict = worst(Outcome::verdict);
    List<Outcome> deciding =
        findings.values().stream().filter(found -> found.verdict() == verdict).toList();
    Outcome first = deciding.get(0);
    int states =
        Math.min(findings.getOrDefault(CheckKind.TABLE, first).pairs(), options.maxStates());
    // An "equivalent" rests on all checks, and tells of the search only if all are searches.
    Outcome basis =
        verdict != Verdict.EQUIVALENT
            ? first
            : deciding.stream()
                .filter(found -> found.method() != Method.STATES)
                .findFirst()
                .orElse(first);
    Engine engine = checker.engineOf(basis.check());
    noteMethod(basis, engine, checker.obstacle());
    Optional<Counterexample> counterexample = Optional.empty();
    String ground =
        switch (basis.method()) {
          case SYMBOLIC -> "proved symbolically";
          case STRUCTURE -> "it has the reference's very parts and wires";
          default -> states + (states == 1 ? " state" : " states") + " searched";
        };
    String summary = "equivalent: all input sequences agree; " + ground;
    if (verdict == Verdict.DIFFERENT) {
      counterexample =
          Optional.of(PinRecording.counterexample(pinout, first.check(), first.difference()));
      summary = "different: " + ground(first);
      deciding.stream().skip(1).forEach(other -> notes.add("It is also " + ground(other) + "."));
    } else if (verdict == Verdict.UNDECIDED) {
      summary = undecided(first);
    }
    Map<String, Verdict> outputs = new LinkedHashMap<>();
    for (String name : table.outputs()) {
      int output = outputs.size();
      outputs.put(name, worst(found -> found.verdictOf(output)));
    }
    Map<CheckKind, Verdict> checks = new EnumMap<>(CheckKind.class);
    findings.forEach((kind, found) -> checks.put(kind, found.verdict()));
    boolean timedOut = findings.values().stream().anyMatch(Outcome::timedOut);
    if (timedOut) {
      notes.add("Time ran out, so a faster or less busy machine may get further.");
    }
    return new Verification(
        verdict,
        engine,
        engine == choice.engine() ? choice.name() : "builtin",
        design.top().name(),
        states,
        summary,
        Collections.unmodifiableMap(outputs),
        counterexample,
        List.copyOf(notes),
        Collections.unmodifiableMap(checks),
        pinout.furtherChecks().contains(CheckKind.RESET),
        timedOut,
        basis.method());
  }

  private void noteMethod(Outcome basis, Engine engine, Optional<String> obstacle) {
    obstacle.ifPresent(reason -> notes.add("There is no symbolic proof for " + reason + "."));
    if (basis.method() == Method.SYMBOLIC && engine == Engine.LOGISIM) {
      notes.add(
          "The symbolic proof follows the builtin engine's rules; Logisim ran only one input sequence to confirm it.");
    }
    if (basis.verdict() == Verdict.DIFFERENT && !basis.isShortest()) {
      notes.add("A shorter counterexample may exist.");
    }
  }

  private Verdict worst(Function<Outcome, Verdict> verdictOf) {
    List<Verdict> all = findings.values().stream().map(verdictOf).toList();
    if (all.contains(Verdict.DIFFERENT)) {
      return Verdict.DIFFERENT;
    }
    return all.contains(Verdict.UNDECIDED) ? Verdict.UNDECIDED : Verdict.EQUIVALENT;
  }

  private String ground(Outcome found) {
    Counterexample counterexample =
        PinRecording.counterexample(pinout, found.check(), found.difference());
    String when = found.failsAtStart() ? "at power-on or reset" : counterexample.when();
    return when + ", " + counterexample.fault();
  }

  private String undecided(Outcome found) {
    if (choice.engine() == Engine.LOGISIM && found.method() == Method.STATES) {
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
