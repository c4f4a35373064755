package flyspot.verifier.internal.circ;

/** The way a part points, in anticlockwise order. */
public enum Facing {
  EAST,
  NORTH,
  WEST,
  SOUTH;

  /** Turns an offset of a part that faces east. */
  public Point turn(int x, int y) {
    return switch (this) {
      case EAST -> new Point(x, y);
      case NORTH -> new Point(y, -x);
      case WEST -> new Point(-x, -y);
      case SOUTH -> new Point(-y, x);
    };
  }

  /** Undoes {@link #turn}. */
  public Point turnBack(Point offset) {
    return (isVertical() ? opposite() : this).turn(offset.x(), offset.y());
  }

  /** Like {@link #turn} for the parts that keep their order of top to bottom or left to right. */
  public Point orient(int ahead, int across) {
    return switch (this) {
      case EAST -> new Point(ahead, across);
      case NORTH -> new Point(across, -ahead);
      case WEST -> new Point(-ahead, across);
      case SOUTH -> new Point(across, ahead);
    };
  }

  public Facing opposite() {
    return switch (this) {
      case EAST -> WEST;
      case NORTH -> SOUTH;
      case WEST -> EAST;
      case SOUTH -> NORTH;
    };
  }

  public boolean isVertical() {
    return this == NORTH || this == SOUTH;
  }
}
