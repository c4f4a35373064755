package flyspot.recognizers.characters.internal.explanation;

import flyspot.recognizers.Method;
import flyspot.recognizers.characters.CharacterReading;
import flyspot.recognizers.characters.Explanation;
import flyspot.recognizers.characters.Explanation.Pairing;
import flyspot.recognizers.characters.Explanation.PrimitiveCandidate;
import flyspot.recognizers.characters.Explanation.StrokeStages;
import flyspot.recognizers.characters.internal.geometry.Direction;
import flyspot.recognizers.characters.internal.geometry.Polyline;
import flyspot.recognizers.characters.internal.paper.StrokeDictionary;
import flyspot.recognizers.characters.internal.paper.StrokeShape;
import flyspot.recognizers.characters.internal.pictures.ReadingPicture;
import flyspot.recognizers.characters.internal.templates.Spelling;
import flyspot.recognizers.characters.internal.templates.Symbol;
import flyspot.recognizers.characters.internal.templates.Template;
import flyspot.recognizers.characters.internal.tuned.ElasticMatch;
import flyspot.recognizers.characters.internal.tuned.Model;
import flyspot.recognizers.characters.internal.tuned.Piece;
import flyspot.recognizers.characters.internal.writing.Writing;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Goes through the stages of a reading again and writes them down.
 *
 * @param nearest the best candidate's template, if there is one
 */
public record Explainer(StrokeDictionary primitives, Writing writing, @Nullable Template nearest) {
  public Explanation explain(Method method, CharacterReading reading) {
    if (!writing.isLegible()) {
      String svg = ReadingPicture.illegible();
      return new Explanation(method, reading, List.of(), List.of(), "", "", List.of(), svg);
    }
    Spelling spelling = primitives.spell(writing);
    List<StrokeStages> strokes = new ArrayList<>();
    float[] sizes = writing.sizesPercent();
    for (int i = 0; i < sizes.length; i++) {
      strokes.add(stages(writing.strokes().get(i), sizes[i], spelling.symbols().get(i)));
    }
    List<Pairing> pairings = pairings(method);
    return new Explanation(
        method,
        reading,
        List.copyOf(strokes),
        spelling.backStrokes().stream().map(Direction::name).toList(),
        spelling.toString(),
        nearest == null ? "" : nearest.spelling().toString(),
        pairings,
        new ReadingPicture(primitives, writing, spelling).svg(method, reading, nearest, pairings));
  }

  private StrokeStages stages(Polyline stroke, float sizePercent, Symbol symbol) {
    StrokeShape shape = StrokeShape.of(stroke);
    return new StrokeStages(
        shape.runs().stream()
            .map(run -> run.direction().name().repeat(run.chords()))
            .collect(Collectors.joining()),
        shape.segments().stream()
            .map(segment -> segment.direction().name() + segment.chords())
            .collect(Collectors.joining(" ")),
        shape.asWritten().form().toString(),
        shape.readings().stream()
            .skip(1)
            .map(reading -> reading.pattern().form() + " without " + reading.without())
            .toList(),
        primitives.candidates(shape).stream()
            .map(
                m ->
                    new PrimitiveCandidate(m.primitive() + 1, Math.round(m.distance() * 10) / 10.0))
            .toList(),
        Math.round(sizePercent),
        symbol.toString());
  }

  private List<Pairing> pairings(Method method) {
    if (method == Method.PAPER || nearest == null) {
      return List.of();
    }
    return new ElasticMatch(writing)
        .pairs(Model.of(nearest)).stream()
            .map(
                pair ->
                    new Pairing(numbers(pair.written()), numbers(pair.model()), pair.backwards()))
            .toList();
  }

  private static List<Integer> numbers(Piece piece) {
    return IntStream.rangeClosed(piece.first() + 1, piece.first() + piece.count()).boxed().toList();
  }
}
