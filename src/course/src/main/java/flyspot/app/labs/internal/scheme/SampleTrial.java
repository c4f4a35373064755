package flyspot.app.labs.internal.scheme;

import flyspot.app.circuit.VerdictText;
import flyspot.app.labs.internal.drawings.Differences;
import flyspot.app.labs.internal.drawings.HandedInDrawing;
import flyspot.app.labs.internal.drawings.StateMachineCheck;
import flyspot.kernel.internal.InputFiles;
import flyspot.verifier.Counterexample;
import flyspot.verifier.Verdict;
import flyspot.verifier.VerifyOptions;
import flyspot.verifier.internal.inspect.Samples;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The key {@code samples}, which stands for a proof in the students' self-check. */
final class SampleTrial implements Trial {
  private final Subject subject;
  private final String path;
  private final byte[] bytes;
  private final Samples samples;

  SampleTrial(Keys item, HandIn handIn, LabFiles lab) {
    subject = handIn.subject(item);
    path = lab.existing(item.required("samples"));
    bytes = lab.bytes(path);
    samples = item.required("samples").placing(() -> Samples.parse(path, InputFiles.decode(bytes)));
  }

  @Override
  public Outcome run(Work work) {
    HandedInDrawing handedIn = work.drawing(subject.file());
    VerifyOptions options = work.options(handedIn, subject.circuit(), signals());
    Optional<Counterexample> wrong = samples.firstDifference(handedIn.drawing(), options);
    List<Subject> tried =
        List.of(
            new Subject(
                subject.file(), Optional.of(samples.circuitIn(handedIn.drawing(), options))));
    if (wrong.isEmpty()) {
      return Outcome.passed("all " + samples.count() + " samples agree", tried);
    }
    Counterexample found = wrong.get();
    Optional<String> atOnce = Differences.atOnce(found);
    return new Outcome(
        Verdict.DIFFERENT,
        atOnce.orElse(found.when() + ", " + found.fault()),
        atOnce.isPresent() ? "" : VerdictText.of(found),
        Outcome.filesOf(found),
        tried);
  }

  @Override
  public List<Subject> subjects() {
    return List.of(subject);
  }

  @Override
  public List<String> signals() {
    return StateMachineCheck.signalsOf(samples.signals());
  }

  @Override
  public Set<String> files() {
    return Set.of(path);
  }

  @Override
  public Map<String, Object> forStudents(Map<String, byte[]> handedOut, String newFile) {
    handedOut.put(path, bytes);
    return subject.keys("samples", path);
  }
}
