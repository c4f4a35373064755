package flyspot.verifier;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The result of a proof.
 *
 * @param engine never {@code AUTO}
 * @param engineName {@code builtin}, or such as {@code Logisim-evolution 4.1.0}
 * @param circuit the name of the circuit under test
 * @param states the pairs of a circuit's state and a table's state that the table check reached
 * @param summary the verdict and its ground in one line
 * @param outputs a verdict for each output alone over the checks that ran, in the table's order
 * @param counterexample present exactly if the verdict is {@code DIFFERENT}
 * @param notes what was assumed, and slips of wiring, in sentences for the author of the drawing
 * @param checks a verdict for each check that ran; reset and clock run once the table check passes
 * @param hasReset whether the drawing has a reset pin
 * @param timedOut whether the time limit cut a search short; only then can a second run differ
 * @param method how the verdict was reached; after a symbolic proof, {@code states} is 0
 */
public record Verification(
    Verdict verdict,
    Engine engine,
    String engineName,
    String circuit,
    int states,
    String summary,
    Map<String, Verdict> outputs,
    Optional<Counterexample> counterexample,
    List<String> notes,
    Map<CheckKind, Verdict> checks,
    boolean hasReset,
    boolean timedOut,
    Method method) {
  /** A result of the table check alone. */
  public Verification(
      Verdict verdict,
      Engine engine,
      String engineName,
      String circuit,
      int states,
      String summary,
      Map<String, Verdict> outputs,
      Optional<Counterexample> counterexample,
      List<String> notes) {
    this(
        verdict,
        engine,
        engineName,
        circuit,
        states,
        summary,
        outputs,
        counterexample,
        notes,
        Map.of(CheckKind.TABLE, verdict),
        false,
        false,
        Method.STATES);
  }
}
