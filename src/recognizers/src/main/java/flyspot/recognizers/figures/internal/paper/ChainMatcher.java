package flyspot.recognizers.figures.internal.paper;

import static flyspot.recognizers.figures.internal.strokes.Tolerance.MOST_F_SIXTEENTHS;

import flyspot.recognizers.figures.Match;
import flyspot.recognizers.figures.internal.geometry.Matches;
import flyspot.recognizers.figures.internal.strokes.Allowance;
import flyspot.recognizers.figures.internal.strokes.Work;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Section 4.2 (3): the dictionary chain with the least F over all cyclic shifts. In a tie, the one
 * whose arcs agree better wins.
 */
public final class ChainMatcher {
  /** A chain of the dictionary, and the shape that it comes from. */
  public record Model(Match source, Chain chain) {}

  private final List<Model> models;
  private final boolean checkLengths;

  /** With checkLengths, the longest link of the model must be the longest of the ink too. */
  public ChainMatcher(List<Model> models, boolean checkLengths) {
    this.models = List.copyOf(models);
    this.checkLengths = checkLengths;
  }

  public List<Model> models() {
    return models;
  }

  boolean knows(int openEnds) {
    for (Model model : models) {
      if (model.chain.openEnds() == openEnds) {
        return true;
      }
    }
    return false;
  }

  @Nullable Match best(Chain ink, Allowance allowance) {
    if (ink.isFlat() || !allowance.affords(Work.SIDE, models.size())) {
      return null;
    }
    Match best = null;
    int least = MOST_F_SIXTEENTHS.value + 1;
    int fewestCurves = 0;
    for (Model model : models) {
      Chain chain = model.chain;
      if (chain.size() != ink.size() || chain.openEnds() != ink.openEnds()) {
        continue;
      }
      if (!allowance.affords(Work.VERTEX, ink.size() * (ink.size() + 2))) {
        return null;
      }
      int longest = chain.longest();
      for (int shift = 0; shift < ink.size(); shift++) {
        Chain.Link partner = ink.link(longest + shift);
        int f = chain.dissimilarity(ink, shift);
        int curves = chain.curveDifference(ink, shift);
        boolean better = f < least || (f == least && curves < fewestCurves);
        if (better && (!checkLengths || isNearlyLongest(partner, ink))) {
          least = f;
          fewestCurves = curves;
          best = Matches.at(model.source, partner.direction() - chain.link(longest).direction(), f);
        }
      }
    }
    return best;
  }

  private static boolean isNearlyLongest(Chain.Link link, Chain chain) {
    return link.length() + (link.length() >> 2) >= chain.link(chain.longest()).length();
  }
}
