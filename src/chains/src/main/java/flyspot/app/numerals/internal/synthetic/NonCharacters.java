package flyspot.app.numerals.internal.synthetic;

import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.scanner.Paper;
import flyspot.scanner.picture.Picture;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** What a page holds besides single characters: scribbles, and two characters run together. */
public final class NonCharacters {
  private static final double PAIR_SHARE = 0.6;
  private static final int PAIR_HEIGHT = 48;

  private final SplittableRandom random;

  private NonCharacters(long seed) {
    random = new SplittableRandom(seed);
  }

  /** A scribble, or a pair of the given characters. */
  public static Paper of(List<Picture> characters, long seed) {
    NonCharacters maker = new NonCharacters(seed);
    return maker.random.nextDouble() < PAIR_SHARE ? maker.pair(characters) : maker.scribble();
  }

  private Paper scribble() {
    Ink ink =
        switch (random.nextInt(5)) {
          case 0 -> Ink.of(zigzag());
          case 1 -> Ink.of(coil());
          case 2 ->
              Ink.of(
                  Stream.generate(() -> tangle(random.nextInt(2, 5)))
                      .limit(random.nextInt(3, 7))
                      .toList());
          default -> Ink.of(tangle(random.nextInt(7, 24)));
        };
    return Pen.write(ink, random.nextLong());
  }

  private Stroke tangle(int points) {
    return Pen.curve(random.ints(2L * points, 0, 100).toArray());
  }

  private Stroke zigzag() {
    int turns = random.nextInt(6, 18);
    int length = random.nextInt(40, 200);
    int lean = random.nextInt(-60, 61);
    int acrossAxis = random.nextInt(2);
    int[] points = new int[2 * turns];
    for (int i = 0; i < turns; i++) {
      points[2 * i + acrossAxis] = i % 2 * 80 + random.nextInt(25);
      points[2 * i + 1 - acrossAxis] = i * length / turns + i % 2 * lean + random.nextInt(12);
    }
    return Pen.curve(points);
  }

  // A spiral if it grows, a row of loops if it drifts.
  private Stroke coil() {
    int steps = random.nextInt(14, 36);
    boolean isSpiral = random.nextBoolean();
    double drift = isSpiral ? random.nextDouble(1) : random.nextDouble(3, 9);
    double turn = random.nextBoolean() ? 1 : -1;
    int[] points = new int[2 * steps];
    for (int i = 0; i < steps; i++) {
      double radius = (isSpiral ? 5 + 45.0 * i / steps : 35) + random.nextDouble(8);
      points[2 * i] = (int) (drift * i + radius * StrictMath.cos(turn * i));
      points[2 * i + 1] = (int) (radius * StrictMath.sin(turn * i));
    }
    return Pen.curve(points);
  }

  private Paper pair(List<Picture> characters) {
    boolean isFine = random.nextInt(3) > 0;
    Paper left = upright(characters, isFine);
    Paper right = upright(characters, isFine);
    int drop = random.nextInt(-PAIR_HEIGHT / 6, PAIR_HEIGHT / 6 + 1);
    int touching = left.width() / 2;
    for (int y = 0; y < left.height(); y++) {
      touching =
          Math.max(touching, left.width() - bare(left, y, true) - bare(right, y - drop, false));
    }
    int shift = touching + random.nextInt(-PAIR_HEIGHT / 12, PAIR_HEIGHT / 6);
    int margin = Math.abs(drop);
    Paper both =
        Paper.of(
            Math.max(left.width(), shift + right.width()),
            PAIR_HEIGHT + 2 * margin,
            (x, y) ->
                Math.max(left.density(x, y - margin), right.density(x - shift, y - margin - drop)));
    // Two narrow characters melt into what could be one.
    return both.width() < 0.6 * PAIR_HEIGHT ? scribble() : both;
  }

  private Paper upright(List<Picture> characters, boolean isFine) {
    Paper given = characters.get(random.nextInt(characters.size())).paper();
    Paper paper = isFine ? FinePen.copy(given) : given;
    Paper.Box box = paper.inkBox().orElse(new Paper.Box(0, 0, 1, 1));
    double scale = box.extent() / (PAIR_HEIGHT * random.nextDouble(0.8, 1));
    return Paper.of(
        (int) Math.ceil(box.width() / scale),
        PAIR_HEIGHT,
        (x, y) -> paper.densityAt(box.left() + scale * (x + 0.5), box.top() + scale * (y + 0.5)));
  }

  // The bare pixels of a row, counted from one side.
  private static int bare(Paper paper, int y, boolean fromRight) {
    int count = 0;
    while (count < paper.width()
        && paper.density(fromRight ? paper.width() - 1 - count : count, y) < 0.5) {
      count++;
    }
    return count;
  }
}
