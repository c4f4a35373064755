package flyspot.app.workbench;

import flyspot.kernel.ExtremalPoint;
import flyspot.recognizers.numerals.ClassificationTree;
import flyspot.scanner.Frame;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * An extremal point, compared with those of a scan that is taken to be right.
 *
 * @param surplus whether that scan has no point of the same kind left for it
 */
record MarkedPoint(ExtremalPoint.Kind kind, int x, int y, int h, boolean surplus) {
  static List<MarkedPoint> of(Frame frame, Frame right) {
    List<ExtremalPoint> points = ClassificationTree.sequence(frame.points());
    Set<ExtremalPoint> surplus = new LinkedHashSet<>(points);
    for (ExtremalPoint wanted : ClassificationTree.sequence(right.points())) {
      surplus.stream()
          .filter(point -> point.kind() == wanted.kind())
          .min(Comparator.comparingDouble(p -> Math.hypot(p.x() - wanted.x(), p.y() - wanted.y())))
          .ifPresent(surplus::remove);
    }
    return points.stream()
        .map(p -> new MarkedPoint(p.kind(), p.x(), p.y(), p.h(), surplus.contains(p)))
        .toList();
  }

  static int countSurplus(Frame frame, Frame right) {
    return (int) of(frame, right).stream().filter(MarkedPoint::surplus).count();
  }
}
