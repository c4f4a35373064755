package flyspot.scanner.internal.separation;

import flyspot.scanner.Paper;
import flyspot.scanner.internal.ink.Marks;
import flyspot.scanner.internal.ink.Morphology;
import flyspot.scanner.internal.pixels.Shades;
import flyspot.scanner.internal.ruling.Ruling;
import java.util.Arrays;
import java.util.function.Function;

/**
 * Finds the ink of a whole page. Where {@link InkSeparation} judges by the size of the picture,
 * this judges by the width of the pen, so that a hand's shadow is no stroke and a decimal point no
 * speck.
 */
public final class PageSeparation {
  private static final int LEAST_RADIUS = 4;
  private static final double RADIUS_IN_PEN_WIDTHS = 1.4;
  private static final int RADII_A_SIDE = 100;
  private static final float DARKEST_GROUND = 0.3f;
  private static final int GRAIN_BLOCK_IN_RADII = 4;
  private static final int LOWEST_PENCIL_IN_PEN_WIDTHS = 5;
  private static final float FAINTEST_MARK = 0.025f;
  private static final float DARKEST_GRAIN = 0.12f;
  private static final float INK_IN_GRAINS = 4;
  // As shares of the contrast of the ink.
  private static final float PALEST_STROKE = 0.33f;
  private static final float PALEST_PENCIL = 0.2f;
  private static final float PALEST_DOT = 0.6f;
  private static final float PALEST_IN_POOR_LIGHT = 0.47f;
  // Both as shares of the best light, on the page and near a mark.
  private static final float DIM = 0.6f;
  private static final float UNEVEN = 0.88f;

  private PageSeparation() {}

  /** The parameters are those of {@link Ruling#withoutLongLines}. */
  public static Paper ink(Shades given, double longestStroke, int leastPieces) {
    Function<Ruling, Shades> unruled =
        ruling -> ruling.withoutLongLines(longestStroke, leastPieces);
    if (given.origin() == Shades.Origin.INK || given.longerSide() <= InkSeparation.LARGEST_CUTOUT) {
      return InkSeparation.ink(given, unruled);
    }
    Shades exposed = given.brightened();
    Shades picture = Polarity.isPageLightOnDark(exposed) ? exposed.inverted() : exposed;
    int penWidth = PenWidth.of(picture);
    int radius =
        Math.max(
            LEAST_RADIUS + (int) (RADIUS_IN_PEN_WIDTHS * penWidth),
            picture.longerSide() / RADII_A_SIDE);
    if (penWidth == 0 || radius > Math.min(picture.width(), picture.height()) / 7) {
      return InkSeparation.ink(given, unruled); // A close-up.
    }
    boolean isNoisy = InkSeparation.neighbourNoise(picture.values()) > InkSeparation.SMOOTHED_NOISE;
    float[] shades =
        isNoisy ? Morphology.smoothed(picture.values(), picture.width()) : picture.values();
    Shades ground =
        new Shades(
            picture.width(), Morphology.closed(shades, picture.width(), radius), picture.origin());
    float light = Quantile.of(ground.values(), 0.9);
    Shades marks =
        unruled.apply(new Ruling(marksOnSheet(shades, ground, light, radius), FAINTEST_MARK));
    float level = level(marks);
    if (level < DARKEST_GRAIN && level < INK_IN_GRAINS * grain(shades, ground)) {
      return Paper.of(marks.width(), marks.height(), (x, y) -> 0); // Blank, but for its ruling.
    }
    Marks pieces = new Marks(marks, InkSeparation.STAIN * level);
    for (int piece = 0; piece < pieces.count(); piece++) {
      if (pieces.box(piece).height() >= LOWEST_PENCIL_IN_PEN_WIDTHS * penWidth
          && !isInPoorLight(pieces.box(piece), ground, light, radius)) {
        darkenPencil(pieces, piece, marks, level);
      }
    }
    pieces.erase(
        piece ->
            pieces.peak(piece)
                < level
                    * (pieces.box(piece).extent() <= 2 * penWidth + 2
                        ? PALEST_DOT
                        : PALEST_STROKE));
    pieces.erase(
        piece ->
            shade(pieces, piece, marks) < PALEST_IN_POOR_LIGHT * level
                && isInPoorLight(pieces.box(piece), ground, light, radius));
    return InkSeparation.density(marks, level, 0, 1 + penWidth);
  }

  // The share of the light that a usual pixel of bare paper lacks.
  private static float grain(float[] shades, Shades ground) {
    float[] shares = new float[shades.length];
    for (int i = 0; i < shares.length; i++) {
      shares[i] = 1 - shades[i] / Math.max(0.01f, ground.values()[i]);
    }
    return Quantile.of(shares, 0.5);
  }

  // Pencil beside a dark pen is as pale as dirt, but as tall as a character.
  private static void darkenPencil(Marks pieces, int piece, Shades marks, float level) {
    float shade = (float) shade(pieces, piece, marks) / level;
    if (shade >= PALEST_PENCIL && shade < PALEST_IN_POOR_LIGHT) {
      pieces.pixels(piece).forEach(at -> marks.values()[at] *= PALEST_IN_POOR_LIGHT / shade);
    }
  }

  // The share of the light that each pixel lacks, and 0 for the grain and the desk.
  private static Shades marksOnSheet(float[] shades, Shades bare, float light, int radius) {
    int width = bare.width();
    float[] ground = bare.values();
    float[] darkness = new float[shades.length];
    for (int i = 0; i < darkness.length; i++) {
      darkness[i] = ground[i] - shades[i];
    }
    Desk desk = new Desk(bare, darkness);
    Shades marks = new Shades(width, darkness, bare.origin());
    int block = GRAIN_BLOCK_IN_RADII * radius;
    for (int top = 0; top < marks.height(); top += block) {
      for (int left = 0; left < width; left += block) {
        removeGrain(
            marks,
            new Paper.Box(
                left, top, Math.min(block, width - left), Math.min(block, marks.height() - top)));
      }
    }
    float darkestGround = Math.max(0.01f, DARKEST_GROUND * light);
    for (int i = 0; i < darkness.length; i++) {
      float share = darkness[i] / (ground[i] > darkestGround ? ground[i] : darkestGround);
      darkness[i] = share > FAINTEST_MARK ? share : 0;
    }
    // A small mark stays or goes as a whole. A large one may be ruling that runs into the desk.
    Marks faint = new Marks(marks, 0);
    faint.forEachPixel(
        (piece, at) ->
            darkness[at] =
                desk.isOnSheet(at) || faint.box(piece).extent() < 2 * block ? darkness[at] : 0);
    faint.erase(piece -> faint.area(piece) < 3 || desk.holds(faint, piece));
    return marks;
  }

  // The ground runs along the peaks of the grain, so the darkness of bare paper measures the grain.
  private static void removeGrain(Shades marks, Paper.Box block) {
    float[] values = marks.values();
    float[] sample = new float[((block.width() + 2) / 3) * ((block.height() + 2) / 3)];
    int count = 0;
    for (int y = block.top(); y < block.bottom(); y += 3) {
      for (int x = block.left(); x < block.right(); x += 3) {
        sample[count++] = marks.at(x, y);
      }
    }
    Arrays.sort(sample);
    float grain = 1.2f * sample[count / 3];

    for (int y = block.top(); y < block.bottom(); y++) {
      for (int at = y * marks.width() + block.left();
          at < y * marks.width() + block.right();
          at++) {
        values[at] = values[at] > 2.2f * grain ? values[at] - grain : 0;
      }
    }
  }

  // The edges of shadows and of the sheet leave pale marks. On evenly lit paper, one is writing.
  private static boolean isInPoorLight(Paper.Box box, Shades ground, float light, int radius) {
    float least = 1;
    float most = 0;
    for (int i = 0; i < 9; i++) {
      int x = box.left() - 2 * radius + i % 3 * (box.width() + 4 * radius) / 2;
      int y = box.top() - 2 * radius + i / 3 * (box.height() + 4 * radius) / 2;
      float shade =
          ground.at(
              Math.max(0, Math.min(ground.width() - 1, x)),
              Math.max(0, Math.min(ground.height() - 1, y)));
      least = Math.min(least, shade);
      most = Math.max(most, shade);
    }
    return least < Math.max(DIM * light, UNEVEN * most);
  }

  // A piece's contrast, weighed as that of the ink is.
  private static double shade(Marks pieces, int piece, Shades marks) {
    double[] values = pieces.pixels(piece).mapToDouble(at -> marks.values()[at]).toArray();
    return Arrays.stream(values).map(value -> value * value * value).sum()
        / (1e-9 + Arrays.stream(values).map(value -> value * value).sum());
  }

  // The typical contrast of the strokes. Dust may be darker, and is left out.
  private static float level(Shades marks) {
    Marks pieces = new Marks(marks, 0);
    double[] sums = new double[2];
    pieces.forEachPixel(
        (piece, at) -> {
          Paper.Box box = pieces.box(piece);
          if (box.extent() >= 8 && box.extent() * box.extent() > 1.6 * pieces.area(piece)) {
            float value = marks.values()[at];
            sums[0] += value * value;
            sums[1] += value * value * value;
          }
        });
    return sums[0] == 0 ? 0 : (float) (sums[1] / sums[0]);
  }
}
