package flyspot.scanner.internal.separation;

import flyspot.scanner.internal.pixels.Shades;
import java.util.Arrays;

/** Measures the strokes of a picture before its ink is known, from edge to edge. */
final class PenWidth {
  private static final int LAG = 2;
  private static final int SECTION_STEP = 3;
  private static final float EDGE_SHARE = 0.35f;
  private static final float LEAST_EDGE = 0.03f;

  private final Shades picture;
  private final double[] votes;

  private PenWidth(Shades picture) {
    this.picture = picture;
    votes = new double[Math.min(picture.width(), picture.height()) / 4 + 1];
  }

  /**
   * The width in pixels that most sections through dark strokes stay under; 0 if there are none.
   */
  static int of(Shades picture) {
    PenWidth width = new PenWidth(picture);
    float edge = Math.max(LEAST_EDGE, EDGE_SHARE * width.strongEdge());
    for (int y = 0; y < picture.height(); y += SECTION_STEP) {
      width.vote(y * picture.width(), 1, picture.width(), edge);
    }
    for (int x = 0; x < picture.width(); x += SECTION_STEP) {
      width.vote(x, picture.width(), picture.height(), edge);
    }
    double rest = 0.7 * Arrays.stream(width.votes).sum();
    int pixels = 0;
    for (; pixels < width.votes.length - 1 && rest > width.votes[pixels]; pixels++) {
      rest -= width.votes[pixels];
    }
    return pixels;
  }

  private float strongEdge() {
    float[] values = picture.values();
    int diagonal = LAG * (picture.width() + 1);
    float[] steps = new float[Math.max(1, (values.length - diagonal) / SECTION_STEP)];
    for (int i = 0; i < steps.length && diagonal + SECTION_STEP * i < values.length; i++) {
      steps[i] = Math.abs(values[SECTION_STEP * i + diagonal] - values[SECTION_STEP * i]);
    }
    return Quantile.of(steps, 0.999);
  }

  // A stroke begins with a fall, and ends when half of the light is back. Deep ones count most.
  private void vote(int start, int stride, int length, float edge) {
    float[] values = picture.values();
    for (int i = LAG; i < length; i++) {
      float paper = values[start + (i - LAG) * stride];
      float darkest = values[start + i * stride];
      if (paper - darkest > edge) {
        int from = i;
        for (;
            i < length
                && i - from < votes.length
                && values[start + i * stride] < (paper + darkest) / 2;
            i++) {
          darkest = Math.min(darkest, values[start + i * stride]);
        }
        if (i < length && i - from < votes.length) {
          votes[i - from] += (paper - darkest) * (paper - darkest);
        }
      }
    }
  }
}
