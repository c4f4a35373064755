package flyspot.verifier.internal.diagram;

import flyspot.kernel.internal.Text;
import java.awt.geom.Line2D;
import java.util.List;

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

  /** To the nearest of the straight pieces between these spots. */
  double distanceTo(List<Spot> line) {
    double least = Double.MAX_VALUE;
    for (int i = 1; i < line.size(); i++) {
      Spot a = line.get(i - 1);
      Spot b = line.get(i);
      least = Math.min(least, Line2D.ptSegDistSq(a.x, a.y, b.x, b.y, x, y));
    }
    return Math.sqrt(least);
  }

  @Override
  public String toString() {
    return Text.decimal(x) + " " + Text.decimal(y);
  }
}
