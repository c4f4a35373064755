package flyspot.app.cli.labs;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.app.cli.Output;
import flyspot.app.labs.ClassReport;
import flyspot.app.labs.GradeOptions;
import flyspot.app.labs.Grader;
import flyspot.app.labs.ItemizedReport;
import flyspot.kernel.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code flyspot grade}. */
@Command(
    name = "grade",
    description =
        "Mark a class, and write feedback, a page for the teacher, and the files for Moodle, Canvas or Gradescope.",
    footer = "%nExample: flyspot grade 2 export.zip --moodle worksheet.csv --out marks")
public final class GradeCommand extends BaseCommand {
  @Parameters(index = "0", paramLabel = "LAB", description = LabChoice.DESCRIPTION)
  private String name;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "SUBMISSIONS",
      description =
          "Folders or zips as Moodle or Canvas export them, or with a file or folder a student.")
  private List<Path> sources;

  @Option(
      names = {"-o", "--out"},
      converter = Output.class,
      paramLabel = "FOLDER",
      description = "Where the reports go (default: ${DEFAULT-VALUE}).")
  private Path folder = Path.of("flyspot-marks");

  @Option(
      names = "--moodle",
      paramLabel = "WORKSHEET.csv",
      description =
          "Fill in Moodle's grading worksheet as moodle.csv, and write moodle-feedback.zip.")
  private @Nullable Path moodle;

  @Option(
      names = "--canvas",
      paramLabel = "GRADEBOOK.csv",
      description = "Fill in Canvas's gradebook as canvas.csv.")
  private @Nullable Path canvas;

  @Option(
      names = "--assignment",
      paramLabel = "NAME",
      description =
          "The gradebook's column, by name or number (default: the only one, or the lab's).")
  private @Nullable String assignment;

  @Option(
      names = "--late-penalty",
      paramLabel = "POINTS",
      description = "Take so many of the 100 points off work that Moodle or Canvas calls late.")
  private double latePenalty;

  @Option(
      names = "--one-student",
      description = "Take all files as one submission, and always write results.json.")
  private boolean oneStudent;

  @Option(
      names = "--student",
      paramLabel = "ID",
      description = "With --one-student and --key, whose work it is (default: the folder's name).")
  private List<String> studentIds = new ArrayList<>();

  @Option(
      names = "--gradescope-metadata",
      paramLabel = "FILE",
      description = "Take the student's ids from Gradescope's submission_metadata.json.")
  private @Nullable Path metadata;

  @Mixin private LabChoice choice;
  @Mixin private EngineOptions engine;

  @Override
  protected int run() {
    // The next run would take the reports for a student's work.
    if (sources.stream().map(Output::place).anyMatch(Output.place(folder)::equals)) {
      throw new BadInputException(
          folder.toString(), "is also an input; choose another folder for the reports");
    }
    ItemizedReport itemized =
        Grader.gradeItemized(
            engine.applyTo(choice.named(name)),
            sources,
            folder,
            options(),
            latePenalty,
            progress());
    ClassReport marks = itemized.report();
    report(
        Json.fields(
            "submissions",
            marks.rows().size(),
            "passed",
            marks.rows().stream().filter(ClassReport.Row::passed).count(),
            "needs_review",
            marks.rows().stream().filter(ClassReport.Row::needsReview).count(),
            "mean",
            marks.mean(),
            "results",
            ItemizedRows.of(itemized),
            "left_out",
            marks.leftOut(),
            "returned",
            marks.returns(),
            "notes",
            marks.notes(),
            "folder",
            folder.toString()),
        ClassSummary.of(marks, folder));
    return DONE;
  }

  private GradeOptions options() {
    if (!oneStudent && (!studentIds.isEmpty() || metadata != null)) {
      throw new BadInputException("a student's id goes with --one-student");
    }
    if (assignment != null && canvas == null) {
      throw new BadInputException(
          "--assignment names a column of the gradebook that --canvas gives");
    }
    List<String> ids = new ArrayList<>(studentIds);
    if (metadata != null) {
      ids.addAll(GradescopeMetadata.studentIds(metadata));
    }
    return new GradeOptions(
        oneStudent,
        ids,
        choice.key(),
        Optional.ofNullable(moodle),
        Optional.ofNullable(canvas),
        Optional.ofNullable(assignment));
  }
}
