package flyspot.app.cli.characters;

import flyspot.app.characters.CharacterChain;
import flyspot.app.characters.CharacterSamples;
import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.app.cli.Output;
import flyspot.app.eval.Score;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.characters.CharacterReading;
import flyspot.recognizers.characters.CharacterReading.Candidate;
import flyspot.recognizers.characters.Explanation;
import flyspot.recognizers.characters.WritingBox;
import flyspot.tablet.files.InkFiles;
import flyspot.tablet.files.InkSample;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code flyspot read characters}. */
@Command(
    description = "Read pen-written kanji, kana, letters and digits through the tablet.",
    footer = "%nExample: flyspot read characters mine.inkml --method paper --explain")
public final class ReadCharacters extends BaseCommand {
  private static final int RUNNERS_UP_SHOWN = 4;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Ink files or folders. Each drawing, or each labelled group, is one character.")
  private List<Path> files;

  @Mixin private ChainOptions options;

  @Option(
      names = "--explain",
      description =
          "Show each stroke's directions, form and primitive (paper), or its partner in the nearest template (tuned).")
  private boolean explain;

  @Option(
      names = "--svg",
      converter = Output.class,
      paramLabel = "FILE",
      description = "Draw the stages. Further characters go to FILE-2.svg, FILE-3.svg and so on.")
  private @Nullable Path pictures;

  private int charactersRead;

  private record Result(Map<String, Object> fields, String text) {}

  @Override
  protected int run() {
    CharacterChain chain = options.chain();
    List<Result> results = forEach(InkFiles.expand(files), file -> readFile(chain, file));
    report(
        Json.fields("results", results.stream().map(Result::fields).toList()),
        results.stream().map(Result::text).collect(Collectors.joining("\n")));
    return DONE;
  }

  private List<Result> readFile(CharacterChain chain, Path file) {
    List<InkSample> samples = CharacterSamples.of(options.read(file));
    Map<String, WritingBox> boxes = options.boxes(chain, samples);

    List<Result> results = new ArrayList<>();
    for (InkSample sample : samples) {
      results.add(read(chain, sample, boxes.get(sample.writer()), ++charactersRead));
      progress().update(results.size(), samples.size());
    }
    return results;
  }

  private Result read(
      CharacterChain chain, InkSample sample, @Nullable WritingBox box, int number) {
    if (!explain && pictures == null) {
      return brief(sample, CharacterSamples.onInk(sample, ink -> chain.read(ink, box)));
    }
    Explanation stages = CharacterSamples.onInk(sample, ink -> chain.explain(ink, box));
    if (pictures != null) {
      OutputFiles.write(numbered(pictures, number), stages.svg());
    }
    Result brief = brief(sample, stages.reading());
    if (!explain) {
      return brief;
    }
    brief
        .fields()
        .putAll(
            Json.fields(
                "strokes", stages.strokes(),
                "back_strokes", stages.backStrokes(),
                "spelling", stages.spelling(),
                "nearest_spelling", stages.nearestSpelling(),
                "pairings", stages.pairings()));
    return new Result(brief.fields(), brief.text() + "\n" + stages.text().indent(2));
  }

  private static Path numbered(Path first, int number) {
    String stem = String.valueOf(first.getFileName()).replaceFirst("(?i)\\.svg$", "");
    return number == 1 ? first : first.resolveSibling(stem + "-" + number + ".svg");
  }

  private static Result brief(InkSample sample, CharacterReading reading) {
    String others =
        reading.candidates().stream()
            .map(Candidate::label)
            .filter(label -> !label.equals(reading.label()))
            .limit(RUNNERS_UP_SHOWN)
            .collect(Collectors.joining(" "));
    String line =
        sample.name()
            + ": "
            + Objects.requireNonNullElse(reading.label(), Score.REJECT)
            + (others.isEmpty() ? "" : "  (next: " + others + ")");
    return new Result(
        Json.fields(
            "name", sample.name(), "label", reading.label(), "candidates", reading.candidates()),
        Text.printable(line));
  }
}
