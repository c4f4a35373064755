package flyspot.app.cli.board;

import flyspot.app.cli.Json;
import flyspot.app.cli.Output;
import flyspot.app.eval.Progress;
import flyspot.app.timing.FigureTimer;
import flyspot.app.timing.WorstInkSearch;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import flyspot.tablet.files.InkSample;
import flyspot.tablet.files.InkWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code flyspot time --search-worst}. */
final class SearchOptions {
  private static final int USUAL_TRIALS = 200;

  @Option(
      names = "--search-worst",
      description =
          "Search for the ink with the longest latency, save it and time it. --seed seeds the search. Any INK"
              + " is doodled over.")
  private boolean wanted;

  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "How many drawings the search tries (default: " + USUAL_TRIALS + ").")
  private @Nullable Integer trials;

  @Option(
      names = {"-o", "--out"},
      converter = Output.class,
      paramLabel = "FILE",
      description =
          "Where the search saves its ink (default: worst-ink.ndjson, or the next free number).")
  private @Nullable Path out;

  /** What a search found, and where it is saved. */
  record Saved(WorstInkSearch.Findings findings, long seed, Path file) {
    Map<String, Object> fields() {
      return Json.fields(
          "trials", findings.trials(),
          "seed", seed,
          "unread_boxes", findings.unreadBoxes(),
          "file", file.toString());
    }

    List<Map.Entry<String, String>> summary() {
      return List.of(
          Map.entry(
              "search",
              Text.format(
                  "%,d trials with seed %d; the worst ink is in %s",
                  findings.trials(), seed, file)),
          Map.entry("unread boxes", Text.format("%,d", findings.unreadBoxes())));
    }
  }

  boolean isWanted() {
    return wanted;
  }

  void check() {
    if (!wanted && (trials != null || out != null)) {
      throw new BadInputException("--trials and --out go with --search-worst");
    }
  }

  Saved run(FigureTimer timer, List<InkSample> drawings, Progress progress) {
    long seed = timer.settings().tablet().settings().seed();
    WorstInkSearch.Findings findings =
        new WorstInkSearch(timer, drawings)
            .run(seed, trials == null ? USUAL_TRIALS : trials, progress);
    Path file = out == null ? freeName() : out;
    OutputFiles.write(
        file, findings.worst().stream().map(InkWriter::ndjson).collect(Collectors.joining()));
    return new Saved(findings, seed, file);
  }

  private static Path freeName() {
    Path file = Path.of("worst-ink.ndjson");
    for (int number = 2; Files.exists(file); number++) {
      file = Path.of("worst-ink-" + number + ".ndjson");
    }
    return file;
  }
}
