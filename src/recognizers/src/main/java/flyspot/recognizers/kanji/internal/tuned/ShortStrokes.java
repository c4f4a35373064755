package flyspot.recognizers.kanji.internal.tuned;

import flyspot.kernel.Bitmap;
import flyspot.recognizers.skeleton.Point;
import flyspot.recognizers.skeleton.Skeleton;
import flyspot.recognizers.skeleton.Skeleton.Branch;
import flyspot.recognizers.skeleton.Skeleton.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Thinning shrinks a dot or a short free stroke to a few cells of any direction, or to a single
 * one. This gives it back the long axis of its ink.
 */
final class ShortStrokes {
  private static final int LONGEST_CELLS = 8;
  private static final int LEAST_INK_CELLS = 8;

  private ShortStrokes() {}

  /** The skeleton with new nodes and branches for such strokes; its cells stay as they are. */
  static Skeleton restored(Skeleton skeleton, Bitmap frame) {
    List<Node> nodes = new ArrayList<>(skeleton.nodes());
    List<Branch> branches = new ArrayList<>();
    for (Branch branch : skeleton.branches()) {
      boolean isFree =
          nodes.get(branch.from()).degree() == 1 && nodes.get(branch.to()).degree() == 1;
      if (isFree && branch.path().size() <= LONGEST_CELLS) {
        addAxis(inkAt(branch.path().get(0), frame), branch.from(), branch.to(), nodes, branches);
      } else {
        branches.add(branch);
      }
    }
    for (int i = 0; i < skeleton.nodes().size(); i++) {
      if (nodes.get(i).degree() == 0) {
        List<Point> ink = inkAt(nodes.get(i).at(), frame);
        if (ink.size() >= LEAST_INK_CELLS) {
          nodes.add(nodes.get(i));
          addAxis(ink, i, nodes.size() - 1, nodes, branches);
        }
      }
    }
    return new Skeleton(skeleton.cells(), nodes, branches, skeleton.penWidth());
  }

  private static void addAxis(
      List<Point> ink, int from, int to, List<Node> nodes, List<Branch> branches) {
    double x = ink.stream().mapToDouble(Point::x).average().orElseThrow();
    double y = ink.stream().mapToDouble(Point::y).average().orElseThrow();
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (Point cell : ink) {
      xx += (cell.x() - x) * (cell.x() - x) / ink.size();
      xy += (cell.x() - x) * (cell.y() - y) / ink.size();
      yy += (cell.y() - y) * (cell.y() - y) / ink.size();
    }
    double angle = StrictMath.atan2(2 * xy, xx - yy) / 2;
    double variance = (xx + yy + StrictMath.hypot(xx - yy, 2 * xy)) / 2;
    // Half the length of an even bar with that variance.
    double half = Math.max(1, Math.sqrt(3 * variance));
    Point start = new Point(x - half * StrictMath.cos(angle), y - half * StrictMath.sin(angle));
    Point end = start.toward(new Point(x, y), 2);
    List<Point> path = new ArrayList<>();
    int steps = (int) (2 * half);
    for (int i = 0; i <= steps; i++) {
      path.add(start.toward(end, i / (double) steps));
    }
    nodes.set(from, new Node(start, 1));
    nodes.set(to, new Node(end, 1));
    branches.add(new Branch(from, to, path));
  }

  private static List<Point> inkAt(Point cell, Bitmap frame) {
    List<Point> ink = new ArrayList<>(List.of(cell));
    Set<Point> seen = new HashSet<>(ink);
    for (int next = 0; next < ink.size(); next++) {
      for (int i = 0; i < 9; i++) {
        int x = (int) ink.get(next).x() + i % 3 - 1;
        int y = (int) ink.get(next).y() + i / 3 - 1;
        if (frame.isInk(x, y) && seen.add(new Point(x, y))) {
          ink.add(new Point(x, y));
        }
      }
    }
    return ink;
  }
}
