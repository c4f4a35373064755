package flyspot.app.labs.internal.scheme;

import flyspot.app.circuit.VerdictText;
import flyspot.app.labs.internal.drawings.Differences;
import flyspot.app.labs.internal.drawings.HandedInDrawing;
import flyspot.app.labs.internal.drawings.OurExports;
import flyspot.app.labs.internal.drawings.StateMachineCheck;
import flyspot.kernel.internal.InputFiles;
import flyspot.kernel.table.StateTable;
import flyspot.verifier.Drawing;
import flyspot.verifier.Specification;
import flyspot.verifier.Verdict;
import flyspot.verifier.Verification;
import flyspot.verifier.VerifyOptions;
import flyspot.verifier.internal.finding.Finding;
import flyspot.verifier.internal.inspect.Inquiry;
import flyspot.verifier.internal.inspect.Outline;
import flyspot.verifier.internal.inspect.Samples;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The key {@code prove}: the student's circuit equals a table, a drawing or Verilog. */
final class ProofTrial implements Trial {
  private static final int SAMPLED_CLOCKS = 200;
  private static final long SEED = 1;

  /** The path of the reference. */
  final String reference;

  /** The reference without the item's condition and choice of outputs. */
  final Specification whole;

  final OurExports exports;

  private final Value place;
  private final Subject subject;
  private final Optional<String> named;
  private final Specification specification;
  private final List<String> signals;
  private final Set<String> files;
  private final boolean moore;

  ProofTrial(Keys item, Keys scheme, HandIn handIn, LabFiles lab) {
    place = item.required("prove");
    reference = lab.existing(place);
    named = item.text("circuit");
    moore = item.flag("moore");
    whole = specificationOf(item, lab);
    exports = new OurExports(List.of(whole));
    signals = place.placing(() -> StateMachineCheck.signalsOf(whole.signals()));
    Optional<String> referenceCircuit =
        whole.reference().map(drawing -> new Outline(drawing).mainCircuit());
    subject = new Subject(handIn.subject(item).file(), named.or(() -> referenceCircuit));
    boolean isFree =
        item.optional("power-on")
            .or(() -> scheme.optional("power-on"))
            .map(ProofTrial::isFree)
            .orElse(false);
    Specification narrowed = checked(isFree ? whole.withFreePowerOn() : whole, place);
    if (item.has("when")) {
      narrowed = checked(narrowed.when(item.required("when").text()), item.required("when"));
    }
    if (item.has("outputs")) {
      List<String> outputs = item.list("outputs").stream().map(Value::text).toList();
      narrowed = checked(narrowed.outputs(outputs), item.required("outputs"));
    }
    specification = narrowed;
    files = lab.loadedBy(reference);
  }

  /** Whether the value of {@code power-on} lets the comparison begin at the first write. */
  static boolean isFree(Value powerOn) {
    if (!powerOn.text().matches("free|exact")) {
      throw powerOn.fault("'power-on' needs free or exact, not '" + powerOn.text() + "'");
    }
    return powerOn.text().equals("free");
  }

  @Override
  public Outcome run(Work work) {
    HandedInDrawing handedIn = work.drawing(subject.file());
    VerifyOptions options = work.options(handedIn, named, signals).withMoore(moore);
    Inquiry inquiry = new Inquiry(handedIn.drawing(), specification, options);
    Verification proof = inquiry.verification(HandedInDrawing.OPTIONS);
    List<Subject> tried = List.of(new Subject(subject.file(), Optional.of(proof.circuit())));
    if (proof.verdict() == Verdict.EQUIVALENT) {
      return Outcome.passed("proved", tried);
    }
    Optional<Finding> doubt =
        inquiry.findings().stream().filter(note -> note.kind().needsReview()).findFirst();
    Optional<String> atOnce = proof.counterexample().flatMap(Differences::atOnce);
    return new Outcome(
        doubt.isPresent() ? Verdict.UNDECIDED : proof.verdict(),
        doubt.map(note -> note.advising(Set.of()).text()).or(() -> atOnce).orElse(proof.summary()),
        atOnce.isPresent()
            ? Differences.notes(proof)
            : VerdictText.of(proof, inquiry.expectsOtherEdge()),
        proof.counterexample().map(Outcome::filesOf).orElse(Map.of()),
        tried);
  }

  @Override
  public List<Subject> subjects() {
    return List.of(subject);
  }

  @Override
  public List<String> signals() {
    return signals;
  }

  @Override
  public Set<String> files() {
    return files;
  }

  @Override
  public Set<String> openFiles() {
    return Set.of();
  }

  @Override
  public Map<String, Object> forStudents(Map<String, byte[]> handedOut, String newFile) {
    Samples samples =
        place.placing(() -> Samples.of(specification, options(), SAMPLED_CLOCKS, SEED));
    handedOut.put(newFile, samples.toText().getBytes(StandardCharsets.UTF_8));
    return new Subject(subject.file(), named).keys("samples", newFile);
  }

  private Specification specificationOf(Keys item, LabFiles lab) {
    byte[] bytes = lab.bytes(reference);
    if (!Drawing.isDrawing(reference, bytes)) {
      return place.placing(
          () -> Specification.of(StateTable.parse(reference, InputFiles.decode(bytes))));
    }
    Drawing drawing = place.placing(() -> lab.drawing(reference));
    Optional<String> own = named.filter(drawing.circuits()::contains);
    if (named.isPresent() && own.isEmpty() && drawing.circuits().size() > 1) {
      throw item.required("circuit")
          .fault(
              reference
                  + " has no circuit '"
                  + named.get()
                  + "'; there are "
                  + String.join(", ", drawing.circuits()));
    }
    return Specification.of(drawing, own.orElseGet(() -> new Outline(drawing).mainCircuit()));
  }

  private Specification checked(Specification candidate, Value key) {
    key.placing(() -> Samples.of(candidate, options(), 0, SEED));
    return candidate;
  }

  private VerifyOptions options() {
    return VerifyOptions.BUILTIN.withMoore(moore);
  }
}
