package flyspot.app.labs;

import flyspot.app.eval.Progress;
import flyspot.app.eval.internal.parallel.Batch;
import flyspot.app.labs.internal.reports.Gradescope;
import flyspot.app.labs.internal.reports.MarkFiles;
import flyspot.app.labs.internal.submissions.Export;
import flyspot.app.labs.internal.submissions.Roster;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Marks a class on all cores. Each student's feedback is written at once, and only a row is kept.
 */
public final class Grader {
  private static final int LONGEST_FOLDER_NAME = 60;

  private Grader() {}

  /** Marks one submission. Whatever goes wrong with it becomes its mark. */
  public static Mark mark(Lab lab, Submission submission) {
    try {
      return lab.check().mark(submission.unpacked());
    } catch (BadInputException fault) {
      return Mark.unusable(String.valueOf(fault.getMessage()));
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      return Mark.unusable("could not be marked, so please look at it yourself: " + failure);
    }
  }

  /** Marks the folders, zips or single files, and writes all reports into a folder. */
  public static ClassReport grade(Lab lab, List<Path> sources, Path folder, Progress progress) {
    List<Export> exports = new ArrayList<>();
    try {
      Roster roster = new Roster(lab.check().fileNames());
      for (Path source : sources) {
        exports.add(new Export(source));
      }
      exports.forEach(export -> roster.add(export.name(), export.files()));
      List<Submission> students = roster.students();
      if (students.isEmpty()) {
        throw new BadInputException(
            sources.get(0).toString(),
            "no submissions; the lab asks for " + String.join(", ", lab.check().fileNames()));
      }
      List<String> folders = folderNames(students);
      List<ClassReport.Row> rows =
          Batch.map(
              IntStream.range(0, students.size()).boxed().toList(),
              i -> markInto(lab, students.get(i), folder, folders.get(i), students.size() == 1),
              progress);
      ClassReport report = new ClassReport(lab.title(), rows, roster.leftOut());
      OutputFiles.write(folder.resolve(MarkFiles.CSV), report.csv());
      OutputFiles.write(folder.resolve(MarkFiles.JUNIT), report.junitXml());
      return report;
    } finally {
      exports.forEach(Export::close);
    }
  }

  private static ClassReport.Row markInto(
      Lab lab, Submission submission, Path folder, String name, boolean isAlone) {
    Mark mark = mark(lab, submission);
    String place = "students/" + name;
    Path own = folder.resolve(place);
    String heading = Text.printable(submission.student()) + "\n" + lab.title() + "\n\n";
    String files =
        mark.attachments().isEmpty()
            ? ""
            : "\nSee also " + String.join(", ", new TreeSet<>(mark.attachments().keySet())) + ".\n";
    OutputFiles.write(own.resolve("feedback.txt"), heading + mark.text() + files);
    mark.attachments().forEach((file, content) -> OutputFiles.write(own.resolve(file), content));
    String results = Gradescope.results(mark);
    OutputFiles.write(own.resolve(Gradescope.FILE), results);
    if (isAlone) {
      OutputFiles.write(folder.resolve(Gradescope.FILE), results);
    }
    return new ClassReport.Row(
        submission.student(), submission.id(), mark.score(), mark.passed(), mark.summary(), place);
  }

  // Safe and distinct on every file system, whatever the students are called.
  private static List<String> folderNames(List<Submission> students) {
    Set<String> taken = new HashSet<>();
    List<String> names = new ArrayList<>();
    for (Submission student : students) {
      String plain =
          (student.student() + " " + student.id())
              .replaceAll("[^\\p{L}\\p{M}\\p{N}-]+", " ")
              .strip();
      String base =
          plain.isEmpty()
              ? "unnamed"
              : plain
                  .codePoints()
                  .limit(LONGEST_FOLDER_NAME)
                  .mapToObj(Character::toString)
                  .collect(Collectors.joining())
                  .strip();
      String name = base;
      for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
        name = base + " (" + number + ")";
      }
      names.add(name);
    }
    return names;
  }
}
