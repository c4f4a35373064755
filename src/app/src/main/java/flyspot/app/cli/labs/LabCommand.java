package flyspot.app.cli.labs;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.app.cli.Output;
import flyspot.app.labs.Course;
import flyspot.app.labs.Grader;
import flyspot.app.labs.Lab;
import flyspot.app.labs.LabFolder;
import flyspot.app.labs.Mark;
import flyspot.app.labs.Submission;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code flyspot lab}. */
@Command(
    name = "lab",
    description = "List, start and check the labs.",
    footer = "%nExample: flyspot lab start 2 lab2",
    subcommands = {LabCommand.ListLabs.class, LabCommand.Start.class, LabCommand.CheckWork.class})
public final class LabCommand {
  @Command(name = "list", description = "List the labs.", footer = "%nExample: flyspot lab list")
  static final class ListLabs extends BaseCommand {
    @Override
    protected int run() {
      List<Lab> labs = Course.labs();
      report(
          Json.fields(
              "labs",
              labs.stream()
                  .map(
                      lab ->
                          Json.fields(
                              "number",
                              Integer.valueOf(lab.name()),
                              "title",
                              lab.title(),
                              "hand_in",
                              lab.check().fileNames()))
                  .toList()),
          labs.stream()
              .map(lab -> lab.name() + "  " + lab.title() + "\n")
              .collect(Collectors.joining()));
      return DONE;
    }
  }

  @Command(
      name = "start",
      description =
          "Put a lab's handout and starter files into a folder. It never overwrites a file.",
      footer = "%nExample: flyspot lab start 2 lab2")
  static final class Start extends BaseCommand {
    @Parameters(index = "0", paramLabel = "LAB", description = LabChoice.DESCRIPTION)
    private String name;

    @Parameters(index = "1", paramLabel = "FOLDER", description = "It is made if need be.")
    private Path folder;

    @Mixin private LabChoice choice;

    @Override
    protected int run() {
      Map<String, Boolean> files = choice.named(name).start(folder);
      List<String> kept =
          files.keySet().stream().filter(file -> !files.getOrDefault(file, false)).toList();
      report(
          Json.fields(
              "folder",
              folder.toString(),
              "written",
              files.keySet().stream().filter(file -> !kept.contains(file)).toList(),
              "kept",
              kept),
          Text.format(
              "Wrote %d files%s.%nRead %s, and run 'flyspot lab check' in that folder.",
              files.size() - kept.size(),
              kept.isEmpty() ? "" : " and left the " + kept.size() + " that were there as they are",
              folder.resolve("handout.md")));
      return DONE;
    }
  }

  @Command(
      name = "check",
      description = "Mark your work as the teacher's 'grade' will. Exit status 0 means all points.",
      footer = "%nExample: flyspot lab check lab2")
  static final class CheckWork extends BaseCommand {
    @Parameters(
        arity = "0..2",
        paramLabel = "[LAB] FOLDER",
        hideParamSyntax = true,
        description =
            "The work (default: this folder). LAB is needed only if it was not started there.")
    private List<String> words = new ArrayList<>();

    @Option(
        names = {"-o", "--out"},
        converter = Output.class,
        paramLabel = "FOLDER",
        description = "Save the counterexample or profile here.")
    private @Nullable Path attachments;

    @Mixin private LabChoice choice;

    @Override
    protected int run() {
      boolean namesLab =
          words.size() == 2 || (words.size() == 1 && !Files.isDirectory(Path.of(words.get(0))));
      Path work = Path.of(words.size() > (namesLab ? 1 : 0) ? words.get(words.size() - 1) : ".");
      Lab lab = namesLab ? choice.named(words.get(0)) : LabFolder.lab(work);
      Mark mark = Grader.mark(lab, Submission.of(work));
      Path folder = attachments;
      if (folder != null) {
        mark.attachments()
            .forEach((file, content) -> OutputFiles.write(folder.resolve(file), content));
      }
      String hint =
          folder != null || mark.attachments().isEmpty()
              ? ""
              : "\n--out FOLDER saves "
                  + String.join(", ", new TreeSet<>(mark.attachments().keySet()))
                  + ".";
      report(
          Json.fields(
              "lab",
              lab.name(),
              "passed",
              mark.passed(),
              "score",
              mark.score(),
              "max_score",
              Mark.FULL,
              "items",
              mark.items(),
              "feedback",
              mark.feedback()),
          lab.title() + "\n" + mark.text() + hint);
      return mark.passed() ? DONE : CHECK_FAILED;
    }
  }
}
