package flyspot.recognizers.characters.internal.tuned;

import flyspot.recognizers.characters.internal.geometry.Affine;
import flyspot.recognizers.characters.internal.geometry.Extent;
import flyspot.recognizers.characters.internal.geometry.Grid;
import flyspot.recognizers.characters.internal.writing.Writing;
import java.util.ArrayList;
import java.util.List;

/**
 * Compares one writing with models closely: pairs the strokes, bends the model towards the writing,
 * pairs them again, and follows the pen's path through both.
 */
public final class ElasticMatch {
  private static final float PATH_WEIGHT = 0.7f;
  private static final float ASPECT_WEIGHT = 0.03f;
  private static final float REARRANGED_COST = 0.015f;
  private static final int MOST_SPLIT = 2;

  /** A lone stroke is often long and winding; then its path says more than a few points of it. */
  private static final float LONE_STROKE_SHIFT = 0.7f;

  private final Glyph glyph;
  private final List<Piece> pieces;
  private final float wideness;
  private final int steps;
  private final PenPath path;

  public ElasticMatch(Writing writing) {
    glyph = Glyph.of(Grid.simplified(writing.strokes()));
    pieces = Piece.allOf(glyph, MOST_SPLIT);
    wideness = Extent.of(writing.strokes()).wideness();
    steps = Math.min(80, 28 + 4 * glyph.strokes().size());
    path = new PenPath(glyph, steps);
  }

  Glyph glyph() {
    return glyph;
  }

  public List<StrokePairing.Pair> pairs(Model model) {
    return pairing(model, fit(model)).pairs();
  }

  float cost(Model model) {
    Affine fit = fit(model);
    StrokePairing pairing = pairing(model, fit);
    Glyph bent = model.glyph().mapped(fit);
    float along = path.distance(new PenPath(bent, steps));
    Glyph rearranged = pairing.rearranged(bent);
    if (!rearranged.equals(bent)) {
      along = Math.min(along, path.distance(new PenPath(rearranged, steps)) + REARRANGED_COST);
    }
    float shift = LONE_STROKE_SHIFT / glyph.strokes().size();
    return (1 - shift) * pairing.cost()
        + PATH_WEIGHT * (1 + shift) * along
        + ASPECT_WEIGHT * Math.abs(wideness - model.wideness());
  }

  private Affine fit(Model model) {
    return new StrokePairing(pieces, model.pieces()).fit();
  }

  private StrokePairing pairing(Model model, Affine fit) {
    List<Piece> bent = new ArrayList<>(model.pieces().size());
    model.pieces().forEach(piece -> bent.add(piece.mapped(fit)));
    return new StrokePairing(pieces, bent);
  }
}
