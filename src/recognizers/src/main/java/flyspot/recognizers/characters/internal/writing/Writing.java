package flyspot.recognizers.characters.internal.writing;

import flyspot.kernel.Box;
import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.recognizers.characters.Placement;
import flyspot.recognizers.characters.internal.geometry.Affine;
import flyspot.recognizers.characters.internal.geometry.Direction;
import flyspot.recognizers.characters.internal.geometry.Extent;
import flyspot.recognizers.characters.internal.geometry.Grid;
import flyspot.recognizers.characters.internal.geometry.Polyline;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A written character, scaled to fill the grid.
 *
 * @param placement where it was in its box, or null if that is not known
 */
public record Writing(List<Polyline> strokes, @Nullable Placement placement) {
  /** Sets of strokes are kept in the bits of a long. No character comes near. */
  public static final int MOST_STROKES = 60;

  public static final String ILLEGIBLE =
      "only dots, over " + MOST_STROKES + " strokes, or too much ink for a character";

  /** No character has so much ink. */
  private static final double LONGEST_INK = Grid.SIDE * 50;

  /** A report is averaged with the neighbours within this distance, which quiets a slow pen. */
  private static final float SMOOTHING_RADIUS = Grid.SIDE * 0.04f;

  /** Nearer points than this are dropped. */
  private static final float LEAST_STEP = Grid.SIDE * 0.005f;

  private static final double LONGEST_TAP = Grid.SIDE * 0.025;

  public static Writing of(Ink ink, @Nullable Placement placement) {
    Box box = ink.bounds();
    double side = Math.max(box.width(), box.height());
    double scale = side > 1e-9 ? Grid.SIDE / side : 0;
    List<Polyline> strokes = new ArrayList<>();
    for (Stroke stroke : ink.strokes()) {
      strokes.add(onGrid(stroke, box, scale).smoothed(SMOOTHING_RADIUS).thinned(LEAST_STEP));
    }
    return new Writing(strokes, placement);
  }

  private static Polyline onGrid(Stroke stroke, Box box, double scale) {
    float[] xy = new float[2 * stroke.size()];
    for (int i = 0; i < stroke.size(); i++) {
      xy[2 * i] = (float) ((stroke.x(i) - box.left() - box.width() / 2) * scale + Grid.SIDE / 2.0);
      xy[2 * i + 1] =
          (float) ((stroke.y(i) - box.top() - box.height() / 2) * scale + Grid.SIDE / 2.0);
    }
    return new Polyline(xy);
  }

  /** Whether this can be a character at all: not empty, not only taps, not a page or a blot. */
  public boolean isLegible() {
    double length = strokes.stream().mapToDouble(Polyline::length).sum();
    return strokes.size() <= MOST_STROKES && length > 0 && length <= LONGEST_INK;
  }

  /** The writing without its strokes of next to no length, if it has both kinds. */
  public Optional<Writing> withoutTaps() {
    List<Polyline> kept = strokes.stream().filter(s -> s.length() > LONGEST_TAP).toList();
    if (kept.isEmpty() || kept.size() == strokes.size()) {
      return Optional.empty();
    }
    Affine fill = Grid.fitting(kept);
    return Optional.of(new Writing(kept.stream().map(s -> s.mapped(fill)).toList(), placement));
  }

  public Placement placementOrUsual() {
    return placement == null ? Placements.assumed(Extent.of(strokes)) : placement;
  }

  /** Each stroke's longer side, in per cent of the writing box. */
  public float[] sizesPercent() {
    Placement place = placementOrUsual();
    double percentPerUnit = 100 * Math.max(place.width(), place.height()) / Grid.SIDE;
    float[] sizes = new float[strokes.size()];
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = (float) (percentPerUnit * Extent.of(List.of(strokes.get(i))).longerSide());
    }
    return sizes;
  }

  public List<Direction> backStrokes() {
    List<Direction> moves = new ArrayList<>();
    for (int i = 1; i < strokes.size(); i++) {
      Polyline from = strokes.get(i - 1);
      Polyline to = strokes.get(i);
      int end = from.size() - 1;
      moves.add(Direction.of(to.x(0) - from.x(end), to.y(0) - from.y(end)));
    }
    return moves;
  }
}
