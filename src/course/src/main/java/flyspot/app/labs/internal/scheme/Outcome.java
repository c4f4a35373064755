package flyspot.app.labs.internal.scheme;

import flyspot.verifier.Counterexample;
import flyspot.verifier.Verdict;
import java.util.List;
import java.util.Map;

/**
 * How a student's work did in a trial.
 *
 * @param remark one line
 * @param details for the feedback, or empty
 * @param files such as a waveform, by the endings of their names
 * @param tried the circuits that were taken
 */
record Outcome(
    Verdict verdict,
    String remark,
    String details,
    Map<String, String> files,
    List<Subject> tried) {
  static Outcome passed(String remark, List<Subject> tried) {
    return new Outcome(Verdict.EQUIVALENT, remark, "", Map.of(), tried);
  }

  static Outcome failed(String remark) {
    return new Outcome(Verdict.DIFFERENT, remark, "", Map.of(), List.of());
  }

  static Map<String, String> filesOf(Counterexample found) {
    return Map.of(".vcd", found.toVcd(), "-vector.txt", found.toTestVector());
  }

  /** The same, but failed for another reason first. */
  Outcome spoiled(String reason) {
    return new Outcome(Verdict.DIFFERENT, reason, details, files, tried);
  }

  static Outcome undecided(String cause) {
    return new Outcome(Verdict.UNDECIDED, cause, "", Map.of(), List.of());
  }
}
