package flyspot.recognizers.figures.internal.tuned;

import flyspot.recognizers.figures.Match;
import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.internal.geometry.Outlines;
import flyspot.recognizers.figures.internal.geometry.Plane;
import flyspot.recognizers.figures.internal.strokes.Tolerance;
import java.util.List;

/** One shape of the dictionary at one width, as the tuned method compares it with a ring. */
public final class Prototype {
  private static final int FAINT_MAGNITUDE = 3;

  /** A hand may round a corner off over this share of the mean side, at no cost. */
  private static final double ROUNDING_SHARE = 0.14;

  private static final double LEAST_ROUNDING_STEPS = 1.5;

  private static final int MOST_PAID_LEEWAY = 12;

  public final Match source;
  public final int bias;

  /** What the bias counts in the shortlist. */
  public final int handicap;

  public final Ring ring = new Ring();

  /** The middle of the directions within each step, and how far they spread to either side. */
  public final int[] middles = new int[Ring.SAMPLES];

  public final int[] slacks = new int[Ring.SAMPLES];

  /** The harmonic whose phase tells best where a ring starts on this shape. */
  public final int key;

  /** How many different starts agree with that phase. */
  public final int starts;

  /** Takes a clockwise loop that repeats its first point. */
  public Prototype(Match source, int bias, List<Point> loop) {
    this.source = source;
    handicap = Tolerance.SHORTLIST_BIAS_SHARE.of(bias);
    List<Point> twoRounds = Outlines.twice(loop);
    int leeway = 0;
    double sideSteps = Ring.SAMPLES / (loop.size() - 1.0);
    double roundingSteps = Math.max(LEAST_ROUNDING_STEPS, ROUNDING_SHARE * sideSteps);
    double step = Outlines.length(loop) / Ring.SAMPLES;
    for (int i = 0; i < Ring.SAMPLES; i++) {
      // Starting within a step puts the first corner inside a sample, as others mostly are.
      double from = (i + 0.5) * step;
      List<Point> part = Outlines.part(twoRounds, from, from + step);
      int last = part.size() - 1;
      int entry = direction(part.get(0), part.get(1));
      int turn = Plane.signed(direction(part.get(last - 1), part.get(last)) - entry);
      ring.directions[i] = direction(part.get(0), part.get(last));
      int rounded = Plane.signed(roundedDirection(twoRounds, i, step, roundingSteps) - entry);
      int least = Math.min(Math.min(0, turn), rounded);
      int most = Math.max(Math.max(0, turn), rounded);
      middles[i] = (entry + (least + most) / 2) & (Plane.TURN - 1);
      slacks[i] = Math.min((most - least) / 2, Plane.QUARTER_TURN);
      leeway += Math.min(most - least - Math.abs(turn), MOST_PAID_LEEWAY);
    }
    // A shape with many corners to round would fit any curve, so it pays for that leeway.
    this.bias = bias + leeway / 2;
    ring.analyse();
    key = strongestHarmonic();
    starts = lobes(key) / symmetry();
  }

  /** How often a harmonic repeats in one round, relative to the first. */
  static int lobes(int harmonic) {
    return Math.abs(Ring.HARMONICS[harmonic] - 1);
  }

  private int strongestHarmonic() {
    int best = 1;
    for (int h = 2; h < Ring.HARMONICS.length; h++) {
      if (clarity(h) > clarity(best)) {
        best = h;
      }
    }
    return best;
  }

  private int clarity(int harmonic) {
    return ring.magnitudes[harmonic] * (lobes(harmonic) + 1);
  }

  private int symmetry() {
    for (int order = lobes(key); order > 1; order--) {
      boolean repeats = lobes(key) % order == 0;
      for (int h = 1; h < Ring.HARMONICS.length; h++) {
        repeats &= lobes(h) % order == 0 || ring.magnitudes[h] <= FAINT_MAGNITUDE;
      }
      if (repeats) {
        return order;
      }
    }
    return 1;
  }

  private static int roundedDirection(
      List<Point> twoRounds, int sample, double step, double roundingSteps) {
    double middle = (sample + 1 + (sample < Ring.SAMPLES / 2 ? Ring.SAMPLES : 0)) * step;
    double reach = roundingSteps * step;
    List<Point> part = Outlines.part(twoRounds, middle - reach, middle + reach);
    return direction(part.get(0), part.get(part.size() - 1));
  }

  private static int direction(Point from, Point to) {
    double radians = StrictMath.atan2(to.y() - from.y(), to.x() - from.x());
    return (int) Math.round(radians * Plane.HALF_TURN / Math.PI) & (Plane.TURN - 1);
  }
}
