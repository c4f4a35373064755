package flyspot.app.labs.internal.drawings;

import flyspot.kernel.internal.Text;
import flyspot.verifier.Bus;
import flyspot.verifier.CheckKind;
import flyspot.verifier.Counterexample;
import flyspot.verifier.Verification;
import java.util.Optional;
import java.util.stream.Collectors;

/** A proof's result in words for a circuit without memory, where clocks and states mean nothing. */
public final class Differences {
  private Differences() {}

  /** The inputs and the wrong outputs, if the difference needs no clock before it. */
  public static Optional<String> atOnce(Counterexample counterexample) {
    return Optional.of(counterexample)
        .filter(found -> found.check() == CheckKind.TABLE && found.clocks().size() == 1)
        .map(found -> inputsOf(found) + found.fault());
  }

  /** The proof's notes, a line each. */
  public static String notes(Verification proof) {
    return proof.notes().stream()
        .map(note -> "note: " + Text.printable(note) + "\n")
        .collect(Collectors.joining());
  }

  private static String inputsOf(Counterexample found) {
    return found.inputs().isEmpty()
        ? ""
        : Bus.of(found.inputs()).stream()
            .map(bus -> bus.name() + "=" + bus.show(found.last().inputs()))
            .collect(Collectors.joining(" ", "with ", ", "));
  }
}
