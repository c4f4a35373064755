package flyspot.verifier.internal.schematic;

import flyspot.verifier.internal.circ.Facing;
import flyspot.verifier.internal.circ.Point;

/** An upright rectangle. */
record Box(double left, double top, double right, double bottom) {
  static Box of(double left, double top, double width, double height) {
    return new Box(left, top, left + width, top + height);
  }

  static Box at(double x, double y) {
    return new Box(x, y, x, y);
  }

  double width() {
    return right - left;
  }

  double height() {
    return bottom - top;
  }

  double middleX() {
    return (left + right) / 2;
  }

  double middleY() {
    return (top + bottom) / 2;
  }

  Box with(double x, double y) {
    return new Box(Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y));
  }

  Box with(Box other) {
    return with(other.left, other.top).with(other.right, other.bottom);
  }

  Box moved(Point offset) {
    return of(left + offset.x(), top + offset.y(), width(), height());
  }

  Box grown(double margin) {
    return new Box(left - margin, top - margin, right + margin, bottom + margin);
  }

  /** Where this box of a part that faces east lies when the part is turned round its anchor. */
  Box turned(Facing facing) {
    return switch (facing) {
      case EAST -> this;
      case NORTH -> new Box(top, -right, bottom, -left);
      case WEST -> new Box(-right, -bottom, -left, -top);
      case SOUTH -> new Box(-bottom, left, -top, right);
    };
  }
}
