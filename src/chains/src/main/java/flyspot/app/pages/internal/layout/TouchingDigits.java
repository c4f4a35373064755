package flyspot.app.pages.internal.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/** Cuts digits apart where the judge is sure of the parts, and was not of the whole. */
final class TouchingDigits {
  // In heights of the ink to be cut.
  private static final double NARROWEST_PAIR = 0.6;
  private static final double WIDEST_RUN = 6;
  private static final double NARROWEST_DIGIT = 0.16;
  private static final double WIDEST_DIGIT = 1.25;
  private static final double GUIDE_STEP = 0.1;
  private static final double LOWEST_PART = 0.55;
  private static final double FULL_PART = 0.75;

  private static final double CUT_COST = 0.3;
  private static final double COST_PER_STROKE_CUT = 0.15;
  private static final double COST_PER_LACKING_HEIGHT = 4;
  private static final double COST_PER_EXCESS_WIDTH = 2;
  private static final int FOLLOWED_CUTS = 2;
  // Bounds the time for a picture that is no page of digits.
  private static final int MOST_TRIALS = 6000;

  private final Judge judge;
  private final double pen;
  private int trials;

  /** How readily to cut: a letter also falls into two digits, if one tries enough cuts. */
  enum Boldness {
    AMONG_DIGITS(2.0, 0.5),
    ALONE(1.0, 1);

    private final double mostCost;
    private final double costOfOne;

    Boldness(double mostCost, double costOfOne) {
      this.mostCost = mostCost;
      this.costOfOne = costOfOne;
    }
  }

  TouchingDigits(Judge judge, double pen) {
    this.judge = judge;
    this.pen = pen;
  }

  /** The digits side by side in a glyph; itself if it is one, or if no cut is good enough. */
  List<Glyph> sideBySide(Glyph glyph, int rowHeight, Boldness boldness) {
    Blob ink = glyph.ink();
    double shape = ink.width() / (double) ink.height();
    double wholeCost =
        glyph.verdict().cost() + COST_PER_EXCESS_WIDTH * Math.max(0, shape - WIDEST_DIGIT);
    if (glyph.isMark()
        || wholeCost <= CUT_COST + COST_PER_STROKE_CUT
        || shape < NARROWEST_PAIR
        || shape > WIDEST_RUN
        || ink.height() < FULL_PART * rowHeight) {
      return List.of(glyph);
    }
    Division parts = cut(ink, Math.min(ink.height(), 1.15 * rowHeight), boldness);
    double costPerCut = parts.cost() / Math.max(1, parts.glyphs().size() - 1);
    return costPerCut < Math.min(wholeCost, boldness.mostCost) ? parts.glyphs() : List.of(glyph);
  }

  /** The two parts of a piece that reaches from one row into the next; else the piece itself. */
  List<Blob> oneOverTheOther(Blob piece, int height) {
    Judge.Verdict whole = judge.read(piece.paper());
    double[] places =
        DoubleStream.of(0.35, 0.42, 0.5, 0.58, 0.65).map(share -> share * piece.height()).toArray();
    Division best = Division.IMPOSSIBLE;
    for (Seam seam : Seam.through(piece, true, places, pen)) {
      Boldness boldness = Boldness.AMONG_DIGITS;
      best =
          best.or(
              part(seam.before(), height, boldness)
                  .then(part(seam.after(), height, boldness), cost(seam)));
    }
    return best.cost() < Math.min(whole.cost(), Boldness.AMONG_DIGITS.mostCost)
        ? best.glyphs().stream().map(Glyph::ink).toList()
        : List.of(piece);
  }

  private Division cut(Blob ink, double height, Boldness boldness) {
    double last = Math.min(WIDEST_DIGIT * height, ink.width() - NARROWEST_DIGIT * height);
    double[] places =
        DoubleStream.iterate(NARROWEST_DIGIT * height, x -> x <= last, x -> x + GUIDE_STEP * height)
            .toArray();
    record Start(Division first, Blob rest) {}

    List<Start> starts = new ArrayList<>();
    for (Seam seam :
        trials < MOST_TRIALS ? Seam.through(ink, false, places, pen) : List.<Seam>of()) {
      Division first = part(seam.before(), height, boldness).then(Division.EMPTY, cost(seam));
      if (first.cost() < boldness.mostCost) {
        starts.add(new Start(first, seam.after()));
      }
    }
    starts.sort(Comparator.comparingDouble(start -> start.first.cost()));
    Division best = Division.IMPOSSIBLE;
    for (Start start : starts) {
      best =
          start.first.cost() < best.cost()
              ? best.or(start.first.then(part(start.rest, height, boldness), 0))
              : best;
    }
    for (Start start : starts.subList(0, Math.min(starts.size(), FOLLOWED_CUTS))) {
      if (start.rest.width() > FULL_PART * height && start.first.cost() + CUT_COST < best.cost()) {
        best = best.or(start.first.then(cut(start.rest, height, boldness), 0));
      }
    }
    return best;
  }

  private Division part(Blob ink, double height, Boldness boldness) {
    if (ink.height() < LOWEST_PART * height
        || ink.width() > 1.5 * height
        || trials++ > MOST_TRIALS) {
      return Division.IMPOSSIBLE;
    }
    Glyph glyph = Glyph.read(ink, judge);
    return glyph.verdict().isReject()
        ? Division.IMPOSSIBLE
        : Division.of(
            glyph,
            glyph.verdict().cost()
                + (glyph.verdict().isOne() ? boldness.costOfOne : 0)
                + COST_PER_LACKING_HEIGHT * Math.max(0, FULL_PART - ink.height() / height));
  }

  private double cost(Seam seam) {
    return CUT_COST + COST_PER_STROKE_CUT * seam.inkCut() / pen;
  }
}
