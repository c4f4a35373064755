package flyspot.app.labs.internal.scheme;

import flyspot.app.labs.internal.drawings.HandedInDrawing;
import flyspot.kernel.internal.InputFiles;
import flyspot.kernel.internal.Text;
import flyspot.kernel.internal.TextTable;
import flyspot.verifier.Drawing;
import flyspot.verifier.Replay;
import flyspot.verifier.Trace;
import flyspot.verifier.Verdict;
import flyspot.verifier.Verifier;
import flyspot.verifier.VerifyOptions;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The key {@code vectors}: the student's circuit follows a test vector or a trace. */
final class VectorTrial implements Trial {
  private static final int NEIGHBOURS = 2;

  private final Value place;
  private final Subject subject;
  private final String path;
  private final byte[] bytes;
  private final Trace trace;

  VectorTrial(Keys item, HandIn handIn, LabFiles lab) {
    place = item.required("vectors");
    subject = handIn.subject(item);
    path = lab.existing(place);
    bytes = lab.bytes(path);
    trace = place.placing(() -> Trace.parse(path, InputFiles.decode(bytes)));
  }

  /** Refuses vectors for a pin that the starter lacks, if that has their circuit. */
  void requirePinsOf(Drawing starter) {
    if (subject.circuit().stream().allMatch(starter.circuits()::contains)) {
      VerifyOptions options =
          subject.circuit().map(VerifyOptions.BUILTIN::withCircuit).orElse(VerifyOptions.BUILTIN);
      place.placing(() -> Verifier.replay(starter, trace, options));
    }
  }

  @Override
  public Outcome run(Work work) {
    HandedInDrawing handedIn = work.drawing(subject.file());
    VerifyOptions options = work.options(handedIn, subject.circuit(), signals());
    Replay replay = Verifier.replay(handedIn.drawing(), trace, options);
    List<Subject> tried = List.of(new Subject(subject.file(), Optional.of(replay.circuit())));
    if (replay.mismatches() == 0) {
      return Outcome.passed("all " + replay.rows() + " rows agree", tried);
    }
    Replay.Mismatch first = replay.firstMismatches().get(0);
    String remark =
        Text.format(
            "in row %d, %s is %s but should be %s",
            first.row(), first.output(), shown(first.actual()), shown(first.expected()));
    String notes =
        replay.notes().stream()
            .map(note -> "note: " + Text.printable(note) + "\n")
            .collect(Collectors.joining());
    String details =
        replay.mismatches()
            + " of "
            + replay.rows()
            + " rows of "
            + path
            + " differ.\n"
            + around(replay)
            + notes;
    return new Outcome(Verdict.DIFFERENT, remark, details, Map.of(), tried);
  }

  @Override
  public List<Subject> subjects() {
    return List.of(subject);
  }

  @Override
  public List<String> signals() {
    return trace.columns().stream().map(Trace.Column::label).toList();
  }

  @Override
  public Set<String> files() {
    return Set.of(path);
  }

  @Override
  public Map<String, Object> forStudents(Map<String, byte[]> handedOut, String newFile) {
    handedOut.put(path, bytes);
    return subject.keys("vectors", path);
  }

  /** The first wrong row and its neighbours, as the file has them, and what came instead. */
  private TextTable around(Replay replay) {
    List<String> heading = new ArrayList<>(List.of("row"));
    signals().forEach(label -> heading.add(Text.printable(label)));
    TextTable table = new TextTable().row(heading.toArray());
    int wrong = replay.firstMismatches().get(0).row();
    for (int row = Math.max(1, wrong - NEIGHBOURS);
        row <= Math.min(trace.rowCount(), wrong + NEIGHBOURS);
        row++) {
      List<String> cells = new ArrayList<>(List.of(String.valueOf(row)));
      trace.row(row - 1).forEach(bits -> cells.add(shown(bits)));
      for (Replay.Mismatch mismatch : replay.firstMismatches()) {
        if (mismatch.row() == row) {
          cells.add("<- " + Text.printable(mismatch.output()) + " is " + shown(mismatch.actual()));
        }
      }
      table.row(cells.toArray());
    }
    return table;
  }

  private static String shown(String bits) {
    return bits.matches("[01]{2,}") ? "0x" + new BigInteger(bits, 2).toString(16) : bits;
  }
}
