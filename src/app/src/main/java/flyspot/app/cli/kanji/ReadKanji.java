package flyspot.app.cli.kanji;

import flyspot.app.cli.Json;
import flyspot.app.kanji.KanjiExplanation;
import flyspot.recognizers.kanji.KanjiDictionary;
import flyspot.recognizers.kanji.KanjiReading;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code flyspot read kanji}. */
@Command(
    name = "kanji",
    description = "Read a kanji or a page of kanji through the scanner.",
    footer = "%nExample: flyspot read kanji imouto.png --method paper --explain --svg how.svg")
public final class ReadKanji extends ReadCommand<KanjiReading> {
  private static final int RUNNERS_UP = 4;

  @Mixin private ChainOptions options;

  @Override
  protected int run() {
    KanjiDictionary dictionary = options.dictionary();
    return readAll(dictionary.labels(), options.reader(dictionary)::read);
  }

  @Override
  @Nullable String label(KanjiReading reading) {
    return reading.label();
  }

  @Override
  String inRow(KanjiReading reading) {
    return String.valueOf(reading.label());
  }

  @Override
  String answer(KanjiReading reading) {
    String label = reading.label();
    String others =
        reading.candidates().stream()
            .map(KanjiReading.Candidate::label)
            .skip(1)
            .limit(RUNNERS_UP)
            .collect(Collectors.joining(" "));
    return label == null ? "rejected" : label + (others.isEmpty() ? "" : " (then " + others + ")");
  }

  @Override
  Map<String, Object> fields(KanjiReading reading) {
    return Json.fields(
        "label",
        reading.label(),
        "confidence",
        reading.confidence(),
        "candidates",
        reading.candidates(),
        "decided_by",
        reading.label() == null ? null : reading.decidedBy());
  }

  @Override
  Map<String, Object> grounds(KanjiReading reading) {
    return Json.fields(
        "rows", reading.frame().rows(),
        "skeleton", reading.skeleton().rows(),
        "points", reading.points(),
        "strokes", reading.strokes(),
        "stages", reading.stages());
  }

  @Override
  String explanation(KanjiReading reading) {
    return KanjiExplanation.text(reading);
  }

  @Override
  String picture(List<KanjiReading> readings) {
    return KanjiExplanation.svg(readings);
  }
}
