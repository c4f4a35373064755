package flyspot.app.cli.labs;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.app.cli.Output;
import flyspot.app.labs.Autograder;
import flyspot.app.labs.Lab;
import flyspot.app.labs.Mark;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.Text;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code flyspot lab gradescope} and {@code flyspot lab github}. */
final class AutograderCommands {
  private AutograderCommands() {}

  /** What is packed. */
  static final class Contents {
    @Parameters(index = "0", paramLabel = "LAB", description = LabChoice.DESCRIPTION)
    private String name;

    @Option(
        names = "--jar",
        paramLabel = "FILE",
        description = "The flyspot.jar to pack (default: the one that is running).")
    private @Nullable Path jar;

    @Mixin private LabChoice choice;
    @Mixin private EngineOptions engine;

    Lab lab() {
      return engine.applyTo(choice.named(name));
    }

    Path jar() {
      try {
        Path running =
            Path.of(Contents.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        if (jar == null && !Files.isRegularFile(running)) {
          throw new BadInputException("Flyspot is not running from its jar; name that with --jar");
        }
        return jar == null ? running : jar;
      } catch (URISyntaxException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  @Command(
      name = "gradescope",
      description = "Write a complete autograder for Gradescope.",
      footer = "%nExample: flyspot lab gradescope 2 --out autograder.zip")
  static final class Gradescope extends BaseCommand {
    @Mixin private Contents contents;

    @Option(
        names = {"-o", "--out"},
        converter = Output.class,
        paramLabel = "ZIP",
        description = "The file to upload (default: ${DEFAULT-VALUE}).")
    private Path zip = Path.of("autograder.zip");

    @Override
    protected int run() {
      Lab lab = contents.lab();
      Autograder.writeGradescope(lab, contents.choice.key(), contents.jar(), zip);
      double points = Mark.FULL - lab.rules().reportPoints();
      report(
          Json.fields("file", zip.toString(), "points", points),
          Text.format(
              "Wrote %s. Upload it to a programming assignment with %s autograder points.",
              zip, Text.decimal(points)));
      return DONE;
    }
  }

  @Command(
      name = "github",
      description = "Write a GitHub Actions workflow that marks every push.",
      footer = "%nExample: flyspot lab github 2 --out template-repository")
  static final class GitHub extends BaseCommand {
    @Mixin private Contents contents;

    @Option(
        names = {"-o", "--out"},
        converter = Output.class,
        paramLabel = "FOLDER",
        description = "The repository that students start from (default: this folder).")
    private Path repository = Path.of(".");

    @Override
    protected int run() {
      List<String> written =
          Autograder.writeGitHub(contents.lab(), contents.choice.key(), contents.jar(), repository);
      report(
          Json.fields("folder", repository.toString(), "written", written),
          "Wrote the workflow and Flyspot into "
              + repository.resolve(".github")
              + ". Commit them.");
      return DONE;
    }
  }
}
