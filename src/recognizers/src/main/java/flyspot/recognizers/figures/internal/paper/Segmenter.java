package flyspot.recognizers.figures.internal.paper;

import static flyspot.recognizers.figures.internal.strokes.Tolerance.AREA_CONSTANT;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.AREA_KNEE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.AREA_SHARE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.END_PIECE_SHARE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.LEAST_REACH_SHARE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.MEETING_SHARE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.MOST_REACH_SHARE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.REACH_MARGIN;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.TREMOR_SHARE;

import flyspot.recognizers.figures.Answer;
import flyspot.recognizers.figures.internal.geometry.Extent;
import flyspot.recognizers.figures.internal.geometry.Plane;
import flyspot.recognizers.figures.internal.strokes.Allowance;
import flyspot.recognizers.figures.internal.strokes.Polyline;
import flyspot.recognizers.figures.internal.strokes.Work;
import java.util.ArrayList;
import java.util.List;

/** Section 4.2 (1): a polyline by the area method, then arcs by the ratio R/L. */
public final class Segmenter {
  private static final int NEGLIGIBLE = -1;
  private static final int LEAST_ARC_PIECES = 3;

  private final Polyline line;
  private final int stroke;
  private final Allowance allowance;
  private final int[] breaks = new int[Polyline.MOST_VERTICES];
  private int breakCount = 1;
  private final List<Piece> pieces = new ArrayList<>();

  /** Piece i runs from break i to the next. The bend is that at its start. */
  private record Piece(int length, int direction, Bend bend) {}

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
    segmenter.measure();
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

  private void measure() {
    pieces.clear();
    for (int i = 0; i + 1 < breakCount; i++) {
      int length = line.distance(breaks[i], breaks[i + 1]);
      int direction = line.direction(breaks[i], breaks[i + 1]);
      Bend bend =
          i == 0
              ? Bend.NONE
              : Bend.of(
                  length(i - 1), length, Plane.signed(direction - pieces.get(i - 1).direction));
      pieces.add(new Piece(length, direction, bend));
    }
  }

  // A very short piece at an end or in a sharp corner would count as an element.
  private void dropTremors() {
    int least = TREMOR_SHARE.of(line.bounds().size());
    int kept = 1;
    for (int i = 1; i < breakCount; i++) {
      if (bend(i - 1).sense() != 0
          || bend(i).sense() != 0
          || line.distance(breaks[kept - 1], breaks[i]) >= least) {
        breaks[kept++] = breaks[i];
      }
    }
    breakCount = kept;
    measure();
  }

  private List<LineElement> separateArcs() {
    List<LineElement> elements = new ArrayList<>();
    int first = 0;
    while (first + 1 < breakCount) {
      int last = arcEnd(first);
      boolean arc = last - first >= LEAST_ARC_PIECES;
      last = arc ? last : first + 1;
      elements.add(element(first, last, arc ? bend(first + 1).sense() : 0));
      first = last;
    }
    return elements;
  }

  /** The break up to which the pieces from this one on lie on about one circle. */
  private int arcEnd(int first) {
    int last = first + 2;
    while (bend(last - 1).agreesWith(bend(last))) {
      last++;
    }
    // A long piece at an end of the stroke may be the start of a straight side. The trace decides.
    if (last - first < LEAST_ARC_PIECES || (first == 0 && isLonger(0, 1))) {
      return first;
    }
    return last == breakCount - 1 && isLonger(last - 1, last - 2) ? last - 1 : last;
  }

  private boolean isLonger(int piece, int other) {
    return END_PIECE_SHARE.of(length(piece)) > length(other);
  }

  private int length(int piece) {
    return pieces.get(piece).length;
  }

  private Bend bend(int index) {
    return index < pieces.size() ? pieces.get(index).bend : Bend.NONE;
  }

  private LineElement element(int first, int last, int curve) {
    int from = breaks[first];
    int to = breaks[last];
    Extent bounds = Extent.at(line.x[from], line.y[from]);
    for (int i = from + 1; i <= to; i++) {
      bounds = bounds.with(Extent.at(line.x[i], line.y[i]));
    }
    int until = last == breakCount - 1 ? Answer.WHOLE_STROKE : line.share(line.along[to]);
    return new LineElement(
        new Answer.Part(stroke, line.share(line.along[from]), until, true),
        end(first, first + 1, curve),
        end(last, last - 1, curve),
        curve,
        reach(curve == 0 ? length(first) : bounds.size()),
        bounds);
  }

  private LineElement.End end(int index, int inner, int curve) {
    Piece piece = pieces.get(Math.min(index, inner));
    return new LineElement.End(
        line.x[breaks[index]],
        line.y[breaks[index]],
        index < inner ? piece.direction : piece.direction ^ Plane.HALF_TURN,
        piece.length,
        curve == 0 ? 0 : bend(inner).radius(),
        index == 0 || index == breakCount - 1);
  }

  // A hook must reach further than its own length, and a long side must not bridge a missing one.
  private int reach(int elementSize) {
    int strokeSize = line.bounds().size();
    int most = MOST_REACH_SHARE.of(strokeSize) + REACH_MARGIN.value;
    return Math.max(
        LEAST_REACH_SHARE.of(strokeSize), Math.min(MEETING_SHARE.of(elementSize), most));
  }
}
