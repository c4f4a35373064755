package flyspot.tablet.internal.hand;

import flyspot.kernel.BadInputException;
import flyspot.kernel.Stroke;
import flyspot.tablet.PenSettings;
import flyspot.tablet.Tablet;
import flyspot.tablet.TabletSettings;
import flyspot.tablet.internal.hand.PenState.Height;
import java.util.function.Consumer;

/**
 * Moves the pen along strokes, and tells where it is at each edge of the report clock. The ends and
 * sharp corners of a stroke fall on edges, as a real hand lingers there. So no stroke is too short
 * to be seen, and no corner of a mouse drawing is cut off.
 */
public final class Hand {
  /** Longer pauses in the ink are cut to this. */
  public static final double MAX_PAUSE_MILLIS = 10_000;

  // Times that ask for more than this are in another unit, or are no times at all.
  private static final double FASTEST_MM_PER_MILLI = 3;
  private static final double SHARP_CORNER_COSINE = 0.9;

  private final TabletSettings tablet;
  private final PenSettings settings;
  private final double stepMm;
  private final Consumer<PenState> reportClock;
  private PenState pen = new PenState(0, 0, Height.AWAY);
  private int edges;
  private int liftEdge;
  private double liftMillis = Double.NaN;

  public Hand(TabletSettings tablet, PenSettings settings, Consumer<PenState> reportClock) {
    this.tablet = tablet;
    this.settings = settings;
    this.reportClock = reportClock;
    stepMm = settings.speedMmPerSecond() / tablet.reportsPerSecond();
  }

  /** Draws a stroke given in mm and lifts the pen. */
  public void draw(Stroke stroke) {
    boolean timed = hasUsableTimes(stroke);
    approach(stroke, timed);
    double[] schedule = schedule(stroke, timed);
    move(stroke.x(0), stroke.y(0), Height.TOUCHING);
    int firstEdge = edges;
    int last = stroke.size() - 1;
    int from = 0;
    for (int to = 1; to <= last; to++) {
      if (to == last || isSharpCorner(stroke, to)) {
        double due = timed ? schedule[to] - (edges - firstEdge) : schedule[to] - schedule[from];
        follow(stroke, schedule, from, to, Math.max(1, Math.round(due)));
        from = to;
      }
    }
    liftEdge = edges;
    liftMillis = timed ? stroke.millis(last) : Double.NaN;
    move(pen.xMm(), pen.yMm(), Height.HOVERING);
  }

  /** Keeps the pen where it is, at a height, for at least one report. */
  public void rest(double millis, Height height) {
    for (long left = Math.max(1, Math.round(reportsIn(millis))); left > 0; left--) {
      move(pen.xMm(), pen.yMm(), height);
    }
  }

  /** How many edges of the report clock it has told of. */
  public int moves() {
    return edges;
  }

  // The pen hovers straight to the stroke's start, in what is left of the pause.
  private void approach(Stroke stroke, boolean timed) {
    double gapMillis = timed ? stroke.millis(0) - liftMillis : Double.NaN;
    double pauseMillis =
        gapMillis > 0 ? Math.min(gapMillis, MAX_PAUSE_MILLIS) : settings.pauseMillis();
    long hovering = liftEdge == 0 ? 0 : liftEdge + Math.round(reportsIn(pauseMillis)) - edges - 1;
    if (hovering <= 0 && pen.height() == Height.AWAY) {
      hovering = 1;
    }
    for (; hovering > 0; hovering--) {
      move(
          pen.xMm() + (stroke.x(0) - pen.xMm()) / (double) hovering,
          pen.yMm() + (stroke.y(0) - pen.yMm()) / (double) hovering,
          Height.HOVERING);
    }
  }

  // When each point is due, in report periods from the stroke's start.
  private double[] schedule(Stroke stroke, boolean timed) {
    double[] schedule = new double[stroke.size()];
    for (int i = 1; i < schedule.length; i++) {
      schedule[i] =
          timed
              ? Math.max(schedule[i - 1], reportsIn(stroke.millis(i) - stroke.millis(0)))
              : schedule[i - 1] + stroke.stepTo(i) / stepMm;
    }
    return schedule;
  }

  private void follow(Stroke stroke, double[] schedule, int from, int to, long periods) {
    int next = from + 1;
    for (long period = 1; period < periods; period++) {
      double now =
          schedule[from] + (schedule[to] - schedule[from]) * (double) period / (double) periods;
      while (next < to && schedule[next] <= now) {
        next++;
      }
      double span = schedule[next] - schedule[next - 1];
      double part = span > 0 ? (now - schedule[next - 1]) / span : 1;
      move(
          stroke.x(next - 1) + (stroke.x(next) - stroke.x(next - 1)) * part,
          stroke.y(next - 1) + (stroke.y(next) - stroke.y(next - 1)) * part,
          Height.TOUCHING);
    }
    move(stroke.x(to), stroke.y(to), Height.TOUCHING);
  }

  // Short steps are left out: there a turn is the source's own noise.
  private boolean isSharpCorner(Stroke stroke, int point) {
    double before = stroke.stepTo(point);
    if (before < stepMm) {
      return false;
    }
    int next = point + 1;
    while (next < stroke.size() - 1 && stroke.stepTo(next) == 0) {
      next++;
    }
    double after = stroke.stepTo(next);
    double product =
        (stroke.x(point) - stroke.x(point - 1)) * (stroke.x(next) - stroke.x(point))
            + (stroke.y(point) - stroke.y(point - 1)) * (stroke.y(next) - stroke.y(point));
    return after >= stepMm && product < SHARP_CORNER_COSINE * before * after;
  }

  private static boolean hasUsableTimes(Stroke stroke) {
    if (!stroke.hasTimes()) {
      return false;
    }
    double millis = stroke.millis(stroke.size() - 1) - stroke.millis(0);
    return stroke.length() <= FASTEST_MM_PER_MILLI * millis;
  }

  // The number of reports, perhaps with a fraction, that a time takes.
  private double reportsIn(double millis) {
    return millis * tablet.reportsPerSecond() / 1000;
  }

  private void move(double xMm, double yMm, Height height) {
    if (++edges > Tablet.MAX_REPORTS) {
      throw new BadInputException(
          "drawing this takes more than the limit of " + Tablet.MAX_REPORTS + " tablet reports");
    }
    pen = new PenState(xMm, yMm, height);
    reportClock.accept(pen);
  }
}
