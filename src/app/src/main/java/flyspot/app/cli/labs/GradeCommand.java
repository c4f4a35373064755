package flyspot.app.cli.labs;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.app.cli.Output;
import flyspot.app.labs.ClassReport;
import flyspot.app.labs.Grader;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.Text;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code flyspot grade}. */
@Command(
    name = "grade",
    description = "Mark a class, and write feedback, CSV, JUnit XML and Gradescope's results.json.",
    footer = "%nExample: flyspot grade 2 moodle-export.zip --out marks")
public final class GradeCommand extends BaseCommand {
  private static final int MOST_LISTED = 10;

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

  @Mixin private LabChoice choice;

  @Override
  protected int run() {
    // The next run would take the reports for a student's work.
    if (sources.stream().map(Output::place).anyMatch(Output.place(folder)::equals)) {
      throw new BadInputException(
          folder.toString(), "is also an input; choose another folder for the reports");
    }
    ClassReport marks = Grader.grade(choice.named(name), sources, folder, progress());
    long passed = marks.rows().stream().filter(ClassReport.Row::passed).count();
    double mean = marks.rows().stream().mapToDouble(ClassReport.Row::score).average().orElse(0);
    StringBuilder text = new StringBuilder();
    for (ClassReport.Row row : marks.rows()) {
      text.append(
          Text.format(
              "%6s  %s\n",
              Text.decimal(row.score()), Text.printable(row.student() + ": " + row.summary())));
    }
    marks.leftOut().stream()
        .limit(MOST_LISTED)
        .forEach(file -> text.append("left out: " + Text.printable(file) + "\n"));
    text.append(
        Text.format(
            "%d submissions, %d with all points, mean %.1f. The reports are in %s.",
            marks.rows().size(), passed, mean, folder));
    report(
        Json.fields(
            "submissions",
            marks.rows().size(),
            "passed",
            passed,
            "mean",
            mean,
            "results",
            marks.rows(),
            "left_out",
            marks.leftOut(),
            "folder",
            folder.toString()),
        text.toString());
    return DONE;
  }
}
