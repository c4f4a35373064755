package flyspot.app.numerals.internal.synthetic;

import flyspot.scanner.Paper;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Makes a sample look as if another hand had written it: slanted, stretched, bent, bolder. */
public final class Distortion {
  private static final int SIDE = 56;
  private static final double INK_SIDE = 38;

  private final SplittableRandom random;

  private Distortion(long seed) {
    random = new SplittableRandom(seed);
  }

  public static Paper of(Paper paper, long seed) {
    return paper.inkBox().map(box -> new Distortion(seed).apply(paper, box)).orElse(paper);
  }

  private Paper apply(Paper paper, Paper.Box box) {
    double turn = around(0.16);
    double slant = around(0.25);
    double stretch = 1 + around(0.25);
    double scale = box.extent() / INK_SIDE;
    double[][] waves = {wave(), wave(), wave(), wave()};
    float edge = (float) (0.5 + around(0.3));
    return Paper.of(
        SIDE,
        SIDE,
        (column, row) -> {
          double x = column - SIDE / 2.0 + waves[0][column] + waves[1][row];
          double y = row - SIDE / 2.0 + waves[2][column] + waves[3][row];
          float density =
              paper.densityAt(
                  box.left() + box.width() / 2.0 + scale * stretch * (x + (slant - turn) * y),
                  box.top() + box.height() / 2.0 + scale * (y + turn * x));
          return 0.5f + 3 * (density - edge);
        });
  }

  private double[] wave() {
    double height = around(2.4);
    double pace = 0.13 + around(0.07);
    double phase = random.nextDouble(2 * Math.PI);
    double[] shifts = new double[SIDE];
    Arrays.setAll(shifts, i -> height * StrictMath.sin(phase + pace * i));
    return shifts;
  }

  // Small changes are likelier than large ones.
  private double around(double most) {
    return most * (random.nextDouble() + random.nextDouble() - 1);
  }
}
