package flyspot.app.numerals;

import flyspot.scanner.Paper;
import java.util.Arrays;
import java.util.List;

/** Synthetic digits for the demo, the workbench and the labs. No dictionary learned from them. */
public final class SyntheticDigits {
  // Points on a grid of 100 through which a smooth stroke runs; a bar begins the next stroke.
  private static final List<String> STROKES =
      List.of(
          "52 14 33 28 28 58 42 85 62 78 71 48 66 21 52 14",
          "55 14 52 50 47 86",
          "31 30 46 14 66 22 62 48 44 70 27 84|27 84 50 82 75 84",
          "32 22 52 14 67 28 47 47|47 47 69 58 66 79 46 86 28 78",
          "42 14 34 40 24 62|24 62 50 62 78 60|62 26 60 58 58 87",
          "38 15 34 46|34 46 54 41 70 56 64 79 44 86 28 78|38 16 72 14",
          "62 14 40 34 31 64 44 86 66 78 66 56 48 52 32 66",
          "26 17 50 16 73 16|73 16 56 50 44 86",
          "66 24 50 14 34 26 48 47 67 66 56 85 35 82 34 64 52 45 66 24",
          "68 24 52 14 33 24 34 45 52 48 68 30|68 22 65 54 57 86");
  private static final int SIDE = 100;
  private static final double PEN_RADIUS = 3;
  private static final int DOTS_PER_PIECE = 30;

  private SyntheticDigits() {}

  /** A neatly written digit from 0 to 9, on 100 by 100 pixels. */
  public static Paper neat(int digit) {
    float[] density = new float[SIDE * SIDE];
    for (String stroke : STROKES.get(digit).split("\\|", -1)) {
      int[] points = Arrays.stream(stroke.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
      for (int dot = 0; dot <= (points.length / 2 - 1) * DOTS_PER_PIECE; dot++) {
        double along = dot / (double) DOTS_PER_PIECE;
        press(density, spline(points, 0, along), spline(points, 1, along));
      }
    }
    return Paper.of(SIDE, SIDE, (x, y) -> density[y * SIDE + x]);
  }

  /** The digit in one of many hands. */
  public static Paper varied(int digit, long seed) {
    return Distortion.of(neat(digit), seed);
  }

  /** Neat digits side by side. */
  public static Paper row(String digits) {
    List<Paper> papers = digits.chars().mapToObj(digit -> neat(digit - '0')).toList();
    return Paper.of(
        SIDE * papers.size(), SIDE, (x, y) -> papers.get(x / SIDE).density(x % SIDE, y));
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
