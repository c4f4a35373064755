package flyspot.recognizers.figures;

/**
 * A place on a drawing, in the drawing's units.
 *
 * @param x grows to the right
 * @param y grows downward
 */
public record Point(double x, double y) {

  /** The straight distance to another point. */
  public double distanceTo(Point other) {
    double dx = other.x - x;
    double dy = other.y - y;
    return Math.sqrt(dx * dx + dy * dy);
  }
}
