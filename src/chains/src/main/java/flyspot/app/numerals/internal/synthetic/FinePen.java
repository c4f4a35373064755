package flyspot.app.numerals.internal.synthetic;

import flyspot.kernel.Bitmap;
import flyspot.recognizers.skeleton.Skeleton;
import flyspot.scanner.Paper;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Copies a bold sample as a ballpoint would have written it, flaws included. */
public final class FinePen {
  private static final int SKELETON_CELLS = 44;
  private static final int MARGIN_CELLS = 2;
  private static final double PIXELS_PER_CELL = 1.8;
  private static final double MARGIN_PIXELS = 7;
  private static final double PEN_RADIUS = 3;
  private static final double BROKEN_SHARE = 0.25;
  private static final double STUB_SHARE = 0.1;

  private FinePen() {}

  /** The middle lines of the ink, on {@link Pen#SIDE} pixels a side. */
  public static Paper copy(Paper paper) {
    return paper.inkBox().map(box -> copy(paper, box)).orElse(paper);
  }

  private static Paper copy(Paper paper, Paper.Box box) {
    double scale = box.extent() / (double) SKELETON_CELLS;
    int side = SKELETON_CELLS + 2 * MARGIN_CELLS;
    Bitmap bold =
        Bitmap.of(
            side,
            side,
            (x, y) ->
                paper.densityAt(
                        box.left() + scale * (x + 0.5 - MARGIN_CELLS),
                        box.top() + scale * (y + 0.5 - MARGIN_CELLS))
                    > 0.5);
    Bitmap lines = Skeleton.of(bold).cells();
    float[] density = new float[Pen.SIDE * Pen.SIDE];
    for (int y = 0; y < side; y++) {
      for (int x = 0; x < side; x++) {
        if (lines.isInk(x, y)) {
          Pen.press(
              density,
              MARGIN_PIXELS + PIXELS_PER_CELL * x,
              MARGIN_PIXELS + PIXELS_PER_CELL * y,
              PEN_RADIUS);
        }
      }
    }
    return Paper.of(Pen.SIDE, Pen.SIDE, (x, y) -> density[y * Pen.SIDE + x]);
  }

  /** Now and then with a gap in a stroke, or with the stub of a ruled line across one. */
  public static Paper worn(Paper paper, long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    double luck = random.nextDouble();
    if (luck > BROKEN_SHARE + STUB_SHARE) {
      return paper;
    }
    int height = paper.height();
    int[] inked =
        IntStream.range(0, paper.width() * height)
            .filter(i -> paper.density(i / height, i % height) > 0.9)
            .toArray();
    if (inked.length == 0) {
      return paper;
    }
    int place = inked[random.nextInt(inked.length)];
    double reach = PEN_RADIUS * random.nextDouble(1.4, 2.8);
    return Paper.of(
        paper.width(),
        height,
        (x, y) -> {
          int dx = x - place / height;
          int dy = y - place % height;
          if (luck < BROKEN_SHARE) {
            return dx * dx + dy * dy < reach * reach ? 0 : paper.density(x, y);
          }
          return Math.abs(dx) < reach && Math.abs(dy) < PEN_RADIUS ? 1 : paper.density(x, y);
        });
  }
}
