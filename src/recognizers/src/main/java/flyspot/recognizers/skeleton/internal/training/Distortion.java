package flyspot.recognizers.skeleton.internal.training;

import flyspot.recognizers.skeleton.Point;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;

/**
 * One synthetic writer's hand, for lines in a box of 64: slant, proportions, slow waves, and a slip
 * at each point. A point always goes to the same place, so joined strokes stay joined.
 */
public final class Distortion implements UnaryOperator<Point> {
  private static final double SLANT = 0.07;
  private static final double STRETCH = 0.1;
  private static final int WAVES = 4;
  private static final double WAVE_CELLS = 1.1;
  private static final double WAVE_RADIANS_PER_CELL = 0.07;
  private static final double SLIP_CELLS = 0.8;

  private final Random random;
  private final double slantX;
  private final double slantY;
  private final double stretch;
  private final Wave[] waves = new Wave[WAVES];
  private final Map<Point, Point> moved = new HashMap<>();

  private record Wave(double perX, double perY, double phase, double dx, double dy) {}

  /** The same seed gives the same hand on every machine. */
  public Distortion(long seed) {
    // Random's first numbers are alike for seeds that are close.
    random = new Random((seed * 0x9E3779B97F4A7C15L) >>> 16);
    slantX = normal(SLANT);
    slantY = normal(SLANT);
    stretch = 1 + normal(STRETCH);
    for (int i = 0; i < WAVES; i++) {
      waves[i] =
          new Wave(
              normal(WAVE_RADIANS_PER_CELL),
              normal(WAVE_RADIANS_PER_CELL),
              2 * Math.PI * random.nextDouble(),
              normal(WAVE_CELLS),
              normal(WAVE_CELLS));
    }
  }

  /** A pen for this hand, from a ballpoint to a marker. */
  public Pen pen(int frameSize) {
    double weight = random.nextDouble();
    return new Pen(frameSize, 1.5 + frameSize / 16.0 * weight * weight);
  }

  @Override
  public Point apply(Point point) {
    return moved.computeIfAbsent(point, this::move);
  }

  private Point move(Point point) {
    double x = stretch * point.x() + slantX * point.y() + normal(SLIP_CELLS);
    double y = point.y() + slantY * point.x() + normal(SLIP_CELLS);
    for (Wave wave : waves) {
      double swing = StrictMath.sin(wave.perX * point.x() + wave.perY * point.y() + wave.phase);
      x += wave.dx * swing;
      y += wave.dy * swing;
    }
    return new Point(x, y);
  }

  private double normal(double deviation) {
    return deviation * random.nextGaussian();
  }
}
