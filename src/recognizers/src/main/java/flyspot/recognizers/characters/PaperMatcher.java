package flyspot.recognizers.characters;

import java.util.List;

/**
 * The paper's character level: a spelling against those with as many strokes. Dissimilarities are
 * capped and summed, so the other strokes can outvote a wrong one.
 */
final class PaperMatcher {
  /** Above this mean dissimilarity of a symbol, the character is rejected. */
  static final double REJECT_ABOVE = 0.6;

  private static final float FARTHEST_SHAPE = 35;
  private static final float OTHER_PRIMITIVE = 0.1f;
  private static final float UNKNOWN_STROKE = 0.6f;
  private static final float OTHER_SIZE = 0.1f;
  private static final float[] BACK_STROKE_BY_EIGHTHS = {0, 0.25f, 0.8f, 1, 1};

  private final List<Template> templates;
  private final float[][] dissimilarity;

  PaperMatcher(StrokeDictionary strokes, List<Template> templates) {
    this.templates = templates;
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

  Ranking rank(Spelling written) {
    Ranking ranking = new Ranking();
    for (Template template : templates) {
      if (template.spelling().symbols().size() == written.symbols().size()) {
        ranking.offer(template, dissimilarity(written, template.spelling()));
      }
    }
    return ranking;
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
    return sum / (written.symbols().size() + written.backStrokes().size());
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
