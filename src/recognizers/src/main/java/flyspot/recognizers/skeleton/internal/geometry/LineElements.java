package flyspot.recognizers.skeleton.internal.geometry;

import flyspot.recognizers.skeleton.Point;
import flyspot.recognizers.skeleton.Skeleton;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Cuts strokes and skeletons into short pieces, so that they can be compared. */
public final class LineElements {
  private static final int SMOOTHING_CELLS = 2;
  private static final int SHORTEST_LINE_CELLS = 6;

  private LineElements() {}

  /** A short piece of line: its middle, and the vector from its start to its end. */
  public record Element(double x, double y, double dx, double dy) {
    /** The piece from a to b. */
    public static Element between(Point a, Point b) {
      return new Element((a.x() + b.x()) / 2, (a.y() + b.y()) / 2, b.x() - a.x(), b.y() - a.y());
    }

    public double length() {
      return Math.sqrt(dx * dx + dy * dy);
    }

    /** The piece with both of its ends mapped. */
    public Element mapped(UnaryOperator<Point> map) {
      return between(
          map.apply(new Point(x - dx / 2, y - dy / 2)),
          map.apply(new Point(x + dx / 2, y + dy / 2)));
    }
  }

  /** Pieces of polylines, none longer than the spacing. */
  public static List<Element> of(List<List<Point>> lines, double spacing) {
    List<Element> elements = new ArrayList<>();
    for (List<Point> line : lines) {
      for (int i = 1; i < line.size(); i++) {
        Point a = line.get(i - 1);
        Point b = line.get(i);
        double count = Math.ceil(a.distanceTo(b) / spacing);
        for (int k = 0; k < count; k++) {
          elements.add(Element.between(a.toward(b, k / count), a.toward(b, (k + 1) / count)));
        }
      }
    }
    return elements;
  }

  /** Pieces of about this many cells along the smoothed branches of a skeleton. */
  public static List<Element> of(Skeleton skeleton, int spacing) {
    List<Element> elements = new ArrayList<>();
    skeleton.branches().forEach(branch -> elements.addAll(of(skeleton, branch, spacing)));
    return elements;
  }

  /** The same for one branch. */
  public static List<Element> of(Skeleton skeleton, Skeleton.Branch branch, int spacing) {
    List<Element> elements = new ArrayList<>();
    int steps = branch.path().size() - 1;
    int count = Math.max(1, (steps + spacing / 2) / spacing);
    Point from = skeleton.nodes().get(branch.from()).at();
    for (int k = 1; k <= count; k++) {
      Point to =
          k == count
              ? skeleton.nodes().get(branch.to()).at()
              : smoothed(branch.path(), k * steps / count);
      if (from.distanceTo(to) > 0) {
        elements.add(Element.between(from, to));
      }
      from = to;
    }
    return elements;
  }

  /** Whether a skeleton has a line long enough to give pieces, unlike a blank frame or a blot. */
  public static boolean canCut(Skeleton skeleton) {
    return skeleton.branches().stream()
        .anyMatch(branch -> branch.path().size() > SHORTEST_LINE_CELLS);
  }

  private static Point smoothed(List<Point> path, int index) {
    int reach = Math.min(SMOOTHING_CELLS, Math.min(index, path.size() - 1 - index));
    double x = 0;
    double y = 0;
    for (Point point : path.subList(index - reach, index + reach + 1)) {
      x += point.x();
      y += point.y();
    }
    return new Point(x / (2 * reach + 1), y / (2 * reach + 1));
  }
}
