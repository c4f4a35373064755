package flyspot.recognizers.skeleton.internal.training;

import flyspot.recognizers.skeleton.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Synthetic marks that are no character: loops, zigzags and heaps of lines in a box of 64. */
public final class Scribbles {
  private static final int BOX = 64;
  private static final double STEP_CELLS = 3;

  private Scribbles() {}

  /** The same seed gives the same scribble on every machine. */
  public static List<List<Point>> of(long seed) {
    Random random = new Random((seed * 0x9E3779B97F4A7C15L) >>> 16);
    int kind = random.nextInt(3);
    List<List<Point>> lines = new ArrayList<>();
    for (int left = kind == 0 ? 4 + random.nextInt(8) : 1 + random.nextInt(3); left > 0; left--) {
      lines.add(kind == 2 ? loops(random) : zigzag(random, kind == 0 ? 2 : 4 + random.nextInt(5)));
    }
    return lines;
  }

  private static List<Point> zigzag(Random random, int points) {
    List<Point> line = new ArrayList<>();
    while (line.size() < points) {
      line.add(new Point(BOX * random.nextDouble(), BOX * random.nextDouble()));
    }
    return line;
  }

  private static List<Point> loops(Random random) {
    List<Point> line = zigzag(random, 1);
    double heading = 2 * Math.PI * random.nextDouble();
    double habit = 0.2 * random.nextGaussian();
    double curl = 0;
    for (int left = 30 + random.nextInt(70); left > 0; left--) {
      curl = 0.85 * curl + 0.12 * random.nextGaussian();
      heading += habit + curl;
      Point at = line.get(line.size() - 1);
      Point next =
          new Point(
              at.x() + STEP_CELLS * StrictMath.cos(heading),
              at.y() + STEP_CELLS * StrictMath.sin(heading));
      line.add(next.toward(new Point(BOX / 2.0, BOX / 2.0), 0.02));
    }
    return line;
  }
}
