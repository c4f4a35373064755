package flyspot.recognizers.figures.internal.tuned;

import flyspot.recognizers.figures.internal.strokes.Allowance;
import flyspot.recognizers.figures.internal.strokes.Polyline;
import flyspot.recognizers.figures.internal.strokes.Polyline.Place;
import flyspot.recognizers.figures.internal.strokes.Work;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A way round through waiting strokes.
 *
 * @param legs in order; a gap leads from the end of each to the start of the next
 * @param ink the length of all legs
 * @param gaps the length of all gaps
 * @param doubt grows with gaps, unused ink, the number of strokes and the time between them
 */
record Loop(List<Leg> legs, int ink, int gaps, int doubt) {
  static final int MOST_LEGS = 20;

  // With two ends for each leg, the outline still fits a polyline.
  private static final int MOST_INNER_VERTICES = 96;

  /** What a leg costs in an outline besides its vertices, in points. */
  private static final int LEG_OVERHEAD = 6;

  /** A stretch of one stroke, in either direction. */
  record Leg(LooseStroke stroke, Place from, Place to) {
    Place earlier() {
      return from.along() <= to.along() ? from : to;
    }

    Place later() {
      return from.along() <= to.along() ? to : from;
    }
  }

  /** The gaps in 1/256 of the ink. */
  int gapShare() {
    return (gaps << 8) / ink;
  }

  /**
   * The loop as one line, or null if time ran out. Sets a flag for each vertex from which a gap
   * leads on.
   */
  @Nullable Polyline outline(boolean[] gapAfter, Allowance allowance) {
    Polyline outline = new Polyline();
    int spacing = ink / MOST_INNER_VERTICES + 1;
    for (Leg leg : legs) {
      if (!allowance.affords(
          Work.POINT, leg.later().vertex() - leg.earlier().vertex() + LEG_OVERHEAD)) {
        return null;
      }
      Polyline line = leg.stroke.line;
      outline.add(leg.from.x(), leg.from.y());
      int lastAlong = leg.from.along();
      boolean forward = leg.from.along() <= leg.to.along();
      int low = leg.earlier().vertex() + 1;
      int high = leg.later().vertex();
      for (int n = low; n <= high; n++) {
        int i = forward ? n : low + high - n;
        if (Math.abs(line.along[i] - lastAlong) >= spacing) {
          outline.add(line.x[i], line.y[i]);
          lastAlong = line.along[i];
        }
      }
      outline.add(leg.to.x(), leg.to.y());
      gapAfter[outline.count() - 1] = true;
    }
    outline.add(outline.x[0], outline.y[0]);
    return outline;
  }
}
