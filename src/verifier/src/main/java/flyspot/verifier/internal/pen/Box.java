package flyspot.verifier.internal.pen;

import flyspot.verifier.internal.circ.Facing;
import flyspot.verifier.internal.circ.Point;

/** An upright rectangle. */
public record Box(double left, double top, double right, double bottom) {
  public static Box of(double left, double top, double width, double height) {
    return new Box(left, top, left + width, top + height);
  }

  public static Box at(double x, double y) {
    return new Box(x, y, x, y);
  }

  /** An upright box that has the anchor in the middle of the side to which it faces. */
  public static Box behind(Facing facing, double width, double height) {
    return switch (facing) {
      case EAST -> of(-width, -height / 2, width, height);
      case NORTH -> of(-width / 2, 0, width, height);
      case WEST -> of(0, -height / 2, width, height);
      case SOUTH -> of(-width / 2, -height, width, height);
    };
  }

  public double width() {
    return right - left;
  }

  public double height() {
    return bottom - top;
  }

  public double middleX() {
    return (left + right) / 2;
  }

  public double middleY() {
    return (top + bottom) / 2;
  }

  public Box with(double x, double y) {
    return new Box(Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y));
  }

  public Box with(Box other) {
    return with(other.left, other.top).with(other.right, other.bottom);
  }

  public Box moved(Point offset) {
    return of(left + offset.x(), top + offset.y(), width(), height());
  }

  public Box grown(double margin) {
    return new Box(left - margin, top - margin, right + margin, bottom + margin);
  }

  /** Where this box of a part that faces east lies when the part is turned round its anchor. */
  public Box turned(Facing facing) {
    return switch (facing) {
      case EAST -> this;
      case NORTH -> new Box(top, -right, bottom, -left);
      case WEST -> new Box(-right, -bottom, -left, -top);
      case SOUTH -> new Box(-bottom, left, -top, right);
    };
  }
}
