package flyspot.app.cli;

import flyspot.app.cli.board.BoardDemo;
import flyspot.app.cli.board.TimingDemo;
import flyspot.app.cli.characters.CharactersDemo;
import flyspot.app.cli.circuit.CircuitDemo;
import flyspot.app.cli.figures.FiguresDemo;
import flyspot.app.cli.kanji.KanjiDemo;
import flyspot.app.cli.numerals.NumeralsDemo;
import flyspot.kernel.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
      names = "--out",
      paramLabel = "FOLDER",
      description = "Where to leave the samples and pictures (default: a new temporary folder).")
  private @Nullable Path folder;

  private static List<DemoStep> steps() {
    List<DemoStep> steps = new ArrayList<>();
    // 1. numerals
    steps.add(new NumeralsDemo());

    // 2. circuits
    steps.add(new CircuitDemo());

    // 3. board
    steps.add(new BoardDemo());

    // 4. figures
    steps.add(new FiguresDemo());

    // 5. timing
    steps.add(new TimingDemo());

    // 6. kanji
    steps.add(new KanjiDemo());

    // 7. characters
    steps.add(new CharactersDemo());

    return steps;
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
        shown.stream().flatMap(step -> step.tryNext().stream()).collect(Collectors.joining("\n"));
    boolean passed = shown.stream().allMatch(DemoStep.Shown::passed);
    report(
        Json.fields("passed", passed, "folder", place.toString(), "steps", shown),
        "The samples and pictures are in " + place + ". Try next:\n" + next.indent(2));
    return passed ? DONE : CHECK_FAILED;
  }

  private static Path temporaryFolder() {
    try {
      return Files.createTempDirectory("flyspot-demo-");
    } catch (IOException e) {
      throw BadInputException.of(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }
}
