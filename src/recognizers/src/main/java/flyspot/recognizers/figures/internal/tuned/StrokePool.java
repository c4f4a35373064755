package flyspot.recognizers.figures.internal.tuned;

import static flyspot.recognizers.figures.internal.strokes.Tolerance.JOINT_SHARE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.LEAST_STEP;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.TIP_SHARE;

import flyspot.recognizers.figures.Answer;
import flyspot.recognizers.figures.internal.geometry.Extent;
import flyspot.recognizers.figures.internal.geometry.Plane;
import flyspot.recognizers.figures.internal.strokes.Allowance;
import flyspot.recognizers.figures.internal.strokes.Log;
import flyspot.recognizers.figures.internal.strokes.Polyline;
import flyspot.recognizers.figures.internal.strokes.Polyline.Place;
import flyspot.recognizers.figures.internal.strokes.Tolerance;
import flyspot.recognizers.figures.internal.strokes.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The strokes that wait to become a loop, and the places where they meet or nearly do. */
final class StrokePool {
  static final int MOST_STROKES = 32;

  private static final int MOST_JOINTS = 128;
  private static final int CORNER_TURN = 20;
  private static final int MOST_STROKES_APART = 3;

  /** So many are kept free for a stroke's meetings with itself and the latest strokes. */
  private static final int SPARE_JOINTS = 24;

  /** A way from one stroke to another, or to an earlier place of the same. */
  record Joint(LooseStroke a, Place onA, LooseStroke b, Place onB, int gap) {
    boolean touches(LooseStroke stroke) {
      return a == stroke || b == stroke;
    }
  }

  final List<LooseStroke> strokes = new ArrayList<>();
  final List<Joint> joints = new ArrayList<>();
  private final Log log;
  private final Allowance allowance;

  /** The joints of the stroke that was added last start here. */
  private int newestJoints;

  StrokePool(Log log, Allowance allowance) {
    this.log = log;
    this.allowance = allowance;
  }

  /** Drops what is least promising, so that a further stroke fits. False if there is no time. */
  boolean makeRoom() {
    if (strokes.size() == MOST_STROKES) {
      if (!affordsSweep()) {
        return false;
      }
      remove(leastPromising());
    }
    if (joints.size() > MOST_JOINTS - SPARE_JOINTS) {
      if (!allowance.affords(Work.JOINT, MOST_JOINTS / 2)) {
        return false;
      }
      log.full(Answer.Buffer.JOINTS);
      joints.subList(0, joints.size() - MOST_JOINTS / 2).clear();
    }
    return allowance.affords(Work.ITEM, strokes.size());
  }

  /** Pays for one pass over all strokes and joints. */
  boolean affordsSweep() {
    return allowance.affords(Work.JOINT, strokes.size() + joints.size());
  }

  /**
   * Adds a stroke. Below the size of a letter, a stroke is only joined to a larger one of its time.
   * The caller pays an item for each waiting stroke, as {@link #makeRoom} does.
   */
  void add(LooseStroke stroke, int letterSize) {
    newestJoints = joints.size();
    int next = 0;
    Allowance.Share extra = allowance.extra();
    while (next < strokes.size() && isLate(stroke, strokes.get(next))) {
      joinIfNear(stroke, strokes.get(next++), letterSize, true);
    }
    extra.close();
    while (next < strokes.size()) {
      joinIfNear(stroke, strokes.get(next++), letterSize, false);
    }
    strokes.add(stroke);
    joinEndsToItself(stroke);
  }

  /** Adds a stroke with no more joints than it takes to close a loop whose last leg it will be. */
  void addToClose(LooseStroke stroke, List<Loop.Leg> foreseen) {
    newestJoints = joints.size();
    strokes.add(stroke);
    Place entry = foreseen.get(foreseen.size() - 1).from();
    if (foreseen.size() == 1) {
      joinEndsToItself(stroke);
    } else if (stroke.line.holds(entry) && allowance.affords(Work.PAIR)) {
      Loop.Leg before = foreseen.get(foreseen.size() - 2);
      keep(new Joint(stroke, entry, before.stroke(), before.to(), entry.distanceTo(before.to())));
      joinClosing(stroke, foreseen.get(0).stroke(), foreseen.get(0).from().along());
    }
  }

  /**
   * Adds the joints of a stroke's corners, where a connector may leave a figure without a lift of
   * the pen. Tells whether there were any.
   */
  boolean joinCorners(LooseStroke stroke) {
    int before = joints.size();
    int reach = (stroke.size >> 5) + LEAST_STEP.value;
    Polyline line = stroke.line;
    if (!allowance.affords(Work.ITEM, strokes.size())) {
      return false;
    }
    List<LooseStroke> near = new ArrayList<>(strokes);
    near.removeIf(
        other ->
            other == stroke
                || stroke.bounds.gapTo(other.bounds) >= reach
                || !isFree(other, stroke));
    for (int i = stroke.first + 1; i < stroke.last && allowance.affords(Work.TURN); i++) {
      int turn = Plane.signed(line.direction(i, i + 1) - line.direction(i - 1, i));
      if (Math.abs(turn) >= CORNER_TURN && allowance.affords(Work.ITEM, near.size() + 2)) {
        joinToItself(stroke, i, -1, reach);
        joinToItself(stroke, i, 1, reach);
        for (LooseStroke other : near) {
          join(stroke, i, other, reach);
        }
      }
    }
    return joints.size() > before;
  }

  /**
   * Whether a loop has a wide gap with unforeseen strokes at both ends, or one twice as wide with
   * any at one end.
   */
  boolean mayFill(Loop loop) {
    if (loop.gapShare() < Tolerance.WIDE_GAP_SHARE.value) {
      return false;
    }
    int endsNeeded = loop.gapShare() < 2 * Tolerance.WIDE_GAP_SHARE.value ? 2 : 1;
    Place before = loop.legs().get(loop.legs().size() - 1).to();
    for (Loop.Leg leg : loop.legs()) {
      int gap = before.distanceTo(leg.from());
      if (gap > loop.ink() / Ring.SAMPLES
          && (!allowance.affords(Work.ITEM, strokes.size())
              || Stream.of(before, leg.from()).filter(end -> hasUnforeseenAt(end, gap >> 1)).count()
                  >= endsNeeded)) {
        return true;
      }
      before = leg.to();
    }
    return false;
  }

  /**
   * Whether a stroke goes on from an end of the free, long stroke before it. It is then the next
   * side of a new figure, even where it lies in or along an older one.
   */
  boolean isCarriedOnBy(LooseStroke stroke) {
    if (strokes.isEmpty()) {
      return false;
    }
    LooseStroke before = strokes.get(strokes.size() - 1);
    if (before.number + 1 != stroke.number
        || before.owner != null
        || before.size <= Tolerance.MOST_LETTER.value
        || !allowance.affords(Work.ITEM, 4)) {
      return false;
    }
    int reach = stroke.size >> 4;
    return endsNear(before, stroke.line.at(stroke.start), reach)
        || endsNear(before, stroke.line.at(stroke.end), reach);
  }

  private static boolean endsNear(LooseStroke stroke, Place place, int reach) {
    return stroke.line.at(stroke.start).distanceTo(place) < reach
        || stroke.line.at(stroke.end).distanceTo(place) < reach;
  }

  private boolean hasUnforeseenAt(Place place, int reach) {
    Extent spot = Extent.at(place.x(), place.y());
    return strokes.stream().anyMatch(other -> !other.foreseen && other.bounds.gapTo(spot) < reach);
  }

  /** Removes the strokes that pass a test, and their joints. The caller pays for the sweep. */
  void removeIf(Predicate<LooseStroke> leaves) {
    List<LooseStroke> leaving = strokes.stream().filter(leaves).toList();
    leaving.forEach(this::remove);
  }

  void remove(LooseStroke stroke) {
    strokes.remove(stroke);
    joints.removeIf(joint -> joint.touches(stroke));
  }

  private void joinEndsToItself(LooseStroke stroke) {
    joinToItself(stroke, stroke.last, -1, JOINT_SHARE.of(stroke.size));
    joinToItself(stroke, stroke.first, 1, JOINT_SHARE.of(stroke.size));
    joinTips(stroke, stroke.end, stroke, stroke.start);
    joinHooks(stroke, stroke);
  }

  /**
   * Joins only the stroke's end, and only that end of the other which is nearer to a place on it.
   */
  private void joinClosing(LooseStroke stroke, LooseStroke other, int along) {
    int reach = reachBetween(stroke, other) >> (isLate(stroke, other) ? 1 : 0);
    boolean atStart = 2 * along < other.line.along[other.first] + other.line.along[other.last];
    int end = atStart ? other.first : other.last;
    int tip = atStart ? other.start : other.end;
    join(stroke, stroke.last, other, reach);
    join(other, end, stroke, reach);
    joinTips(stroke, stroke.end, other, tip);
    if (stroke.end != stroke.last) {
      joinAnywhere(stroke, stroke.end, -1, other);
    }
    if (tip != end) {
      joinAnywhere(other, tip, 1, stroke);
    }
  }

  private static boolean isLate(LooseStroke stroke, LooseStroke other) {
    return stroke.number - other.number > MOST_STROKES_APART;
  }

  private static int reachBetween(LooseStroke a, LooseStroke b) {
    return Math.min(JOINT_SHARE.of(Math.max(a.size, b.size)), Math.min(a.size, b.size));
  }

  private void joinIfNear(LooseStroke stroke, LooseStroke other, int letterSize, boolean late) {
    int larger = Math.max(stroke.size, other.size);
    int reach = reachBetween(stroke, other) >> (late ? 1 : 0);
    if ((late ? other.size : larger) < letterSize
        || stroke.bounds.gapTo(other.bounds) >= reach
        || !isFree(other, stroke)) {
      return;
    }
    if (late && joints.size() > MOST_JOINTS - SPARE_JOINTS) {
      log.full(Answer.Buffer.JOINTS);
      return;
    }
    Allowance.Share share = allowance.share(Tolerance.MOST_FOR_PAIR);
    if (allowance.affords(Work.PAIR)) {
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
    share.close();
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
    if (a.start != a.first) {
      joinAnywhere(a, a.start, 1, b);
    }
    if (a.end != a.last) {
      joinAnywhere(a, a.end, -1, b);
    }
  }

  private void joinAnywhere(LooseStroke a, int tip, int step, LooseStroke b) {
    int reach = TIP_SHARE.of(Math.max(a.size, b.size)) + 1;
    if (a == b) {
      joinToItself(a, tip, step, reach);
    } else {
      join(a, tip, b, reach);
    }
  }

  // Going back and forth between two strokes that cross leads to the crossing.
  private void join(LooseStroke a, int vertex, LooseStroke b, int reach) {
    Place onA = a.line.at(vertex);
    if (b.bounds.gapTo(Extent.at(onA.x(), onA.y())) >= reach) {
      return;
    }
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
        && allowance.affords(Work.VERTEX)
        && Math.abs(line.along[turned] - start.along())
            <= 2 * start.distanceTo(line.at(turned)) + (stroke.size >> 2)) {
      turned += step;
    }
    if (turned == vertex) {
      return;
    }
    int low = Math.min(turned - step, end);
    int high = Math.max(turned - step, end);
    Place other = line.nearest(start.x(), start.y(), low, high, reach, allowance);
    if (other != null) {
      Place later = step < 0 ? start : other;
      Place earlier = step < 0 ? other : start;
      keep(new Joint(stroke, later, stroke, earlier, start.distanceTo(other)));
    }
  }

  // Both strokes find the same meeting; keeping both would double the ways round at each corner.
  private void keep(Joint joint) {
    if ((joint.a == joint.b && joint.onA.along() - joint.onB.along() < 4 * joint.gap)
        || !allowance.affords(Work.JOINT, joints.size() - newestJoints + 1)) {
      return;
    }
    for (int i = newestJoints; i < joints.size(); i++) {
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
