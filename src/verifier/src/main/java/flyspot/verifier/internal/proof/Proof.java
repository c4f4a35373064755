package flyspot.verifier.internal.proof;

import flyspot.kernel.BadInputException;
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
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.finding.Finding;
import flyspot.verifier.internal.finding.Kind;
import flyspot.verifier.internal.pins.Pinout;
import flyspot.verifier.internal.proof.Checker.Decision;
import flyspot.verifier.internal.spec.Standard;
import flyspot.verifier.internal.wiring.Layout;
import flyspot.verifier.internal.wiring.WiringCheck;
import flyspot.verifier.internal.yosys.Conventions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** One run of {@code verify}: finds the pins, runs the checks, and sums them up. */
public final class Proof {
  private final Standard standard;
  private final VerifyOptions options;
  private final Deadline deadline;
  private final Design design;
  private final Pinout pinout;
  private final EngineChoice choice;
  private final List<Finding> notes = new ArrayList<>();
  private final Supplier<Proof> withFreePowerOn;

  /** Finds the pins of the drawing after a change, which may be none. */
  public Proof(
      Drawing drawing,
      Specification specification,
      VerifyOptions options,
      UnaryOperator<Design> change) {
    this.options = options;
    deadline = new Deadline(options.timeLimit());
    Standard plain = Inside.of(specification).make(options, deadline);
    Collection<String> labels = Pinout.labelsFor(plain.signals(), options.pins());
    Design whole =
        change.apply(Inside.of(drawing).design(options.circuit(), labels, plain.circuit()));
    standard = plain.suiting(whole, options.pins());
    pinout = standard.attach(whole, standard.relevant(options.pins()));
    design = pinout.design();
    choice = EngineChoice.of(design, options);
    withFreePowerOn = () -> new Proof(drawing, specification.withFreePowerOn(), options, change);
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
    try (Checker checker = new Checker(pinout, standard, options, choice, deadline)) {
      return result(checker, check(checker));
    }
  }

  private void noteAssumptions() {
    if (options.circuit().isEmpty() && !design.top().equals(design.file().main())) {
      boolean isNamed = standard.circuit().equals(Optional.of(design.top().name()));
      notes.add((isNamed ? Kind.NAMED_CIRCUIT : Kind.OTHER_CIRCUIT).of(design.top().name()));
    }
    notes.addAll(pinout.notes());
    if (standard.terms().freePowerOn() && pinout.reset().isEmpty()) {
      notes.removeIf(note -> note.kind() == Kind.NO_RESET);
      notes.add(Kind.FREE_POWER_ON.of());
    }
    List<String> clocking = pinout.clockingInputs();
    if (!clocking.isEmpty()) {
      notes.add(Kind.INPUT_CLOCKS.of(String.join(", ", clocking)));
    }
    notes.addAll(choice.notes());
    if (design.file().hasRandomDelays()) {
      notes.add(Kind.NOISE_LEFT_OUT.of());
    }
    try {
      // The places of the parts that stand for a Verilog module would mean nothing to its author.
      if (!Drawing.isVerilog(design.file().name())) {
        notes.addAll(WiringCheck.findings(design, deadline));
      }
    } catch (LimitReached limit) {
      // The time is over, which the first check will report.
    }
  }

  /** The table check comes first, and the others run once it has passed. */
  private List<Decision> check(Checker checker) {
    boolean moore = options.moore();
    Decision table = checker.checkTable();
    Verdict verdict = table.outcome().verdict();
    if (verdict == Verdict.DIFFERENT
        && checker.glanceAfter(table, CheckKind.TABLE, !moore) == Verdict.EQUIVALENT) {
      notes.add((moore ? Kind.OUTPUTS_EARLY : Kind.OUTPUTS_LATE).of());
    }
    if (verdict != Verdict.EQUIVALENT) {
      return List.of(table);
    }
    List<Decision> decisions = new ArrayList<>(List.of(table));
    for (CheckKind check : pinout.furtherChecks()) {
      if (pinout.skips(check)) {
        notes.add(Kind.CHECK_SKIPPED.of(Pinout.nameOf(check)));
      } else if (options.protocol() == Protocol.FULL) {
        Decision later = checker.checkAfter(table, check);
        decisions.add(later);
        notes.addAll(later.outcome().notes());
      } else if (check == CheckKind.RESET
          && checker.glanceAfter(table, check, moore) == Verdict.DIFFERENT) {
        notes.add(Kind.PARTIAL_RESET.of());
      }
    }
    return decisions;
  }

  private Verification result(Checker checker, List<Decision> decisions) {
    List<Outcome> all = decisions.stream().map(Decision::outcome).toList();
    Verdict verdict = worst(all, Outcome::verdict);
    List<Decision> deciding =
        decisions.stream().filter(made -> made.outcome().verdict() == verdict).toList();
    // An "equivalent" rests on all checks, and tells of the search only if all are searches.
    Decision basis =
        deciding.stream()
            .filter(
                made -> verdict != Verdict.EQUIVALENT || made.outcome().method() != Method.STATES)
            .findFirst()
            .orElse(deciding.get(0));
    Outcome found = basis.outcome();
    Engine engine = checker.engineOf(basis.step());
    boolean timedOut = all.stream().anyMatch(Outcome::timedOut);
    int states = Math.min(all.get(0).pairs(), options.maxStates());

    decisions.stream().flatMap(made -> made.obstacle().stream()).limit(1).forEach(notes::add);
    noteIf(
        found.method() == Method.SYMBOLIC && engine == Engine.LOGISIM, Kind.PROVED_WITHOUT_LOGISIM);
    if (verdict == Verdict.DIFFERENT) {
      notePowerOn(found.difference().get(found.difference().size() - 1));
      noteIf(!found.isShortest(), Kind.NOT_SHORTEST);
      List<String> alone =
          pinout.pokedAlone().stream().mapToObj(pinout.table().inputs()::get).toList();
      if (!alone.isEmpty() && pinout.inputs().size() > 1) {
        notes.add(Kind.INPUTS_POKED_ALONE.of(String.join(", ", alone)));
      }
      deciding.stream()
          .skip(1)
          .forEach(
              other -> notes.add(Kind.FURTHER_DIFFERENCE.of(summary(other.outcome(), states))));
    }
    noteIf(
        verdict == Verdict.UNDECIDED
            && found.method() == Method.STATES
            && choice.engine() == Engine.LOGISIM,
        Kind.SLOW_ENGINE);
    noteIf(
        verdict == Verdict.EQUIVALENT
            && engine == Engine.BUILTIN
            && !design.file().version().isOriginal()
            && Layout.of(design).hasSlowLoopAndSubcircuit(),
        Kind.SLOW_LOOP);
    noteIf(timedOut, Kind.TIMED_OUT);
    notes.addAll(Conventions.behind(verdict, pinout, standard, deadline));

    Map<String, Verdict> outputs = new LinkedHashMap<>();
    for (String name : pinout.table().outputs()) {
      int output = outputs.size();
      outputs.put(name, worst(all, outcome -> outcome.verdictOf(output)));
    }
    Map<CheckKind, Verdict> checks = new EnumMap<>(CheckKind.class);
    all.forEach(outcome -> checks.put(outcome.check(), outcome.verdict()));
    return new Verification(
        verdict,
        engine,
        engine == choice.engine() ? choice.name() : "builtin",
        design.top().name(),
        states,
        verdict.name().toLowerCase(Locale.ROOT) + ": " + summary(found, states),
        Collections.unmodifiableMap(outputs),
        verdict == Verdict.DIFFERENT ? Optional.of(counterexample(found)) : Optional.empty(),
        Finding.texts(notes),
        Collections.unmodifiableMap(checks),
        pinout.reset().isPresent(),
        timedOut,
        found.method());
  }

  /** Tells a flip-flop of gates, which powers on as an error, from a wrong one. */
  private void notePowerOn(Counterexample.Clock last) {
    boolean mayBeUnwritten =
        pinout.reset().isEmpty()
            && !standard.terms().freePowerOn()
            && Playback.wrongIn(last).stream()
                .allMatch(i -> isUndefined(last.actual(), i) || isUndefined(last.expected(), i))
            && Stream.concat(Stream.of(pinout), standard.reference().stream())
                .anyMatch(side -> Layout.of(side.design()).hasLoop());
    if (!mayBeUnwritten) {
      return;
    }
    Verdict written;
    try {
      written = withFreePowerOn.get().run().verdict();
    } catch (BadInputException referenceDoesNotCompile) {
      written = Verdict.UNDECIDED;
    }
    noteIf(written == Verdict.EQUIVALENT, Kind.ONLY_POWER_ON);
    noteIf(written == Verdict.UNDECIDED, Kind.MAYBE_ONLY_POWER_ON);
  }

  private static boolean isUndefined(String letters, int place) {
    return letters.charAt(place) == 'E' || letters.charAt(place) == 'x';
  }

  private void noteIf(boolean holds, Kind kind) {
    if (holds) {
      notes.add(kind.of());
    }
  }

  private String summary(Outcome found, int states) {
    if (found.verdict() == Verdict.DIFFERENT) {
      Counterexample rows = counterexample(found);
      return (found.failsAtStart() ? "at power-on or reset" : rows.when()) + ", " + rows.fault();
    }
    if (found.verdict() == Verdict.UNDECIDED) {
      String place =
          found.check() == CheckKind.TABLE
              ? ""
              : " in the " + Pinout.nameOf(found.check()) + " check";
      return found.limit().orElseThrow().getMessage() + place + " before any difference was found";
    }
    return "all input sequences "
        + (standard.terms().when().isPresent() ? "that meet the condition " : "")
        + "agree; "
        + switch (found.method()) {
          case SYMBOLIC -> "proved symbolically";
          case STRUCTURE -> "it has the reference's very parts and wires";
          default -> states + (states == 1 ? " state" : " states") + " searched";
        };
  }

  private Counterexample counterexample(Outcome found) {
    return PinRecording.counterexample(pinout, found.check(), found.difference());
  }

  private static Verdict worst(List<Outcome> outcomes, Function<Outcome, Verdict> verdictOf) {
    List<Verdict> all = outcomes.stream().map(verdictOf).toList();
    if (all.contains(Verdict.DIFFERENT)) {
      return Verdict.DIFFERENT;
    }
    return all.contains(Verdict.UNDECIDED) ? Verdict.UNDECIDED : Verdict.EQUIVALENT;
  }
}
