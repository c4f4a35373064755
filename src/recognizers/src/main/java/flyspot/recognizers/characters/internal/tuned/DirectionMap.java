package flyspot.recognizers.characters.internal.tuned;

import flyspot.recognizers.characters.internal.geometry.Polyline;

/**
 * How much ink runs in each of eight directions near each node of a coarse grid. The order and the
 * number of strokes play hardly any part.
 */
final class DirectionMap {
  private static final int GRID = 7;
  private static final int DIRECTIONS = 8;

  static final int LENGTH = DIRECTIONS * GRID * GRID;

  private static final float NODES_PER_UNIT = GRID;
  private static final float STEP = 0.05f;

  /** What a stroke lends to the opposite direction, in case it was drawn backwards. */
  private static final float OPPOSITE_SHARE = 0.3f;

  /** What a back stroke counts against ink, in case the pen stayed down for it. */
  private static final float BACK_STROKE_SHARE = 0.05f;

  /** What a node lends to each of its neighbours. */
  private static final float BLUR = 0.1f;

  private static final float DIAGONAL = (float) Math.sqrt(2);

  private DirectionMap() {}

  /** A vector of length 1; the product of two says how alike they are. */
  static float[] of(Glyph glyph) {
    float[] ink = new float[LENGTH];
    for (Polyline stroke : glyph.strokes()) {
      for (int i = 0; i + 1 < stroke.size(); i++) {
        addSegment(ink, stroke, i, 1);
      }
    }
    for (int i = 1; i < glyph.strokes().size(); i++) {
      Polyline from = glyph.strokes().get(i - 1);
      Polyline to = glyph.strokes().get(i);
      int end = from.size() - 1;
      addSegment(
          ink, new Polyline(from.x(end), from.y(end), to.x(0), to.y(0)), 0, BACK_STROKE_SHARE);
    }
    ink = blurred(blurred(ink, 1), GRID);
    float[] map = new float[LENGTH];
    float total = Float.MIN_NORMAL;
    for (int i = 0; i < LENGTH; i++) {
      map[i] = ink[i] + OPPOSITE_SHARE * ink[(i + LENGTH / 2) % LENGTH];
      total += map[i];
    }
    for (int i = 0; i < LENGTH; i++) {
      map[i] = (float) Math.sqrt(map[i] / total);
    }
    return map;
  }

  // The segment is the sum of a move along an axis and one along a diagonal.
  private static void addSegment(float[] ink, Polyline stroke, int from, float share) {
    float dx = stroke.x(from + 1) - stroke.x(from);
    float dy = stroke.y(from + 1) - stroke.y(from);
    int axis = Math.abs(dx) > Math.abs(dy) ? (dx > 0 ? 0 : 4) : (dy > 0 ? 6 : 2);
    int diagonal = dx > 0 ? (dy > 0 ? 7 : 1) : (dy > 0 ? 5 : 3);
    int steps = 1 + (int) (stroke.step(from) / STEP);
    float alongAxis = share * Math.abs(Math.abs(dx) - Math.abs(dy)) / steps;
    float alongDiagonal = share * DIAGONAL * Math.min(Math.abs(dx), Math.abs(dy)) / steps;
    for (int i = 0; i < steps; i++) {
      float column = node(stroke.x(from) + dx * (i + 0.5f) / steps);
      float row = node(stroke.y(from) + dy * (i + 0.5f) / steps);
      spread(ink, axis, column, row, alongAxis);
      spread(ink, diagonal, column, row, alongDiagonal);
    }
  }

  private static float node(float coordinate) {
    float node = coordinate * NODES_PER_UNIT + (GRID - 1) / 2f;
    return node < 0 ? 0 : node > GRID - 1.001f ? GRID - 1.001f : node;
  }

  private static void spread(float[] ink, int direction, float column, float row, float amount) {
    int at = (direction * GRID + (int) row) * GRID + (int) column;
    float right = column - (int) column;
    float below = row - (int) row;
    ink[at] += amount * (1 - right) * (1 - below);
    ink[at + 1] += amount * right * (1 - below);
    ink[at + GRID] += amount * (1 - right) * below;
    ink[at + GRID + 1] += amount * right * below;
  }

  private static float[] blurred(float[] ink, int stride) {
    float[] soft = ink.clone();
    for (int line = 0; line < LENGTH; line += GRID * stride) {
      for (int i = line; i < line + (GRID - 1) * stride; i++) {
        soft[i] += BLUR * ink[i + stride];
        soft[i + stride] += BLUR * ink[i];
      }
    }
    return soft;
  }
}
