package flyspot.verifier.internal.diagram;

import flyspot.kernel.internal.Text;

/** A point of a diagram, in pixels. */
public record Spot(double x, double y) {
  static final Spot CENTRE = new Spot(0, 0);

  Spot moved(double radians, double distance) {
    return new Spot(x + distance * Math.cos(radians), y + distance * Math.sin(radians));
  }

  Spot toward(Spot other, double share) {
    return new Spot(x + share * (other.x - x), y + share * (other.y - y));
  }

  double radiansTo(Spot other) {
    return Math.atan2(other.y - y, other.x - x);
  }

  double distanceTo(Spot other) {
    return Math.hypot(other.x - x, other.y - y);
  }

  @Override
  public String toString() {
    return Text.decimal(x) + " " + Text.decimal(y);
  }
}
