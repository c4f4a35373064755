package flyspot.recognizers.kanji.internal.paper;

import flyspot.recognizers.kanji.FeaturePoint;
import flyspot.recognizers.kanji.FeaturePoint.Kind;
import flyspot.recognizers.skeleton.Point;
import flyspot.recognizers.skeleton.Skeleton;
import flyspot.recognizers.skeleton.Skeleton.Branch;
import flyspot.recognizers.skeleton.internal.geometry.Lines;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Finds the ends, crossing blocks and bends of a skeleton (section 3). */
public final class FeatureExtraction {
  private static final int WIDEST_GAP = 2;
  private static final int DIRECTION_REACH = 7;
  private static final int FILTER_REACH = 3;
  private static final int BEND_REACH = 5;
  private static final double LEAST_BEND_DEGREES = 30;

  private FeatureExtraction() {}

  public static List<FeaturePoint> of(Skeleton skeleton) {
    List<FeaturePoint> points = new ArrayList<>();
    Set<Set<Integer>> merged = new LinkedHashSet<>();
    for (int node = 0; node < skeleton.nodes().size(); node++) {
      int degree = skeleton.nodes().get(node).degree();
      if (degree == 1) {
        points.add(pointOf(skeleton, Kind.END, Set.of(node)));
      } else if (degree > 2) {
        points.add(pointOf(skeleton, Kind.CROSSING, Set.of(node)));
        for (int gap = 1; gap <= WIDEST_GAP; gap++) {
          merged.add(blocksWithin(skeleton, node, gap));
        }
      }
    }
    for (Set<Integer> blocks : merged) {
      if (blocks.size() > 1) {
        points.add(pointOf(skeleton, Kind.MERGED_CROSSING, blocks));
      }
    }
    for (Branch branch : skeleton.branches()) {
      boolean ring = skeleton.nodes().get(branch.from()).degree() == 2;
      addBends(ring ? overlapping(branch.path()) : branch.path(), points);
    }
    return points;
  }

  // A ring starts at any cell, which may be a bend, so it is followed a little past its start.
  private static List<Point> overlapping(List<Point> ring) {
    List<Point> path = new ArrayList<>(ring);
    path.addAll(ring.subList(1, Math.min(ring.size(), DIRECTION_REACH + BEND_REACH)));
    return path.subList(Math.min(FILTER_REACH, ring.size() - 1), path.size());
  }

  private static Set<Integer> blocksWithin(Skeleton skeleton, int first, int gap) {
    List<Integer> blocks = new ArrayList<>(List.of(first));
    for (int i = 0; i < blocks.size(); i++) {
      for (Branch branch : skeleton.leaving(blocks.get(i))) {
        if (gapOf(branch) <= gap
            && skeleton.nodes().get(branch.to()).degree() > 2
            && !blocks.contains(branch.to())) {
          blocks.add(branch.to());
        }
      }
    }
    return new TreeSet<>(blocks);
  }

  private static int gapOf(Branch branch) {
    return branch.path().size() - 2;
  }

  private static FeaturePoint pointOf(Skeleton skeleton, Kind kind, Set<Integer> nodes) {
    double x = 0;
    double y = 0;
    for (int node : nodes) {
      x += skeleton.nodes().get(node).at().x();
      y += skeleton.nodes().get(node).at().y();
    }
    Point at = new Point(x / nodes.size(), y / nodes.size());
    List<Double> directions = new ArrayList<>();
    for (int node : nodes) {
      for (Branch branch : skeleton.leaving(node)) {
        if (!nodes.contains(branch.to()) || gapOf(branch) > WIDEST_GAP) {
          directions.add(at.directionTo(Lines.along(branch.path(), DIRECTION_REACH)));
        }
      }
    }
    return new FeaturePoint(kind, at, List.copyOf(directions));
  }

  // A bend is the sharpest turn between a cell that the horizontal filter claims and the next that
  // the vertical one claims, or the other way round.
  private static void addBends(List<Point> path, List<FeaturePoint> points) {
    int lastClaimed = 0;
    int lastClaim = 0;
    int lastBend = 0;
    for (int i = 0; i < path.size(); i++) {
      int claim = Integer.signum(response(path, i, true) - response(path, i, false));
      if (claim * lastClaim < 0) {
        int bend = sharpestTurn(path, Math.max(lastBend + 2, lastClaimed - 2), i + 2);
        if (bend > 0) {
          List<Point> back = Lines.reversed(path.subList(0, bend + 1));
          List<Point> on = path.subList(bend, path.size());
          points.add(new FeaturePoint(Kind.BEND, path.get(bend), List.of(arm(back), arm(on))));
          lastBend = bend;
        }
      }
      if (claim != 0) {
        lastClaim = claim;
        lastClaimed = i;
      }
    }
  }

  // Thinning cuts a bend's corner off, so the first cells of a long arm are passed over.
  private static double arm(List<Point> path) {
    double skipped = Math.min(FILTER_REACH, path.size() / 4.0);
    return Lines.along(path, skipped).directionTo(Lines.along(path, skipped + DIRECTION_REACH));
  }

  // The filter is a window 7 cells long and 3 across; it counts the line's cells in it.
  private static int response(List<Point> path, int index, boolean horizontal) {
    int count = 0;
    int last = Math.min(path.size() - 1, index + FILTER_REACH);
    for (int i = Math.max(0, index - FILTER_REACH); i <= last; i++) {
      double across =
          horizontal
              ? path.get(i).y() - path.get(index).y()
              : path.get(i).x() - path.get(index).x();
      count += Math.abs(across) <= 1 ? 1 : 0;
    }
    return count;
  }

  private static int sharpestTurn(List<Point> path, int from, int to) {
    int sharpest = -1;
    double most = LEAST_BEND_DEGREES;
    for (int i = from; i <= Math.min(to, path.size() - 3); i++) {
      Point before = path.get(Math.max(0, i - BEND_REACH));
      Point after = path.get(Math.min(path.size() - 1, i + BEND_REACH));
      double turn = Lines.turn(before, path.get(i), after);
      if (turn > most) {
        most = turn;
        sharpest = i;
      }
    }
    if (sharpest < 0) {
      return sharpest;
    }
    // The turn is much the same for the cells about a corner, so take the one that sticks out most.
    int first = Math.max(0, sharpest - BEND_REACH);
    return first
        + Lines.farthest(path.subList(first, Math.min(path.size(), sharpest + BEND_REACH + 1)));
  }
}
