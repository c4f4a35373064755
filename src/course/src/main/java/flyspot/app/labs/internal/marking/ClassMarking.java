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
import flyspot.app.labs.internal.submissions.HandIn;
import flyspot.app.labs.internal.submissions.Roster;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputGuard;
import flyspot.kernel.internal.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One run of {@code grade}. Each student's feedback is written at once, and little is kept. */
public final class ClassMarking {
  private final Lab lab;
  private final GradeOptions options;
  private final Path reports;
  private final double latePenalty;
  private final Examiner examiner;
  private final Map<String, String> flyspotsOwn;
  private final List<ClassList> classLists = new ArrayList<>();

  /** Reads the teacher's own inputs, so that a fault in them ends the run before it begins. */
  public ClassMarking(Lab lab, GradeOptions options, double latePenalty, Path reports) {
    if (!(latePenalty >= 0 && latePenalty <= Mark.FULL)) {
      throw new BadInputException("the penalty for late work must be from 0 to 100 points");
    }
    this.reports = reports;
    this.latePenalty = latePenalty;
    this.lab = lab;
    this.options = options;
    options.key().ifPresent(key -> Task.requireUsable(key, lab));
    options.moodle().ifPresent(file -> classLists.add(MoodleWorksheet.read(file)));
    options
        .canvas()
        .ifPresent(file -> classLists.add(CanvasGradebook.read(file, options.assignment(), lab)));
    classLists.forEach(list -> InputGuard.check(reports.resolve(list.fileName())));
    examiner = new Examiner(lab);
    flyspotsOwn = LabCheck.of(lab.check()).flyspotsOwn();
  }

  /** A roster that can ask the platforms' lists who is who. */
  public Roster newRoster() {
    Map<String, String> canvasUsers = new HashMap<>();
    classLists.forEach(list -> canvasUsers.putAll(list.canvasUsers()));
    return new Roster(LabCheck.of(lab.check()).filePaths(), canvasUsers);
  }

  /** Marks the work, and puts the reports in place only when all of them are written. */
  public ItemizedReport run(
      List<HandIn> work, List<String> leftOut, List<String> notes, Progress progress) {
    try (ReportFolder folder = new ReportFolder(reports)) {
      ByHand byHand = new ByHand(lab, folder, work, classLists);
      List<Student> students = byHand.students();
      List<Submission> submissions = work.stream().map(HandIn::work).toList();
      int sharedPrefix = sharedPrefix(submissions);
      List<Result> results =
          Batch.map(
              students,
              student ->
                  finish(
                      student,
                      examine(student, students, sharedPrefix),
                      byHand.of(student),
                      folder,
                      students.size() == 1),
              progress);
      List<HandIn> all = students.stream().map(Student::handIn).toList();
      List<ClassReport.Returned> returns =
          classLists.stream().map(list -> list.fillIn(all, results, folder)).toList();
      List<String> allNotes =
          Stream.of(
                  LabCheck.of(lab.check()).notes(),
                  otherRules(submissions),
                  notes,
                  lateWork(students),
                  classLists.stream().flatMap(list -> list.notes().stream()).toList(),
                  byHand.save(results, !options.oneStudent()))
              .flatMap(List::stream)
              .toList();
      ClassReport report =
          new ClassReport(lab.title(), rows(students, results), leftOut, returns, allNotes);
      folder.write(MarkFiles.CSV, report.csv());
      folder.write(MarkFiles.JUNIT, report.junitXml());
      TeacherPage.write(report, results, folder);
      folder.publish();
      return new ItemizedReport(report, results.stream().map(each -> each.mark().items()).toList());
    }
  }

  private Assessment examine(Student student, List<Student> all, int sharedPrefix) {
    if (options.key().isEmpty()) {
      return examiner.withoutKey(student.work());
    }
    // A group answers the task of any of its members.
    Stream<Student> teammates =
        student.team().isEmpty()
            ? Stream.empty()
            : all.stream().filter(other -> other.team().equals(student.team()));
    List<String> ids =
        Stream.concat(Stream.of(student), teammates)
            .flatMap(member -> idsOf(member.handIn(), sharedPrefix).stream())
            .distinct()
            .toList();
    return examiner.withKey(student.work(), options.key().get(), ids);
  }

  private Result finish(
      Student whose,
      Assessment assessment,
      Judgement entered,
      ReportFolder folder,
      boolean isAlone) {
    Submission student = whose.work();
    String name = whose.name();
    double reportPoints = lab.rules().reportPoints();
    Mark mark = entered.applyTo(assessment.mark(), reportPoints, whose.lateness(), latePenalty);
    String results =
        Gradescope.results(
            mark,
            Likeness.flyspots(assessment.fingerprints(), flyspotsOwn),
            LabCheck.of(lab.check()).hiddenItems());
    folder.writeFeedback(name, student.student(), lab.title(), mark, results);
    if (isAlone) {
      folder.write(Gradescope.FILE, results);
    }
    return new Result(
        student.student(),
        student.id(),
        name,
        Mark.of(mark.items()).doubting(mark.doubts()),
        mark.attachments().keySet().stream().sorted().toList(),
        assessment.fingerprints(),
        reportPoints > 0 && entered.report().isEmpty(),
        entered.comment());
  }

  private List<String> lateWork(List<Student> students) {
    long late = students.stream().filter(student -> student.lateness().isPresent()).count();
    if (late == 0) {
      return latePenalty == 0
          ? List.of()
          : List.of(
              "No work is known to be late. Canvas says so in its file names, and Moodle in the worksheet that --moodle gives.");
    }
    String cost =
        latePenalty == 0
            ? "They lost nothing for it; --late-penalty takes points off."
            : "Each lost " + Text.decimal(latePenalty) + " points.";
    return List.of("Late submissions: " + late + ". " + cost);
  }

  /** A teacher may well forget to name the rules that the lab was handed out with. */
  private List<String> otherRules(List<Submission> students) {
    Marker ours = Marker.of(lab.name(), false).with(lab);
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
  private List<String> idsOf(HandIn handIn, int sharedPrefix) {
    Submission student = handIn.work();
    if (!options.studentIds().isEmpty()) {
      return options.studentIds();
    }
    String name = student.student();
    Stream<String> given =
        Stream.of(
            student.id(),
            name,
            name.substring(name.lastIndexOf('/') + 1),
            name.substring(Math.min(sharedPrefix, name.length())));
    Stream<String> listed = classLists.stream().flatMap(list -> list.idsOf(handIn).stream());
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

  private List<ClassReport.Row> rows(List<Student> students, List<Result> results) {
    Likeness likeness =
        new Likeness(results, students.stream().map(Student::team).toList(), flyspotsOwn);
    List<ClassReport.Row> rows = new ArrayList<>();
    for (Result result : results) {
      Likeness.Same same = likeness.of(rows.size());
      Mark mark = result.mark();
      String late =
          students
              .get(rows.size())
              .lateness()
              .filter(words -> !words.equals(mark.summary()))
              .map(words -> "; " + words)
              .orElse("");
      rows.add(
          new ClassReport.Row(
              result.student(),
              result.id(),
              mark.score(),
              mark.passed(),
              mark.summary() + late,
              ReportFolder.placeOf(result.name()),
              mark.status(),
              mark.cause(),
              same.names(),
              same.count()));
    }
    return List.copyOf(rows);
  }
}
