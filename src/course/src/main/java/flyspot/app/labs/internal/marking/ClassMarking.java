package flyspot.app.labs.internal.marking;

import flyspot.app.eval.Progress;
import flyspot.app.eval.internal.parallel.Batch;
import flyspot.app.labs.ClassReport;
import flyspot.app.labs.GradeOptions;
import flyspot.app.labs.ItemizedReport;
import flyspot.app.labs.Lab;
import flyspot.app.labs.Mark;
import flyspot.app.labs.Submission;
import flyspot.app.labs.internal.lab.Assessment;
import flyspot.app.labs.internal.lab.LabCheck;
import flyspot.app.labs.internal.lab.Marker;
import flyspot.app.labs.internal.lab.Task;
import flyspot.app.labs.internal.platforms.CanvasGradebook;
import flyspot.app.labs.internal.platforms.ClassList;
import flyspot.app.labs.internal.platforms.MoodleWorksheet;
import flyspot.app.labs.internal.reports.Gradescope;
import flyspot.app.labs.internal.reports.MarkFiles;
import flyspot.app.labs.internal.reports.ReportFolder;
import flyspot.app.labs.internal.reports.Result;
import flyspot.app.labs.internal.reports.TeacherPage;
import flyspot.kernel.internal.InputGuard;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One run of {@code grade}. Each student's feedback is written at once, and little is kept. */
public final class ClassMarking {
  private final Lab lab;
  private final GradeOptions options;
  private final ReportFolder folder;
  private final Examiner examiner;
  private final Map<String, String> flyspotsOwn;
  private final ByHand byHand;
  private final List<ClassList> classLists = new ArrayList<>();

  /** Reads the teacher's own inputs, so that a fault in them ends the run before it begins. */
  public ClassMarking(Lab lab, GradeOptions options, Path reports) {
    this.lab = lab;
    this.options = options;
    options.key().ifPresent(key -> Task.requireUsable(key, lab));
    options.moodle().ifPresent(file -> classLists.add(MoodleWorksheet.read(file)));
    options
        .canvas()
        .ifPresent(file -> classLists.add(CanvasGradebook.read(file, options.assignment(), lab)));
    classLists.forEach(list -> InputGuard.check(reports.resolve(list.fileName())));
    folder = new ReportFolder(reports);
    byHand = new ByHand(lab, reports);
    examiner = new Examiner(lab);
    flyspotsOwn = LabCheck.of(lab.check()).flyspotsOwn();
  }

  public ItemizedReport run(List<Submission> students, List<String> leftOut, Progress progress) {
    List<String> names = ReportFolder.namesFor(students);
    int sharedPrefix = sharedPrefix(students);
    folder.clear();
    List<Result> results =
        Batch.map(
            IntStream.range(0, students.size()).boxed().toList(),
            i -> mark(students.get(i), names.get(i), sharedPrefix, students.size() == 1),
            progress);
    ClassReport report =
        new ClassReport(
            lab.title(),
            rows(results),
            leftOut,
            classLists.stream().map(list -> list.fillIn(results, folder)).toList(),
            Stream.of(LabCheck.of(lab.check()).notes(), otherRules(students), byHand.save(results))
                .flatMap(List::stream)
                .toList());
    OutputFiles.write(folder.file(MarkFiles.CSV), report.csv());
    OutputFiles.write(folder.file(MarkFiles.JUNIT), report.junitXml());
    TeacherPage.write(report, results, folder);
    return new ItemizedReport(report, results.stream().map(each -> each.mark().items()).toList());
  }

  private Result mark(Submission student, String name, int sharedPrefix, boolean isAlone) {
    Assessment assessment =
        options
            .key()
            .map(key -> examiner.withKey(student, key, idsOf(student, sharedPrefix)))
            .orElseGet(() -> examiner.withoutKey(student));
    Mark mark = byHand.applyTo(assessment.mark(), name);
    String results =
        Gradescope.results(
            mark,
            Likeness.flyspots(assessment.fingerprints(), flyspotsOwn),
            LabCheck.of(lab.check()).hiddenItems());
    folder.writeFeedback(name, student.student(), lab.title(), mark, results);
    if (isAlone) {
      OutputFiles.write(folder.file(Gradescope.FILE), results);
    }
    return new Result(
        student.student(),
        student.id(),
        name,
        Mark.of(mark.items()).doubting(mark.doubts()),
        mark.attachments().keySet().stream().sorted().toList(),
        assessment.fingerprints(),
        byHand.awaitsReport(name));
  }

  /** A teacher may well forget to name the rules that the lab was handed out with. */
  private List<String> otherRules(List<Submission> students) {
    Marker ours = Marker.of(lab.name(), false).with(lab.rules());
    return students.stream()
        .flatMap(student -> student.files().stream())
        .flatMap(file -> Marker.from(file).stream())
        .filter(theirs -> theirs.lab().equals(lab.name()) && !theirs.options().isEmpty())
        .map(Marker::options)
        .filter(theirs -> !theirs.equals(ours.options()))
        .limit(1)
        .map(
            theirs ->
                "Some work was started with "
                    + Text.printable(theirs)
                    + ", but was not marked so. If those are your rules, mark again with them.")
        .toList();
  }

  /** Whatever the teacher may have called this student when the tasks were handed out. */
  private List<String> idsOf(Submission student, int sharedPrefix) {
    if (!options.studentIds().isEmpty()) {
      return options.studentIds();
    }
    String name = student.student();
    Stream<String> given =
        Stream.of(
            student.id(),
            name,
            name.substring(name.lastIndexOf('/') + 1),
            name.substring(sharedPrefix));
    Stream<String> listed =
        classLists.stream().flatMap(list -> list.idsOf(name, student.id()).stream());
    return Stream.concat(given, listed).filter(id -> !id.isBlank()).distinct().toList();
  }

  /** Repositories are named as {@code lab2-ann}: the length of that part before the login. */
  private static int sharedPrefix(List<Submission> students) {
    String first = students.get(0).student();
    for (int end = first.lastIndexOf('-'); end > 0; end = first.lastIndexOf('-', end - 1)) {
      String prefix = first.substring(0, end + 1);
      if (students.stream().allMatch(student -> student.student().startsWith(prefix))) {
        return prefix.length();
      }
    }
    return 0;
  }

  private List<ClassReport.Row> rows(List<Result> results) {
    Likeness likeness = new Likeness(results, flyspotsOwn);
    List<ClassReport.Row> rows = new ArrayList<>();
    for (Result result : results) {
      Likeness.Same same = likeness.of(rows.size());
      Mark mark = result.mark();
      rows.add(
          new ClassReport.Row(
              result.student(),
              result.id(),
              mark.score(),
              mark.passed(),
              mark.summary(),
              ReportFolder.placeOf(result.name()),
              mark.status(),
              mark.cause(),
              same.names(),
              same.count()));
    }
    return List.copyOf(rows);
  }
}
