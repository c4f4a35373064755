package flyspot.recognizers.figures.internal.tuned;

import static flyspot.recognizers.figures.internal.strokes.Tolerance.LATE_DOUBT;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.LEAST_FIGURE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.MOST_GAP_SHARE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.SEALED_GAP_SHARE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.STROKE_DOUBT;

import flyspot.recognizers.figures.Answer;
import flyspot.recognizers.figures.internal.strokes.Allowance;
import flyspot.recognizers.figures.internal.strokes.Log;
import flyspot.recognizers.figures.internal.strokes.Polyline.Place;
import flyspot.recognizers.figures.internal.strokes.Tolerance;
import flyspot.recognizers.figures.internal.strokes.Work;
import flyspot.recognizers.figures.internal.tuned.StrokePool.Joint;
import java.util.ArrayList;
import java.util.List;

/**
 * Follows the joints from the newest stroke until it is back there. Strokes that are not on the
 * way, such as writing and connectors, are cut off whenever they were drawn.
 */
final class LoopSearch {
  private static final int MOST_LOOPS = 3;
  private static final int FEW_LEGS = 4;

  /** How many joints one search may look at. */
  private static final int MOST_LOOKS = 4000;

  private final List<Joint> joints;
  private final LooseStroke newest;
  private final Log log;
  private final Allowance allowance;
  private final List<Loop> best = new ArrayList<>();
  private final List<Loop.Leg> legs = new ArrayList<>();
  private int looks;
  private int firstMostLegs;

  private LoopSearch(List<Joint> joints, LooseStroke newest, Log log, Allowance allowance) {
    this.allowance = allowance;
    this.joints = joints;
    this.newest = newest;
    this.log = log;
  }

  /** The most promising loops through a stroke, the best first. */
  static List<Loop> through(
      LooseStroke newest, StrokePool pool, boolean onlyForeseen, Log log, Allowance allowance) {
    int latest = pool.joints.size() - 1;
    if (latest < 0 || !pool.joints.get(latest).touches(newest) || !pool.affordsSweep()) {
      return List.of();
    }
    List<Joint> joints =
        pool.joints.stream()
            .filter(joint -> !onlyForeseen || (joint.a().foreseen && joint.b().foreseen))
            .toList();
    LoopSearch search = new LoopSearch(joints, newest, log, allowance);
    search.start(Loop.MOST_LEGS);
    if (search.looks > MOST_LOOKS && search.best.isEmpty()) {
      search.start(FEW_LEGS); // long ways through a tangle may have hidden a short one
    }
    return search.best;
  }

  private void start(int mostLegsAtFirst) {
    firstMostLegs = mostLegsAtFirst;
    looks = 0;
    Allowance.Share share = allowance.share(Tolerance.MOST_FOR_SEARCH);
    for (int i = joints.size() - 1; i >= 0; i--) {
      Joint joint = joints.get(i);
      if (!joint.touches(newest) || !allowance.affords(Work.EXIT)) {
        break;
      }
      if (joint.a() == newest) {
        leaveNewest(joint.onA(), joint.b(), joint.onB(), joint.gap());
      } else {
        leaveNewest(joint.onB(), joint.a(), joint.onA(), joint.gap());
      }
    }
    share.close();
  }

  // The newest stroke is always passed forward, so each loop is found once.
  private void leaveNewest(Place exit, LooseStroke next, Place entry, int gap) {
    if (isWorthPassing(newest, exit.along() - newest.line.along[newest.first])) {
      arrive(exit, next, entry, 0, gap);
    }
  }

  private void arrive(Place start, LooseStroke stroke, Place entry, int ink, int gaps) {
    if (stroke == newest) {
      close(entry, start, ink, gaps);
      return;
    }
    if (legs.size() + 1 >= mostLegs() || isPassed(stroke)) {
      return;
    }
    looks += joints.size();
    if (looks > MOST_LOOKS) {
      log.full(Answer.Buffer.SEARCH);
      return;
    }
    // The latest joints come first, as a figure's strokes mostly follow each other.
    for (int i = joints.size() - 1; i >= 0; i--) {
      Joint joint = joints.get(i);
      boolean fromA = joint.a() == stroke;
      if (fromA == (joint.b() == stroke)) {
        continue;
      }
      if (!allowance.affords(Work.EXIT)) {
        return;
      }
      Place exit = fromA ? joint.onA() : joint.onB();
      int length = Math.abs(exit.along() - entry.along());
      if (isWorthPassing(stroke, length) && length > joint.gap()) {
        legs.add(new Loop.Leg(stroke, entry, exit));
        LooseStroke next = fromA ? joint.b() : joint.a();
        arrive(start, next, fromA ? joint.onB() : joint.onA(), ink + length, gaps + joint.gap());
        legs.remove(legs.size() - 1);
      }
    }
  }

  private static int doubt(List<Loop.Leg> legs, int ink, int gaps) {
    int whole = 0;
    int doubt = -LATE_DOUBT.value;
    for (Loop.Leg leg : legs) {
      whole += leg.stroke().length();
      boolean follows = false;
      for (Loop.Leg other : legs) {
        follows |= leg.stroke().number == other.stroke().number + 1;
      }
      doubt += STROKE_DOUBT.value + (follows ? 0 : LATE_DOUBT.value);
    }
    // What a loop without gaps leaves over is more likely a connector than a fault.
    int mostUnused = gaps <= SEALED_GAP_SHARE.of(ink) ? ink >> 3 : ink;
    int waste = Math.max(0, Math.min(whole - ink, mostUnused)) + 2 * gaps;
    return doubt + (waste << 8) / ink;
  }

  // More strokes than this would add more doubt than the best loop has in all.
  private int mostLegs() {
    return best.isEmpty()
        ? firstMostLegs
        : Math.min(Loop.MOST_LEGS, best.get(0).doubt() / STROKE_DOUBT.value + 1);
  }

  private boolean isPassed(LooseStroke stroke) {
    for (Loop.Leg leg : legs) {
      if (leg.stroke() == stroke) {
        return true;
      }
    }
    return false;
  }

  private static boolean isWorthPassing(LooseStroke stroke, int length) {
    return length > Math.min(stroke.length() >> 3, LEAST_FIGURE.value);
  }

  private void close(Place entry, Place exit, int otherInk, int gaps) {
    int length = exit.along() - entry.along();
    int ink = otherInk + length;
    if (!isWorthPassing(newest, length)
        || ink > Ring.MOST_LENGTH
        || gaps > MOST_GAP_SHARE.of(ink)
        || !allowance.affords(Work.LEG, legs.size() + 3)) {
      return;
    }
    List<Loop.Leg> all = new ArrayList<>(legs);
    all.add(new Loop.Leg(newest, entry, exit));
    Loop loop = new Loop(all, ink, gaps, doubt(all, ink, gaps));
    int rank = 0;
    while (rank < best.size() && best.get(rank).doubt() <= loop.doubt()) {
      rank++;
    }
    best.add(rank, loop);
    if (best.size() > MOST_LOOPS) {
      best.remove(MOST_LOOPS);
    }
  }
}
