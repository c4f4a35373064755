package flyspot.app.numerals.internal.synthetic;

import flyspot.scanner.Paper;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Draws the strokes of a digit as smooth lines. */
public final class Pen {
  /** The pixels along each side of the paper. */
  public static final int SIDE = 100;

  private static final double PEN_RADIUS = 3;
  private static final int DOTS_PER_PIECE = 30;

  private Pen() {}

  /** Writes a line of forms.txt, with each point moved at random by up to some pixels. */
  public static Paper write(String form, int greatestShift, long seed) {
    float[] density = new float[SIDE * SIDE];
    for (String stroke : form.substring(3).split("\\|", -1)) {
      int[] points = Arrays.stream(stroke.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
      for (int i = 0; i < points.length; i += 2) {
        // Seeded by the place, so that strokes which share a point stay joined.
        SplittableRandom random =
            new SplittableRandom((seed * SIDE + points[i]) * SIDE + points[i + 1]);
        points[i] += random.nextInt(-greatestShift, greatestShift + 1);
        points[i + 1] += random.nextInt(-greatestShift, greatestShift + 1) / 2;
      }
      for (int dot = 0; dot <= (points.length / 2 - 1) * DOTS_PER_PIECE; dot++) {
        double along = dot / (double) DOTS_PER_PIECE;
        press(density, spline(points, 0, along), spline(points, 1, along));
      }
    }
    return Paper.of(SIDE, SIDE, (x, y) -> density[y * SIDE + x]);
  }

  private static void press(float[] density, double penX, double penY) {
    for (int y = (int) (penY - PEN_RADIUS); y <= penY + PEN_RADIUS + 1; y++) {
      for (int x = (int) (penX - PEN_RADIUS); x <= penX + PEN_RADIUS + 1; x++) {
        double distance = Math.sqrt((x - penX) * (x - penX) + (y - penY) * (y - penY));
        density[y * SIDE + x] =
            Math.max(density[y * SIDE + x], (float) (PEN_RADIUS + 0.5 - distance));
      }
    }
  }

  // Catmull and Rom's spline.
  private static double spline(int[] points, int axis, double along) {
    double[] near = new double[4];
    int last = points.length / 2 - 1;
    Arrays.setAll(near, i -> points[2 * Math.max(0, Math.min(last, (int) along + i - 1)) + axis]);
    double t = along % 1;
    double square = 2 * near[0] - 5 * near[1] + 4 * near[2] - near[3];
    double cube = 3 * (near[1] - near[2]) + near[3] - near[0];
    return near[1] + t * (near[2] - near[0] + t * (square + t * cube)) / 2;
  }
}
