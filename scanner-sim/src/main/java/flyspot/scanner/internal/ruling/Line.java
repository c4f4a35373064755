package flyspot.scanner.internal.ruling;

/** A thin and nearly straight line. "Along" is x for a level line and y for an upright one. */
final class Line {
  final boolean isUpright;
  final int start;
  final float thickness;
  final float darkness;

  /** The share of its length that is a gap. */
  final float bareShare;

  private final float[] centres;

  Line(
      boolean isUpright,
      int start,
      float[] centres,
      float thickness,
      float darkness,
      float bareShare) {
    this.isUpright = isUpright;
    this.start = start;
    this.centres = centres;
    this.thickness = thickness;
    this.darkness = darkness;
    this.bareShare = bareShare;
  }

  int length() {
    return centres.length;
  }

  int end() {
    return start + centres.length;
  }

  /** Where the line lies across its direction. Past an end, it is where that end is. */
  float centre(int along) {
    return centres[Math.max(0, Math.min(centres.length - 1, along - start))];
  }

  /** Whether a point of this line lies on one that runs the other way. */
  boolean meets(int along, Line other) {
    int across = Math.round(centre(along));
    float reach = Math.max(4 + 3 * other.thickness, Math.min(0.15f * length(), 20));
    return other.isUpright != isUpright
        && across >= other.start - reach
        && across <= other.end() + reach
        && Math.abs(other.centre(across) - along) <= reach;
  }
}
