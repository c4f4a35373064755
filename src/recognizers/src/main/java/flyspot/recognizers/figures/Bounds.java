package flyspot.recognizers.figures;

/**
 * An upright box in tablet counts.
 *
 * @param left the least x
 * @param top the least y
 * @param right the greatest x
 * @param bottom the greatest y
 */
public record Bounds(int left, int top, int right, int bottom) {
  static Bounds at(int x, int y) {
    return new Bounds(x, y, x, y);
  }

  Bounds with(Bounds other) {
    return new Bounds(
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }

  /** Roughly the diagonal. */
  int size() {
    return Plane.roughLength(right - left, bottom - top);
  }

  /** The larger of the distances in x and in y; 0 or less if the boxes overlap. */
  int gapTo(Bounds other) {
    return Math.max(
        Math.max(left - other.right, other.left - right),
        Math.max(top - other.bottom, other.top - bottom));
  }

  boolean holds(Bounds other, int margin) {
    return other.left >= left - margin
        && other.right <= right + margin
        && other.top >= top - margin
        && other.bottom <= bottom + margin;
  }
}
