package flyspot.scanner.internal.separation;

import flyspot.scanner.Paper;
import flyspot.scanner.internal.ink.Marks;
import flyspot.scanner.internal.ink.Morphology;
import flyspot.scanner.internal.pixels.Shades;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds what lies around the sheet in a photo. Steps in the brightness of the ground cut the photo
 * into regions. The brightest large one is paper, and so is any that is as smooth or lies in its
 * shadow.
 */
final class Desk {
  private static final int CELLS_A_SIDE = 160;
  private static final float STEP = 1.22f;
  private static final double LEAST_SHARE_OF_CELLS = 0.01;
  private static final double DEEPEST_SHADOW = 0.27;
  private static final int WIDEST_SHADOW_EDGE_CELLS = 4;
  private static final int SHARP_STEP_PIXELS = 4;
  private static final int CUT_CELLS = 2;
  private static final int CROSSING_CELLS = 6 + 2 * CUT_CELLS;
  private static final int[][] WAYS = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};
  private static final double LEAST_GRAIN = 0.002;
  private static final double GRAIN_IN_SHADOW = 2.5;
  private static final int LEAST_GRAINED_RADIUS_CELLS = 4;

  private final Shades ground;
  private final int cell;
  private final int columns;
  private final float[] onSheet;

  /** The ground is the picture without thin marks, and the darkness is what they take from it. */
  Desk(Shades ground, float[] darkness) {
    this.ground = ground;
    cell = Math.max(4, ground.longerSide() / CELLS_A_SIDE);
    columns = (ground.width() + cell - 1) / cell;
    float[] brightness = means(ground.values());
    onSheet =
        Morphology.closed(
            paperCells(brightness, means(darkness)), columns, WIDEST_SHADOW_EDGE_CELLS);
    fillHoles();
  }

  /** Whether a mark lies mostly off the sheet, or is the dark line along its edge. */
  boolean holds(Marks marks, int piece) {
    long off = marks.pixels(piece).filter(at -> !isOnSheet(at) || isOnSharpStep(at)).count();
    return off > 0.65 * marks.area(piece);
  }

  boolean isOnSheet(int at) {
    return onSheet[at / ground.width() / cell * columns + at % ground.width() / cell] > 0;
  }

  private boolean isOnSharpStep(int at) {
    int x = at % ground.width();
    int y = at / ground.width();
    int reach = SHARP_STEP_PIXELS;
    return isStep(groundAt(x - reach, y), groundAt(x + reach, y))
        || isStep(groundAt(x, y - reach), groundAt(x, y + reach));
  }

  private float groundAt(int x, int y) {
    return ground.at(
        Math.max(0, Math.min(ground.width() - 1, x)),
        Math.max(0, Math.min(ground.height() - 1, y)));
  }

  private static boolean isStep(float one, float other) {
    return Math.max(one, other) > STEP * Math.min(one, other) + 0.01f;
  }

  private float[] paperCells(float[] brightness, float[] roughness) {
    float[] lightest = Morphology.maximum(brightness, columns, 1);
    float[] smooth = notGrained(brightness, roughness);
    float[] even = new float[brightness.length];
    for (int i = 0; i < even.length; i++) {
      even[i] = isStep(lightest[i], brightness[i]) ? 0 : smooth[i];
    }
    // The cells beside a step go too, or regions would leak into each other at its corners, and
    // where the edge of a shadow crosses it.
    float[] uneven =
        Morphology.maximum(
            new Shades(columns, even, ground.origin()).inverted().values(), columns, CUT_CELLS);
    Marks regions = new Marks(new Shades(columns, uneven, ground.origin()).inverted(), 0);
    Optional<Integer> main =
        IntStream.range(0, regions.count())
            .boxed()
            .max(
                Comparator.comparingDouble(
                    region ->
                        regions
                            .pixels(region)
                            .mapToDouble(at -> brightness[at] * brightness[at])
                            .sum()));
    float[] paper = new float[even.length];
    if (main.isEmpty()) {
      Arrays.fill(paper, 1);
      return paper;
    }
    regions.pixels(main.get()).forEach(at -> paper[at] = 1);
    float[] inMain = paper.clone();
    double darkest = DEEPEST_SHADOW * low(regions, main.get(), brightness);
    double grain = low(regions, main.get(), roughness);
    for (int region = 0; region < regions.count(); region++) {
      if (regions.area(region) >= LEAST_SHARE_OF_CELLS * paper.length
          && low(regions, region, brightness) >= darkest) {
        boolean isShadow = isShadow(regions.pixels(region), inMain);
        // A sheet whose corners reach the rim cuts the desk into parts.
        boolean surrounds =
            regions.box(region).union(regions.box(main.get())).equals(regions.box(region))
                || (shareOfRim(regions.pixels(main.get()), paper.length) < 0.15
                    && shareOfRim(regions.pixels(region), paper.length) > 0.2);
        double roughest = LEAST_GRAIN + grain * (isShadow ? GRAIN_IN_SHADOW : 1);
        if (low(regions, region, roughness) <= roughest && (isShadow || !surrounds)) {
          regions.pixels(region).forEach(at -> paper[at] = 1);
        }
      }
    }
    return Morphology.maximum(paper, columns, CUT_CELLS - 1);
  }

  // A shadow can make the sheet as dark as the desk, with no step between them. A desk's grain
  // still tells. Unlike writing in a shadow, it has no gaps and lines most of the photo's rim.
  private float[] notGrained(float[] brightness, float[] cellRoughness) {
    float[] roughness = Morphology.smoothed(cellRoughness, columns);
    float light = Quantile.of(brightness, 0.9);
    double[] lit =
        IntStream.range(0, brightness.length)
            .filter(at -> !isStep(light, brightness[at]))
            .mapToDouble(at -> roughness[at])
            .sorted()
            .toArray();
    double grain = GRAIN_IN_SHADOW * lit[lit.length / 3];
    float[] smooth = new float[brightness.length];
    for (int i = 0; i < smooth.length; i++) {
      // A camera's noise grows with the root of the light.
      double roughest = LEAST_GRAIN + grain * Math.sqrt(brightness[i] / Math.max(0.01f, light));
      smooth[i] = roughness[i] > roughest && STEP * brightness[i] < light ? 0 : 1;
    }
    float[] paper = Morphology.closed(smooth, columns, LEAST_GRAINED_RADIUS_CELLS);
    if (shareOfRim(IntStream.range(0, paper.length).filter(at -> paper[at] > 0), paper.length)
        > 0.5) {
      Arrays.fill(paper, 1);
    }
    return paper;
  }

  private double shareOfRim(IntStream cells, int cellCount) {
    long onRim =
        cells
            .filter(at -> at < columns || at >= cellCount - columns || (at + 1) % columns <= 1)
            .count();
    int rows = cellCount / columns;
    return onRim / (2.0 * (columns + rows));
  }

  // The edge of a sheet is sharp, and that of a shadow soft.
  private boolean isShadow(IntStream cells, float[] inMain) {
    int softLead = 0;
    for (int at : cells.toArray()) {
      for (int[] way : WAYS) {
        int x = at % columns + way[0] * CROSSING_CELLS;
        int y = at / columns + way[1] * CROSSING_CELLS;
        if (x >= 0
            && x < columns
            && y >= 0
            && y * columns < inMain.length
            && inMain[y * columns + x] > 0) {
          softLead += isSoft(at % columns * cell, at / columns * cell, way) ? 1 : -1;
        }
      }
    }
    return softLead > 0;
  }

  private boolean isSoft(int x, int y, int[] way) {
    float[] profile = new float[(CROSSING_CELLS + 1) * cell];
    float steepest = 0;
    for (int i = 0; i < profile.length; i++) {
      profile[i] = groundAt(x + way[0] * i, y + way[1] * i);
      steepest =
          Math.max(steepest, Math.abs(profile[i] - profile[Math.max(0, i - SHARP_STEP_PIXELS)]));
    }
    return steepest < 0.65f * Math.abs(profile[profile.length - 1] - profile[0]);
  }

  // The desk reaches the rim of the photo. A blot or a glare on the sheet does not.
  private void fillHoles() {
    Shades off = new Shades(columns, onSheet, ground.origin()).inverted();
    Marks parts = new Marks(off, 0);
    Paper.Box inside = new Paper.Box(1, 1, columns - 2, off.height() - 2);
    for (int part = 0; part < parts.count(); part++) {
      if (inside.union(parts.box(part)).equals(inside)) {
        parts.pixels(part).forEach(at -> onSheet[at] = 1);
      }
    }
  }

  // The lower third, which on paper is a cell without writing.
  private static double low(Marks regions, int region, float[] values) {
    return regions
        .pixels(region)
        .mapToDouble(at -> values[at])
        .sorted()
        .toArray()[regions.area(region) / 3];
  }

  private float[] means(float[] values) {
    int width = ground.width();
    int height = ground.height();
    float[] means = new float[columns * ((height + cell - 1) / cell)];
    for (int i = 0; i < means.length; i++) {
      int left = i % columns * cell;
      int top = i / columns * cell;
      int right = Math.min(width, left + cell);
      int bottom = Math.min(height, top + cell);
      for (int y = top; y < bottom; y++) {
        for (int x = left; x < right; x++) {
          means[i] += values[y * width + x];
        }
      }
      means[i] /= (float) ((right - left) * (bottom - top));
    }
    return means;
  }
}
