package flyspot.app.labs.internal.drawings;

import flyspot.app.circuit.FaultPicture;
import flyspot.app.circuit.VerdictText;
import flyspot.app.labs.LabRules;
import flyspot.app.labs.Mark;
import flyspot.app.labs.Submission;
import flyspot.app.labs.internal.lab.Assessment;
import flyspot.app.labs.internal.lab.LabCheck;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.Text;
import flyspot.kernel.table.StateTable;
import flyspot.verifier.CheckKind;
import flyspot.verifier.Counterexample;
import flyspot.verifier.Drawing;
import flyspot.verifier.Specification;
import flyspot.verifier.Verdict;
import flyspot.verifier.Verification;
import flyspot.verifier.Verifier;
import flyspot.verifier.VerifyOptions;
import flyspot.verifier.internal.inspect.Inquiry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Marks a drawing against a state table: 60 points shared among the outputs that are proved, 20
 * among the table's events that it gets right on the shortest way from reset, and 10 each for the
 * reset and the clock. A combinational table has all points on its outputs. Against any other
 * specification, {@link ReferenceMarks} gives the points.
 */
public final class StateMachineCheck implements LabCheck {
  private static final double PROOF_POINTS = 60;
  private static final double EVENT_POINTS = 20;
  private static final double POINTS_A_CHECK = 10;
  private static final int MOST_DRAWINGS = 4;
  private static final String PICTURE = "schematic";

  private final String fileName;
  private final Specification specification;
  private final Map<String, String> knownDrawings;
  private final StateTable table;
  private final boolean moore;
  private final LabRules rules;
  private final EventTour tour;
  private final Terms terms;
  private final OurExports exports;

  /** Where a lab of the course differs from a teacher's own. */
  public record Terms(boolean takesVerilog, Optional<TableMarks> marks) {}

  public StateMachineCheck(String fileName, StateTable table, boolean moore, LabRules rules) {
    this(fileName, Specification.of(table), moore, Map.of(), rules);
  }

  /** A hand-in that is one of the known drawings, named by their fingerprints, is flagged. */
  public StateMachineCheck(
      String fileName,
      Specification specification,
      boolean moore,
      Map<String, String> knownDrawings,
      LabRules rules) {
    this(fileName, specification, moore, knownDrawings, rules, new Terms(true, Optional.empty()));
  }

  private StateMachineCheck(
      String fileName,
      Specification specification,
      boolean moore,
      Map<String, String> knownDrawings,
      LabRules rules,
      Terms terms) {
    this.terms = terms;
    exports = new OurExports(List.of(specification));
    this.fileName = fileName;
    this.specification = specification;
    this.knownDrawings = knownDrawings;
    table = specification.signals();
    this.moore = moore;
    this.rules = rules;
    tour = new EventTour(table, moore);
  }

  public StateMachineCheck with(Terms changed) {
    return new StateMachineCheck(fileName, specification, moore, knownDrawings, rules, changed);
  }

  public static List<String> signalsOf(StateTable table) {
    return Stream.concat(table.inputs().stream(), table.outputs().stream()).toList();
  }

  /** Whether the outputs follow from the inputs alone, so that no clock or reset is needed. */
  public static boolean isCombinational(StateTable table, boolean moore) {
    return table.states().size() == 1 && !moore;
  }

  @Override
  public List<String> fileNames() {
    return List.of(fileName);
  }

  @Override
  public LabCheck under(LabRules changed) {
    Specification chosen =
        specification
            .reference()
            .flatMap(
                drawing ->
                    changed
                        .circuit()
                        .filter(drawing.circuits()::contains)
                        .map(name -> Specification.of(drawing, name)))
            .orElse(specification);
    HandedInDrawing.requireKnown(changed.pins(), signalsOf(chosen.signals()));
    return new StateMachineCheck(fileName, chosen, moore, knownDrawings, changed, terms);
  }

  @Override
  public Map<String, String> flyspotsOwn() {
    Map<String, String> all = new HashMap<>(knownDrawings);
    all.putAll(FlyspotsDrawings.ALL);
    return all;
  }

  @Override
  public List<String> notes() {
    return table.skippedChecks().stream()
        .map(
            check ->
                Text.format(
                    "The table skips the %1$s check, so a faulty %1$s loses no points. To check it, take '%1$s' out of the table's '# skip-checks' line.",
                    check))
        .toList();
  }

  @Override
  public Assessment examine(Submission submission) {
    List<Submission.Entry> drawings = submission.like(fileName);
    if (drawings.isEmpty()) {
      throw submission.missing(fileName);
    }
    List<Submission.Entry> drawn =
        drawings.size() == 1
            ? drawings
            : drawings.stream().filter(file -> !isBlank(file, submission)).toList();
    Submission work = new Submission("", "", drawn.isEmpty() ? drawings : drawn);
    List<Submission.Entry> choice = work.named(fileName).map(List::of).orElse(work.files());
    List<Assessment> assessments =
        choice.stream().limit(MOST_DRAWINGS).map(file -> examine(file, submission)).toList();
    Assessment best =
        assessments.stream().max(Comparator.comparingDouble(f -> f.mark().score())).orElseThrow();
    // A drawing that was not read or not tried might have earned more.
    List<String> doubts = new ArrayList<>();
    assessments.forEach(assessment -> doubts.addAll(assessment.mark().doubts()));
    if (choice.size() > MOST_DRAWINGS) {
      doubts.add(
          "none of " + choice.size() + " drawings is called " + fileName + "; four were tried");
    }
    return best.mark().passed()
        ? best
        : new Assessment(best.mark().doubting(doubts), best.fingerprints());
  }

  // A starter that was opened and saved is no longer the same text, but is still no answer.
  private static boolean isBlank(Submission.Entry file, Submission submission) {
    try {
      return new HandedInDrawing(file, submission).isBlank();
    } catch (BadInputException unreadable) {
      return false;
    }
  }

  private Assessment examine(Submission.Entry file, Submission submission) {
    Set<String> fingerprints = new HashSet<>();
    Map<String, String> files = new HashMap<>();
    try {
      fingerprints.addAll(exports.fingerprints(file));
      if (!terms.takesVerilog && Drawing.isVerilog(file.path())) {
        throw new BadInputException(
            file.path(),
            "is Verilog, but this lab asks for a drawing; the teacher can give leave with --allow-verilog");
      }
      HandedInDrawing handedIn = new HandedInDrawing(file, submission);
      VerifyOptions options = handedIn.options(rules, signalsOf(table)).withMoore(moore);
      Inquiry inquiry;
      try {
        inquiry = new Inquiry(handedIn.drawing(), specification, options);
      } catch (BadInputException fault) {
        files.putAll(handedIn.pictures(PICTURE, fault));
        fingerprints.addAll(handedIn.fingerprints(handedIn.mainCircuit()));
        throw fault;
      }
      Verification proof = inquiry.verification(HandedInDrawing.OPTIONS);
      int count = submission.like(fileName).size();
      String choice =
          count > 1
              ? "Of " + count + " drawings, " + Text.printable(file.path()) + " was marked.\n"
              : "";
      String feedback = choice + explanation(proof, inquiry);
      Optional<String> forbidden =
          rules.parts().isEmpty()
              ? Optional.empty()
              : handedIn.breach(
                  proof.circuit(), used -> !AllowedParts.allow(rules.parts(), used.part()));
      List<String> doubts = new ArrayList<>();
      inquiry.findings().stream()
          .filter(note -> note.kind().needsReview())
          .forEach(note -> doubts.add(note.advising(Set.of()).text()));
      List<Mark.Item> items =
          forbidden.isEmpty()
              ? items(handedIn.drawing(), options, proof, doubts)
              : List.of(partsItem(forbidden.get()));
      files.putAll(attachments(proof));
      files.putAll(handedIn.pictures(PICTURE, inquiry));
      fingerprints.addAll(handedIn.fingerprints(proof.circuit()));
      return new Assessment(new Mark(items, feedback, files, doubts), fingerprints);
    } catch (BadInputException fault) {
      String cause = HandedInDrawing.causeOf(fault);
      Mark none = Mark.unusable(cause);
      return new Assessment(new Mark(none.items(), "", files, none.doubts()), fingerprints);
    }
  }

  private boolean isCombinational() {
    return specification.table().isPresent() && isCombinational(table, moore);
  }

  private String explanation(Verification proof, Inquiry inquiry) {
    if (isCombinational() && proof.verdict() == Verdict.EQUIVALENT) {
      return "equivalent: every output is right for all inputs\n" + Differences.notes(proof);
    }
    return proof
        .counterexample()
        .flatMap(Differences::atOnce)
        .filter(unused -> isCombinational())
        .map(line -> "different: " + Text.printable(line) + "\n" + Differences.notes(proof))
        .orElseGet(() -> VerdictText.of(proof, inquiry.expectsOtherEdge()));
  }

  private Mark.Item partsItem(String breach) {
    String remark = breach + "; allowed are " + String.join(", ", rules.parts());
    return Mark.Item.of("parts", false, Mark.FULL, remark);
  }

  private List<Mark.Item> items(
      Drawing drawing, VerifyOptions options, Verification proof, List<String> doubts) {
    if (specification.table().isEmpty()) {
      return ReferenceMarks.of(proof, specification.furtherChecks(), doubts);
    }
    boolean followsTable = proof.checks().get(CheckKind.TABLE) == Verdict.EQUIVALENT;
    if (terms.marks.isPresent()) {
      Function<StateTable, Verification> prover = part -> Verifier.verify(drawing, part, options);
      TableMarks.Earned earned = terms.marks.get().earned(proof, prover, doubts);
      Verification judged = followsTable ? proof : prover.apply(earned.rightPart());
      return withChecks(new ArrayList<>(earned.items()), judged, earned.share(), doubts);
    }
    List<Mark.Item> items = new ArrayList<>();
    List<String> proved = new ArrayList<>();
    for (Map.Entry<String, Verification> deciding : byOutput(drawing, options, proof).entrySet()) {
      String output = deciding.getKey();
      Verdict verdict = tableVerdict(output, deciding.getValue());
      items.add(proofItem(output, verdict, deciding.getValue()));
      if (verdict == Verdict.EQUIVALENT) {
        proved.add(output);
      } else if (verdict == Verdict.UNDECIDED) {
        doubts.add(deciding.getValue().summary());
      }
    }
    if (isCombinational()) {
      // All outputs can be right while a clock that the drawing should not have does harm.
      boolean isSpoiled = followsTable && proof.verdict() != Verdict.EQUIVALENT;
      if (isSpoiled && proof.verdict() == Verdict.UNDECIDED) {
        doubts.add(proof.summary());
      }
      return isSpoiled ? List.of(Mark.Item.of("proof", false, Mark.FULL, proof.summary())) : items;
    }
    int right = followsTable ? tour.size() : tour.rightIn(drawing, options);
    double eventShare = (double) right / tour.size();
    String remark = right + " of " + tour.size() + " are right on the shortest way from reset";
    items.add(new Mark.Item("events", EVENT_POINTS * eventShare, EVENT_POINTS, remark));
    // Reset and clock are judged by the outputs that are right, so that no slip is paid for twice.
    Verification judged =
        followsTable || proved.isEmpty() ? proof : Verifier.verify(drawing, only(proved), options);
    double share = ((double) proved.size() / table.outputs().size() + eventShare) / 2;
    return withChecks(items, judged, share, doubts);
  }

  private List<Mark.Item> withChecks(
      List<Mark.Item> items, Verification judged, double share, List<String> doubts) {
    items.add(checkItem(CheckKind.RESET, judged, share));
    items.add(checkItem(CheckKind.CLOCK, judged, share));
    if (doubts.isEmpty() && judged.checks().containsValue(Verdict.UNDECIDED)) {
      doubts.add("undecided: a limit ended the check of the reset or the clock");
    }
    return items;
  }

  /**
   * The proof that decides each output. A search ends soon after its first difference, so the
   * outputs that it left open are tried again by themselves.
   */
  private Map<String, Verification> byOutput(
      Drawing drawing, VerifyOptions options, Verification first) {
    Map<String, Verification> proofs = new LinkedHashMap<>();
    List<String> open = new ArrayList<>(table.outputs());
    Verification proof = first;
    while (true) {
      Verification latest = proof;
      open.forEach(output -> proofs.put(output, latest));
      boolean gotFurther =
          open.removeIf(output -> tableVerdict(output, latest) != Verdict.UNDECIDED);
      if (open.isEmpty() || !gotFurther) {
        return proofs;
      }
      proof = Verifier.verify(drawing, only(open), options);
    }
  }

  private static Verdict tableVerdict(String output, Verification proof) {
    return proof.checks().get(CheckKind.TABLE) == Verdict.EQUIVALENT
        ? Verdict.EQUIVALENT
        : proof.outputs().getOrDefault(output, Verdict.UNDECIDED);
  }

  /** Where an output goes wrong, in words that are the same for all who made the same slip. */
  private String difference(String output, Verification proof) {
    int place = table.outputs().indexOf(output);
    return proof
        .counterexample()
        .map(Counterexample::last)
        .filter(clock -> clock.differsAt(place))
        .map(
            clock ->
                switch (clock.actual().charAt(place)) {
                  case 'x' -> output + " is floating";
                  case 'E' -> output + " is an error value";
                  case '~' -> "the circuit oscillates";
                  default ->
                      Text.format(
                          "%s should be %s%s with inputs %s",
                          output,
                          clock.expected().charAt(place),
                          isCombinational() ? "" : " in state " + clock.state(),
                          clock.inputs());
                })
        .orElse(output + " differs from the table");
  }

  private Mark.Item proofItem(String output, Verdict verdict, Verification proof) {
    String remark =
        switch (verdict) {
          case EQUIVALENT -> "proved";
          case DIFFERENT -> difference(output, proof);
          case UNDECIDED -> "neither proved nor refuted";
        };
    double points = (isCombinational() ? Mark.FULL : PROOF_POINTS) / table.outputs().size();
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
      String remark = share < 1 ? Assessment.EARNED_IN_PART : whole;
      if (table.skippedChecks().contains(name)) {
        remark = "not checked: the table skips it";
      }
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
