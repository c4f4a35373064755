package flyspot.recognizers.characters;

import flyspot.kernel.Ink;
import flyspot.recognizers.Classes;
import flyspot.recognizers.Method;
import flyspot.recognizers.characters.CharacterReading.Candidate;
import flyspot.recognizers.characters.internal.explanation.Explainer;
import flyspot.recognizers.characters.internal.paper.PaperMatcher;
import flyspot.recognizers.characters.internal.templates.Matcher;
import flyspot.recognizers.characters.internal.templates.Ranking.Scored;
import flyspot.recognizers.characters.internal.templates.Template;
import flyspot.recognizers.characters.internal.tuned.TunedMatcher;
import flyspot.recognizers.characters.internal.writing.Writing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads one pen-written character, by the stroke primitives of Aizawa, Nakagawa and Takahashi or by
 * the tuned method. Safe for many threads; making one takes much longer than using it.
 */
public final class CharacterRecognizer {
  private static final int MOST_CANDIDATES = 10;

  private final CharacterDictionary dictionary;
  private final Method method;
  private final Matcher matcher;

  public CharacterRecognizer(CharacterDictionary dictionary, Method method, Classes classes) {
    classes.requireAnyOf(dictionary.labels());
    this.dictionary = dictionary;
    this.method = method;
    List<Template> allowed =
        dictionary.templates().stream().filter(t -> classes.allows(t.label())).toList();
    matcher =
        method == Method.PAPER
            ? new PaperMatcher(dictionary.strokes(), allowed)
            : new TunedMatcher(allowed);
  }

  public CharacterDictionary dictionary() {
    return dictionary;
  }

  /** Reads by shape alone. Of two characters that differ only in size, expect the larger. */
  public CharacterReading read(Ink ink) {
    return read(ink, null);
  }

  /** Reads a character whose place in its writing box is known, or else null. */
  public CharacterReading read(Ink ink, @Nullable Placement placement) {
    Writing writing = Writing.of(ink, placement);
    return reading(writing, rank(writing));
  }

  /** Reads a character, and keeps what each stage found. */
  public Explanation explain(Ink ink, @Nullable Placement placement) {
    Writing writing = Writing.of(ink, placement);
    List<Scored> ranked = rank(writing);
    Template nearest = ranked.isEmpty() ? null : ranked.get(0).template();
    return new Explainer(dictionary.strokes(), writing, nearest)
        .explain(method, reading(writing, ranked));
  }

  private List<Scored> rank(Writing writing) {
    return writing.isLegible() ? matcher.rank(writing).first(MOST_CANDIDATES) : List.of();
  }

  private CharacterReading reading(Writing writing, List<Scored> ranked) {
    List<Candidate> candidates =
        ranked.stream()
            .map(s -> new Candidate(s.template().label(), Math.round(s.cost() * 1e4) / 1e4))
            .toList();
    boolean rejected = candidates.isEmpty() || matcher.rejects(writing, ranked.get(0));
    return new CharacterReading(rejected ? null : candidates.get(0).label(), candidates);
  }
}
