package flyspot.app.labs;

import flyspot.app.eval.Progress;
import flyspot.app.labs.internal.marking.ClassMarking;
import flyspot.app.labs.internal.marking.Examiner;
import flyspot.app.labs.internal.submissions.Export;
import flyspot.app.labs.internal.submissions.HandIn;
import flyspot.app.labs.internal.submissions.Roster;
import flyspot.kernel.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Marks one submission, or a class on all cores. */
public final class Grader {
  private Grader() {}

  /**
   * Marks one submission as the student's own check does: a task of one's own is taken from the
   * files, on trust. Whatever goes wrong with it becomes a doubt of its mark.
   */
  public static Mark mark(Lab lab, Submission submission) {
    return new Examiner(lab).onTrust(submission).mark();
  }

  /** Marks the folders, zips or single files, and writes all reports into a folder. */
  public static ClassReport grade(Lab lab, List<Path> sources, Path folder, Progress progress) {
    return grade(lab, sources, folder, GradeOptions.DEFAULT, progress);
  }

  /** The same, with a key, for one student, or with the files for a learning platform. */
  public static ClassReport grade(
      Lab lab, List<Path> sources, Path folder, GradeOptions options, Progress progress) {
    return gradeItemized(lab, sources, folder, options, 0, progress).report();
  }

  /** The same, with each student's items, and points off work that a platform calls late. */
  public static ItemizedReport gradeItemized(
      Lab lab,
      List<Path> sources,
      Path folder,
      GradeOptions options,
      double latePenalty,
      Progress progress) {
    ClassMarking marking = new ClassMarking(lab, options, latePenalty, folder);
    if (options.oneStudent()) {
      return marking.run(
          List.of(HandIn.plain(Roster.asOne(sources))), List.of(), List.of(), progress);
    }
    List<Export> exports = new ArrayList<>();
    try {
      Roster roster = marking.newRoster();
      for (Path source : sources) {
        exports.add(new Export(source));
      }
      exports.forEach(roster::add);
      List<HandIn> students = roster.students();
      if (students.isEmpty()) {
        throw new BadInputException(
            sources.get(0).toString(),
            "no submissions; the lab asks for " + String.join(", ", lab.check().fileNames()));
      }
      return marking.run(students, roster.leftOut(), roster.notes(), progress);
    } finally {
      exports.forEach(Export::close);
    }
  }
}
