package flyspot.recognizers.figures.internal.cleancopy;

import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.internal.geometry.Outlines;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Ink at the tip of a line that may be an arrow head.
 *
 * @param grade how much it looks like one
 * @param apex where it points
 * @param size the diagonal of its box
 * @param side for a single barb, 1 or -1 by the side of the line that it is on; else 0
 */
record Head(Grade grade, Point apex, double size, int side) {
  /** From the worst to the best. */
  enum Grade {
    /** Something astride the line: a head only where an arrow is expected. */
    ROUGH,
    /** One straight barb from the tip. */
    BARB,
    /** A V or a triangle that the line runs into. */
    CLEAR,
    /** A pointed V with straight arms, and the line runs right to its apex. */
    SHARP;

    boolean isClear() {
      return compareTo(CLEAR) >= 0;
    }
  }

  private static final double MOST_BARB_PLUMPNESS = 0.3;
  private static final double LEAST_CLEAR_TRIANGULARITY = 0.74;
  private static final double LEAST_SHARP_TRIANGULARITY = 0.85;
  private static final double LEAST_SHARP_PLUMPNESS = 0.45;
  private static final double MOST_SHARP_INK = 2.5;
  private static final double LEAST_CLOSED_TRIANGULARITY = 0.56;
  private static final double LEAST_ARM_RATIO = 0.4;
  private static final double LEAST_ARM_DEGREES = 8;
  private static final double MOST_OPENING_DEGREES = 150;
  private static final double LEAST_SLANT_DEGREES = 10;
  private static final double MOST_SLANT_DEGREES = 70;

  /**
   * Judges a path as the head of a line.
   *
   * @param slack how far a hand may miss, whatever the head's size
   */
  static Optional<Head> of(List<Point> path, Shaft shaft, double slack) {
    Point tip = shaft.tip();
    double size = Paths.size(Outlines.box(path));
    if (size == 0 || Outlines.distance(path, tip) > 0.6 * size + slack) {
      return Optional.empty();
    }
    double heading = Outlines.headingDegrees(shaft.behindTip(size), tip);
    List<Point> seen = path.stream().map(p -> Paths.seen(p, tip, heading)).toList();
    Hull hull = Hull.of(seen);
    Optional<Head> head =
        hull.plumpness() < MOST_BARB_PLUMPNESS ? barb(seen, size) : wedge(seen, hull, size);
    return head.map(
        h -> {
          Point offset = Outlines.turned(h.apex, heading);
          return new Head(
              h.grade, new Point(tip.x() + offset.x(), tip.y() + offset.y()), size, h.side);
        });
  }

  // From here on, points are seen from the tip, with x ahead.

  private static Optional<Head> barb(List<Point> seen, double size) {
    Point front = seen.stream().max(Comparator.comparingDouble(Point::x)).orElseThrow();
    Point back = seen.stream().max(Comparator.comparingDouble(front::distanceTo)).orElseThrow();
    double slant = Math.abs(Outlines.headingDegrees(back, front));
    if (slant < LEAST_SLANT_DEGREES
        || slant > MOST_SLANT_DEGREES
        || Math.abs(front.y()) > Math.min(Math.abs(back.y()), size / 2)) {
      return Optional.empty();
    }
    boolean fromTip =
        Math.hypot(front.x(), front.y()) < size / 4 && slant > 1.5 * LEAST_SLANT_DEGREES;
    return Optional.of(
        new Head(fromTip ? Grade.BARB : Grade.ROUGH, front, size, back.y() > 0 ? 1 : -1));
  }

  private static Optional<Head> wedge(List<Point> seen, Hull hull, double size) {
    if (hull.triangularity() > LEAST_CLEAR_TRIANGULARITY) {
      for (int i = 0; i < 3; i++) {
        Point apex = hull.corners().get(i);
        if (isClear(apex, hull.corners().get((i + 1) % 3), hull.corners().get((i + 2) % 3), size)
            && hull.distanceTo(new Point(0, 0)) < size / 5) {
          boolean isSharp =
              hull.triangularity() > LEAST_SHARP_TRIANGULARITY
                  && Math.hypot(apex.x(), apex.y()) < size / 4
                  && hull.plumpness() > LEAST_SHARP_PLUMPNESS
                  && Outlines.length(seen) < MOST_SHARP_INK * size;
          return Optional.of(new Head(isSharp ? Grade.SHARP : Grade.CLEAR, apex, size, 0));
        }
      }
    }
    Point front = seen.stream().max(Comparator.comparingDouble(Point::x)).orElseThrow();
    Point first = seen.get(0);
    Point last = Paths.last(seen);
    boolean isRing =
        hull.triangularity() < LEAST_CLOSED_TRIANGULARITY && first.distanceTo(last) < size / 3;
    boolean astride = Math.abs(Outlines.centre(Outlines.box(seen)).y()) < 0.45 * size;
    boolean opensBack = (first.x() + last.x()) / 2 < front.x() + 1;
    return !isRing && astride && opensBack && front.x() > -0.8 * size
        ? Optional.of(new Head(Grade.ROUGH, front, size, 0))
        : Optional.empty();
  }

  /** Whether two arms of about one length lead back from an apex, one on each side of the line. */
  private static boolean isClear(Point apex, Point a, Point b, double size) {
    double toA = Outlines.headingDegrees(a, apex);
    double toB = Outlines.headingDegrees(b, apex);
    double shorter = Math.min(apex.distanceTo(a), apex.distanceTo(b));
    double longer = Math.max(apex.distanceTo(a), apex.distanceTo(b));
    return Math.min(toA, toB) < -LEAST_ARM_DEGREES
        && Math.max(toA, toB) > LEAST_ARM_DEGREES
        && Math.abs(toA - toB) < MOST_OPENING_DEGREES
        && shorter > LEAST_ARM_RATIO * longer
        && Math.abs(apex.y()) < 0.3 * size
        && apex.x() > -0.4 * size;
  }
}
