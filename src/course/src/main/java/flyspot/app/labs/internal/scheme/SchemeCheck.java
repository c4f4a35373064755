package flyspot.app.labs.internal.scheme;

import flyspot.app.labs.LabRules;
import flyspot.app.labs.Mark;
import flyspot.app.labs.Submission;
import flyspot.app.labs.internal.drawings.HandedInDrawing;
import flyspot.app.labs.internal.drawings.OurExports;
import flyspot.app.labs.internal.lab.Assessment;
import flyspot.app.labs.internal.lab.LabCheck;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.Text;
import flyspot.verifier.Drawing;
import flyspot.verifier.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Marks a submission item by item. What goes wrong with one item stays with that item. */
final class SchemeCheck implements LabCheck {
  /** A processor with one fault fails most benches, and the first few tell all there is. */
  private static final int MOST_EXPLAINED = 12;

  private final Scheme scheme;
  private final OurExports exports;
  private final LabRules rules;

  SchemeCheck(Scheme scheme, LabRules rules) {
    this.scheme = scheme;
    exports =
        new OurExports(
            scheme.items.stream()
                .map(Scheme.Item::trial)
                .filter(ProofTrial.class::isInstance)
                .map(trial -> ((ProofTrial) trial).whole)
                .toList());
    this.rules = rules;
  }

  @Override
  public List<String> fileNames() {
    return filePaths().stream().map(LabFiles::nameOf).distinct().toList();
  }

  @Override
  public List<String> filePaths() {
    return scheme.wanted();
  }

  @Override
  public Set<String> hiddenItems() {
    return scheme.items.stream()
        .filter(Scheme.Item::isHidden)
        .map(Scheme.Item::name)
        .collect(Collectors.toSet());
  }

  @Override
  public LabCheck under(LabRules changed) {
    List<String> signals =
        scheme.items.stream().flatMap(item -> item.trial().signals().stream()).distinct().toList();
    HandedInDrawing.requireKnown(changed.pins(), signals);
    return new SchemeCheck(scheme, changed);
  }

  @Override
  public List<String> notes() {
    if (scheme.isSelfCheck) {
      return List.of(
          "This is the students' self-check, without proofs or hidden items. Mark with the scheme that you wrote.");
    }
    String points = Text.decimal(scheme.points());
    return points.equals(Text.decimal(Mark.FULL))
        ? List.of()
        : List.of("The scheme's " + points + " points are scaled to 100.");
  }

  @Override
  public Map<String, byte[]> markingFiles() {
    Map<String, byte[]> files = new TreeMap<>();
    Stream.of(
            Stream.of(scheme.name),
            scheme.files.starter.values().stream(),
            scheme.libraries().stream(),
            scheme.items.stream().flatMap(item -> item.trial().files().stream()))
        .flatMap(paths -> paths)
        .forEach(path -> scheme.files.read(path).ifPresent(bytes -> files.put(path, bytes)));
    return files;
  }

  @Override
  public Submission withoutGivenFiles(Submission handedIn) {
    return new Submission(handedIn.student(), handedIn.id(), Work.ownFiles(scheme, handedIn));
  }

  @Override
  public Assessment examine(Submission submission) {
    Work work = new Work(scheme, submission, rules);
    if (scheme.wanted().stream().noneMatch(work::has)) {
      throw submission.missing(fileNames().get(0));
    }
    List<Mark.Item> items = new ArrayList<>();
    Map<String, List<String>> namesByDoubt = new LinkedHashMap<>();
    Map<String, String> files = new HashMap<>();
    StringBuilder feedback = new StringBuilder(preface(work));
    Set<String> earning = new TreeSet<>();
    Set<String> explained = new HashSet<>();
    Set<String> stems = new HashSet<>();
    for (Scheme.Item item : scheme.items) {
      Outcome outcome = outcomeOf(item, work);
      double points = item.points() * Mark.FULL / scheme.points();
      items.add(
          Mark.Item.of(
              item.name(), outcome.verdict() == Verdict.EQUIVALENT, points, outcome.remark()));
      if (outcome.verdict() == Verdict.EQUIVALENT) {
        outcome.tried().forEach(subject -> earning.add(subject.file()));
      } else if (outcome.verdict() == Verdict.UNDECIDED) {
        namesByDoubt
            .computeIfAbsent(
                item.isHidden() ? "could not be run or decided" : outcome.remark(),
                unused -> new ArrayList<>())
            .add(item.isHidden() ? "a hidden item" : item.name());
      }
      if (!item.isHidden() && outcome.verdict() != Verdict.EQUIVALENT) {
        String stem = SelfCheck.stemFor(item.name(), stems);
        if (!outcome.details().isEmpty()
            && explained.size() < MOST_EXPLAINED
            && explained.add(outcome.details())) {
          feedback.append("\n" + Text.printable(item.name()) + "\n" + outcome.details().indent(2));
        }
        outcome.files().forEach((ending, content) -> files.put(stem + ending, content));
      }
    }
    List<String> doubts = new ArrayList<>();
    namesByDoubt.forEach((doubt, names) -> doubts.add(some(names) + ": " + doubt));
    Set<String> prints = new HashSet<>(fingerprints(earning, work));
    Work.ownFiles(scheme, submission).forEach(file -> prints.addAll(exports.fingerprints(file)));
    return new Assessment(
        new Mark(items, feedback.toString().replaceFirst("^\n", ""), files, doubts), prints);
  }

  private String preface(Work work) {
    String text =
        work.renamed().stream()
            .map(line -> Text.printable(line) + "\n")
            .collect(Collectors.joining());
    return scheme.isSelfCheck
        ? SelfCheck.warning(scheme.absentPoints / scheme.points()) + text
        : text;
  }

  private static Outcome outcomeOf(Scheme.Item item, Work work) {
    for (Subject subject : item.trial().subjects()) {
      if (!work.has(subject.file())) {
        String remark = subject.file() + " was not handed in";
        return mayBe(subject, work)
            .map(other -> Outcome.undecided(remark + ", but " + other.path() + " may be it"))
            .orElseGet(() -> Outcome.failed(remark));
      }
    }
    try {
      Outcome outcome = item.trial().run(work);
      return item.parts().breach(outcome.tried(), work).map(outcome::spoiled).orElse(outcome);
    } catch (BadInputException fault) {
      return Outcome.undecided(HandedInDrawing.causeOf(fault));
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      return Outcome.undecided("could not be marked: " + failure);
    }
  }

  /** A drawing under a name of the student's own, with a circuit that is called as it should be. */
  private static Optional<Submission.Entry> mayBe(Subject missing, Work work) {
    return work.unplaced().stream()
        .filter(
            file -> {
              try {
                List<String> circuits = Drawing.of(file.path(), file.bytes()).circuits();
                return circuits.contains("main")
                    || missing.circuit().filter(circuits::contains).isPresent();
              } catch (BadInputException unreadable) {
                return true;
              }
            })
        .findFirst();
  }

  /**
   * One for all the files that earned points. A single file says little: it may be a starter that
   * nobody has to change.
   */
  private Set<String> fingerprints(Set<String> earning, Work work) {
    List<String> prints = new ArrayList<>();
    for (String path : earning) {
      try {
        HandedInDrawing drawing = work.drawing(path);
        prints.addAll(drawing.fingerprints(drawing.mainCircuit()));
      } catch (BadInputException unusable) {
        // The items used another circuit of the file than its main one.
      }
    }
    Set<String> all = new HashSet<>();
    if (!prints.isEmpty()) {
      all.add(Assessment.fingerprint(prints.toString()));
    }
    for (ProofTrial proof : scheme.trials(ProofTrial.class).toList()) {
      String path = proof.subjects().get(0).file();
      if (earning.contains(path)) {
        work.entry(path).ifPresent(file -> all.addAll(proof.exports.fingerprints(file)));
      }
    }
    return all;
  }

  private static String some(List<String> names) {
    return names.get(0) + (names.size() == 1 ? "" : " and " + (names.size() - 1) + " more");
  }
}
