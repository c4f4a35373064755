package flyspot.app.cli.kanji;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.app.cli.Output;
import flyspot.app.cli.scanner.PageOutput;
import flyspot.app.kanji.KanjiSample;
import flyspot.app.pages.Page;
import flyspot.app.pages.PageCutter;
import flyspot.app.pages.PageReading;
import flyspot.kernel.internal.Text;
import flyspot.scanner.Paper;
import flyspot.scanner.picture.Picture;
import flyspot.scanner.picture.PictureFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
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
      description = PageOutput.SVG_HELP)
  private @Nullable Path svg;

  private final PageCutter cutter = PageCutter.forKanji();
  private final PageOutput pages = new PageOutput();
  private final List<R> drawn = new ArrayList<>();

  /** The answer alone; null for a reject. */
  abstract @Nullable String label(R reading);

  /** The same as a row of text shows it, if it is no reject. */
  abstract String inRow(R reading);

  /** The answer for a single character, in one line. */
  abstract String answer(R reading);

  /** The answer for JSON, in a map that can be added to. */
  abstract Map<String, Object> fields(R reading);

  /** What {@code --explain} adds to the JSON. */
  abstract Map<String, Object> grounds(R reading);

  abstract String explanation(R reading);

  abstract String picture(List<R> readings);

  /** Reads all files, and of a font the given kanji. */
  final int readAll(List<String> kanji, Function<Paper, R> reader) {
    List<Map<String, Object>> results =
        forEach(forEach(files, file -> pagesOf(file, kanji)), page -> read(page.get(), reader));
    if (svg != null) {
      pages.writeSvg(svg, explain, () -> picture(drawn), err());
    }
    report(Json.fields("results", results), "");
    return DONE;
  }

  // Ink, glyphs and the pictures in a folder named for a kanji are one character each.
  private List<Supplier<Page>> pagesOf(Path file, List<String> kanji) {
    if (KanjiSample.isInkOrFont(file)) {
      return KanjiSample.read(file, kanji, this::skip).stream()
          .<Supplier<Page>>map(sample -> () -> Page.ofOne(sample.name(), sample.paper()))
          .toList();
    }
    return PictureFiles.read(file).stream()
        .<Supplier<Page>>map(picture -> () -> pageOf(picture))
        .toList();
  }

  private Page pageOf(Picture picture) {
    boolean isOne =
        picture.label().filter(label -> label.codePointCount(0, label.length()) == 1).isPresent();
    return isOne ? PageCutter.uncut(picture) : cutter.cut(picture);
  }

  // Text is printed at once, so that a long batch shows its progress.
  private List<Map<String, Object>> read(Page page, Function<Paper, R> reader) {
    List<R> readings = page.places().stream().map(place -> reader.apply(place.paper())).toList();
    readings.stream().limit(MOST_DRAWN - drawn.size()).forEach(drawn::add);
    List<@Nullable String> answers = new ArrayList<>();
    List<Map<String, Object>> results = new ArrayList<>();
    List<@Nullable String> shown = new ArrayList<>();
    StringBuilder details = new StringBuilder();
    for (Page.Place place : page.places()) {
      R reading = readings.get(answers.size());
      String label = place.answer(label(reading));
      answers.add(label);
      shown.add(label == null ? null : inRow(reading));
      if (json()) {
        results.add(result(page, place, reading));
      } else if (explain) {
        details.append(PageOutput.heading(page, place)).append(explanation(reading)).append('\n');
      }
    }
    pages.add(new PageReading(page, answers));
    if (!json()) {
      boolean isSingle = readings.size() == 1;
      out()
          .print(
              isSingle
                  ? Text.printable(page.name() + ": " + answer(readings.get(0))) + "\n"
                  : PageOutput.text(new PageReading(page, shown)));
      out().print(details);
      out().flush();
    }
    return results;
  }

  private Map<String, Object> result(Page page, Page.Place place, R reading) {
    Map<String, Object> result = fields(reading);
    if (place.isMark() && place.answer(label(reading)) == null) {
      result.replaceAll(
          (name, value) ->
              value instanceof List<?> ? List.of() : value instanceof Number ? 0 : null);
    }
    result.putAll(PageOutput.fields(page, place));
    if (explain) {
      result.putAll(grounds(reading));
    }
    return result;
  }
}
