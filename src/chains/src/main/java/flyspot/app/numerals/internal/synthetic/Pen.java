package flyspot.app.numerals.internal.synthetic;

import flyspot.kernel.Box;
import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.scanner.Paper;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Draws strokes on paper, with the same pixels on every machine. */
public final class Pen {
  /** The pixels along each side of the paper. */
  public static final int SIDE = 100;

  private static final double PEN_RADIUS = 3;
  private static final double WRITING_SIDE = 72;
  private static final double STROKE_SHIFT = 6;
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
        press(density, spline(points, 0, along), spline(points, 1, along), PEN_RADIUS);
      }
    }
    return Paper.of(SIDE, SIDE, (x, y) -> density[y * SIDE + x]);
  }

  /**
   * Writes pen strokes of any size in a loose hand: climbing, squat or tall, each a little astray.
   */
  public static Paper write(Ink ink, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Box box = ink.bounds();
    double scale = WRITING_SIDE / Math.max(1e-9, Math.max(box.width(), box.height()));
    double radius = PEN_RADIUS * random.nextDouble(0.8, 1.7);
    double looseness = random.nextDouble();
    double climb = looseness * random.nextDouble(-0.1, 0.35);
    double wide = scale * (1 - looseness * random.nextDouble(0.35));
    double high = scale * (1 - looseness * random.nextDouble(0.25));
    float[] density = new float[SIDE * SIDE];
    for (Stroke stroke : ink.strokes()) {
      double middleX = SIDE / 2.0 + looseness * random.nextDouble(-STROKE_SHIFT, STROKE_SHIFT);
      double middleY = SIDE / 2.0 + looseness * random.nextDouble(-STROKE_SHIFT, STROKE_SHIFT);
      double lastX = 0;
      double lastY = 0;
      for (int point = 0; point < stroke.size(); point++) {
        double across = wide * (stroke.x(point) - box.left() - box.width() / 2);
        double x = middleX + across;
        double y =
            middleY + high * (stroke.y(point) - box.top() - box.height() / 2) - climb * across;
        int dots = point == 0 ? 1 : 1 + (int) (Math.abs(x - lastX) + Math.abs(y - lastY));
        for (int dot = 0; dot < dots; dot++) {
          press(density, x + (lastX - x) * dot / dots, y + (lastY - y) * dot / dots, radius);
        }
        lastX = x;
        lastY = y;
      }
    }
    return Paper.of(SIDE, SIDE, (x, y) -> density[y * SIDE + x]);
  }

  /** A smooth stroke through points, which are given as x, y, x, y and so on. */
  static Stroke curve(int[] points) {
    Stroke.Builder curve = new Stroke.Builder();
    for (double along = 0; along <= points.length / 2.0 - 1; along += 0.125) {
      curve.add(spline(points, 0, along), spline(points, 1, along));
    }
    return curve.build();
  }

  /** Adds a round dot to the pixels of a paper. */
  static void press(float[] density, double penX, double penY, double radius) {
    for (int y = Math.max(0, (int) (penY - radius)); y <= penY + radius + 1 && y < SIDE; y++) {
      for (int x = Math.max(0, (int) (penX - radius)); x <= penX + radius + 1 && x < SIDE; x++) {
        double distance = Math.sqrt((x - penX) * (x - penX) + (y - penY) * (y - penY));
        density[y * SIDE + x] = Math.max(density[y * SIDE + x], (float) (radius + 0.5 - distance));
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
