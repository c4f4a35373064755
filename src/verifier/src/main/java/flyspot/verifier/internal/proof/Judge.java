package flyspot.verifier.internal.proof;

import flyspot.verifier.CheckKind;
import flyspot.verifier.Counterexample.Clock;
import flyspot.verifier.Method;
import flyspot.verifier.Verdict;
import flyspot.verifier.VerifyOptions;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.bench.Bench;
import flyspot.verifier.internal.bench.Move;
import flyspot.verifier.internal.builtin.BuiltinSimulator;
import flyspot.verifier.internal.finding.Kind;
import flyspot.verifier.internal.pins.Pinout;
import flyspot.verifier.internal.spec.Goal;
import flyspot.verifier.internal.spec.Rule;
import flyspot.verifier.internal.spec.Rule.Edge;
import flyspot.verifier.internal.spec.Standard;
import flyspot.verifier.internal.symbolic.NotCompilable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Knows the ways in which a check can be passed, and has a technique try them. */
public final class Judge {
  private final Standard standard;
  private final VerifyOptions options;
  private final Deadline deadline;
  private final Map<CheckKind, Verdict> ofReference = new EnumMap<>(CheckKind.class);

  public Judge(Standard standard, VerifyOptions options, Deadline deadline) {
    this.standard = standard;
    this.options = options;
    this.deadline = deadline;
  }

  /**
   * A drawing passes by doing just what a reference does. The rule can stand in for that only if
   * the reference keeps the rule too; else a flip-flop would pass for a latch.
   */
  public Outcome judge(CheckKind check, Method method, Technique technique) {
    Optional<Goal> asDrawn =
        standard.asDrawn(check).filter(unused -> check != CheckKind.TABLE && !options.moore());
    if (asDrawn.isEmpty()) {
      return byRule(check, method, technique);
    }
    Outcome drawn = attempt(asDrawn.get(), method, technique);
    if (drawn.verdict() == Verdict.EQUIVALENT) {
      return drawn;
    }
    boolean differs = drawn.verdict() == Verdict.DIFFERENT;
    Verdict reference = ofReference.computeIfAbsent(check, this::referenceByRule);
    if (reference == Verdict.DIFFERENT) {
      Kind breach =
          check == CheckKind.RESET
              ? Kind.REFERENCE_BREAKS_RESET_RULE
              : Kind.REFERENCE_BREAKS_CLOCK_RULE;
      return differs ? drawn.noting(breach) : drawn;
    }
    Outcome ruled = byRule(check, method, technique);
    if (ruled.verdict() != Verdict.EQUIVALENT) {
      boolean isMoved = check == CheckKind.CLOCK && departs(ruled.difference(), asDrawn.get());
      return drawn.orLongerLasting(isMoved ? ruled.noting(Kind.EXPECTED_ON_OTHER_EDGE) : ruled);
    }
    if (reference == Verdict.UNDECIDED) {
      return Outcome.stoppedBy(
          check, method, LimitReached.because("the reference was too large to be checked"));
    }
    return differs && check == CheckKind.CLOCK ? ruled.noting(Kind.OTHER_EDGE) : ruled;
  }

  /** What a little work shows of a check with this timing. It only serves a hint. */
  Verdict glance(CheckKind check, boolean moore, Technique technique, int pairs) {
    try {
      return technique.glance(new Rule(check, moore, Edge.RISING).goal(standard), pairs);
    } catch (LimitReached | NotCompilable e) {
      return Verdict.UNDECIDED;
    }
  }

  /** Whether the steps of a clock check expect anything that the goal does not. */
  private static boolean departs(List<Clock> steps, Goal goal) {
    List<Move> moves = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      boolean flips =
          i + 1 < steps.size() && steps.get(i + 1).clockHigh() != steps.get(i).clockHigh();
      moves.add(new Move(steps.get(i).inputs(), flips));
    }
    Iterator<Clock> rows = steps.iterator();
    return !Playback.untilDifferent(
            move -> rows.next().expected(), goal.check(), goal.expectation().get(), moves)
        .isEmpty();
  }

  private Outcome byRule(CheckKind check, Method method, Technique technique) {
    Function<Edge, Outcome> on =
        edge -> attempt(new Rule(check, options.moore(), edge).goal(standard), method, technique);
    Outcome rising = on.apply(Edge.RISING);
    return check != CheckKind.CLOCK || rising.verdict() == Verdict.EQUIVALENT
        ? rising
        : rising.orLongerLasting(on.apply(Edge.FALLING));
  }

  private Verdict referenceByRule(CheckKind check) {
    Pinout pinout = standard.reference().orElseThrow();
    Supplier<Bench> benches =
        () ->
            new Bench(
                new BuiltinSimulator(pinout.design(), deadline),
                pinout,
                options.maxWork(),
                deadline);
    try {
      return byRule(
              check,
              Method.SYMBOLIC,
              new SymbolicProof(pinout, benches, options.maxWork(), deadline))
          .verdict();
    } catch (NotCompilable e) {
      return byRule(
              check,
              Method.STATES,
              new StateSearch(benches.get(), standard, options.maxStates(), deadline))
          .verdict();
    }
  }

  private static Outcome attempt(Goal goal, Method method, Technique technique) {
    try {
      return technique.decide(goal);
    } catch (LimitReached limit) {
      return Outcome.stoppedBy(goal.check(), method, limit);
    }
  }
}
