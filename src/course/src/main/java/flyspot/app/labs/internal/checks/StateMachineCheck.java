package flyspot.app.labs.internal.checks;

import flyspot.app.circuit.FaultPicture;
import flyspot.app.circuit.VerdictText;
import flyspot.app.labs.Check;
import flyspot.app.labs.Mark;
import flyspot.app.labs.Submission;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.Text;
import flyspot.kernel.table.StateTable;
import flyspot.verifier.Drawing;
import flyspot.verifier.Verdict;
import flyspot.verifier.Verification;
import flyspot.verifier.Verifier;
import flyspot.verifier.VerifyOptions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Marks a drawing against a state table: 70 points shared among the outputs that are proved, and 30
 * among the table's events that it gets right on the shortest way from reset.
 */
public final class StateMachineCheck implements Check {
  /** With the builtin engine, so that a mark does not depend on what is installed. */
  static final VerifyOptions LIMITED =
      VerifyOptions.BUILTIN.withLimits(VerifyOptions.BUILTIN.maxStates(), Duration.ofSeconds(3));

  private static final double PROOF_POINTS = 70;
  private static final int MOST_DRAWINGS = 4;

  private final String fileName;
  private final StateTable table;
  private final VerifyOptions options;
  private final EventTour tour;

  public StateMachineCheck(String fileName, StateTable table, boolean moore) {
    this.fileName = fileName;
    this.table = table;
    options = LIMITED.withMoore(moore);
    tour = new EventTour(table, moore);
  }

  @Override
  public List<String> fileNames() {
    return List.of(fileName);
  }

  @Override
  public Mark mark(Submission submission) {
    List<Submission.Entry> drawings = submission.like(fileName);
    List<Submission.Entry> tried =
        submission
            .named(fileName)
            .map(List::of)
            .orElse(drawings.stream().limit(MOST_DRAWINGS).toList());
    if (tried.isEmpty()) {
      throw submission.missing(fileName);
    }
    return tried.stream()
        .map(file -> mark(file, drawings))
        .max(Comparator.comparingDouble(Mark::score))
        .orElseThrow();
  }

  private Mark mark(Submission.Entry file, List<Submission.Entry> drawings) {
    try {
      Drawing drawing = Drawing.of(file.path(), file.bytes(), path -> beside(file, path, drawings));
      Verification proof = Verifier.verify(drawing, table, options);
      List<Mark.Item> items = new ArrayList<>();
      proof.outputs().forEach((output, verdict) -> items.add(proofItem(output, verdict, proof)));
      items.add(eventsItem(drawing, proof));
      String choice =
          drawings.size() > 1
              ? "Of "
                  + drawings.size()
                  + " drawings, "
                  + Text.printable(file.path())
                  + " was marked.\n"
              : "";
      return new Mark(items, choice + VerdictText.of(proof), attachments(proof));
    } catch (BadInputException fault) {
      return Mark.unusable(String.valueOf(fault.getMessage()));
    }
  }

  private static Optional<byte[]> beside(
      Submission.Entry file, String path, List<Submission.Entry> drawings) {
    String wanted = file.path().substring(0, file.path().lastIndexOf('/') + 1) + path;
    return drawings.stream()
        .filter(other -> other.path().equals(wanted))
        .findFirst()
        .map(Submission.Entry::bytes);
  }

  private Mark.Item proofItem(String output, Verdict verdict, Verification proof) {
    String remark =
        switch (verdict) {
          case EQUIVALENT -> "proved";
          case DIFFERENT -> output + " differs from the table";
          case UNDECIDED -> proof.verdict() == Verdict.UNDECIDED ? proof.summary() : "not proved";
        };
    double points = PROOF_POINTS / table.outputs().size();
    return Mark.Item.of("output " + output, verdict == Verdict.EQUIVALENT, points, remark);
  }

  private Mark.Item eventsItem(Drawing drawing, Verification proof) {
    int right =
        proof.verdict() == Verdict.EQUIVALENT ? tour.size() : tour.rightIn(drawing, options);
    double points = Mark.FULL - PROOF_POINTS;
    double score = right == tour.size() ? points : points * right / tour.size();
    return new Mark.Item(
        "events",
        score,
        points,
        right + " of " + tour.size() + " are right on the shortest way from reset");
  }

  private static Map<String, String> attachments(Verification proof) {
    Map<String, String> files = new HashMap<>();
    proof
        .counterexample()
        .ifPresent(
            found -> {
              files.put("counterexample.vcd", found.toVcd());
              files.put("test-vector.txt", found.toTestVector());
              FaultPicture.of(found).ifPresent(picture -> files.put("fault.svg", picture.svg()));
            });
    return files;
  }
}
