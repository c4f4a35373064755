package flyspot.app.labs.internal.drawings;

import flyspot.app.labs.Mark;
import flyspot.verifier.Bus;
import flyspot.verifier.CheckKind;
import flyspot.verifier.Verdict;
import flyspot.verifier.Verification;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The marks of a proof against a specification without rows. The reset and the clock have 10 points
 * each where it has them, and the rest is shared among the outputs, a bus by its proved bits.
 */
final class ReferenceMarks {
  private static final double POINTS_A_CHECK = 10;

  private ReferenceMarks() {}

  /** What a limit left open is added to the doubts. */
  static List<Mark.Item> of(Verification proof, List<CheckKind> controls, List<String> doubts) {
    boolean followsClocks = proof.checks().get(CheckKind.TABLE) == Verdict.EQUIVALENT;
    List<String> signals = List.copyOf(proof.outputs().keySet());
    List<Bus> buses = Bus.of(signals);
    double points = (Mark.FULL - POINTS_A_CHECK * controls.size()) / buses.size();
    List<Mark.Item> items = new ArrayList<>();
    for (Bus bus : buses) {
      List<Verdict> bits =
          bus.places().stream()
              .map(
                  place ->
                      followsClocks ? Verdict.EQUIVALENT : proof.outputs().get(signals.get(place)))
              .toList();
      long proved = bits.stream().filter(Verdict.EQUIVALENT::equals).count();
      String remark =
          bits.contains(Verdict.DIFFERENT)
              ? "differs from the reference"
              : "neither proved nor refuted";
      items.add(
          new Mark.Item(
              "output " + bus.name(),
              points * proved / bits.size(),
              points,
              proved == bits.size() ? "proved" : remark));
    }
    controls.forEach(check -> items.add(controlItem(proof, check, followsClocks)));
    if (proof.checks().containsValue(Verdict.UNDECIDED)
        || (!followsClocks && proof.outputs().containsValue(Verdict.UNDECIDED))) {
      doubts.add("undecided: a limit ended the proof of an output or a check");
    }
    if (proof.verdict() == Verdict.DIFFERENT && items.stream().allMatch(Mark.Item::passed)) {
      // The drawing has a clock or a reset that the reference lacks, and it does harm.
      return List.of(Mark.Item.of("proof", false, Mark.FULL, proof.summary()));
    }
    return items;
  }

  private static Mark.Item controlItem(Verification proof, CheckKind check, boolean followsClocks) {
    String name = check.name().toLowerCase(Locale.ROOT);
    Verdict verdict = proof.checks().get(check);
    if (verdict == null) {
      String remark =
          followsClocks ? "there is no " + name + " pin" : "checked once all outputs are proved";
      return Mark.Item.of(name, false, POINTS_A_CHECK, remark);
    }
    String remark =
        switch (verdict) {
          case EQUIVALENT -> "proved";
          case DIFFERENT -> "the " + name + " check fails";
          case UNDECIDED -> "undecided: a limit ended the " + name + " check";
        };
    return Mark.Item.of(name, verdict == Verdict.EQUIVALENT, POINTS_A_CHECK, remark);
  }
}
