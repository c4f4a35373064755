package flyspot.recognizers.kanji.internal.training;

import flyspot.recognizers.kanji.KanjiRecognizer;
import flyspot.recognizers.kanji.internal.dictionary.StandardForm;
import flyspot.recognizers.kanji.internal.dictionary.StandardForm.KeyPoint;
import flyspot.recognizers.kanji.internal.dictionary.StandardForm.Meeting;
import flyspot.recognizers.kanji.internal.dictionary.StandardForm.Pair;
import flyspot.recognizers.kanji.internal.dictionary.StandardForm.Stroke;
import flyspot.recognizers.skeleton.Point;
import flyspot.recognizers.skeleton.internal.geometry.Box;
import flyspot.recognizers.skeleton.internal.geometry.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Derives the items of Table 1 from the lines that a pen draws (section 2). Lengths in cells. */
public final class FormBuilder {
  private static final double BEND_DEGREES = 52;
  private static final double SHORTEST_PIECE = 3.5;
  private static final double LONGEST_HOOK = 13;
  private static final double CURVE_TOLERANCE = 1.2;
  private static final double DIRECTION_REACH = 7;
  private static final double SHORTEST_CROSSING_ARM = 4;
  private static final double MAY_CROSS_GAP = 4;
  private static final double CELLS_PER_WEIGHT = 6;

  private final List<KeyPoint> points = new ArrayList<>();
  private final List<Stroke> strokes = new ArrayList<>();
  private final List<List<Point>> lines = new ArrayList<>();
  private final List<Meeting> crossings = new ArrayList<>();
  private final List<Meeting> joins = new ArrayList<>();
  private final List<Pair> mayCross = new ArrayList<>();

  private FormBuilder() {}

  /** The form of lines in any units. Every point has weight 1. */
  public static StandardForm build(String label, List<List<Point>> penLines) {
    FormBuilder form = new FormBuilder();
    Box box = Box.around(penLines);
    for (List<Point> line : Lines.mapped(penLines, box.into(KanjiRecognizer.FRAME_SIZE, 1, 1))) {
      form.addPenLine(line);
    }
    for (int second = 0; second < form.strokes.size(); second++) {
      for (int first = 0; first < second; first++) {
        form.relate(first, second);
      }
    }
    return new StandardForm(
        label, form.points, form.strokes, form.crossings, form.joins, form.mayCross);
  }

  private void addPenLine(List<Point> line) {
    List<List<Point>> pieces = new ArrayList<>();
    splitAtBends(line, pieces);
    if (pieces.size() > 1 && Lines.length(pieces.get(0)) < SHORTEST_PIECE) {
      pieces.remove(0);
    }
    Point hook = null;
    int last = pieces.size() - 1;
    if (last > 0 && isHook(pieces.get(last - 1), pieces.get(last))) {
      hook = rounded(Lines.last(pieces.remove(last--)));
    }
    for (int i = 0; i <= last; i++) {
      addStroke(pieces.get(i), i > 0, i == last ? hook : null);
    }
  }

  private static void splitAtBends(List<Point> line, List<List<Point>> pieces) {
    int split = Lines.farthest(line);
    Point start = line.get(0);
    Point end = Lines.last(line);
    if (Lines.distance(line.get(split), start, end) > 1.5 * CURVE_TOLERANCE) {
      List<List<Point>> before = new ArrayList<>();
      List<List<Point>> after = new ArrayList<>();
      splitAtBends(line.subList(0, split + 1), before);
      splitAtBends(line.subList(split, line.size()), after);
      List<Point> in = before.get(before.size() - 1);
      List<Point> out = after.get(0);
      if (Lines.turn(in.get(0), line.get(split), Lines.last(out)) < BEND_DEGREES) {
        List<Point> curve = new ArrayList<>(in);
        curve.addAll(out.subList(1, out.size()));
        before.set(before.size() - 1, curve);
        after.remove(0);
      }
      pieces.addAll(before);
      pieces.addAll(after);
    } else {
      pieces.add(line);
    }
  }

  // A short last piece that goes down squarely is the side of a flat box, not a hook.
  private static boolean isHook(List<Point> before, List<Point> piece) {
    double length = Lines.length(piece);
    Point bend = piece.get(0);
    Point tip = Lines.last(piece);
    boolean goesDown = tip.y() - bend.y() > 0.3 * length;
    boolean boxSide = goesDown && Lines.turn(before.get(0), bend, tip) < 118;
    return length < SHORTEST_PIECE
        || (length < Math.min(LONGEST_HOOK, 0.6 * Lines.length(before)) && !boxSide);
  }

  private void addStroke(List<Point> piece, boolean joined, @Nullable Point hook) {
    List<Point> line = new ArrayList<>(simplified(piece, CURVE_TOLERANCE));
    line.replaceAll(FormBuilder::rounded);
    if (line.get(0).equals(Lines.last(line))) {
      // A dot gets the least length, and the slope that dots have.
      line.set(line.size() - 1, new Point(line.get(0).x() + 1, line.get(0).y() + 1));
    }
    Point start = line.get(0);
    Point end = Lines.last(line);
    if (joined) {
      KeyPoint bend = points.remove(points.size() - 1);
      points.add(new KeyPoint(start, List.of(bend.directions().get(0), leaving(line)), 1));
      joins.add(new Meeting(points.size() - 1, strokes.size() - 1, strokes.size()));
    } else {
      points.add(new KeyPoint(start, List.of(leaving(line)), 1));
    }
    points.add(new KeyPoint(end, List.of(leaving(Lines.reversed(line))), 1));
    int length = (int) Math.max(1, Math.round(start.distanceTo(end)));
    strokes.add(
        new Stroke(
            points.size() - 2,
            points.size() - 1,
            degrees(start.directionTo(end)),
            length,
            (int) Math.ceil(length / CELLS_PER_WEIGHT),
            List.copyOf(line.subList(1, line.size() - 1)),
            hook));
    lines.add(line);
  }

  private static List<Point> simplified(List<Point> piece, double tolerance) {
    List<Point> line = Lines.simplified(piece, tolerance);
    return line.size() - 2 <= StandardForm.MOST_VIA_POINTS
        ? line
        : simplified(piece, 1.5 * tolerance);
  }

  private void relate(int first, int second) {
    if (strokes.get(first).to() == strokes.get(second).from()) {
      return;
    }
    List<Point> a = lines.get(first);
    List<Point> b = lines.get(second);
    Optional<Point> crossing = crossing(a, b);
    if (crossing.isPresent() && hasArms(a, crossing.get()) && hasArms(b, crossing.get())) {
      int one = strokes.get(first).direction();
      int other = strokes.get(second).direction();
      List<Integer> directions = List.of(one, other, degrees(one + 180), degrees(other + 180));
      crossings.add(new Meeting(points.size(), first, second));
      points.add(new KeyPoint(rounded(crossing.get()), directions, 1));
    } else if (crossing.isPresent()
        || Lines.endsNear(a, b, MAY_CROSS_GAP)
        || Lines.endsNear(b, a, MAY_CROSS_GAP)) {
      mayCross.add(new Pair(first, second));
    }
  }

  private static boolean hasArms(List<Point> line, Point crossing) {
    return Math.min(crossing.distanceTo(line.get(0)), crossing.distanceTo(Lines.last(line)))
        >= SHORTEST_CROSSING_ARM;
  }

  private static Optional<Point> crossing(List<Point> a, List<Point> b) {
    for (int i = 1; i < a.size(); i++) {
      for (int k = 1; k < b.size(); k++) {
        double before = side(b.get(k - 1), b.get(k), a.get(i - 1));
        double after = side(b.get(k - 1), b.get(k), a.get(i));
        double straddle =
            side(a.get(i - 1), a.get(i), b.get(k - 1)) * side(a.get(i - 1), a.get(i), b.get(k));
        if (before * after <= 0 && before != after && straddle <= 0) {
          return Optional.of(a.get(i - 1).toward(a.get(i), before / (before - after)));
        }
      }
    }
    return Optional.empty();
  }

  private static double side(Point a, Point b, Point point) {
    return (b.x() - a.x()) * (point.y() - a.y()) - (b.y() - a.y()) * (point.x() - a.x());
  }

  private static int leaving(List<Point> line) {
    return degrees(line.get(0).directionTo(Lines.along(line, DIRECTION_REACH)));
  }

  private static int degrees(double direction) {
    return (int) Math.round(direction) % 360;
  }

  private static Point rounded(Point point) {
    return new Point((double) Math.round(point.x()), (double) Math.round(point.y()));
  }
}
