package flyspot.recognizers.skeleton.internal.training;

import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.recognizers.skeleton.Point;
import flyspot.recognizers.skeleton.Skeleton;
import flyspot.recognizers.skeleton.Skeleton.Branch;
import flyspot.recognizers.skeleton.internal.geometry.Box;
import flyspot.recognizers.skeleton.internal.geometry.Lines;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The lines that a pen drew: known from ink, or guessed from a skeleton. */
public final class PenLines {
  private static final double MOST_TURN_DEGREES = 40;
  private static final double DIRECTION_REACH = 7;
  private static final double SPLIT_CROSSING_CELLS = 4;
  private static final int BOX = 64;
  private static final int MOST_POINTS = 200;

  private PenLines() {}

  /** The strokes, each thinned out to at most 200 points. */
  public static List<List<Point>> of(Ink ink) {
    List<List<Point>> lines = new ArrayList<>();
    for (Stroke stroke : ink.strokes()) {
      int count = Math.min(stroke.size(), MOST_POINTS);
      List<Point> line = new ArrayList<>();
      for (long i = 0; i < count; i++) {
        int at = (int) (i * (stroke.size() - 1) / Math.max(1, count - 1));
        line.add(new Point(stroke.x(at), stroke.y(at)));
      }
      lines.add(line);
    }
    return lines;
  }

  /**
   * The branches, joined where one goes straight on as another, and turned as kanji are written.
   */
  public static List<List<Point>> of(Skeleton skeleton) {
    List<List<Point>> left = new ArrayList<>();
    for (Branch branch : skeleton.branches()) {
      boolean inner =
          skeleton.nodes().get(branch.from()).degree() > 2
              && skeleton.nodes().get(branch.to()).degree() > 2;
      if (!inner || Lines.length(branch.path()) > SPLIT_CROSSING_CELLS) {
        left.add(branch.path());
      }
    }
    if (left.isEmpty()) {
      skeleton.branches().forEach(branch -> left.add(branch.path()));
    }
    left.sort(Comparator.comparingDouble(Lines::length));
    List<List<Point>> lines = new ArrayList<>();
    while (!left.isEmpty()) {
      List<Point> line =
          extended(Lines.reversed(extended(left.remove(left.size() - 1), left)), left);
      Point start = line.get(0);
      Point end = Lines.last(line);
      boolean forward = end.x() - start.x() + 2 * (end.y() - start.y()) >= 0;
      lines.add(forward ? line : Lines.reversed(line));
    }
    return lines;
  }

  /** The lines in a box of 64, with only the points that give them their shape. */
  public static List<List<Point>> simplifiedInBox(List<List<Point>> lines) {
    return Lines.mapped(lines, Box.around(lines).into(BOX, 1, 1)).stream()
        .map(line -> Lines.simplified(line, 1.5))
        .toList();
  }

  private static List<Point> extended(List<Point> start, List<List<Point>> left) {
    List<Point> line = new ArrayList<>(start);
    for (int i = 0; i < left.size(); i++) {
      for (List<Point> next : List.of(left.get(i), Lines.reversed(left.get(i)))) {
        if (goesOn(line, next)) {
          line.addAll(next);
          left.remove(i);
          return extended(line, left);
        }
      }
    }
    return line;
  }

  private static boolean goesOn(List<Point> line, List<Point> next) {
    Point end = Lines.last(line);
    if (end.distanceTo(next.get(0)) > SPLIT_CROSSING_CELLS + 1) {
      return false;
    }
    Point before = Lines.along(Lines.reversed(line), DIRECTION_REACH);
    Point joint = end.toward(next.get(0), 0.5);
    return Lines.turn(before, joint, Lines.along(next, DIRECTION_REACH)) <= MOST_TURN_DEGREES;
  }
}
