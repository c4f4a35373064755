package flyspot.recognizers.characters.internal.paper;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import flyspot.recognizers.characters.internal.geometry.Polyline;
import flyspot.recognizers.characters.internal.templates.Matcher;
import flyspot.recognizers.characters.internal.templates.Ranking;
import flyspot.recognizers.characters.internal.templates.Rarity;
import flyspot.recognizers.characters.internal.templates.Spelling;
import flyspot.recognizers.characters.internal.templates.Symbol;
import flyspot.recognizers.characters.internal.templates.Template;
import flyspot.recognizers.characters.internal.writing.Writing;
import java.util.List;
import java.util.Map;

/**
 * The paper's character level: a spelling against those with as many strokes. Dissimilarities are
 * capped and summed, so the other strokes can outvote a wrong one.
 */
public final class PaperMatcher implements Matcher {
  /** Above this mean dissimilarity of a symbol, the character is rejected. */
  private static final float REJECT_ABOVE = 0.4f;

  private static final float FARTHEST_SHAPE = 35;
  private static final float OTHER_PRIMITIVE = 0.1f;
  private static final float UNKNOWN_STROKE = 0.6f;
  // Of characters that share a spelling, these favour a common one that is usually spelled so.
  // Together they stay below the cost of a wrong primitive.
  private static final float UNUSUAL_SPELLING = 0.03f;
  private static final float RARITY_COST = 0.01f;

  private static final float OTHER_SIZE = 0.1f;
  private static final float[] BACK_STROKE_BY_EIGHTHS = {0, 0.25f, 0.8f, 1, 1};

  private final StrokeDictionary strokes;
  private final List<Template> templates;
  private final float[][] dissimilarity;
  private final float[] handicaps;

  public PaperMatcher(StrokeDictionary strokes, List<Template> templates) {
    this.strokes = strokes;
    this.templates = templates;
    handicaps = handicaps(templates);
    List<Polyline> outlines =
        strokes.primitives().stream().map(p -> p.patterns().get(0).outline()).toList();
    dissimilarity = new float[outlines.size()][outlines.size()];
    for (int a = 0; a < outlines.size(); a++) {
      for (int b = 0; b < a; b++) {
        float distance = StrokePattern.cityBlock(outlines.get(a), outlines.get(b));
        dissimilarity[a][b] = Math.min(1, OTHER_PRIMITIVE + distance / FARTHEST_SHAPE);
        dissimilarity[b][a] = dissimilarity[a][b];
      }
    }
  }

  @Override
  public boolean rejects(Writing writing, Ranking.Scored best) {
    return best.cost() > REJECT_ABOVE;
  }

  @Override
  public Ranking rank(Writing writing) {
    Spelling written = strokes.spell(writing);
    Ranking ranking = new Ranking(0);
    int symbols = written.symbols().size() + written.backStrokes().size();
    for (int i = 0; i < templates.size(); i++) {
      Spelling model = templates.get(i).spelling();
      if (model.symbols().size() == written.symbols().size()) {
        float sum = dissimilarity(written, model) + handicaps[i];
        ranking.offer(templates.get(i), sum / symbols);
      }
    }
    return ranking;
  }

  private static float[] handicaps(List<Template> templates) {
    Map<String, Map<Spelling, Long>> counts =
        templates.stream()
            .collect(groupingBy(Template::label, groupingBy(Template::spelling, counting())));
    float[] handicaps = new float[templates.size()];
    for (int i = 0; i < handicaps.length; i++) {
      Template template = templates.get(i);
      Map<Spelling, Long> own = counts.getOrDefault(template.label(), Map.of());
      long samples = own.values().stream().mapToLong(Long::longValue).sum();
      float share = own.getOrDefault(template.spelling(), 0L) / (float) samples;
      handicaps[i] = UNUSUAL_SPELLING * (1 - share) + RARITY_COST * Rarity.of(template.label());
    }
    return handicaps;
  }

  private float dissimilarity(Spelling written, Spelling model) {
    float sum = 0;
    for (int i = 0; i < written.symbols().size(); i++) {
      sum += dissimilarity(written.symbols().get(i), model.symbols().get(i));
    }
    for (int i = 0; i < written.backStrokes().size(); i++) {
      int eighths = written.backStrokes().get(i).difference(model.backStrokes().get(i));
      sum += BACK_STROKE_BY_EIGHTHS[eighths];
    }
    return sum;
  }

  private float dissimilarity(Symbol written, Symbol model) {
    if (!written.isKnown() || !model.isKnown()) {
      return UNKNOWN_STROKE;
    }
    if (written.primitive() == model.primitive()) {
      return written.small() == model.small() ? 0 : OTHER_SIZE;
    }
    return dissimilarity[written.primitive()][model.primitive()];
  }
}
