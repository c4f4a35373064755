package flyspot.verifier.internal.circ;

/** A place on a sheet, or an offset from a part's anchor; y grows downward. */
public record Point(int x, int y) {
  public static final Point ORIGIN = new Point(0, 0);

  public Point plus(int dx, int dy) {
    return new Point(x + dx, y + dy);
  }

  public Point plus(Point offset) {
    return plus(offset.x, offset.y);
  }

  public Point minus(Point other) {
    return plus(-other.x, -other.y);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Point point && x == point.x && y == point.y;
  }

  // The generated hash collides all over a grid.
  @Override
  public int hashCode() {
    return x * 0x9E3779B1 + y;
  }

  @Override
  public String toString() {
    return "(" + x + "," + y + ")";
  }
}
