package flyspot.app.workbench.pages;

import flyspot.kernel.ExtremalPoint;
import flyspot.recognizers.numerals.ClassificationTree;
import flyspot.scanner.Frame;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * An extremal point, compared with those of another scan.
 *
 * @param surplus whether that scan has no point of the same kind for it nearby
 */
public record MarkedPoint(ExtremalPoint.Kind kind, int x, int y, int h, boolean surplus) {
  /** Pairs the points of two frames, the closest first, up to a distance in cells. */
  public static List<MarkedPoint> of(Frame frame, Frame other, int reachCells) {
    List<ExtremalPoint> points = ClassificationTree.sequence(frame.points());
    Set<ExtremalPoint> surplus = new HashSet<>(points);
    List<ExtremalPoint> unpaired = new ArrayList<>(ClassificationTree.sequence(other.points()));
    for (int reach = 0; reach <= reachCells; reach++) {
      for (ExtremalPoint point : points) {
        if (surplus.contains(point) && takePartner(point, unpaired, reach)) {
          surplus.remove(point);
        }
      }
    }
    return points.stream()
        .map(p -> new MarkedPoint(p.kind(), p.x(), p.y(), p.h(), surplus.contains(p)))
        .toList();
  }

  private static boolean takePartner(ExtremalPoint point, List<ExtremalPoint> unpaired, int reach) {
    for (ExtremalPoint other : unpaired) {
      int distance = Math.max(Math.abs(other.x() - point.x()), Math.abs(other.y() - point.y()));
      if (other.kind() == point.kind() && distance <= reach) {
        return unpaired.remove(other);
      }
    }
    return false;
  }
}
