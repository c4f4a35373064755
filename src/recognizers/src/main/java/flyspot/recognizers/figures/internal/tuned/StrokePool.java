package flyspot.recognizers.figures.internal.tuned;

import static flyspot.recognizers.figures.internal.strokes.Tolerance.JOINT_SHARE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.LEAST_STEP;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.TIP_SHARE;

import flyspot.recognizers.figures.Answer;
import flyspot.recognizers.figures.internal.geometry.Extent;
import flyspot.recognizers.figures.internal.geometry.Plane;
import flyspot.recognizers.figures.internal.geometry.Polyline;
import flyspot.recognizers.figures.internal.geometry.Polyline.Place;
import flyspot.recognizers.figures.internal.strokes.Log;
import java.util.ArrayList;
import java.util.List;

/** The strokes that wait to become a loop, and the places where they meet or nearly do. */
final class StrokePool {
  static final int MOST_STROKES = 32;

  private static final int MOST_JOINTS = 128;
  private static final int CORNER_TURN = 20;
  private static final int MOST_STROKES_APART = 3;

  /** A way from one stroke to another, or to an earlier place of the same. */
  record Joint(LooseStroke a, Place onA, LooseStroke b, Place onB, int gap) {}

  final List<LooseStroke> strokes = new ArrayList<>();
  final List<Joint> joints = new ArrayList<>();
  private final Log log;

  StrokePool(Log log) {
    this.log = log;
  }

  /**
   * Adds a stroke. Below the size of a letter, a stroke is only joined to a larger one of its time.
   */
  void add(LooseStroke stroke, int letterSize) {
    if (strokes.size() == MOST_STROKES) {
      remove(leastPromising());
    }
    for (LooseStroke other : strokes) {
      int larger = Math.max(stroke.size, other.size);
      boolean late = stroke.number - other.number > MOST_STROKES_APART;
      int reach =
          Math.min(JOINT_SHARE.of(larger), Math.min(stroke.size, other.size)) >> (late ? 1 : 0);
      if ((late ? other.size : larger) >= letterSize
          && stroke.bounds.gapTo(other.bounds) < reach
          && isFree(other, stroke)) {
        join(stroke, stroke.first, other, reach);
        join(stroke, stroke.last, other, reach);
        join(other, other.first, stroke, reach);
        join(other, other.last, stroke, reach);
        joinTips(stroke, stroke.start, other, other.start);
        joinTips(stroke, stroke.start, other, other.end);
        joinTips(stroke, stroke.end, other, other.start);
        joinTips(stroke, stroke.end, other, other.end);
        joinHooks(stroke, other);
        joinHooks(other, stroke);
      }
    }
    strokes.add(stroke);
    joinToItself(stroke, stroke.last, -1, JOINT_SHARE.of(stroke.size));
    joinToItself(stroke, stroke.first, 1, JOINT_SHARE.of(stroke.size));
    joinTips(stroke, stroke.end, stroke, stroke.start);
    joinHooks(stroke, stroke);
  }

  /**
   * Adds the joints of a stroke's corners, where a connector may leave a figure without a lift of
   * the pen. Tells whether there were any.
   */
  boolean joinCorners(LooseStroke stroke) {
    int before = joints.size();
    int reach = (stroke.size >> 5) + LEAST_STEP.value;
    Polyline line = stroke.line;
    for (int i = stroke.first + 1; i < stroke.last; i++) {
      int turn = Plane.signed(line.direction(i, i + 1) - line.direction(i - 1, i));
      if (Math.abs(turn) >= CORNER_TURN) {
        joinToItself(stroke, i, -1, reach);
        joinToItself(stroke, i, 1, reach);
        for (LooseStroke other : strokes) {
          if (other != stroke
              && isFree(other, stroke)
              && other.bounds.gapTo(Extent.at(line.x[i], line.y[i])) < reach) {
            join(stroke, i, other, reach);
          }
        }
      }
    }
    return joints.size() > before;
  }

  void remove(LooseStroke stroke) {
    strokes.remove(stroke);
    joints.removeIf(joint -> joint.a == stroke || joint.b == stroke);
  }

  private static boolean isFree(LooseStroke old, LooseStroke stroke) {
    return old.owner == null || old.owner.mayBeMendedBy(stroke);
  }

  // The smallest of the older half: a long side outlasts the writing that comes after it.
  private LooseStroke leastPromising() {
    LooseStroke worst = strokes.get(0);
    for (LooseStroke stroke : strokes.subList(0, MOST_STROKES / 2)) {
      if (stroke.size * 2 < worst.size) {
        worst = stroke;
      }
    }
    return worst;
  }

  // What looked like a hook is a corner if another line goes on exactly from its tip.
  private void joinTips(LooseStroke a, int tipOfA, LooseStroke b, int tipOfB) {
    int gap = a.line.at(tipOfA).distanceTo(b.line.at(tipOfB));
    if (gap <= TIP_SHARE.of(Math.max(a.size, b.size))) {
      keep(new Joint(a, a.line.at(tipOfA), b, b.line.at(tipOfB), gap));
    }
  }

  // So it is if its tip lands exactly on another line.
  private void joinHooks(LooseStroke a, LooseStroke b) {
    int reach = TIP_SHARE.of(Math.max(a.size, b.size)) + 1;
    if (a.start != a.first) {
      joinAnywhere(a, a.start, 1, b, reach);
    }
    if (a.end != a.last) {
      joinAnywhere(a, a.end, -1, b, reach);
    }
  }

  private void joinAnywhere(LooseStroke a, int tip, int step, LooseStroke b, int reach) {
    if (a == b) {
      joinToItself(a, tip, step, reach);
    } else {
      join(a, tip, b, reach);
    }
  }

  // Going back and forth between two strokes that cross leads to the crossing.
  private void join(LooseStroke a, int vertex, LooseStroke b, int reach) {
    Place onA = a.line.at(vertex);
    Place onB = b.nearest(onA, reach);
    if (onB == null) {
      return;
    }
    Place back = a.nearest(onB, onA.distanceTo(onB));
    if (back != null && Math.abs(back.along() - onA.along()) < reach) {
      onA = back;
      Place again = b.nearest(onA, onA.distanceTo(onB));
      onB = again == null ? onB : again;
    }
    // Far from the other's ends, only a close approach is a meeting.
    int gap = onA.distanceTo(onB);
    int fromEnd = Math.min(onB.along() - b.line.along[b.first], b.line.along[b.last] - onB.along());
    if (fromEnd <= reach || gap <= (reach >> 2) + LEAST_STEP.value) {
      keep(new Joint(a, onA, b, onB, gap));
    }
  }

  /** Joins a vertex to the stroke before it (step -1) or after it, once that has come round. */
  private void joinToItself(LooseStroke stroke, int vertex, int step, int reach) {
    Polyline line = stroke.line;
    Place start = line.at(vertex);
    int end = step < 0 ? stroke.first : stroke.last;
    int turned = vertex;
    while (turned != end
        && Math.abs(line.along[turned] - start.along())
            <= 2 * start.distanceTo(line.at(turned)) + (stroke.size >> 2)) {
      turned += step;
    }
    if (turned == vertex) {
      return;
    }
    int low = Math.min(turned - step, end);
    int high = Math.max(turned - step, end);
    Place other = line.nearest(start.x(), start.y(), low, high, reach);
    if (other != null) {
      Place later = step < 0 ? start : other;
      Place earlier = step < 0 ? other : start;
      keep(new Joint(stroke, later, stroke, earlier, start.distanceTo(other)));
    }
  }

  // Both strokes find the same meeting; keeping both would double the ways round at each corner.
  private void keep(Joint joint) {
    if (joint.a == joint.b && joint.onA.along() - joint.onB.along() < 4 * joint.gap) {
      return;
    }
    for (int i = 0; i < joints.size(); i++) {
      Joint old = joints.get(i);
      if (isSame(joint, old.a, old.onA, old.b, old.onB)
          || isSame(joint, old.b, old.onB, old.a, old.onA)) {
        if (joint.gap < old.gap) {
          joints.set(i, joint);
        }
        return;
      }
    }
    if (joints.size() == MOST_JOINTS) {
      log.full(Answer.Buffer.JOINTS);
    } else {
      joints.add(joint);
    }
  }

  private static boolean isSame(Joint joint, LooseStroke a, Place onA, LooseStroke b, Place onB) {
    return joint.a == a
        && joint.b == b
        && Math.abs(joint.onA.along() - onA.along()) <= a.size >> 2
        && Math.abs(joint.onB.along() - onB.along()) <= b.size >> 2;
  }
}
