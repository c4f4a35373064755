package flyspot.scanner.internal.separation;

import flyspot.scanner.Paper;
import flyspot.scanner.internal.ink.InkPieces;
import flyspot.scanner.internal.ink.Morphology;
import flyspot.scanner.internal.pixels.Shades;
import flyspot.scanner.internal.ruling.Ruling;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;

/** Turns a picture's shades into ink density, whatever the paper, the pen and the light. */
public final class InkSeparation {
  private static final float FAINT_STEP = 0.02f;
  static final float SMOOTHED_NOISE = 0.008f;
  static final int LARGEST_CUTOUT = 256;
  private static final float LEAST_CONTRAST = 0.05f;
  private static final float DARKEST_GROUND = 0.65f;
  private static final float NOISE_MARGIN = 4.5f;
  // All as shares of the contrast of the ink.
  static final float STAIN = 0.15f;
  private static final float SOLID = 0.85f;
  private static final float PALEST_LINE = 0.45f;

  private InkSeparation() {}

  public static Paper ink(Shades given) {
    return ink(given, Ruling::withoutThroughLines);
  }

  static Paper ink(Shades given, Function<Ruling, Shades> unruled) {
    if (given.origin() == Shades.Origin.INK) {
      return Paper.of(given.width(), given.height(), (x, y) -> 1 - given.at(x, y));
    }
    Shades exposed = given.brightened();
    Shades picture = Polarity.isLightOnDark(exposed) ? exposed.inverted() : exposed;
    Shades contrast = contrastToGround(picture);
    float floor = Math.max(LEAST_CONTRAST / 2, NOISE_MARGIN * noise(contrast.values()));
    Shades marks = unruled.apply(new Ruling(contrast, floor));
    return density(marks, inkLevel(marks, floor), floor, 2 + picture.longerSide() / 100);
  }

  /** Scales contrast to density, given that of the ink and the most that noise reaches. */
  static Paper density(Shades contrast, float level, float floor, int nearbyRadius) {
    int width = contrast.width();
    if (level < LEAST_CONTRAST) {
      return Paper.of(width, contrast.height(), (x, y) -> 0);
    }
    // Measured against the darkest ink nearby, a pale stroke is as solid as a firm one.
    float[] nearby = Morphology.maximum(contrast.values(), width, nearbyRadius);
    float zero = Math.max(STAIN * level, Math.min(floor * 0.6f, 0.4f * level));
    return Paper.of(
        width,
        contrast.height(),
        (x, y) -> {
          float full = Math.min(level, Math.max(PALEST_LINE * level, nearby[y * width + x]));
          return (contrast.at(x, y) - zero) / Math.max(SOLID * full - zero, zero);
        });
  }

  // The share of the light that each pixel lacks, against the bare paper around it.
  private static Shades contrastToGround(Shades picture) {
    int width = picture.width();
    float noise = neighbourNoise(picture.values());
    boolean smooth = noise > SMOOTHED_NOISE && picture.longerSide() > LARGEST_CUTOUT / 4;
    float[] shades = smooth ? Morphology.smoothed(picture.values(), width) : picture.values();
    int radius = Math.max(2, Math.min(width, picture.height()) / 4);
    float[] ground = Morphology.closed(shades, width, radius);
    if (isDrawnOnScreen(picture.values()) || picture.longerSide() <= LARGEST_CUTOUT) {
      restoreInkAlongEdges(ground, shades);
    }
    float[] contrast = new float[shades.length];
    for (int i = 0; i < contrast.length; i++) {
      contrast[i] = (ground[i] - shades[i]) / Math.max(ground[i], DARKEST_GROUND);
    }
    // The ground runs along the peaks of the noise, so bare paper seems a little dark.
    float bias = Math.min(Quantile.of(contrast, 0.4), 12 * noise);
    for (int i = 0; i < contrast.length; i++) {
      contrast[i] -= bias;
    }
    return new Shades(width, contrast, picture.origin());
  }

  // In a photo, darkness along the edge is the desk. In a tight cut-out it is a stroke.
  private static void restoreInkAlongEdges(float[] ground, float[] shades) {
    float darkest = Quantile.of(shades, 0.002);
    float lightest = Quantile.of(ground, 1);
    float limit = darkest + 0.15f * (lightest - darkest);
    float[] inStep = new float[ground.length];
    for (int i = 0; i < ground.length; i++) {
      inStep[i] = ground[i] > limit && ground[i] < lightest - (limit - darkest) ? 1 : 0;
    }
    if (Quantile.of(inStep, 0.8) > 0) {
      return; // A slope of light, not a step to ink.
    }
    if (Quantile.of(ground, 0) <= limit && darkest < lightest / 2) {
      Arrays.fill(ground, lightest);
    }
  }

  // Paper and cameras leave faint steps all over; drawing programs leave next to none.
  private static boolean isDrawnOnScreen(float[] values) {
    int faintSteps = 0;
    for (int i = 1; i < values.length; i++) {
      float step = Math.abs(values[i] - values[i - 1]);
      faintSteps += step > 0 && step < FAINT_STEP ? 1 : 0;
    }
    return faintSteps < values.length / 10;
  }

  static float neighbourNoise(float[] values) {
    float[] steps = new float[values.length];
    for (int i = 1; i < values.length; i++) {
      steps[i] = Math.abs(values[i] - values[i - 1]);
    }
    // For normal noise, this quantile of the differences is 0.54 deviations.
    return Quantile.of(steps, 0.3) / 0.54f;
  }

  // From the side that is lighter than the paper, where there is no ink.
  private static float noise(float[] contrast) {
    double sum = 0;
    int count = 1;
    for (float value : contrast) {
      if (value < 0) {
        sum += value * value;
        count++;
      }
    }
    return 1.15f * (float) Math.sqrt(sum / count);
  }

  // The typical contrast of the long pieces: specks may be darker than the writing, stains paler.
  private static float inkLevel(Shades contrast, float floor) {
    Paper marks = Paper.of(contrast.width(), contrast.height(), contrast::at);
    InkPieces pieces = new InkPieces(marks, floor);
    BitSet major = Specks.majorPieces(pieces, contrast.longerSide());
    double squares = 0;
    double cubes = 0;
    for (int x = 0; x < contrast.width(); x++) {
      for (int y = 0; y < contrast.height(); y++) {
        int number = pieces.numberAt(x, y);
        if (number >= 0 && major.get(number)) {
          float value = marks.density(x, y);
          squares += value * value;
          cubes += value * value * value;
        }
      }
    }
    return major.isEmpty() ? 0 : (float) (cubes / squares);
  }
}
