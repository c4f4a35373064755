package flyspot.recognizers.characters.internal.tuned;

import flyspot.recognizers.characters.Placement;
import flyspot.recognizers.characters.internal.templates.Matcher;
import flyspot.recognizers.characters.internal.templates.Ranking;
import flyspot.recognizers.characters.internal.templates.Rarity;
import flyspot.recognizers.characters.internal.templates.Template;
import flyspot.recognizers.characters.internal.writing.Placements;
import flyspot.recognizers.characters.internal.writing.Writing;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * The tuned method. Direction maps choose a short list of templates. Each costs its map's distance,
 * its elastic match, its place in the writing box and its rarity.
 */
public final class TunedMatcher implements Matcher {
  /** Above this cost, less that of its place in the box, a character is rejected. */
  private static final float REJECT_ABOVE = 0.65f;

  private static final int SHORT_LIST = 64;
  private static final int MOST_OF_ONE_CHARACTER = 5;
  private static final int LEAST_CHARACTERS = 10;
  private static final int MOST_CHARACTERS = 24;

  /** A template whose map is this much farther than the nearest has no chance. */
  private static final float MAP_MARGIN = 0.12f;

  private static final float MAP_WEIGHT = 0.45f;
  private static final float SECOND_TEMPLATE_SUPPORT = 0.03f;
  private static final float RARITY_COST = 0.012f;
  private static final float STRAY_TAP_COST = 0.4f;
  private static final float SIZE_WEIGHT = 0.22f;
  private static final float LEVEL_WEIGHT = 0.45f;

  /** Lets shape decide when someone writes much too small or too high. */
  private static final float MOST_PLACE_COST = 0.2f;

  private final List<Template> templates;
  private final Preselection preselection;

  // Made at first use: one run meets few of them.
  private final AtomicReferenceArray<Model> models;

  public TunedMatcher(List<Template> templates) {
    this.templates = templates;
    preselection = new Preselection(templates.stream().map(t -> Glyph.of(t.strokes())).toList());
    models = new AtomicReferenceArray<>(templates.size());
  }

  @Override
  public boolean rejects(Writing writing, Ranking.Scored best) {
    return best.cost() - placeCost(writing, best.template().placement()) > REJECT_ABOVE;
  }

  @Override
  public Ranking rank(Writing writing) {
    Ranking ranking = new Ranking(SECOND_TEMPLATE_SUPPORT);
    offerNearest(writing, 0, ranking);
    // A tap may be the dot of an i, or the pen touching down by mistake.
    float tapCost = STRAY_TAP_COST / writing.strokes().size();
    writing.withoutTaps().ifPresent(clean -> offerNearest(clean, tapCost, ranking));
    return ranking;
  }

  private void offerNearest(Writing writing, float extraCost, Ranking ranking) {
    ElasticMatch match = new ElasticMatch(writing);
    float[] mapDistances = preselection.distances(match.glyph());
    int[] shortList = Preselection.nearest(mapDistances, SHORT_LIST);
    Map<String, Integer> compared = new HashMap<>();
    for (int index : shortList) {
      boolean far = mapDistances[index] > mapDistances[shortList[0]] + MAP_MARGIN;
      if (compared.size() >= (far ? LEAST_CHARACTERS : MOST_CHARACTERS)) {
        return;
      }
      Template template = templates.get(index);
      if (compared.merge(template.label(), 1, Integer::sum) <= MOST_OF_ONE_CHARACTER) {
        ranking.offer(
            template,
            extraCost
                + MAP_WEIGHT * mapDistances[index]
                + match.cost(model(index))
                + placeCost(writing, template.placement())
                + RARITY_COST * Rarity.of(template.label()));
      }
    }
  }

  private Model model(int index) {
    return models.updateAndGet(index, made -> made != null ? made : Model.of(templates.get(index)));
  }

  private static float placeCost(Writing writing, Placement usual) {
    Placement written = writing.placement();
    if (written == null) {
      return 0;
    }
    double writtenSize = Placements.size(written);
    double usualSize = Placements.size(usual);
    double size = 2 * (writtenSize - usualSize) / (writtenSize + usualSize);
    double usualLevel = usual.level().orElseThrow();
    double level = written.level().orElse(usualLevel) - usualLevel;
    double cost = SIZE_WEIGHT * Math.abs(size) + LEVEL_WEIGHT * Math.abs(level);
    return cost < MOST_PLACE_COST ? (float) cost : MOST_PLACE_COST;
  }
}
