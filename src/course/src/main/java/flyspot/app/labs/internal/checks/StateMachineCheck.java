package flyspot.app.labs.internal.checks;

import flyspot.app.circuit.FaultPicture;
import flyspot.app.circuit.VerdictText;
import flyspot.app.labs.Check;
import flyspot.app.labs.Mark;
import flyspot.app.labs.Submission;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.Text;
import flyspot.kernel.table.StateTable;
import flyspot.verifier.CheckKind;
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
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Marks a drawing against a state table: 60 points shared among the outputs that are proved, 20
 * among the table's events that it gets right on the shortest way from reset, and 10 each for the
 * reset and the clock.
 */
public final class StateMachineCheck implements Check {
  /**
   * With the builtin engine and counted limits, so that a mark depends neither on what is installed
   * nor on how busy the machine is.
   */
  static final VerifyOptions LIMITED =
      VerifyOptions.BUILTIN.withLimits(VerifyOptions.BUILTIN.maxStates(), Duration.ofMinutes(10));

  private static final double PROOF_POINTS = 60;
  private static final double EVENT_POINTS = 20;
  private static final double POINTS_A_CHECK = 10;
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
      Drawing drawing =
          Drawing.of(file.path(), file.bytes(), file.path(), path -> library(path, drawings));
      Verification proof = Verifier.verify(drawing, table, options);
      String choice =
          drawings.size() > 1
              ? "Of "
                  + drawings.size()
                  + " drawings, "
                  + Text.printable(file.path())
                  + " was marked.\n"
              : "";
      return new Mark(items(drawing, proof), choice + VerdictText.of(proof), attachments(proof));
    } catch (BadInputException fault) {
      return Mark.unusable(String.valueOf(fault.getMessage()));
    }
  }

  private static Optional<byte[]> library(String path, List<Submission.Entry> drawings) {
    return drawings.stream()
        .filter(other -> other.path().equals(path))
        .findFirst()
        .map(Submission.Entry::bytes);
  }

  private List<Mark.Item> items(Drawing drawing, Verification proof) {
    boolean followsTable = proof.checks().get(CheckKind.TABLE) == Verdict.EQUIVALENT;
    List<Mark.Item> items = new ArrayList<>();
    List<String> proved = new ArrayList<>();
    for (Map.Entry<String, Verdict> output : proof.outputs().entrySet()) {
      Verdict verdict = followsTable ? Verdict.EQUIVALENT : output.getValue();
      items.add(proofItem(output.getKey(), verdict, proof));
      if (verdict == Verdict.EQUIVALENT) {
        proved.add(output.getKey());
      }
    }
    int right = followsTable ? tour.size() : tour.rightIn(drawing, options);
    double eventShare = (double) right / tour.size();
    String remark = right + " of " + tour.size() + " are right on the shortest way from reset";
    items.add(new Mark.Item("events", EVENT_POINTS * eventShare, EVENT_POINTS, remark));
    // Reset and clock are judged by the outputs that are right, so that no slip is paid for twice.
    Verification judged =
        followsTable || proved.isEmpty() ? proof : Verifier.verify(drawing, only(proved), options);
    double share = ((double) proved.size() / table.outputs().size() + eventShare) / 2;
    items.add(checkItem(CheckKind.RESET, judged, share));
    items.add(checkItem(CheckKind.CLOCK, judged, share));
    return items;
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

  /** A sound reset or clock earns its points in the share in which the rest is right. */
  private Mark.Item checkItem(CheckKind check, Verification proof, double share) {
    String name = check.name().toLowerCase(Locale.ROOT);
    if (check == CheckKind.RESET && !proof.hasReset() && needsReset()) {
      return Mark.Item.of(name, false, POINTS_A_CHECK, "there is no reset pin 'rst'");
    }
    Verdict verdict = proof.checks().getOrDefault(check, Verdict.EQUIVALENT);
    if (verdict == Verdict.EQUIVALENT) {
      String whole = proof.checks().containsKey(check) ? "proved" : "not needed";
      String remark = share < 1 ? "earned in part, until every output is right" : whole;
      return new Mark.Item(name, POINTS_A_CHECK * share, POINTS_A_CHECK, remark);
    }
    String fault =
        check == CheckKind.RESET
            ? "the reset fails: it does not always lead back to the first state"
            : "the clock check fails: the circuit does not act on one clock edge alone";
    String remark =
        verdict == Verdict.DIFFERENT ? fault : "undecided: a limit ended the " + name + " check";
    return Mark.Item.of(name, false, POINTS_A_CHECK, remark);
  }

  private boolean needsReset() {
    return table.states().size() > 1
        && !table.skippedChecks().contains("reset")
        && !StarterDrawing.hasOwnReset(table);
  }

  /** The table with don't-cares for all other outputs. */
  private StateTable only(List<String> outputs) {
    List<StateTable.Row> rows = new ArrayList<>();
    for (StateTable.Row row : table.rows()) {
      StringBuilder bits = new StringBuilder(row.outputs());
      for (int i = 0; i < bits.length(); i++) {
        if (!outputs.contains(table.outputs().get(i))) {
          bits.setCharAt(i, '-');
        }
      }
      rows.add(new StateTable.Row(row.inputs(), row.from(), row.to(), bits.toString()));
    }
    return new StateTable(table.inputs(), table.outputs(), table.resetState(), rows)
        .withSkippedChecks(table.skippedChecks());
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
