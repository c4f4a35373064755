package flyspot.app.labs.internal.course.scanner;

import flyspot.scanner.Paper;
import flyspot.scanner.picture.PictureEncoder;
import java.util.Random;

/** Draws the three synthetic pictures of lab 1 as PNG files, each time a little differently. */
final class RingPictures {
  private static final int SIDE = 160;
  private static final int MIDDLE = SIDE / 2;
  private static final int ROWS_A_RAG = 2;

  private record Oval(double x, double y, double across, double down) {
    /** How much of a pixel it covers, with an edge about one pixel wide. */
    float cover(double pixelX, double pixelY) {
      double dx = (pixelX - x) / across;
      double dy = (pixelY - y) / down;
      double inside = (1 - Math.sqrt(dx * dx + dy * dy)) * Math.min(across, down);
      return (float) Math.max(0, Math.min(1, inside + 0.5));
    }

    Oval less(double line) {
      return new Oval(x, y, across - line, down - line);
    }
  }

  private RingPictures() {}

  static byte[] ring(Random random) {
    return ring(random, new double[SIDE]);
  }

  /** A ring whose rows are pushed to and fro. */
  static byte[] ragged(Random random) {
    double[] shifts = new double[SIDE];
    double reach = between(random, 4, 8);
    for (int y = 0; y < SIDE; y++) {
      shifts[y] = y % ROWS_A_RAG == 0 ? between(random, -reach, reach) : shifts[y - 1];
    }
    return ring(random, shifts);
  }

  /** An 8 whose upper hole is small. */
  static byte[] eight(Random random) {
    Oval body = new Oval(MIDDLE, 100, between(random, 36, 50), between(random, 44, 50));
    Oval head = new Oval(MIDDLE + between(random, -8, 8), 36, 25, 25);
    Oval bodyHole = body.less(between(random, 15, 19));
    Oval headHole = head.less(between(random, 18.5, 22));
    return png(
        (x, y) ->
            Math.max(body.cover(x, y), head.cover(x, y))
                - bodyHole.cover(x, y)
                - headHole.cover(x, y));
  }

  private static byte[] ring(Random random, double[] shifts) {
    Oval outer = new Oval(MIDDLE, MIDDLE, between(random, 40, 62), between(random, 62, 70));
    Oval hole = outer.less(between(random, 16, 23));
    return png((x, y) -> outer.cover(x + shifts[y], y) - hole.cover(x + shifts[y], y));
  }

  private static byte[] png(Paper.Density ink) {
    return PictureEncoder.png(Paper.of(SIDE, SIDE, ink));
  }

  private static double between(Random random, double least, double most) {
    return least + (most - least) * random.nextDouble();
  }
}
