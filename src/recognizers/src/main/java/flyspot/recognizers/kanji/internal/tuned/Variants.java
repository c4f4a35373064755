package flyspot.recognizers.kanji.internal.tuned;

import flyspot.recognizers.skeleton.Point;
import flyspot.recognizers.skeleton.internal.geometry.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Ways to write a form that lie too far from it for bending, made by rule from its pen lines. */
final class Variants {
  // In a kanji of more lines, the rest outweighs one odd stroke.
  private static final int MOST_SIMPLE_LINES = 6;

  private static final double MILD_CONTRAST = 0.8;
  private static final double STRONG_CONTRAST = 2;
  private static final double LEAST_SCALE = 0.35;
  private static final double STRAIGHT_SHARE = 0.85;
  private static final double TOUCH_CELLS = 4;
  private static final double HOOK_CELLS = 13;
  private static final double HOOK_ROOM_CELLS = 6;
  private static final double COURSE_DEGREES = 25;
  private static final double LONGEST_TAIL_CELLS = 18;
  private static final double LONGEST_TAIL_SHARE = 0.45;
  private static final double TAIL_DEGREES = 50;

  private Variants() {}

  /** The lines themselves, and then each variant that differs. */
  static List<List<List<Point>>> of(List<List<Point>> lines) {
    List<List<Point>> hooked = lines.stream().map(line -> hooked(line, lines)).toList();
    if (lines.size() > MOST_SIMPLE_LINES) {
      return Stream.of(lines, hooked).distinct().toList();
    }
    return Stream.of(
            lines,
            hooked,
            lines.stream().map(Variants::withoutTail).toList(),
            lines.stream().map(line -> shortened(line, lines, MILD_CONTRAST)).toList(),
            lines.stream().map(line -> shortened(line, lines, STRONG_CONTRAST)).toList())
        .distinct()
        .toList();
  }

  // The shorter a straight stroke is beside the longest, the more it shrinks: the top of 三 or 千.
  private static List<Point> shortened(List<Point> line, List<List<Point>> all, double contrast) {
    Point start = line.get(0);
    Point end = Lines.last(line);
    double length = Lines.length(line);
    double longest = all.stream().mapToDouble(Lines::length).max().orElseThrow();
    boolean startHeld = isNearOther(start, line, all, TOUCH_CELLS);
    boolean endHeld = isNearOther(end, line, all, TOUCH_CELLS);
    if (length >= longest
        || start.distanceTo(end) < STRAIGHT_SHARE * length
        || (startHeld && endHeld)) {
      return line;
    }
    Point pivot = start.toward(end, startHeld ? 0 : endHeld ? 1 : 0.5);
    double scale = Math.max(LEAST_SCALE, StrictMath.pow(length / longest, contrast));
    return line.stream().map(point -> pivot.toward(point, scale)).toList();
  }

  // A line that goes down and then right often ends in a flick upward, as in 七.
  private static List<Point> hooked(List<Point> line, List<List<Point>> all) {
    Point end = Lines.last(line);
    if (line.size() < 3
        || Point.angleBetween(course(line), 90) >= COURSE_DEGREES
        || Point.angleBetween(course(Lines.reversed(line)), 180) >= COURSE_DEGREES
        || isNearOther(end, line, all, HOOK_ROOM_CELLS)) {
      return line;
    }
    List<Point> hooked = new ArrayList<>(line);
    hooked.add(new Point(end.x() + 1, end.y() - HOOK_CELLS));
    return hooked;
  }

  // A hook or a short last arm is left out, as inside 四.
  private static List<Point> withoutTail(List<Point> line) {
    double longest = Math.min(LONGEST_TAIL_CELLS, LONGEST_TAIL_SHARE * Lines.length(line));
    for (int i = 1; i + 1 < line.size(); i++) {
      if (Lines.length(line.subList(i, line.size())) < longest
          && Lines.turn(line.get(i - 1), line.get(i), Lines.last(line)) > TAIL_DEGREES) {
        return line.subList(0, i + 1);
      }
    }
    return line;
  }

  private static double course(List<Point> line) {
    return line.get(0).directionTo(Lines.along(line, HOOK_CELLS));
  }

  private static boolean isNearOther(
      Point point, List<Point> own, List<List<Point>> all, double cells) {
    return all.stream().anyMatch(line -> Lines.distance(point, line) < cells && !line.equals(own));
  }
}
