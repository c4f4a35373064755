package flyspot.recognizers.figures;

import static flyspot.recognizers.figures.Tolerance.MOST_BRIDGED;

import org.jspecify.annotations.Nullable;

/**
 * A loop as its direction at 64 equal steps, clockwise. This is the paper's chain with links of one
 * length, so that it has no corners to miss, and arcs are no special case.
 */
final class Ring {
  static final int SAMPLES = 64;

  /** Longer loops, over six metres of ink, are no figures. */
  static final int MOST_LENGTH = 65_535;

  /** The harmonics that describe a ring. The first tells how it is turned. */
  static final int[] HARMONICS = {1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, 7};

  private static final int SCALED_LENGTH = 8192;

  final int[] directions = new int[SAMPLES];

  /** Where the pen did not go, so that the direction is only a guess. */
  final boolean[] inGap = new boolean[SAMPLES];

  /** The sizes of the harmonics, which no turning and no choice of the start changes. */
  final int[] magnitudes = new int[HARMONICS.length];

  final int[] phases = new int[HARMONICS.length];

  /** The ring of an outline, or null if it encloses next to nothing. */
  static @Nullable Ring of(Polyline outline, boolean[] gapAfter) {
    int[] x = new int[SAMPLES + 1];
    int[] y = new int[SAMPLES + 1];
    boolean[] gap = new boolean[SAMPLES];
    int length = resample(outline, gapAfter, x, y, gap);
    int twiceArea = 0;
    for (int i = 0; i < SAMPLES; i += 4) {
      twiceArea += x[i] * y[i + 4] - y[i] * x[i + 4];
    }
    // A rectangle of 14 to 1 is just thick enough.
    if (Math.abs(twiceArea) < (length * length) >> 5) {
      return null;
    }
    Ring ring = new Ring();
    for (int i = 0; i < SAMPLES; i++) {
      int direction = Plane.direction(x[i + 1] - x[i], y[i + 1] - y[i]);
      int place = twiceArea > 0 ? i : SAMPLES - 1 - i;
      ring.directions[place] = twiceArea > 0 ? direction : direction ^ Plane.HALF_TURN;
      ring.inGap[place] = gap[i];
    }
    ring.bridgeShortGaps();
    ring.analyse();
    return ring;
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

  /** Works out the harmonics from the directions. */
  void analyse() {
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

  /** Takes equal steps from the first vertex, at a scale that suits 16 bits. Gives the length. */
  private static int resample(Polyline line, boolean[] gapAfter, int[] x, int[] y, boolean[] gap) {
    int up = 0;
    int down = 0;
    while (line.length() << up < SCALED_LENGTH) {
      up++;
    }
    while (line.length() >> down >= 2 * SCALED_LENGTH) {
      down++;
    }
    int length = line.length() << up >> down;
    int sample = 1;
    for (int i = 0; i + 1 < line.count; i++) {
      int start = line.along[i] << up >> down;
      int end = line.along[i + 1] << up >> down;
      int side = line.along[i + 1] - line.along[i];
      int unitX = Plane.unit(line.x[i + 1] - line.x[i], side);
      int unitY = Plane.unit(line.y[i + 1] - line.y[i], side);
      for (; sample < SAMPLES && sample * length / SAMPLES < end; sample++) {
        int part = sample * length / SAMPLES - start;
        x[sample] = ((line.x[i] - line.x[0]) << up >> down) + ((unitX * part) >> Plane.UNIT_BITS);
        y[sample] = ((line.y[i] - line.y[0]) << up >> down) + ((unitY * part) >> Plane.UNIT_BITS);
        gap[sample - 1] |= gapAfter[i];
        gap[sample] = gapAfter[i];
      }
    }
    return length;
  }
}
