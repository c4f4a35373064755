package flyspot.recognizers.corners.internal.paper;

import flyspot.recognizers.skeleton.Point;
import flyspot.recognizers.skeleton.Skeleton;
import flyspot.recognizers.skeleton.Skeleton.Branch;
import flyspot.recognizers.skeleton.internal.geometry.Lines;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The graph of step 3: ends, crossings and corners, and the straight lines between them. */
public final class CornerGraph {
  // Table 1. We take the curvature as 100 times the distance between the unit vectors of the line
  // before and after a cell, so 100 is a turn of 60 degrees.
  private static final double LEAST_CURVE = 100;
  private static final int CURVE_REACH = 4;

  private final List<Node> nodes = new ArrayList<>();

  /** A node, and the nodes that its lines lead to. */
  public static final class Node {
    final Point at;
    final List<Node> neighbours = new ArrayList<>();

    Node(Point at) {
      this.at = at;
    }

    public Point at() {
      return at;
    }

    public int degree() {
      return neighbours.size();
    }
  }

  /** A turn is a corner only if this many cells part it from the free end of its line. */
  public CornerGraph(Skeleton skeleton, int shortestArm) {
    skeleton.nodes().forEach(node -> nodes.add(new Node(node.at())));
    for (Branch branch : skeleton.branches()) {
      int first = skeleton.nodes().get(branch.from()).degree() == 1 ? shortestArm : 2;
      int fromLast = skeleton.nodes().get(branch.to()).degree() == 1 ? shortestArm : 2;
      Node previous = nodes.get(branch.from());
      for (Point at : corners(branch.path(), first, branch.path().size() - 1 - fromLast)) {
        Node corner = new Node(at);
        nodes.add(corner);
        connect(previous, corner);
        previous = corner;
      }
      connect(previous, nodes.get(branch.to()));
    }
  }

  public List<Node> nodes() {
    return nodes;
  }

  /** The node nearest to a corner of the frame, then those that are within a tie of it. */
  public static List<Node> nearest(List<Node> nodes, Point corner, double tieCells) {
    double least = nodes.stream().mapToDouble(node -> node.at.distanceTo(corner)).min().orElse(0);
    return nodes.stream()
        .filter(node -> node.at.distanceTo(corner) <= least + tieCells)
        .sorted(Comparator.comparingDouble(node -> node.at.distanceTo(corner)))
        .toList();
  }

  private static void connect(Node one, Node other) {
    one.neighbours.add(other);
    other.neighbours.add(one);
  }

  // The sharpest cell of each run of cells that curve enough.
  private static List<Point> corners(List<Point> path, int first, int last) {
    List<Point> corners = new ArrayList<>();
    double sharpest = 0;
    for (int i = first; i <= last; i++) {
      double curve = curve(path, i);
      if (curve < LEAST_CURVE) {
        sharpest = 0;
      } else if (curve > sharpest) {
        if (sharpest > 0) {
          corners.remove(corners.size() - 1);
        }
        corners.add(path.get(i));
        sharpest = curve;
      }
    }
    return corners;
  }

  private static double curve(List<Point> path, int index) {
    Point before = path.get(Math.max(0, index - CURVE_REACH));
    Point after = path.get(Math.min(path.size() - 1, index + CURVE_REACH));
    return 200 * StrictMath.sin(Math.toRadians(Lines.turn(before, path.get(index), after)) / 2);
  }
}
