package flyspot.recognizers.characters;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * The tuned method. Direction maps choose a short list; each template on it is paired with the
 * written strokes, bent towards them, and compared stroke by stroke and along the pen's path.
 */
final class TunedMatcher {
  /** Above this cost the character is rejected. */
  static final double REJECT_ABOVE = 0.9;

  private static final int SHORT_LIST = 24;
  private static final int LEAST_COMPARED = 8;

  /** A template whose map is this much farther than the nearest has no chance. */
  private static final float MAP_MARGIN = 0.12f;

  private static final float MAP_WEIGHT = 0.7f;
  private static final float STROKE_WEIGHT = 1f;
  private static final float PATH_WEIGHT = 0.7f;
  private static final float REARRANGED_COST = 0.01f;
  private static final float RARITY_COST = 0.012f;
  private static final float SIZE_WEIGHT = 0.3f;
  private static final float LEVEL_WEIGHT = 0.3f;
  private static final float MOST_PLACE_COST = 0.15f;
  private static final int MOST_JOINED = 3;
  private static final int MOST_SPLIT = 2;

  private final List<Template> templates;
  private final List<Glyph> glyphs;
  private final Preselection preselection;
  private final AtomicReferenceArray<List<Piece>> pieces;

  TunedMatcher(List<Template> templates) {
    this.templates = templates;
    glyphs = templates.stream().map(template -> Glyph.of(template.strokes())).toList();
    preselection = new Preselection(glyphs);
    pieces = new AtomicReferenceArray<>(templates.size());
  }

  Ranking rank(Writing writing) {
    Written written = new Written(writing);
    float[] mapDistances = preselection.distances(written.glyph);
    int[] shortList = Preselection.nearest(mapDistances, SHORT_LIST);
    Ranking ranking = new Ranking();
    for (int index : shortList) {
      if (ranking.size() >= LEAST_COMPARED
          && mapDistances[index] > mapDistances[shortList[0]] + MAP_MARGIN) {
        break;
      }
      Template template = templates.get(index);
      float cost =
          MAP_WEIGHT * mapDistances[index]
              + written.compare(glyphs.get(index), piecesOf(index)).cost()
              + placeCost(writing, template.placement())
              + RARITY_COST * Rarity.of(template.label());
      ranking.offer(template, cost);
    }
    return ranking;
  }

  /** How the strokes of a writing were paired with those of a template. */
  static List<StrokePairing.Pair> pairs(Writing writing, Template template) {
    Glyph glyph = Glyph.of(template.strokes());
    return new Written(writing).compare(glyph, Piece.allOf(glyph, MOST_JOINED)).pairing().pairs();
  }

  private List<Piece> piecesOf(int index) {
    List<Piece> known = pieces.get(index);
    if (known == null) {
      known = Piece.allOf(glyphs.get(index), MOST_JOINED);
      pieces.set(index, known);
    }
    return known;
  }

  // The cap lets shape decide when someone writes much too small or too high.
  private static float placeCost(Writing writing, Placement usual) {
    Placement written = writing.placement();
    if (written == null) {
      return 0;
    }
    double size = 2 * (written.size() - usual.size()) / (written.size() + usual.size());
    double usualLevel = usual.level().orElseThrow();
    double level = written.level().orElse(usualLevel) - usualLevel;
    return (float)
        Math.min(MOST_PLACE_COST, SIZE_WEIGHT * Math.abs(size) + LEVEL_WEIGHT * Math.abs(level));
  }

  private record Comparison(StrokePairing pairing, float cost) {}

  /** A writing in the forms that every comparison needs. */
  private static final class Written {
    final Glyph glyph;
    final List<Piece> pieces;
    final int steps;
    final PenPath path;

    Written(Writing writing) {
      glyph = Glyph.of(Grid.simplified(writing.strokes()));
      pieces = Piece.allOf(glyph, MOST_SPLIT);
      steps = Math.min(80, 28 + 4 * glyph.strokes().size());
      path = new PenPath(glyph, steps);
    }

    Comparison compare(Glyph model, List<Piece> modelPieces) {
      Affine fit = new StrokePairing(pieces, modelPieces).fit();
      List<Piece> bentPieces = new ArrayList<>(modelPieces.size());
      modelPieces.forEach(piece -> bentPieces.add(piece.mapped(fit)));
      StrokePairing pairing = new StrokePairing(pieces, bentPieces);
      Glyph bent = model.mapped(fit);
      float along = path.distance(new PenPath(bent, steps));
      Glyph rearranged = pairing.rearranged(bent);
      if (!rearranged.equals(bent)) {
        along = Math.min(along, path.distance(new PenPath(rearranged, steps)) + REARRANGED_COST);
      }
      return new Comparison(pairing, STROKE_WEIGHT * pairing.cost() + PATH_WEIGHT * along);
    }
  }
}
