package flyspot.recognizers.skeleton.internal.mesh;

import flyspot.recognizers.skeleton.Point;
import flyspot.recognizers.skeleton.internal.geometry.LineElements.Element;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Normalizes by the centre and spread of the lines, which one long stroke moves far less than it
 * moves the bounding box. The result lies about the middle of a box of 64.
 */
public final class Moments implements UnaryOperator<Point> {
  private static final double MIDDLE = 32;
  private static final double SPREAD = 15;

  private final double centreX;
  private final double centreY;
  private final double scaleX;
  private final double scaleY;

  /** There must be at least one element. */
  public Moments(List<Element> elements) {
    double mass = 0;
    double sumX = 0;
    double sumY = 0;
    double squaresX = 0;
    double squaresY = 0;
    for (Element element : elements) {
      double length = element.length();
      mass += length;
      sumX += length * element.x();
      sumY += length * element.y();
      squaresX += length * element.x() * element.x();
      squaresY += length * element.y() * element.y();
    }
    centreX = sumX / mass;
    centreY = sumY / mass;
    double spreadX = Math.sqrt(Math.max(0.25, squaresX / mass - centreX * centreX));
    double spreadY = Math.sqrt(Math.max(0.25, squaresY / mass - centreY * centreY));
    scaleX = scale(spreadX, spreadY);
    scaleY = scale(spreadY, spreadX);
  }

  // The narrower side is widened, but not fully: a single bar must stay a bar.
  private static double scale(double spread, double other) {
    double ratio = Math.min(1, spread / other);
    double target = Math.min(Math.sqrt(StrictMath.sin(Math.PI / 2 * ratio)), 1.8 * ratio);
    return SPREAD * target / spread;
  }

  @Override
  public Point apply(Point point) {
    return new Point(
        MIDDLE + scaleX * (point.x() - centreX), MIDDLE + scaleY * (point.y() - centreY));
  }

  /** Back from the normalized box to where the elements came from. */
  public Point restore(Point point) {
    return new Point(
        centreX + (point.x() - MIDDLE) / scaleX, centreY + (point.y() - MIDDLE) / scaleY);
  }
}
