package flyspot.recognizers.figures.internal.tuned;

import static flyspot.recognizers.figures.internal.strokes.Tolerance.HOOK_SHARE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.HOOK_TURN;

import flyspot.recognizers.figures.Answer;
import flyspot.recognizers.figures.internal.geometry.Extent;
import flyspot.recognizers.figures.internal.geometry.Plane;
import flyspot.recognizers.figures.internal.strokes.Allowance;
import flyspot.recognizers.figures.internal.strokes.Polyline;
import flyspot.recognizers.figures.internal.strokes.Polyline.Place;
import flyspot.recognizers.figures.internal.strokes.Work;
import org.jspecify.annotations.Nullable;

/** A stroke, or what a figure left of one, that may yet become part of a loop. */
final class LooseStroke {
  final Polyline line;
  final int number;

  /** The ink that it stands for, as distances along the line. */
  final int from;

  final int to;

  /** Its end vertices. */
  final int start;

  final int end;

  /** The same with hooks left out. */
  final int first;

  final int last;
  final Extent bounds;
  final int size;

  /** The figure that holds it for now; a better loop may take it away. */
  @Nullable PageFigure owner;

  /** Whether it is part of the loop that was last foreseen. */
  boolean foreseen = true;

  private final Allowance allowance;

  /** The caller pays for all but the search for hooks. */
  LooseStroke(Polyline line, int number, int firstVertex, int lastVertex, Allowance allowance) {
    this.allowance = allowance;
    this.line = line;
    this.number = number;
    start = firstVertex;
    end = lastVertex;
    from = line.along[firstVertex];
    to = line.along[lastVertex];
    Extent box = Extent.at(line.x[firstVertex], line.y[firstVertex]);
    for (int i = firstVertex + 1; i <= lastVertex; i++) {
      box = box.with(Extent.at(line.x[i], line.y[i]));
    }
    bounds = box;
    size = box.size();
    first = pastHook(firstVertex, lastVertex, 1);
    last = pastHook(lastVertex, first, -1);
  }

  int length() {
    return line.along[last] - line.along[first];
  }

  @Nullable Place nearest(Place other, int reach) {
    return line.nearest(other.x(), other.y(), first, last, reach, allowance);
  }

  Answer.Part part(int fromAlong, int toAlong, boolean outline) {
    int until = toAlong == line.length() ? Answer.WHOLE_STROKE : line.share(toAlong);
    return new Answer.Part(number, line.share(fromAlong), until, outline);
  }

  /** The vertex of the sharpest turn close to an end, or the end itself if it has no hook. */
  private int pastHook(int tip, int otherEnd, int step) {
    int reach = HOOK_SHARE.of(size);
    int best = tip;
    int sharpest = HOOK_TURN.value;
    for (int i = tip + step; (otherEnd - i) * step > 0; i += step) {
      int hook = Math.abs(line.along[i] - line.along[tip]);
      if (hook > reach || !allowance.affords(Work.TURN)) {
        break;
      }
      int ahead = i + step;
      while (ahead != otherEnd
          && Math.abs(line.along[ahead] - line.along[i]) < hook
          && allowance.affords(Work.SIDE)) {
        ahead += step;
      }
      int turn = Math.abs(Plane.signed(line.direction(i, ahead) - line.direction(tip, i)));
      if (turn > sharpest) {
        sharpest = turn;
        best = i;
      }
    }
    return best;
  }
}
