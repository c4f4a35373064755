package flyspot.recognizers.figures.internal.tuned;

import static flyspot.recognizers.figures.internal.strokes.Tolerance.LEAD_REPORTS;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.LEAST_STRAY;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.MOST_DOUBT;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.STRAY_SHARE;

import flyspot.recognizers.figures.Sketch;
import flyspot.recognizers.figures.internal.geometry.Plane;
import flyspot.recognizers.figures.internal.strokes.Allowance;
import flyspot.recognizers.figures.internal.strokes.Log;
import flyspot.recognizers.figures.internal.strokes.Polyline;
import flyspot.recognizers.figures.internal.strokes.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Matches a loop while the pen is still closing it. When the pen heads for a place where a loop may
 * close, the stroke is taken to go on and end there. The match of that loop then advances by a step
 * a report. Nothing on the page changes, and no record is written.
 */
final class LookAhead {
  /** The pen's speed and heading are taken over so many reports. */
  private static final int TRAIL = 4;

  private static final int MOST_TARGETS = 9;

  private record Spot(int x, int y) {
    Spot from(Spot other) {
      return new Spot(x - other.x, y - other.y);
    }

    int length() {
      return Plane.roughLength(x, y);
    }
  }

  private final Matching.Start start;
  private final StrokePool pool;
  private final Log log;
  private final Allowance allowance;
  private final Spot[] trail = new Spot[TRAIL];

  /** Where a loop may close: this stroke's start, and the ends of the latest strokes. */
  private final List<Spot> targets = new ArrayList<>();

  private @Nullable Matching foreseen;

  /** The part of the stroke that was guessed, if a loop came of it. */
  private Polyline course = new Polyline();

  private int reports;
  private int letterSize;

  /** How far the pen must go before the next look, in 1/TRAIL counts. */
  private int wait;

  LookAhead(Matching.Start start, StrokePool pool, Log log) {
    this.start = start;
    this.pool = pool;
    this.log = log;
    allowance = start.allowance();
  }

  /** The loop that was last foreseen during this stroke. */
  @Nullable Matching foreseen() {
    return foreseen;
  }

  void beginStroke(int x, int y) {
    foreseen = null;
    reports = 0;
    wait = 0;
    letterSize = start.page().letterSize();
    Arrays.fill(trail, new Spot(x, y));
    targets.clear();
    targets.add(new Spot(x, y));
    for (int i = pool.strokes.size() - 1; i >= 0 && targets.size() < MOST_TARGETS; i--) {
      LooseStroke stroke = pool.strokes.get(i);
      if (stroke.size >= letterSize) {
        targets.add(new Spot(stroke.line.x[stroke.first], stroke.line.y[stroke.first]));
        targets.add(new Spot(stroke.line.x[stroke.last], stroke.line.y[stroke.last]));
      }
    }
  }

  /** Takes the pen's next place, and does one step of the work. */
  void movePen(Polyline line, int number, int x, int y) {
    Spot pen = new Spot(x, y);
    Spot way = pen.from(trail[reports % TRAIL]);
    trail[reports++ % TRAIL] = pen;
    Matching unfinished = foreseen == null || foreseen.isDone() ? null : foreseen;
    int extent = Math.max(line.bounds().size(), pen.from(targets.get(0)).length());
    Matching watched =
        wait > 2 * way.length() && course.count() > 0 && foreseen != null && !foreseen.strayed
            ? foreseen
            : null;
    Spot target = null;
    if (wait > 0) {
      wait -= way.length();
    } else if (unfinished == null && extent >= letterSize >> 1) {
      target = targetAhead(pen, way);
    }
    if (unfinished == null && watched == null && target == null) {
      return;
    }
    log.hush();
    Allowance.Share extra = allowance.extra();
    if (watched != null) {
      watched.strayed = !keepsCourse(pen, watched.outline);
    }
    if (unfinished != null) {
      unfinished.step();
    } else if (target != null && allowance.affords(Work.STROKE, 2)) {
      look(line.copy(), number, pen, way, target);
    }
    if (allowance.isSpent()) {
      foreseen = null;
    }
    extra.close();
  }

  /**
   * Takes the stroke to bend into its own start, or to run straight on as far as another target.
   */
  private void look(Polyline guess, int number, Spot pen, Spot way, Spot target) {
    int speed = way.length();
    int distance = target.from(pen).length();
    Spot end =
        new Spot(onward(pen.x, way.x, distance, speed), onward(pen.y, way.y, distance, speed));
    int drawn = guess.count();
    guess.add(pen.x, pen.y);
    if (target.equals(targets.get(0))) {
      guess.add(bent(pen.x, end.x, target.x), bent(pen.y, end.y, target.y));
      end = target;
    }
    guess.add(end.x, end.y);
    boolean found = foreseesLoop(guess, number);
    wait = found ? TRAIL * distance + speed : TRAIL / 2 * distance;
    course = new Polyline();
    for (int i = drawn; found && i < guess.count(); i++) {
      course.add(guess.x[i], guess.y[i]);
    }
  }

  // A barb or a notch in the last stretch makes another figure, and may hardly change the outline's
  // length or box.
  private boolean keepsCourse(Spot pen, Polyline outline) {
    int reach = STRAY_SHARE.of(outline.length() >> 1) * 2 + LEAST_STRAY.value;
    return course.nearest(pen.x, pen.y, 0, course.count() - 1, reach, allowance) != null;
  }

  /** The middle of a parabola that leaves the pen toward one place and ends at another. */
  private static int bent(int pen, int straightOn, int target) {
    return (2 * pen + straightOn + target) >> 2;
  }

  /** The nearest target that the pen heads for and will soon reach, but not within two reports. */
  private @Nullable Spot targetAhead(Spot pen, Spot way) {
    int reach = Math.min(way.length() * LEAD_REPORTS.value / TRAIL, Sketch.MAX_COUNT);
    Spot nearest = null;
    for (Spot target : targets) {
      Spot to = target.from(pen);
      int ahead = to.x * way.x + to.y * way.y;
      int aside = Math.abs(to.x * way.y - to.y * way.x);
      if (to.length() <= reach && to.length() > way.length() / 2 && ahead > aside) {
        nearest = target;
        reach = to.length();
      }
    }
    return nearest;
  }

  private static int onward(int from, int way, int distance, int speed) {
    return Math.max(0, Math.min(from + way * distance / speed, Sketch.MAX_COUNT));
  }

  private boolean foreseesLoop(Polyline line, int number) {
    LooseStroke stroke = new LooseStroke(line, number, 0, line.count() - 1, allowance);
    if (stroke.length() == 0
        || start.page().isCaption(stroke.bounds)
        || !allowance.affords(Work.ITEM, pool.strokes.size())) {
      return false;
    }
    pool.add(stroke, letterSize);
    List<Loop> loops = LoopSearch.through(stroke, pool, false, log, allowance);
    pool.remove(stroke);
    if (loops.isEmpty() || loops.get(0).doubt() > MOST_DOUBT.value) {
      return false;
    }
    foreseen = start.on(loops.get(0), true);
    if (foreseen != null) {
      pool.strokes.forEach(waiting -> waiting.foreseen = false);
      loops.get(0).legs().forEach(leg -> leg.stroke().foreseen = true);
    }
    return foreseen != null;
  }
}
