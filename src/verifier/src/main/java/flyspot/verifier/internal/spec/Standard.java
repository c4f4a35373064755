package flyspot.verifier.internal.spec;

import flyspot.kernel.table.StateTable;
import flyspot.verifier.CheckKind;
import flyspot.verifier.VerifyOptions;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.finding.Finding;
import flyspot.verifier.internal.pins.PinChoices;
import flyspot.verifier.internal.pins.Pinout;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a drawing is compared with: a Mealy machine, which takes one step in each clock. */
public abstract class Standard {
  private final Terms terms;
  private @Nullable Condition condition;

  Standard(Terms terms) {
    this.terms = terms;
  }

  /** What a {@code Specification} holds. Each proof gets a standard of its own. */
  public interface Maker {
    Standard make(VerifyOptions options, Deadline deadline);
  }

  public Terms terms() {
    return terms;
  }

  /** Refuses one that does not suit the inputs. */
  public Optional<Condition> condition() {
    if (condition == null && terms.when().isPresent()) {
      condition = new Condition(terms.when().get(), signals().inputs());
    }
    return Optional.ofNullable(condition);
  }

  /** Refuses terms that do not suit it, or that every drawing would meet. */
  public void checkTerms() {
    condition();
  }

  /** These inputs where they meet the condition, and otherwise some that do. */
  int[] allowed(Aig aig, int[] inputs) {
    return condition().map(met -> met.meeting(aig, inputs)).orElse(inputs);
  }

  /** The name of its circuit, if it is a drawing. */
  public Optional<String> circuit() {
    return Optional.empty();
  }

  /** A table that names the inputs and outputs; its rows may be missing. */
  public abstract StateTable signals();

  /** Whether a drawing needs a clock to be like it. */
  public abstract boolean isClocked();

  /** Itself, with those optional outputs that a drawing has pins for. */
  public Standard suiting(Design drawing, Map<String, String> chosen) {
    return this;
  }

  /** The choices of {@code --pin}, without those for outputs that are not demanded. */
  public Map<String, String> relevant(Map<String, String> chosen) {
    return terms.outputs().isEmpty() ? chosen : PinChoices.concerning(signals(), chosen);
  }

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

  /** Present if it is a drawing, which need not keep the rules that a Mealy machine does. */
  public Optional<Pinout> reference() {
    return Optional.empty();
  }

  /** What its runs so far have shown that a user should know. */
  public List<Finding> notes() {
    return List.of();
  }

  /** A drawing as it really behaves in a later check. */
  public Optional<Goal> asDrawn(CheckKind check) {
    return Optional.empty();
  }
}
