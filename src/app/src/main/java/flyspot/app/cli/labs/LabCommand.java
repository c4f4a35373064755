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
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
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
    description = "List, start and check the labs, or pack one for an autograder.",
    footer = "%nExample: flyspot lab start 2 lab2",
    subcommands = {
      LabCommand.ListLabs.class,
      LabCommand.Start.class,
      LabCommand.CheckWork.class,
      AutograderCommands.Gradescope.class,
      AutograderCommands.GitHub.class
    })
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
    private static final int MOST_LIST_BYTES = 1 << 20;
    // It becomes the name of a folder.
    private static final String ID = "[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}\\p{Zs}@.+_'-]{0,79}";

    @Parameters(index = "0", paramLabel = "LAB", description = LabChoice.DESCRIPTION)
    private String name;

    @Parameters(index = "1", paramLabel = "FOLDER", description = "It is made if need be.")
    private Path folder;

    @Option(
        names = "--student",
        paramLabel = "ID",
        description = "With --key, the student whose own task is written.")
    private @Nullable String student;

    @Option(
        names = "--students",
        paramLabel = "FILE",
        description = "With --key, a list of ids, one a line: each gets a folder within FOLDER.")
    private @Nullable Path students;

    @Mixin private LabChoice choice;

    @Override
    protected int run() {
      Lab lab = choice.named(name);
      Map<String, Boolean> files =
          students == null
              ? choice.forStudent(lab, student).start(folder)
              : startEach(lab, students);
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
              "Wrote %d files%s.%n%s",
              files.size() - kept.size(),
              kept.isEmpty() ? "" : " and left the " + kept.size() + " that were there as they are",
              students == null
                  ? "Read "
                      + folder.resolve("handout.md")
                      + ", and run 'flyspot lab check' in that folder."
                  : "Give each student their folder in " + folder + "."));
      return DONE;
    }

    private Map<String, Boolean> startEach(Lab lab, Path list) {
      if (student != null) {
        throw new BadInputException("give --student or --students, not both");
      }
      List<String> lines =
          InputFiles.text(list, MOST_LIST_BYTES).lines().map(String::strip).toList();
      Set<String> taken = new HashSet<>();
      for (int i = 0; i < lines.size(); i++) {
        String id = lines.get(i);
        if (!id.isEmpty() && !(id.matches(ID) && taken.add(id.toLowerCase(Locale.ROOT)))) {
          throw new BadInputException(
              list.toString(), "line " + (i + 1), "'" + id + "' is not one id, or is listed twice");
        }
      }
      if (taken.isEmpty()) {
        throw new BadInputException(list.toString(), "lists no students");
      }
      Map<String, Boolean> files = new TreeMap<>();
      for (String id : lines.stream().filter(line -> !line.isEmpty()).toList()) {
        choice
            .forStudent(lab, id)
            .start(folder.resolve(id))
            .forEach((path, isNew) -> files.put(id + "/" + path, isNew));
      }
      return files;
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

    @Option(
        names = "--student",
        paramLabel = "ID",
        description = "With --key, whose task it is (default: the one that was started here).")
    private @Nullable String student;

    @Mixin private LabChoice choice;
    @Mixin private EngineOptions engine;

    @Override
    protected int run() {
      boolean namesLab =
          words.size() == 2 || (words.size() == 1 && !Files.isDirectory(Path.of(words.get(0))));
      Path work = Path.of(words.size() > (namesLab ? 1 : 0) ? words.get(words.size() - 1) : ".");
      Lab named = namesLab ? choice.named(words.get(0)) : choice.startedIn(work);
      if (namesLab && wasStartedIn(work, named)) {
        named = choice.startedIn(work);
      }
      Lab lab = choice.forStudent(engine.applyTo(named), student);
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
              mark.maxScore(),
              "status",
              mark.status(),
              "cause",
              mark.cause(),
              "items",
              mark.items(),
              "feedback",
              mark.feedback()),
          lab.title() + "\n" + mark.text() + hint);
      return mark.passed() ? DONE : CHECK_FAILED;
    }

    // Then the folder knows the teacher's rules, which the lab's number alone does not tell.
    private static boolean wasStartedIn(Path work, Lab lab) {
      try {
        return Course.lab(lab.name()).isPresent() && LabFolder.lab(work).name().equals(lab.name());
      } catch (BadInputException notStarted) {
        return false;
      }
    }
  }
}
