package flyspot.recognizers.figures.internal.paper;

import static flyspot.recognizers.figures.internal.strokes.Tolerance.ARC_PIECE_SHARE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.AREA_CONSTANT;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.AREA_KNEE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.AREA_SHARE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.LEAST_RADIUS_TENTHS;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.MOST_RADIUS_TENTHS;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.TREMOR_SHARE;

import flyspot.recognizers.figures.Answer;
import flyspot.recognizers.figures.internal.geometry.Extent;
import flyspot.recognizers.figures.internal.geometry.Plane;
import flyspot.recognizers.figures.internal.geometry.Polyline;
import flyspot.recognizers.figures.internal.strokes.Allowance;
import flyspot.recognizers.figures.internal.strokes.Work;
import java.util.ArrayList;
import java.util.List;

/** Section 4.2 (1): a polyline by the area method, then arcs by the ratio R/L. */
public final class Segmenter {
  private static final int NEGLIGIBLE = -1;

  private final Polyline line;
  private final int stroke;
  private final Allowance allowance;
  private final int[] breaks = new int[Polyline.MOST_VERTICES];
  private int breakCount = 1;

  private Segmenter(Polyline line, int stroke, Allowance allowance) {
    this.allowance = allowance;
    this.line = line;
    this.stroke = stroke;
  }

  /** None if time runs out. */
  public static List<LineElement> elements(Polyline line, int stroke, Allowance allowance) {
    if (line.count() < 2 || !allowance.affords(Work.POINT, line.count())) {
      return List.of();
    }
    Segmenter segmenter = new Segmenter(line, stroke, allowance);
    segmenter.approximate();
    if (!allowance.affords(Work.PIECE, segmenter.breakCount - 1)) {
      return List.of();
    }
    segmenter.dropTremors();
    return segmenter.separateArcs();
  }

  /** Sth(l): quadratic up to l0, and linear from there. */
  static int areaThreshold(int chord) {
    return AREA_CONSTANT.value + AREA_SHARE.of(Math.min(chord, AREA_KNEE.value) * chord);
  }

  // The span from P to Q is narrowed at its farthest point until S < Sth(l).
  private void approximate() {
    int[] ends = new int[line.count()];
    int waiting = 0;
    ends[waiting++] = line.count() - 1;
    while (waiting > 0) {
      int q = ends[waiting - 1];
      int farthest = farthestIfBent(breaks[breakCount - 1], q);
      if (farthest != NEGLIGIBLE) {
        ends[waiting++] = farthest;
        continue;
      }
      waiting--;
      // Narrowing can cut a straight side in two.
      if (breakCount > 1 && farthestIfBent(breaks[breakCount - 2], q) == NEGLIGIBLE) {
        breakCount--;
      }
      breaks[breakCount++] = q;
    }
  }

  private int farthestIfBent(int p, int q) {
    if (q == p + 1 || !allowance.affords(Work.POINT, q - p + 2)) {
      return NEGLIGIBLE;
    }
    int chord = line.distance(p, q);
    int unitX = chord == 0 ? 1 << Plane.UNIT_BITS : Plane.unit(line.x[q] - line.x[p], chord);
    int unitY = Plane.unit(line.y[q] - line.y[p], chord);
    int limit = 2 * areaThreshold(chord);
    int twiceArea = 0;
    int farthest = NEGLIGIBLE;
    int greatest = -1;
    int lastOff = 0;
    for (int i = p + 1; i <= q; i++) {
      int dx = line.x[i] - line.x[p];
      int dy = line.y[i] - line.y[p];
      int ahead = (dx * unitX + dy * unitY) >> Plane.UNIT_BITS;
      int aside = Math.abs((dy * unitX - dx * unitY) >> Plane.UNIT_BITS);
      int off = Math.max(aside, Math.max(-ahead, ahead - chord));
      if (twiceArea < limit) {
        twiceArea += (off + lastOff) * (line.along[i] - line.along[i - 1]);
      }
      lastOff = off;
      if (i < q && off > greatest) {
        greatest = off;
        farthest = i;
      }
    }
    return twiceArea < limit ? NEGLIGIBLE : farthest;
  }

  // A very short piece at an end or in a sharp corner would count as an element.
  private void dropTremors() {
    int least = TREMOR_SHARE.of(line.bounds().size());
    int kept = 1;
    for (int i = 1; i < breakCount; i++) {
      if (line.distance(breaks[kept - 1], breaks[i]) >= least || bend(i - 1) != 0 || bend(i) != 0) {
        breaks[kept++] = breaks[i];
      }
    }
    breakCount = kept;
  }

  private List<LineElement> separateArcs() {
    List<LineElement> elements = new ArrayList<>();
    int first = 0;
    while (first + 1 < breakCount) {
      int curve = bend(first + 1);
      int last = first + 1;
      while (curve != 0 && bend(last) == curve) {
        last++;
      }
      if (last - first < 3) {
        last = first + 1;
        curve = 0;
      }
      elements.add(element(first, last, curve));
      first = last;
    }
    return elements;
  }

  /** The sense of the turn at a break if R/L of both its pieces is that of an arc, or else 0. */
  private int bend(int index) {
    if (index == 0 || index >= breakCount - 1) {
      return 0;
    }
    int a = breaks[index - 1];
    int b = breaks[index];
    int c = breaks[index + 1];
    int longer = Math.max(line.distance(a, b), line.distance(b, c));
    int shorter = Math.min(line.distance(a, b), line.distance(b, c));
    int turn = Plane.signed(line.direction(b, c) - line.direction(a, b));
    // R = chord / (2 sin turn), so R/L is compared without dividing.
    int sine = Plane.sine(Math.abs(turn));
    int chord = line.distance(a, c) * (5 * Plane.SINE_ONE);
    boolean round =
        Math.abs(turn) < Plane.QUARTER_TURN
            && shorter >= ARC_PIECE_SHARE.of(longer)
            && chord >= longer * (sine * LEAST_RADIUS_TENTHS.value)
            && chord <= shorter * (sine * MOST_RADIUS_TENTHS.value);
    return round ? Integer.signum(turn) : 0;
  }

  private LineElement element(int first, int last, int curve) {
    int from = breaks[first];
    int to = breaks[last];
    boolean opens = first == 0;
    boolean closes = last == breakCount - 1;
    Extent bounds = Extent.at(line.x[from], line.y[from]);
    for (int i = from + 1; i <= to; i++) {
      bounds = bounds.with(Extent.at(line.x[i], line.y[i]));
    }
    int until = closes ? Answer.WHOLE_STROKE : line.share(line.along[to]);
    return new LineElement(
        new Answer.Part(stroke, line.share(line.along[from]), until, true),
        new LineElement.End(
            line.x[from], line.y[from], line.direction(from, breaks[first + 1]), opens),
        new LineElement.End(line.x[to], line.y[to], line.direction(to, breaks[last - 1]), closes),
        curve,
        curve == 0 ? line.distance(from, to) : bounds.size(),
        bounds);
  }
}
