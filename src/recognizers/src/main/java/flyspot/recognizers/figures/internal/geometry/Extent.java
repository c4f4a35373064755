package flyspot.recognizers.figures.internal.geometry;

import flyspot.recognizers.figures.Bounds;

/** An upright box in tablet counts. Results state it as {@link Bounds}. */
public record Extent(int left, int top, int right, int bottom) {
  public static Extent at(int x, int y) {
    return new Extent(x, y, x, y);
  }

  public Extent with(Extent other) {
    return new Extent(
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }

  /** Roughly the diagonal. */
  public int size() {
    return Plane.roughLength(right - left, bottom - top);
  }

  /** The larger of the distances in x and in y; 0 or less if the boxes overlap. */
  public int gapTo(Extent other) {
    return Math.max(
        Math.max(left - other.right, other.left - right),
        Math.max(top - other.bottom, other.top - bottom));
  }

  public boolean holds(Extent other, int margin) {
    return other.left >= left - margin
        && other.right <= right + margin
        && other.top >= top - margin
        && other.bottom <= bottom + margin;
  }

  public static Extent of(Bounds box) {
    return new Extent(box.left(), box.top(), box.right(), box.bottom());
  }

  public Bounds toBounds() {
    return new Bounds(left, top, right, bottom);
  }
}
