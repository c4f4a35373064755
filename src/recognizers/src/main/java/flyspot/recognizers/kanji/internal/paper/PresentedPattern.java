package flyspot.recognizers.kanji.internal.paper;

import flyspot.kernel.Bitmap;
import flyspot.recognizers.kanji.FeaturePoint;
import flyspot.recognizers.kanji.KanjiRecognizer;
import flyspot.recognizers.skeleton.Point;
import flyspot.recognizers.skeleton.Skeleton;
import flyspot.recognizers.skeleton.internal.geometry.Box;
import flyspot.recognizers.skeleton.internal.geometry.Lines;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A pattern during one recognition. A line is traced once, however many kanji ask for it. */
final class PresentedPattern {
  private static final double END_CELLS = 4;

  private static final double REACH_CELLS = 1.5;
  private static final double MOST_DETOUR = 0.05;
  private static final double PATH_TOLERANCE_CELLS = 0.8;
  private static final double MOST_STRETCH = 2;
  private final List<FeaturePoint> points;
  private final List<Point> places;
  private final List<Point> cells;
  private final Ridge ridge;
  private final double reach;
  private final Map<Integer, Optional<Trace>> traces = new HashMap<>();

  /** The skeleton must have a branch. */
  PresentedPattern(Bitmap frame, Skeleton skeleton, List<FeaturePoint> points) {
    this.points = points;
    List<List<Point>> paths = skeleton.branches().stream().map(Skeleton.Branch::path).toList();
    cells = paths.stream().flatMap(List::stream).distinct().toList();
    places = points.stream().map(FeaturePoint::at).map(normalization(paths)).toList();
    ridge = new Ridge(frame, skeleton.penWidth());
    reach = REACH_CELLS + skeleton.penWidth() / 4;
  }

  /** Shifts and enlarges lines to fill the frame (section 5). */
  static UnaryOperator<Point> normalization(List<List<Point>> lines) {
    return Box.around(lines).into(KanjiRecognizer.FRAME_SIZE, 0, MOST_STRETCH);
  }

  List<FeaturePoint> points() {
    return points;
  }

  /** Where a feature point lies after normalization. */
  Point place(int point) {
    return places.get(point);
  }

  int cellCount() {
    return cells.size();
  }

  /** Whether two feature points are too close to be told apart, like a block and its merger. */
  boolean coincide(int one, int other) {
    return points.get(one).at().distanceTo(points.get(other).at()) <= reach;
  }

  /** The line from one feature point to another, if there is one. */
  Optional<Trace> trace(int from, int to) {
    return traces.computeIfAbsent(from * points.size() + to, unused -> follow(from, to));
  }

  private Optional<Trace> follow(int from, int to) {
    Point start = points.get(from).at();
    Point goal = points.get(to).at();
    return smoothWay(start, goal)
        .or(() -> smoothWay(goal, start).map(Lines::reversed))
        .map(path -> describe(from, to, path));
  }

  // A way that winds has left its stroke for another.
  private Optional<List<Point>> smoothWay(Point start, Point goal) {
    return ridge
        .follow(start, goal)
        .map(path -> Lines.simplified(path, PATH_TOLERANCE_CELLS))
        .filter(path -> Lines.length(path) <= (1 + MOST_DETOUR) * start.distanceTo(goal) + 0.5);
  }

  private Trace describe(int from, int to, List<Point> path) {
    Point start = path.get(0);
    Point end = Lines.last(path);
    BitSet passed = new BitSet();
    BitSet passedThrough = new BitSet();
    for (int i = 0; i < points.size(); i++) {
      Point at = points.get(i).at();
      if (Lines.distance(at, path) <= reach) {
        passed.set(i);
        passedThrough.set(i, Math.min(at.distanceTo(start), at.distanceTo(end)) > END_CELLS);
      }
    }
    BitSet covered = new BitSet();
    for (int i = 0; i < cells.size(); i++) {
      covered.set(i, Lines.distance(cells.get(i), path) <= reach);
    }
    double direction = place(from).directionTo(place(to));
    return new Trace(
        from,
        to,
        path,
        direction,
        place(from).distanceTo(place(to)),
        Lines.bow(path),
        passed,
        passedThrough,
        covered);
  }
}
