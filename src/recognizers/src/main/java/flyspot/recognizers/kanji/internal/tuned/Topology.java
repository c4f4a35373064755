package flyspot.recognizers.kanji.internal.tuned;

import flyspot.recognizers.kanji.KanjiRecognizer;
import flyspot.recognizers.skeleton.Point;
import flyspot.recognizers.skeleton.internal.geometry.Lines;
import java.util.ArrayList;
import java.util.List;

/** Counts the ends, junctions and crossings on which fitted strokes and a pattern disagree. */
final class Topology {
  private static final double HALF_MISSED_CELLS = 5;
  private static final double BEND_DEGREES = 50;
  private static final double CLEAR_CROSSING_CELLS = 6;
  private static final double HALF_CHANGED_CELLS = 4;

  private Topology() {}

  static double strayEnds(List<List<Point>> fitted, Written written) {
    List<Point> endsAndBends = ends(fitted);
    for (List<Point> line : fitted) {
      for (int i = 1; i + 1 < line.size(); i++) {
        if (Lines.turn(line.get(i - 1), line.get(i), line.get(i + 1)) > BEND_DEGREES) {
          endsAndBends.add(line.get(i));
        }
      }
    }
    return unmatched(written.ends, endsAndBends);
  }

  static double lostEnds(List<List<Point>> fitted, Written written) {
    return unmatched(ends(fitted), written.points);
  }

  static double strayJunctions(List<List<Point>> fitted, Written written) {
    double count = 0;
    for (Point junction : written.junctions) {
      double nearest = KanjiRecognizer.FRAME_SIZE;
      double second = nearest;
      for (List<Point> line : fitted) {
        double distance = Lines.distance(junction, line);
        second = Math.min(second, Math.max(nearest, distance));
        nearest = Math.min(nearest, distance);
      }
      count += Mismatch.softCount(second, HALF_MISSED_CELLS);
    }
    return count;
  }

  static double changedCrossings(List<List<Point>> standard, List<List<Point>> fitted) {
    double count = 0;
    for (int i = 0; i < standard.size(); i++) {
      for (int k = 0; k < i; k++) {
        boolean crossed = cross(standard.get(i), standard.get(k));
        boolean crosses = cross(fitted.get(i), fitted.get(k));
        if (crossed || crosses) {
          double before = (crossed ? 1 : -1) * endGap(standard.get(i), standard.get(k));
          double after = (crosses ? 1 : -1) * endGap(fitted.get(i), fitted.get(k));
          count += Mismatch.softCount(after - before, HALF_CHANGED_CELLS);
        }
      }
    }
    return count;
  }

  // By how much the nearest end overshoots the other line, or falls short of it.
  private static double endGap(List<Point> one, List<Point> other) {
    double own =
        Math.min(Lines.distance(one.get(0), other), Lines.distance(Lines.last(one), other));
    double its =
        Math.min(Lines.distance(other.get(0), one), Lines.distance(Lines.last(other), one));
    return Math.min(CLEAR_CROSSING_CELLS, Math.min(own, its));
  }

  private static boolean cross(List<Point> one, List<Point> other) {
    for (int i = 1; i < one.size(); i++) {
      for (int k = 1; k < other.size(); k++) {
        if (straddles(one, i, other, k) && straddles(other, k, one, i)) {
          return true;
        }
      }
    }
    return false;
  }

  // Whether the part of a line that ends at i has its ends on both sides of the other's part.
  private static boolean straddles(List<Point> line, int i, List<Point> other, int k) {
    Point from = other.get(k - 1);
    Point to = other.get(k);
    return Lines.side(line.get(i - 1), from, to) * Lines.side(line.get(i), from, to) < 0;
  }

  private static List<Point> ends(List<List<Point>> lines) {
    List<Point> ends = new ArrayList<>();
    for (List<Point> line : lines) {
      ends.add(line.get(0));
      ends.add(Lines.last(line));
    }
    return ends;
  }

  private static double unmatched(List<Point> points, List<Point> partners) {
    double count = 0;
    for (Point point : points) {
      double nearest = KanjiRecognizer.FRAME_SIZE;
      for (Point partner : partners) {
        nearest = Math.min(nearest, point.distanceTo(partner));
      }
      count += Mismatch.softCount(nearest, HALF_MISSED_CELLS);
    }
    return count;
  }
}
