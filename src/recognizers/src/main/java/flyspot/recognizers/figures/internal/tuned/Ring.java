package flyspot.recognizers.figures.internal.tuned;

import static flyspot.recognizers.figures.internal.strokes.Tolerance.LEAST_FULLNESS;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.MOST_BRIDGED;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.MOST_LETTER;

import flyspot.recognizers.figures.internal.geometry.Plane;
import flyspot.recognizers.figures.internal.strokes.Allowance;
import flyspot.recognizers.figures.internal.strokes.Polyline;
import flyspot.recognizers.figures.internal.strokes.Work;
import org.jspecify.annotations.Nullable;

/**
 * A loop as its direction at 64 equal steps, clockwise. This is the paper's chain with links of one
 * length, so that it has no corners to miss, and arcs are no special case.
 */
public final class Ring {
  public static final int SAMPLES = 64;

  /** Longer loops, over six metres of ink, are no figures. */
  static final int MOST_LENGTH = 65_535;

  /** The harmonics that describe a ring. The first tells how it is turned. */
  static final int[] HARMONICS = {1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, 7};

  private static final int SCALED_LENGTH = 8192;

  /** A dent is measured over so many samples. */
  private static final int DENT_SPAN = 3;

  private static final int LEAST_DENT = 6;

  /** What seems to turn inward this far is a sharp tip. */
  private static final int TIP_TURN = 100;

  final int[] directions = new int[SAMPLES];

  /** Where the pen did not go, so that the direction is only a guess. */
  final boolean[] inGap = new boolean[SAMPLES];

  /** The sizes of the harmonics, which no turning and no choice of the start changes. */
  public final int[] magnitudes = new int[HARMONICS.length];

  public final int[] phases = new int[HARMONICS.length];

  /** How far it bends inward in all: a notch or a step adds to this, a bowed side hardly does. */
  public int dents;

  /**
   * The ring of an outline, or null if it encloses next to nothing or time ran out. The thinner a
   * loop is, the less gap it may have, so that two lines side by side are no figure.
   */
  static @Nullable Ring of(
      Polyline outline, boolean[] gapAfter, int gapShare, Allowance allowance) {
    if (!allowance.affords(Work.RING_SIDE, Math.min(outline.count(), SAMPLES))
        || !allowance.affords(Work.HARMONIC, HARMONICS.length)) {
      return null;
    }
    Ring ring = new Ring();
    int shift =
        Integer.numberOfLeadingZeros(outline.length())
            - Integer.numberOfLeadingZeros(SCALED_LENGTH);
    int length = scaled(outline.length(), shift);
    int twiceArea = ring.sample(outline, gapAfter, shift);
    if (Math.abs(twiceArea) < (((length * length) >> 13) * leastFullness(outline, gapShare)) << 4) {
      return null;
    }
    if (twiceArea < 0) {
      ring.reverse();
    }
    ring.bridgeShortGaps();
    ring.analyse();
    return ring;
  }

  // Among writing, a thin loop is a line that the pen went back along.
  private static int leastFullness(Polyline outline, int gapShare) {
    int least = LEAST_FULLNESS.value + gapShare - (gapShare >> 2);
    return outline.bounds().size() > MOST_LETTER.value
        ? least
        : Math.max(least, 2 * LEAST_FULLNESS.value);
  }

  /**
   * Takes equal steps along the outline, at a scale that suits 16 bits, and gives twice its area.
   * Only a step from one side to another needs its end points; the others run as their side does.
   */
  private int sample(Polyline line, boolean[] gapAfter, int shift) {
    int length = scaled(line.length(), shift);
    int twiceArea = 0;
    int lastX = 0;
    int lastY = 0;
    int next = 1;
    for (int i = 0; next < SAMPLES; i++) {
      int end = scaled(line.along[i + 1], shift);
      if (next * length / SAMPLES >= end) {
        continue;
      }
      int side = line.along[i + 1] - line.along[i];
      int unitX = Plane.unit(line.x[i + 1] - line.x[i], side);
      int unitY = Plane.unit(line.y[i + 1] - line.y[i], side);
      int entered = next * length / SAMPLES;
      int part = entered - scaled(line.along[i], shift);
      int x = scaled(line.x[i] - line.x[0], shift) + ((unitX * part) >> Plane.UNIT_BITS);
      int y = scaled(line.y[i] - line.y[0], shift) + ((unitY * part) >> Plane.UNIT_BITS);
      directions[next - 1] = Plane.direction(x - lastX, y - lastY);
      inGap[next - 1] |= gapAfter[i];
      inGap[next] = gapAfter[i];
      for (next++; next < SAMPLES && next * length / SAMPLES < end; next++) {
        directions[next - 1] = Plane.direction(unitX, unitY);
        inGap[next] = gapAfter[i];
      }
      twiceArea += lastX * y - lastY * x;
      part = (next - 1) * length / SAMPLES - entered;
      lastX = x + ((unitX * part) >> Plane.UNIT_BITS);
      lastY = y + ((unitY * part) >> Plane.UNIT_BITS);
      twiceArea += x * lastY - y * lastX;
    }
    directions[SAMPLES - 1] = Plane.direction(-lastX, -lastY);
    return twiceArea;
  }

  private static int scaled(int value, int shift) {
    return shift >= 0 ? value << shift : value >> -shift;
  }

  private void reverse() {
    int[] oldDirections = directions.clone();
    boolean[] oldGaps = inGap.clone();
    for (int i = 0; i < SAMPLES; i++) {
      directions[i] = oldDirections[SAMPLES - 1 - i] ^ Plane.HALF_TURN;
      inGap[i] = oldGaps[SAMPLES - 1 - i];
    }
  }

  /** The lines on both sides of a short gap go on into it, so that it adds no side of its own. */
  private void bridgeShortGaps() {
    for (int before = 0; before < SAMPLES; before++) {
      int run = 0;
      while (!inGap[before] && inGap[(before + run + 1) % SAMPLES]) {
        run++;
      }
      for (int i = 1; i <= run && run <= MOST_BRIDGED.value; i++) {
        int side = 2 * i <= run ? before : before + run + 1;
        directions[(before + i) % SAMPLES] = directions[side % SAMPLES];
      }
    }
  }

  /** Works out the dents and the harmonics from the directions. */
  void analyse() {
    for (int i = 0; i < SAMPLES; i++) {
      int inward = Plane.signed(directions[i] - directions[(i + DENT_SPAN) % SAMPLES]);
      dents += inward > LEAST_DENT && inward < TIP_TURN ? inward - LEAST_DENT : 0;
    }
    for (int h = 0; h < HARMONICS.length; h++) {
      int real = 0;
      int imaginary = 0;
      for (int i = 0; i < SAMPLES; i++) {
        int angle = directions[i] - HARMONICS[h] * i * (Plane.TURN / SAMPLES);
        real += Plane.sine(angle + Plane.QUARTER_TURN);
        imaginary += Plane.sine(angle);
      }
      magnitudes[h] = Plane.length(real, imaginary) >> 5;
      phases[h] = Plane.direction(real, imaginary);
    }
  }
}
