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
 * @param states the pairs of a circuit's state and a table's state that were reached
 * @param summary the verdict and its ground in one line
 * @param outputs a verdict for each output alone, in the table's order
 * @param counterexample present exactly if the verdict is {@code DIFFERENT}
 * @param notes what was assumed, and slips of wiring, in sentences for the author of the drawing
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
    List<String> notes) {}
