package flyspot.app.cli;

import flyspot.app.cli.board.BoardDemo;
import flyspot.app.cli.board.TimingDemo;
import flyspot.app.cli.characters.CharactersDemo;
import flyspot.app.cli.circuit.CircuitDemo;
import flyspot.app.cli.figures.FiguresDemo;
import flyspot.app.cli.kanji.KanjiDemo;
import flyspot.app.cli.numerals.MachineDemo;
import flyspot.app.cli.numerals.NumeralsDemo;
import flyspot.kernel.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code flyspot demo}. */
@Command(
    name = "demo",
    description = "Run every chain on bundled samples, and say what to try next.",
    footer = "%nExample: flyspot demo --out flyspot-demo")
final class DemoCommand extends BaseCommand {
  @Option(
      names = {"-o", "--out"},
      converter = Output.class,
      paramLabel = "FOLDER",
      description = "Where to leave the samples and pictures (default: a new temporary folder).")
  private @Nullable Path folder;

  private static List<DemoStep> steps() {
    return List.of(
        new NumeralsDemo(),
        new CircuitDemo(),
        new BoardDemo(),
        new MachineDemo(),
        new FiguresDemo(),
        new TimingDemo(),
        new KanjiDemo(),
        new CharactersDemo());
  }

  @Override
  protected int run() {
    Path place = folder == null ? temporaryFolder() : folder;
    List<DemoStep.Shown> shown = new ArrayList<>();
    for (DemoStep step : steps()) {
      DemoStep.Shown result = step.run(place);
      shown.add(result);
      if (!json()) {
        out().println(result.title() + (result.passed() ? "" : " (FAILED)"));
        out().println(result.text().stripTrailing().indent(2));
      }
    }
    String next =
        shown.stream()
            .flatMap(step -> step.tryNext().stream())
            .map(line -> asTyped(line, place))
            .collect(Collectors.joining("\n"));
    boolean passed = shown.stream().allMatch(DemoStep.Shown::passed);
    report(
        Json.fields("passed", passed, "folder", place.toString(), "steps", shown),
        "The samples and pictures are in "
            + place
            + ". Try next:\n"
            + (next + "\n" + asTyped("flyspot serve", place)).indent(2));
    return passed ? DONE : CHECK_FAILED;
  }

  // With the launcher as it was called, and quotes where a shell needs them.
  private static String asTyped(String line, Path place) {
    String launcher = Objects.requireNonNullElse(System.getenv("FLYSPOT_COMMAND"), "flyspot");
    String arguments = line.substring(line.indexOf(' '));
    return quoted(launcher) + arguments.replace(" " + place, " " + quoted(place.toString()));
  }

  private static String quoted(String word) {
    return word.matches("[\\p{L}\\p{N}_./\\\\:-]*") ? word : '"' + word + '"';
  }

  private static Path temporaryFolder() {
    try {
      return Files.createTempDirectory("flyspot-demo-");
    } catch (IOException e) {
      throw BadInputException.of(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }
}
