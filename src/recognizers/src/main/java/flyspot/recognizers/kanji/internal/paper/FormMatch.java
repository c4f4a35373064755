package flyspot.recognizers.kanji.internal.paper;

import flyspot.recognizers.kanji.internal.dictionary.StandardForm;
import flyspot.recognizers.kanji.internal.dictionary.StandardForm.KeyPoint;
import flyspot.recognizers.kanji.internal.dictionary.StandardForm.Meeting;
import flyspot.recognizers.kanji.internal.dictionary.StandardForm.Stroke;
import flyspot.recognizers.skeleton.Point;
import flyspot.recognizers.skeleton.internal.geometry.Lines;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** One standard form on its way through the three stages, with its indices (section 4.5). */
final class FormMatch {
  private static final double POINTS_TO_PASS = 0.7;
  private static final double STROKES_TO_PASS = 0.55;
  private static final double CONDITIONS_TO_PASS = 0.8;
  private static final double COVERAGE_TO_PASS = 0.85;
  private static final double STROKE_DEGREES = 25;
  private static final double LENGTH_RATIO = 2;
  private static final double LENGTH_SLACK_CELLS = 4;
  private static final double BOW_CELLS = 4;
  private static final double SHORT_STROKE_DEGREE_CELLS = 150;
  private static final int MOST_TRACES = 6;

  // A simple kanji meets all of its conditions inside a complex one; only coverage tells them
  // apart.
  private static final double COVERAGE_WEIGHT = 3;
  private static final double BEST_INDEX = 3 + COVERAGE_WEIGHT;

  private final Placed placed;
  private final StandardForm form;
  private final PresentedPattern pattern;
  private final List<BitSet> starts = new ArrayList<>();
  private final List<BitSet> ends = new ArrayList<>();
  private final List<List<Trace>> traces = new ArrayList<>();
  private List<Trace> chosen = List.of();
  private double index;

  /** A form with the places of its points after normalization. */
  record Placed(StandardForm form, List<Point> places, List<Course> courses) {
    static Placed of(StandardForm form) {
      var normalization = PresentedPattern.normalization(form.penLines());
      List<Course> courses = new ArrayList<>();
      for (Stroke stroke : form.strokes()) {
        double radians = Math.toRadians(stroke.direction());
        Point start = normalization.apply(new Point(0, 0));
        Point end =
            normalization.apply(
                new Point(
                    stroke.length() * Math.cos(radians), stroke.length() * Math.sin(radians)));
        courses.add(
            new Course(
                start.directionTo(end), start.distanceTo(end), Lines.bow(form.line(stroke))));
      }
      return new Placed(
          form, form.points().stream().map(KeyPoint::at).map(normalization).toList(), courses);
    }
  }

  /** A stroke's direction, length and bow after normalization. */
  record Course(double direction, double length, double bow) {}

  FormMatch(Placed placed, PresentedPattern pattern) {
    this.placed = placed;
    this.pattern = pattern;
    form = placed.form();
  }

  String label() {
    return form.label();
  }

  /** The sum of the indices of the stages run so far, as a share of the best possible. */
  double index() {
    return index / BEST_INDEX;
  }

  /** The lines chosen in stage 3, or else the best candidate for each stroke in stage 2. */
  List<List<Point>> lines() {
    List<Trace> best =
        chosen.isEmpty()
            ? traces.stream().flatMap(list -> list.stream().limit(1)).toList()
            : chosen;
    return best.stream().map(Trace::path).toList();
  }

  /** Stage 1 (section 4.2): finds the candidates for each end of a stroke and each crossing. */
  boolean matchPoints() {
    Tally found = new Tally();
    for (Stroke stroke : form.strokes()) {
      starts.add(candidatesForEnd(stroke.from(), stroke.direction(), found));
      ends.add(candidatesForEnd(stroke.to(), (stroke.direction() + 180) % 360, found));
    }
    for (Meeting crossing : form.crossings()) {
      boolean any = false;
      for (int q = 0; q < pattern.points().size() && !any; q++) {
        any = pattern.points().get(q).degree() >= 4 && isNear(crossing.point(), q);
      }
      found.add(any, form.points().get(crossing.point()).weight());
    }
    index += found.index();
    return found.index() >= POINTS_TO_PASS;
  }

  private BitSet candidatesForEnd(int point, int course, Tally found) {
    KeyPoint standard = form.points().get(point);
    int direction = standard.directionNearest(course);
    BitSet candidates = new BitSet();
    for (int q = 0; q < pattern.points().size(); q++) {
      if (isNear(point, q) && Tolerances.hasLine(pattern.points().get(q), direction)) {
        candidates.set(q);
      }
    }
    found.add(!candidates.isEmpty(), standard.weight());
    return candidates;
  }

  private boolean isNear(int point, int extracted) {
    return offset(point, extracted) <= Tolerances.ALPHA_CELLS;
  }

  private double offset(int point, int extracted) {
    return placed.places().get(point).distanceTo(pattern.place(extracted));
  }

  /** Stage 2 (section 4.3): traces each stroke between the candidates for its ends. */
  boolean traceStrokes() {
    Tally found = new Tally();
    for (int s = 0; s < form.strokes().size(); s++) {
      Stroke stroke = form.strokes().get(s);
      Course course = placed.courses().get(s);
      List<Trace> candidates = new ArrayList<>();
      for (int from = starts.get(s).nextSetBit(0);
          from >= 0;
          from = starts.get(s).nextSetBit(from + 1)) {
        for (int to = ends.get(s).nextSetBit(0); to >= 0; to = ends.get(s).nextSetBit(to + 1)) {
          if (from != to) {
            pattern.trace(from, to).filter(t -> fits(course, t)).ifPresent(candidates::add);
          }
        }
      }
      candidates.sort(
          Comparator.comparingDouble(
              t -> offset(stroke.from(), t.from()) + offset(stroke.to(), t.to())));
      traces.add(candidates.subList(0, Math.min(MOST_TRACES, candidates.size())));
      found.add(!candidates.isEmpty(), stroke.weight());
    }
    index += found.index();
    return found.index() >= STROKES_TO_PASS;
  }

  // The direction of a short stroke is less sure than that of a long one.
  private static boolean fits(Course stroke, Trace trace) {
    double degrees = STROKE_DEGREES + SHORT_STROKE_DEGREE_CELLS / stroke.length();
    return Point.angleBetween(trace.direction(), stroke.direction()) <= degrees
        && trace.length() <= LENGTH_RATIO * stroke.length() + LENGTH_SLACK_CELLS
        && stroke.length() <= LENGTH_RATIO * trace.length() + LENGTH_SLACK_CELLS
        && Math.abs(trace.bow() - stroke.bow()) <= BOW_CELLS + 0.05 * stroke.length();
  }

  /** Stage 3 (section 4.4): chooses one line for each stroke, and judges the set. */
  boolean matchStructure() {
    StructureSearch.Choice best = new StructureSearch(form, pattern).best(traces);
    chosen = best.lines();
    index += best.conditions() + COVERAGE_WEIGHT * best.coverage();
    return best.conditions() >= CONDITIONS_TO_PASS && best.coverage() >= COVERAGE_TO_PASS;
  }

  /** The count and the weight of what was found, as shares, so that all kanji compare. */
  private static final class Tally {
    private double count;
    private double weight;
    private int allCount;
    private int allWeight;

    void add(boolean found, int itsWeight) {
      count += found ? 1 : 0;
      weight += found ? itsWeight : 0;
      allCount++;
      allWeight += itsWeight;
    }

    double index() {
      return (count / allCount + weight / allWeight) / 2;
    }
  }
}
