package flyspot.app.workbench.pages.characters;

import flyspot.app.characters.CharacterChain;
import flyspot.app.kanji.CornerExplanation;
import flyspot.app.kanji.CornerReader;
import flyspot.app.kanji.KanjiExplanation;
import flyspot.app.kanji.KanjiReader;
import flyspot.app.workbench.pages.Examples;
import flyspot.app.workbench.pages.Pad;
import flyspot.app.workbench.pages.Sample;
import flyspot.app.workbench.pages.Writing;
import flyspot.kernel.Ink;
import flyspot.kernel.internal.InputFiles;
import flyspot.recognizers.Method;
import flyspot.recognizers.characters.CharacterReading;
import flyspot.recognizers.characters.Explanation;
import flyspot.recognizers.characters.WritingBox;
import flyspot.recognizers.corners.CornerReading;
import flyspot.recognizers.kanji.KanjiReading;
import flyspot.scanner.Paper;
import flyspot.tablet.files.InkFiles;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one character three ways, each by both methods. */
public final class CharactersPage implements Examples {
  private static final WritingBox BOX = WritingBox.of(Pad.CHARACTER.side(), 0);
  private static final String SAMPLES = "samples/characters.ndjson";
  private static final int MOST_CANDIDATES = 6;

  private final Map<Method, Readers> readers = new EnumMap<>(Method.class);
  private final Setup setup =
      new Setup(
          InkFiles.read(
                  SAMPLES,
                  InputFiles.resource(CharactersPage.class, "/flyspot/app/workbench/" + SAMPLES))
              .stream()
              .map(s -> new Sample<>(s.label(), new Writing(Pad.CHARACTER.strokes(s.ink()), null)))
              .toList());

  private record Readers(KanjiReader kanji, CornerReader corners, CharacterChain pen) {}

  /** What the page needs at its start. */
  public record Setup(List<Sample<Writing>> samples) {}

  /** Each reading under a name such as {@code corners-tuned}. The pen has none for a picture. */
  public record Readings(Map<String, Reading> readings) {}

  /**
   * One recognizer's result.
   *
   * @param answer a character or a four-corner code; null for a reject
   * @param stages a picture of them in SVG
   * @param confidence from 0 to 1; null where the method estimates none
   */
  public record Reading(
      @Nullable String answer,
      List<String> candidates,
      String stages,
      @Nullable Double confidence) {
    static Reading of(@Nullable String answer, Stream<String> candidates, String stages) {
      return new Reading(answer, candidates.limit(MOST_CANDIDATES).toList(), stages, null);
    }

    Reading withConfidence(double value) {
      return new Reading(answer, candidates, stages, value);
    }
  }

  public CharactersPage() {
    for (Method method : Method.values()) {
      readers.put(
          method,
          new Readers(
              KanjiReader.of(method), CornerReader.of(method), CharacterChain.standard(method)));
    }
  }

  public Setup setup() {
    return setup;
  }

  public Readings read(Writing writing) {
    Paper paper = writing.paper();
    Ink ink = writing.ink();
    Map<String, Supplier<Reading>> work = new LinkedHashMap<>();
    readers.forEach(
        (method, chosen) -> {
          work.put("kanji-" + method, () -> of(chosen.kanji.read(paper), method));
          work.put("corners-" + method, () -> of(chosen.corners.read(paper)));
          if (writing.sheet() == null) {
            work.put("characters-" + method, () -> of(chosen.pen.explain(ink, BOX)));
          }
        });
    return new Readings(
        List.copyOf(work.entrySet()).parallelStream()
            .collect(Collectors.toMap(Map.Entry::getKey, named -> named.getValue().get())));
  }

  @Override
  public List<Map.Entry<String, ?>> examples() {
    List<Map.Entry<String, ?>> examples = new ArrayList<>();
    setup.samples.forEach(sample -> examples.add(Map.entry("characters/read", sample.content())));
    return examples;
  }

  private static Reading of(KanjiReading reading, Method method) {
    Reading shown =
        Reading.of(
            reading.label(),
            reading.candidates().stream().map(KanjiReading.Candidate::label),
            KanjiExplanation.svg(List.of(reading)));
    return method == Method.TUNED ? shown.withConfidence(reading.confidence()) : shown;
  }

  private static Reading of(CornerReading reading) {
    return Reading.of(
        reading.code(), reading.candidates().stream(), CornerExplanation.svg(List.of(reading)));
  }

  private static Reading of(Explanation explanation) {
    CharacterReading reading = explanation.reading();
    return Reading.of(
        reading.label(),
        reading.candidates().stream().map(CharacterReading.Candidate::label),
        explanation.svg());
  }
}
