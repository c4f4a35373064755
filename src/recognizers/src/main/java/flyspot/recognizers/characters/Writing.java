package flyspot.recognizers.characters;

import flyspot.kernel.Box;
import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A written character, scaled to fill the grid.
 *
 * @param placement where it was in its box, or null if that is not known
 */
record Writing(List<Polyline> strokes, @Nullable Placement placement) {
  /** Sets of strokes are kept in the bits of a long. No character comes near. */
  static final int MOST_STROKES = 60;

  /** Nearer points than this are dropped, which also quiets a resting pen's jitter. */
  private static final double LEAST_STEP = Grid.SIDE * 0.005;

  static Writing of(Ink ink, @Nullable Placement placement) {
    Box box = ink.bounds();
    double side = Math.max(box.width(), box.height());
    double scale = side > 1e-9 ? Grid.SIDE / side : 0;
    List<Polyline> strokes = new ArrayList<>();
    for (Stroke stroke : ink.strokes()) {
      strokes.add(onGrid(stroke, box, scale));
    }
    return new Writing(strokes, placement);
  }

  private static Polyline onGrid(Stroke stroke, Box box, double scale) {
    float[] xy = new float[2 * stroke.size()];
    int end = 0;
    for (int i = 0; i < stroke.size(); i++) {
      float x = (float) ((stroke.x(i) - box.left() - box.width() / 2) * scale + Grid.SIDE / 2.0);
      float y = (float) ((stroke.y(i) - box.top() - box.height() / 2) * scale + Grid.SIDE / 2.0);
      if (i == 0 || Math.abs(x - xy[end - 2]) + Math.abs(y - xy[end - 1]) >= LEAST_STEP) {
        xy[end++] = x;
        xy[end++] = y;
      }
    }
    return new Polyline(xy).part(0, end / 2 - 1);
  }

  /** Whether this can be a character at all: not empty, not only taps, not a page. */
  boolean isLegible() {
    return strokes.size() <= MOST_STROKES && strokes.stream().anyMatch(s -> s.size() > 1);
  }

  Placement placementOrUsual() {
    return placement == null ? Placement.assumed(Extent.of(strokes)) : placement;
  }

  /** Each stroke's longer side, in per cent of the writing box. */
  float[] sizesPercent() {
    Placement place = placementOrUsual();
    double percentPerUnit = 100 * Math.max(place.width(), place.height()) / Grid.SIDE;
    float[] sizes = new float[strokes.size()];
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = (float) (percentPerUnit * Extent.of(List.of(strokes.get(i))).longerSide());
    }
    return sizes;
  }

  List<Direction> backStrokes() {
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
