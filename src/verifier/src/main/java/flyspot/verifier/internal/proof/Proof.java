package flyspot.verifier.internal.proof;

import flyspot.kernel.table.StateTable;
import flyspot.verifier.CheckKind;
import flyspot.verifier.Counterexample;
import flyspot.verifier.Drawing;
import flyspot.verifier.Engine;
import flyspot.verifier.Method;
import flyspot.verifier.Protocol;
import flyspot.verifier.Specification;
import flyspot.verifier.Verdict;
import flyspot.verifier.Verification;
import flyspot.verifier.VerifyOptions;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.Inside;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.bench.EngineChoice;
import flyspot.verifier.internal.bench.PinRecording;
import flyspot.verifier.internal.builtin.WiringCheck;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.finding.Finding;
import flyspot.verifier.internal.finding.Kind;
import flyspot.verifier.internal.pins.PinPairing;
import flyspot.verifier.internal.pins.Pinout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** One run of {@code verify}: finds the pins, searches, and puts the result into words. */
public final class Proof {
  private final Drawing drawing;
  private final Specification specification;
  private final Standard standard;
  private final StateTable table;
  private final VerifyOptions options;
  private final Deadline deadline;
  private final Design design;
  private final Pinout pinout;
  private final EngineChoice choice;
  private final List<Finding> notes = new ArrayList<>();
  private final Map<CheckKind, Outcome> findings = new EnumMap<>(CheckKind.class);

  /** Finds the pins of the drawing after a change, which may be none. */
  public Proof(
      Drawing drawing,
      Specification specification,
      VerifyOptions options,
      UnaryOperator<Design> change) {
    this.drawing = drawing;
    this.specification = specification;
    this.options = options;
    deadline = new Deadline(options.timeLimit());
    Standard plain = Inside.of(specification).make(options, deadline);
    Design whole =
        change.apply(
            Inside.of(drawing)
                .design(options.circuit(), Pinout.labelsFor(plain.signals(), options.pins())));
    boolean showsColumn =
        plain instanceof FrontEndStandard && PinPairing.hasOutput(whole, "x", options.pins());
    standard = showsColumn ? new FrontEndStandard(true) : plain;
    table = standard.signals();
    pinout = standard.attach(whole, options.pins());
    design = pinout.design();
    choice = EngineChoice.of(design, options);
  }

  public Pinout pinout() {
    return pinout;
  }

  /** The notes of the result, once it is there. */
  public List<Finding> notes() {
    return List.copyOf(notes);
  }

  /** To be called once. */
  public Verification run() {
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
      notes.add(Kind.OTHER_CIRCUIT.of(design.top().name()));
    }
    notes.addAll(pinout.notes());
    notes.addAll(choice.notes());
    if (design.file().hasRandomDelays()) {
      notes.add(Kind.NOISE_LEFT_OUT.of());
    }
  }

  private void check(Checker checks) {
    Outcome first = checks.run(CheckKind.TABLE);
    findings.put(CheckKind.TABLE, first);
    if (first.verdict() == Verdict.DIFFERENT && checks.passesWithOtherTiming()) {
      notes.add((options.moore() ? Kind.OUTPUTS_EARLY : Kind.OUTPUTS_LATE).of());
    }
    if (first.verdict() != Verdict.EQUIVALENT) {
      return;
    }
    for (CheckKind kind : pinout.furtherChecks()) {
      if (table.skippedChecks().contains(Checks.nameOf(kind))) {
        notes.add(Kind.CHECK_SKIPPED.of(Checks.nameOf(kind)));
      } else if (options.protocol() == Protocol.FULL) {
        findings.put(kind, checks.run(kind));
        noteReference(checks, kind);
      } else if (kind == CheckKind.RESET && checks.resetFailsSoon(first.pairs())) {
        notes.add(Kind.PARTIAL_RESET.of());
      }
    }
  }

  private void noteReference(Checker checks, CheckKind kind) {
    if (checks.failedRuleBreaker(kind)) {
      notes.add(
          (kind == CheckKind.RESET
                  ? Kind.REFERENCE_BREAKS_RESET_RULE
                  : Kind.REFERENCE_BREAKS_CLOCK_RULE)
              .of());
    } else if (kind == CheckKind.CLOCK && checks.passedUnlikeReference(kind)) {
      notes.add(Kind.OTHER_EDGE.of());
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
      deciding.stream()
          .skip(1)
          .forEach(other -> notes.add(Kind.FURTHER_DIFFERENCE.of(ground(other))));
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
      notes.add(Kind.TIMED_OUT.of());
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
        Finding.texts(notes),
        Collections.unmodifiableMap(checks),
        pinout.furtherChecks().contains(CheckKind.RESET),
        timedOut,
        basis.method());
  }

  private void noteMethod(Outcome basis, Engine engine, Optional<List<Object>> obstacle) {
    obstacle.ifPresent(reason -> notes.add(Kind.NO_SYMBOLIC_PROOF.of(reason)));
    if (basis.method() == Method.SYMBOLIC && engine == Engine.LOGISIM) {
      notes.add(Kind.PROVED_WITHOUT_LOGISIM.of());
    }
    if (basis.verdict() == Verdict.DIFFERENT && !basis.isShortest()) {
      notes.add(Kind.NOT_SHORTEST.of());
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
      notes.add(Kind.SLOW_ENGINE.of());
    }
    String limit = found.limit().map(LimitReached::getMessage).orElseThrow();
    String place =
        found.check() == CheckKind.TABLE
            ? ""
            : " in the " + Checks.nameOf(found.check()) + " check";
    return "undecided: " + limit + place + " before any difference was found";
  }
}
