package flyspot.app.timing.internal.search;

import flyspot.kernel.Stroke;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * One piece of synthetic ink, in mm.
 *
 * @param aspect its height over its width
 * @param repeats its turns, bends or lines
 * @param strokes into how many it is broken, unless its kind decides that
 * @param pauseMs before each of its strokes
 * @param seed of its irregularities
 */
public record Doodle(
    Kind kind,
    double x,
    double y,
    double width,
    double aspect,
    double radians,
    int repeats,
    int strokes,
    double mmPerSecond,
    double pauseMs,
    long seed) {

  /** Doodles keep within this square, so that the rest of the tablet stays clean. */
  static final double FIELD_MM = 200;

  private static final int STEPS_A_TURN = 24;
  private static final int MOST_REPEATS = 60;
  private static final int MOST_STROKES = 40;

  /** What is drawn. */
  public enum Kind {
    SPIRAL,
    COIL,
    SCRIBBLE,
    ZIGZAG,
    HATCHING,
    GRID,
    RINGS,
    BOX
  }

  public static Doodle random(Random random) {
    return random(Kind.values()[random.nextInt(Kind.values().length)], random);
  }

  public static Doodle random(Kind kind, Random random) {
    return new Doodle(
        kind,
        between(70, 130, random),
        between(70, 130, random),
        between(8, 120, random),
        between(0.3, 1, random),
        random.nextDouble() * Math.PI,
        (int) between(2, MOST_REPEATS / 2.0, random),
        random.nextBoolean() ? 1 : (int) between(1, 12, random),
        between(100, 2000, random),
        between(20, 200, random),
        random.nextLong());
  }

  /** Changes about a third of its numbers. */
  Doodle mutated(Random random) {
    return new Doodle(
        kind,
        varied(x, 20, FIELD_MM - 20, random),
        varied(y, 20, FIELD_MM - 20, random),
        varied(width, 3, FIELD_MM, random),
        varied(aspect, 0.1, 1, random),
        varied(radians, 0.01, Math.PI, random),
        (int) Math.round(varied(repeats, 1, MOST_REPEATS, random)),
        (int) Math.round(varied(strokes, 1, MOST_STROKES, random)),
        varied(mmPerSecond, 50, 2500, random),
        varied(pauseMs, 20, 400, random),
        random.nextInt(3) == 0 ? random.nextLong() : seed);
  }

  /** Its strokes, without times. */
  List<Stroke> paths() {
    List<Stroke> paths = new ArrayList<>();
    switch (kind) {
      case HATCHING, GRID -> {
        for (int i = 0; i < repeats; i++) {
          double at = (i + 0.5) / repeats - 0.5;
          boolean across = kind == Kind.GRID && i % 2 == 1;
          paths.add(placed(across ? Stroke.of(-0.5, at, 0.5, at) : Stroke.of(at, -0.5, at, 0.5)));
        }
      }
      case RINGS -> {
        for (int i = 0; i < repeats; i++) {
          paths.add(placed(round(1, 0.5 - 0.4 * i / repeats, 0, 0)));
        }
      }
      default -> paths.addAll(broken(placed(line())));
    }
    return paths;
  }

  /** The one line of the other kinds, in a unit square about the origin. */
  private Stroke line() {
    return switch (kind) {
      case SPIRAL -> round(repeats, 0.05, 0.45, 0);
      case COIL -> round(repeats, 0.2, 0, 0.6);
      case BOX -> Stroke.of(-0.5, -0.5, 0.5, -0.5, 0.5, 0.5, -0.5, 0.5, -0.5, -0.5);
      default -> toAndFro();
    };
  }

  private static Stroke round(int turns, double radius, double growth, double travel) {
    Stroke.Builder line = new Stroke.Builder();
    for (int i = 0; i <= turns * STEPS_A_TURN; i++) {
      double done = i / (double) (turns * STEPS_A_TURN);
      double angle = 2 * Math.PI * i / STEPS_A_TURN;
      double reach = radius + growth * done;
      line.add(
          travel * (done - 0.5) + reach * StrictMath.cos(angle), reach * StrictMath.sin(angle));
    }
    return line.build();
  }

  private Stroke toAndFro() {
    Random random = new Random(seed);
    Stroke.Builder line = new Stroke.Builder();
    for (int i = 0; i <= 2 * repeats; i++) {
      if (kind == Kind.SCRIBBLE) {
        line.add(random.nextDouble() - 0.5, random.nextDouble() - 0.5);
      } else {
        line.add((i + 3 * random.nextDouble()) / (2 * repeats + 3) - 0.5, i % 2 - 0.5);
      }
    }
    return line.build();
  }

  private Stroke placed(Stroke unit) {
    double cos = StrictMath.cos(radians);
    double sin = StrictMath.sin(radians);
    Stroke.Builder line = new Stroke.Builder();
    for (int i = 0; i < unit.size(); i++) {
      double along = unit.x(i) * width;
      double across = unit.y(i) * width * aspect;
      line.add(
          within(x + along * cos - across * sin, 0, FIELD_MM),
          within(y + along * sin + across * cos, 0, FIELD_MM));
    }
    return line.build();
  }

  private List<Stroke> broken(Stroke line) {
    int sides = line.size() - 1;
    int count = Math.min(strokes, sides);
    List<Stroke> pieces = new ArrayList<>();
    for (int n = 0; n < count; n++) {
      Stroke.Builder piece = new Stroke.Builder();
      for (int i = n * sides / count; i <= (n + 1) * sides / count; i++) {
        piece.add(line.x(i), line.y(i));
      }
      pieces.add(piece.build());
    }
    return pieces;
  }

  /** Evenly spread in its logarithm. */
  static double between(double least, double most, Random random) {
    return least * StrictMath.pow(most / least, random.nextDouble());
  }

  static double varied(double value, double least, double most, Random random) {
    return random.nextInt(3) == 0 ? within(value * between(0.6, 1.6, random), least, most) : value;
  }

  private static double within(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }
}
