package flyspot.verifier.internal.diagram;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** An upright rectangle. */
public record Box(double left, double top, double width, double height) {
  static Box around(Spot centre, double width, double height) {
    return new Box(centre.x() - width / 2, centre.y() - height / 2, width, height);
  }

  Box grown(double margin) {
    return new Box(left - margin, top - margin, width + 2 * margin, height + 2 * margin);
  }

  boolean overlaps(Box other) {
    return left < other.left + other.width
        && other.left < left + width
        && top < other.top + other.height
        && other.top < top + height;
  }

  boolean isCrossedBy(List<Spot> line) {
    Rectangle2D area = new Rectangle2D.Double(left, top, width, height);
    for (int i = 1; i < line.size(); i++) {
      Spot a = line.get(i - 1);
      Spot b = line.get(i);
      if (area.intersectsLine(a.x(), a.y(), b.x(), b.y())) {
        return true;
      }
    }
    return false;
  }

  double centreToLine(List<Spot> line) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < line.size(); i++) {
      Spot a = line.get(i - 1);
      Spot b = line.get(i);
      least =
          Math.min(
              least,
              Line2D.ptSegDist(a.x(), a.y(), b.x(), b.y(), left + width / 2, top + height / 2));
    }
    return least;
  }

  double distanceTo(Spot spot) {
    double x = Math.max(left, Math.min(left + width, spot.x()));
    double y = Math.max(top, Math.min(top + height, spot.y()));
    return spot.distanceTo(new Spot(x, y));
  }

  Box joined(Box other) {
    double x = Math.min(left, other.left);
    double y = Math.min(top, other.top);
    return new Box(
        x,
        y,
        Math.max(left + width, other.left + other.width) - x,
        Math.max(top + height, other.top + other.height) - y);
  }
}
