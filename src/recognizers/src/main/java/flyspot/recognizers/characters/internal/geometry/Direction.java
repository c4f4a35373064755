package flyspot.recognizers.characters.internal.geometry;

/** The eight directions, lettered as in the paper's Fig. 3: A is rightward, then to the left. */
public enum Direction {
  A(0, 1, 0, '→'),
  B(1, 1, -1, '↗'),
  C(2, 0, -1, '↑'),
  D(3, -1, -1, '↖'),
  E(4, -1, 0, '←'),
  F(5, -1, 1, '↙'),
  G(6, 0, 1, '↓'),
  H(7, 1, 1, '↘');

  private final int eighths;
  private final float unitX;
  private final float unitY;
  private final char arrow;

  Direction(int eighths, int x, int y, char arrow) {
    this.eighths = eighths;
    this.unitX = x / Polyline.norm(x, y);
    this.unitY = y / Polyline.norm(x, y);
    this.arrow = arrow;
  }

  /** The nearest direction to a move. */
  public static Direction of(float dx, float dy) {
    Direction nearest = A;
    for (Direction direction : values()) {
      if (direction.along(dx, dy) > nearest.along(dx, dy)) {
        nearest = direction;
      }
    }
    return nearest;
  }

  /** How far a move goes in this direction. */
  public float along(float dx, float dy) {
    return dx * unitX + dy * unitY;
  }

  /** The shorter turn to another direction in eighths, from -3 to 4, left being positive. */
  public int turnTo(Direction other) {
    return ((other.eighths - eighths + 3) & 7) - 3;
  }

  public int difference(Direction other) {
    return Math.abs(turnTo(other));
  }

  public char arrow() {
    return arrow;
  }
}
