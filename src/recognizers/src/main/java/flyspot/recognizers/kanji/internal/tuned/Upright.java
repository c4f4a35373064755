package flyspot.recognizers.kanji.internal.tuned;

import flyspot.recognizers.skeleton.Point;
import flyspot.recognizers.skeleton.internal.geometry.LineElements.Element;
import java.util.List;
import java.util.function.UnaryOperator;

/** Shears away a part of the slope that the bars of a pattern have in common. */
final class Upright implements UnaryOperator<Point> {
  // Only half, since the slope of a lone bar also tells kanji apart, as 七 from 亡.
  private static final double SHARE = 0.5;
  private static final double WIDEST_DEVIATION = 0.6;
  private static final double LEVEL_CELLS = 20;
  private static final int ROUNDS = 3;

  private final double slope;

  Upright(List<Element> elements) {
    double common = 0;
    for (int round = 0; round < ROUNDS; round++) {
      double sum = 0;
      double cells = LEVEL_CELLS;
      for (Element element : elements) {
        if (Math.abs(element.dx()) > Math.abs(element.dy())) {
          double own = element.dy() / element.dx();
          double deviation = (own - common) / WIDEST_DEVIATION;
          double weight = element.length() * Math.max(0, 1 - deviation * deviation);
          sum += weight * own;
          cells += weight;
        }
      }
      common = sum / cells;
    }
    slope = SHARE * common;
  }

  @Override
  public Point apply(Point point) {
    return new Point(point.x(), point.y() - slope * point.x());
  }

  Point restore(Point point) {
    return new Point(point.x(), point.y() + slope * point.x());
  }
}
