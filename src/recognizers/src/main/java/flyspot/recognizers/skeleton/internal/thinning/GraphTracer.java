package flyspot.recognizers.skeleton.internal.thinning;

import flyspot.kernel.Bitmap;
import flyspot.recognizers.skeleton.Point;
import flyspot.recognizers.skeleton.Skeleton;
import flyspot.recognizers.skeleton.Skeleton.Branch;
import flyspot.recognizers.skeleton.Skeleton.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Turns a thinned pattern into its graph. One object traces one pattern. */
public final class GraphTracer {
  private static final int NO_NODE = -1;

  private final Bitmap thin;
  private final int width;
  private final int[] nodeOfCell;
  private final boolean[] walked;
  private final List<Point> centres = new ArrayList<>();
  private final List<Branch> branches = new ArrayList<>();

  public GraphTracer(Bitmap thin) {
    this.thin = thin;
    width = thin.width();
    nodeOfCell = new int[width * thin.height()];
    walked = new boolean[nodeOfCell.length];
    Arrays.fill(nodeOfCell, NO_NODE);
  }

  public Skeleton trace(double penWidth) {
    int[] cells = new int[thin.inkCount()];
    for (int cell = 0, count = 0; count < cells.length; cell++) {
      if (thin.isInk(cell % width, cell / width)) {
        cells[count++] = cell;
      }
    }
    for (int cell : cells) {
      if (nodeOfCell[cell] == NO_NODE && neighbours(cell).length != 2) {
        addNode(cell);
      }
    }
    for (int cell : cells) {
      if (nodeOfCell[cell] != NO_NODE) {
        addBranchesFrom(cell);
      }
    }
    // What is left are rings, which have no node of their own.
    for (int cell : cells) {
      if (nodeOfCell[cell] == NO_NODE && !walked[cell]) {
        addNode(cell);
        addBranchesFrom(cell);
      }
    }
    return new Skeleton(thin, nodes(), List.copyOf(branches), penWidth);
  }

  private List<Node> nodes() {
    int[] degrees = new int[centres.size()];
    for (Branch branch : branches) {
      degrees[branch.from()]++;
      degrees[branch.to()]++;
    }
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i < degrees.length; i++) {
      nodes.add(new Node(centres.get(i), degrees[i]));
    }
    return List.copyOf(nodes);
  }

  private void addNode(int first) {
    List<Integer> block = new ArrayList<>(List.of(first));
    nodeOfCell[first] = centres.size();
    boolean junction = neighbours(first).length > 2;
    double x = 0;
    double y = 0;
    for (int i = 0; i < block.size(); i++) {
      Point at = point(block.get(i));
      x += at.x();
      y += at.y();
      for (int next : neighbours(block.get(i))) {
        if (junction && nodeOfCell[next] == NO_NODE && neighbours(next).length > 2) {
          nodeOfCell[next] = centres.size();
          block.add(next);
        }
      }
    }
    centres.add(new Point(x / block.size(), y / block.size()));
  }

  private void addBranchesFrom(int start) {
    for (int first : neighbours(start)) {
      boolean isNew =
          nodeOfCell[first] == NO_NODE ? !walked[first] : nodeOfCell[first] > nodeOfCell[start];
      if (isNew) {
        List<Point> path = new ArrayList<>(List.of(point(start), point(first)));
        int previous = start;
        int cell = first;
        while (nodeOfCell[cell] == NO_NODE) {
          walked[cell] = true;
          int[] both = neighbours(cell);
          int next = both[0] == previous ? both[1] : both[0];
          previous = cell;
          cell = next;
          path.add(point(cell));
        }
        branches.add(new Branch(nodeOfCell[start], nodeOfCell[cell], List.copyOf(path)));
      }
    }
  }

  private int[] neighbours(int cell) {
    int[] found = new int[8];
    int count = 0;
    for (int dy = -1; dy <= 1; dy++) {
      for (int dx = -1; dx <= 1; dx++) {
        if ((dx != 0 || dy != 0) && thin.isInk(cell % width + dx, cell / width + dy)) {
          found[count++] = cell + dy * width + dx;
        }
      }
    }
    return Arrays.copyOf(found, count);
  }

  private Point point(int cell) {
    int row = cell / width;
    return new Point(cell % width, row);
  }
}
