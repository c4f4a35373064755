package flyspot.recognizers.skeleton;

/**
 * A place in a frame, in cells, with x to the right and y downward. Directions are in degrees,
 * clockwise from the right, so that 90 is down.
 */
public record Point(double x, double y) {
  public double distanceTo(Point other) {
    double dx = other.x - x;
    double dy = other.y - y;
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** From 0 up to 360. */
  public double directionTo(Point other) {
    return (Math.toDegrees(StrictMath.atan2(other.y - y, other.x - x)) + 360) % 360;
  }

  /** The point a share of the way to the other. */
  public Point toward(Point other, double share) {
    return new Point(x + share * (other.x - x), y + share * (other.y - y));
  }

  /** The angle between two directions, from 0 to 180. */
  public static double angleBetween(double direction, double other) {
    double angle = Math.abs(direction - other);
    return angle > 180 ? Math.abs(360 - angle) : angle;
  }
}
