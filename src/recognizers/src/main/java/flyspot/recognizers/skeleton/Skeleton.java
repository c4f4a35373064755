package flyspot.recognizers.skeleton;

import flyspot.kernel.Bitmap;
import flyspot.recognizers.skeleton.internal.geometry.Lines;
import flyspot.recognizers.skeleton.internal.thinning.GraphTracer;
import flyspot.recognizers.skeleton.internal.thinning.Thinning;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A thinned pattern as a graph.
 *
 * @param cells the thinned pattern
 * @param nodes ends, lone dots, and blocks of adjacent cells where three or more lines meet
 * @param branches the lines between the nodes
 * @param penWidth the mean width of the pattern's lines, in cells
 */
public record Skeleton(Bitmap cells, List<Node> nodes, List<Branch> branches, double penWidth) {
  private static final int DEEPEST_CELLS = 8;
  private static final double LONGEST_WHISKER_CELLS = 2;

  /**
   * A place where a line ends or lines meet. A ring has one node of degree 2.
   *
   * @param at the centre of its cells
   * @param degree the number of lines that leave it
   */
  public record Node(Point at, int degree) {}

  /**
   * A line between two nodes.
   *
   * @param from the index of the node where the path starts
   * @param to the index of the node where it ends
   * @param path its cells, with one cell of each node
   */
  public record Branch(int from, int to, List<Point> path) {
    /** The same line from its other end. */
    public Branch reversed() {
      return new Branch(to, from, Lines.reversed(path));
    }
  }

  /** Fills pinholes, thins, and cuts the whiskers that thinning grows from a rough edge. */
  public static Skeleton of(Bitmap pattern) {
    Bitmap solid = withoutPinholes(pattern);
    Bitmap thin = Thinning.thin(solid);
    double penWidth = solid.inkCount() / (double) Math.max(1, thin.inkCount());
    Skeleton rough = new GraphTracer(thin).trace(penWidth);
    return rough.without(twig -> isWhisker(twig, solid));
  }

  /** The branches at a node, each turned so that it starts there. */
  public List<Branch> leaving(int node) {
    List<Branch> leaving = new ArrayList<>();
    for (Branch branch : branches) {
      if (branch.from() == node) {
        leaving.add(branch);
      }
      if (branch.to() == node) {
        leaving.add(branch.reversed());
      }
    }
    return leaving;
  }

  /** The skeleton less some twigs, which are the branches from an end to a junction. */
  public Skeleton without(Predicate<List<Point>> unwantedTwig) {
    Set<Point> cut = new HashSet<>();
    for (Branch branch : branches) {
      Branch inward = nodes.get(branch.from()).degree() == 1 ? branch : branch.reversed();
      if (nodes.get(inward.from()).degree() == 1
          && nodes.get(inward.to()).degree() > 2
          && unwantedTwig.test(inward.path())) {
        cut.addAll(inward.path().subList(0, inward.path().size() - 1));
      }
    }
    if (cut.isEmpty()) {
      return this;
    }
    Bitmap kept =
        Bitmap.of(
            cells.width(),
            cells.height(),
            (x, y) -> cells.isInk(x, y) && !cut.contains(new Point(x, y)));
    return new GraphTracer(Thinning.thin(kept)).trace(penWidth);
  }

  // The ink about a whisker's end hardly sticks out of the ink about its junction.
  private static boolean isWhisker(List<Point> twig, Bitmap pattern) {
    Point end = twig.get(0);
    Point junction = Lines.last(twig);
    double reach = Lines.length(twig) + depth(end, pattern);
    return reach <= depth(junction, pattern) + LONGEST_WHISKER_CELLS;
  }

  // The distance to the nearest white cell.
  private static double depth(Point cell, Bitmap pattern) {
    double depth = DEEPEST_CELLS;
    for (int dy = -DEEPEST_CELLS; dy <= DEEPEST_CELLS; dy++) {
      for (int dx = -DEEPEST_CELLS; dx <= DEEPEST_CELLS; dx++) {
        if (!pattern.isInk((int) cell.x() + dx, (int) cell.y() + dy)) {
          depth = Math.min(depth, Math.sqrt(dx * dx + dy * dy));
        }
      }
    }
    return depth;
  }

  private static Bitmap withoutPinholes(Bitmap pattern) {
    return Bitmap.of(
        pattern.width(),
        pattern.height(),
        (x, y) -> pattern.isInk(x, y) || isPinhole(pattern, x, y));
  }

  // A white cell that is closed in, alone or with one white neighbour.
  private static boolean isPinhole(Bitmap pattern, int x, int y) {
    int white = whiteNeighbours(pattern, x, y);
    if (white != 1) {
      return white == 0;
    }
    int dx = (pattern.isInk(x + 1, y) ? 0 : 1) - (pattern.isInk(x - 1, y) ? 0 : 1);
    int dy = (pattern.isInk(x, y + 1) ? 0 : 1) - (pattern.isInk(x, y - 1) ? 0 : 1);
    return whiteNeighbours(pattern, x + dx, y + dy) == 1;
  }

  private static int whiteNeighbours(Bitmap pattern, int x, int y) {
    return (pattern.isInk(x - 1, y) ? 0 : 1)
        + (pattern.isInk(x + 1, y) ? 0 : 1)
        + (pattern.isInk(x, y - 1) ? 0 : 1)
        + (pattern.isInk(x, y + 1) ? 0 : 1);
  }
}
