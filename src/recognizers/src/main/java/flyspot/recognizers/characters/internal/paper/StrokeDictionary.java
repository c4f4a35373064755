package flyspot.recognizers.characters.internal.paper;

import flyspot.recognizers.characters.internal.paper.CompressedForm.Turn;
import flyspot.recognizers.characters.internal.templates.Spelling;
import flyspot.recognizers.characters.internal.templates.Symbol;
import flyspot.recognizers.characters.internal.writing.Writing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The paper's Fig. 3: the primitives, and the identification of a stroke as one of them. */
public final class StrokeDictionary {
  /** Bounds the tables of the merging step. */
  public static final int MOST_PRIMITIVES = 1500;

  /**
   * A basic stroke.
   *
   * @param patterns those of the provisional primitives merged in it, the commonest first
   * @param smallBelowPercent the size condition, in per cent of the writing box; 0 for none
   */
  public record Primitive(List<StrokePattern> patterns, int smallBelowPercent) {}

  /** A primitive, by index, and how far a stroke is from it. */
  public record Match(int primitive, float distance) {}

  private record Entry(int primitive, StrokePattern pattern) {}

  private final List<Primitive> primitives;
  private final Map<List<Turn>, List<Entry>> entriesByTurns = new HashMap<>();

  public StrokeDictionary(List<Primitive> primitives) {
    this.primitives = List.copyOf(primitives);
    for (int i = 0; i < primitives.size(); i++) {
      for (StrokePattern pattern : primitives.get(i).patterns()) {
        entriesByTurns
            .computeIfAbsent(pattern.form().turns(), unused -> new ArrayList<>())
            .add(new Entry(i, pattern));
      }
    }
  }

  public List<Primitive> primitives() {
    return primitives;
  }

  /** The number of primitives when large and small count separately. */
  public int countWithSizes() {
    return primitives.stream().mapToInt(p -> p.smallBelowPercent() > 0 ? 2 : 1).sum();
  }

  /** Sections 4.1 and 4.2: the primitives of a similar form, the nearest first. */
  public List<Match> candidates(StrokeShape shape) {
    Map<Integer, Float> nearest = new HashMap<>();
    for (StrokeShape.Reading reading : shape.readings()) {
      StrokePattern written = reading.pattern();
      for (Entry entry : entriesByTurns.getOrDefault(written.form().turns(), List.of())) {
        if (written.form().resembles(entry.pattern().form())) {
          float distance = StrokePattern.cityBlock(written.points(), entry.pattern().points());
          nearest.merge(entry.primitive(), distance, Math::min);
        }
      }
    }
    return nearest.entrySet().stream()
        .map(entry -> new Match(entry.getKey(), entry.getValue()))
        .sorted(Comparator.comparingDouble(Match::distance).thenComparingInt(Match::primitive))
        .toList();
  }

  /** The paper's Fig. 1: candidates, the nearest of them, then the size condition. */
  Symbol identify(StrokeShape shape, float sizePercent) {
    List<Match> candidates = candidates(shape);
    return candidates.isEmpty()
        ? Symbol.UNKNOWN
        : sized(candidates.get(0).primitive(), sizePercent);
  }

  /** Section 4.2.3. */
  Symbol sized(int primitive, float sizePercent) {
    return new Symbol(primitive, sizePercent < primitives.get(primitive).smallBelowPercent());
  }

  public Spelling spell(Writing writing) {
    List<Symbol> symbols = new ArrayList<>();
    float[] sizes = writing.sizesPercent();
    for (int i = 0; i < sizes.length; i++) {
      symbols.add(identify(StrokeShape.of(writing.strokes().get(i)), sizes[i]));
    }
    return new Spelling(symbols, writing.backStrokes());
  }
}
