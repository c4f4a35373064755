package flyspot.app.cli.kanji;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.app.cli.Output;
import flyspot.app.kanji.KanjiSample;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import flyspot.scanner.Paper;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code read kanji} and {@code read corners} share; R is the kind of reading. */
abstract class ReadCommand<R> extends BaseCommand {
  private static final int MOST_DRAWN = 100;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = ChainOptions.SAMPLES)
  private List<Path> files;

  @Option(names = "--explain", description = "Show the skeleton, its points and every stage.")
  private boolean explain;

  @Option(
      names = "--svg",
      converter = Output.class,
      paramLabel = "FILE",
      description = "Draw the explanation of the first 100 samples.")
  private @Nullable Path svg;

  /** The answer in one line. */
  abstract String answer(R reading);

  /** The answer for JSON, in a map that can be added to. */
  abstract Map<String, Object> fields(R reading);

  /** What {@code --explain} adds to the JSON. */
  abstract Map<String, Object> grounds(R reading);

  abstract String explanation(R reading);

  abstract String picture(List<R> readings);

  /** Reads all files, and of a font the given kanji. */
  final int readAll(List<String> kanji, Function<Paper, R> reader) {
    List<R> drawn = new ArrayList<>();
    List<Map<String, Object>> results =
        forEach(
            forEach(files, file -> KanjiSample.read(file, kanji)),
            sample -> {
              R reading = reader.apply(sample.paper());
              if (drawn.size() < MOST_DRAWN) {
                drawn.add(reading);
              }
              return show(sample, reading);
            });
    if (svg != null && !drawn.isEmpty()) {
      OutputFiles.write(svg, picture(drawn));
    }
    report(Json.fields("results", results), "");
    return DONE;
  }

  // Text is printed at once, so that a long batch shows its progress.
  private List<Map<String, Object>> show(KanjiSample sample, R reading) {
    if (!json()) {
      out().println(Text.printable(sample.name() + ": " + answer(reading)));
      if (explain) {
        out().println(explanation(reading));
      }
      return List.of();
    }
    Map<String, Object> result = fields(reading);
    result.put("file", sample.name());
    if (explain) {
      result.putAll(grounds(reading));
    }
    return List.of(result);
  }
}
