package flyspot.recognizers.kanji.internal.tuned;

import flyspot.recognizers.skeleton.Point;
import java.util.List;

/** The value of each {@link Term} for one form that was fitted to a pattern. */
public final class Mismatch {
  private final double[] terms = new double[Term.values().length];
  private final double unexplained;

  Mismatch(
      double mesh,
      boolean isVariant,
      List<List<Point>> standard,
      ElasticMatch match,
      Written written) {
    Leftovers leftovers = new Leftovers(match, written.pieces);
    List<List<Point>> fitted = match.fitted();
    for (Term term : Term.values()) {
      terms[term.ordinal()] =
          switch (term) {
            case MESH -> mesh;
            case STRAIN -> match.strain();
            case MISSING -> leftovers.missing();
            case ASKEW -> leftovers.askew();
            case IMBALANCE -> leftovers.imbalance();
            case STRAY_CELLS -> leftovers.strayCells();
            case STRAY_BRANCHES -> leftovers.strayBranches(written);
            case BRIDGES -> leftovers.bridges(written, standard.size());
            case STRAY_ENDS -> Topology.strayEnds(fitted, written);
            case LOST_ENDS -> Topology.lostEnds(fitted, written);
            case STRAY_JUNCTIONS -> Topology.strayJunctions(fitted, written);
            case CROSSINGS -> Topology.changedCrossings(standard, fitted);
            case LINES -> StrictMath.log(standard.size());
            case VARIANT -> isVariant ? 1 : 0;
            case REVERSAL -> Proportions.reversal(standard, fitted);
          };
    }
    unexplained = leftovers.unexplained();
  }

  /** In the order of {@link Term}. */
  public double[] terms() {
    return terms.clone();
  }

  double of(Term term) {
    return terms[term.ordinal()];
  }

  /** The share of the skeleton that no stroke accounts for. */
  double unexplained() {
    return unexplained;
  }

  /** Counts a size as 0 if it is small and as 1 if it is large, with a half at the given size. */
  static double softCount(double size, double half) {
    return size * size / (size * size + half * half);
  }
}
