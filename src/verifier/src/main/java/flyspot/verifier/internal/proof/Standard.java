package flyspot.verifier.internal.proof;

import flyspot.kernel.table.StateTable;
import flyspot.verifier.CheckKind;
import flyspot.verifier.Verdict;
import flyspot.verifier.VerifyOptions;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.pins.Pinout;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a drawing is compared with: a Mealy machine, which takes one step in each clock. */
public abstract class Standard {
  Standard() {}

  /** What a {@code Specification} holds. Each proof gets a standard of its own. */
  public interface Maker {
    Standard make(VerifyOptions options, Deadline deadline);
  }

  /** A table that names the inputs and outputs; its rows may be missing. */
  public abstract StateTable signals();

  /** Whether a drawing needs a clock to be like it. */
  public abstract boolean isClocked();

  /** Finds the signals among a drawing's pins. */
  public Pinout attach(Design drawing, Map<String, String> chosen) {
    return new Pinout(drawing, signals(), chosen, isClocked());
  }

  /** The checks beyond the first that it has the pins for. */
  public List<CheckKind> furtherChecks() {
    return isClocked() ? List.of(CheckKind.RESET, CheckKind.CLOCK) : List.of();
  }

  /** The machine as {@link Graphs} lays it out. */
  abstract Aig graph();

  abstract Expectation<?> expectation();

  /** Whether a drawing is this very circuit, laid out in any way. */
  boolean isCopiedBy(Pinout drawing) {
    return false;
  }

  /** Whether it keeps the rule of a later check itself, as a Mealy machine always does. */
  Verdict byRule(CheckKind check) {
    return Verdict.EQUIVALENT;
  }

  /** A drawing as it really behaves in a later check, which need not be as a Mealy machine does. */
  Optional<Variant> asDrawn(CheckKind check) {
    return Optional.empty();
  }
}
