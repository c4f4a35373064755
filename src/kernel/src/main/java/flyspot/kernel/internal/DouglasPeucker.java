package flyspot.kernel.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Douglas and Peucker's simplification of a line: from its two ends, keep adding the point that
 * strays farthest, until none strays more than a tolerance. Of equally far points the first is
 * taken. The caller measures, so each recognizer keeps its own arithmetic and its rounding.
 */
public final class DouglasPeucker {
  /** How far a point strays from the chord between two others. All three are indices. */
  @FunctionalInterface
  public interface Stray {
    double of(int point, int from, int to);
  }

  /** A stretch between two kept points, and its farthest point. The worst stretch sorts first. */
  private record Bend(int from, int to, int farthest, double distance) implements Comparable<Bend> {
    @Override
    public int compareTo(Bend other) {
      int byDistance = Double.compare(other.distance, distance);
      return byDistance != 0 ? byDistance : Integer.compare(farthest, other.farthest);
    }
  }

  private final double tolerance;
  private final Stray stray;
  private final Queue<Bend> bends = new PriorityQueue<>();

  private DouglasPeucker(double tolerance, Stray stray) {
    this.tolerance = tolerance;
    this.stray = stray;
  }

  /** The points to keep of a line. Both ends are among them, so a lone point comes twice. */
  public static <T> List<T> simplified(List<T> line, double tolerance, Stray stray) {
    List<T> kept = new ArrayList<>();
    for (int index : indices(line.size(), line.size(), tolerance, stray)) {
      kept.add(line.get(index));
    }
    return kept;
  }

  /**
   * The indices to keep of one or more points, in order and with both ends.
   *
   * @param mostPoints ends the search early, even if some points still stray too far
   */
  public static int[] indices(int points, int mostPoints, double tolerance, Stray stray) {
    return new DouglasPeucker(tolerance, stray).search(points - 1, mostPoints);
  }

  private int[] search(int last, int mostPoints) {
    BitSet inner = new BitSet();
    int count = 2;
    measure(0, last);
    for (; count < mostPoints && !bends.isEmpty(); count++) {
      Bend worst = bends.remove();
      inner.set(worst.farthest);
      measure(worst.from, worst.farthest);
      measure(worst.farthest, worst.to);
    }
    int[] kept = new int[count];
    for (int i = 1; i < count - 1; i++) {
      kept[i] = inner.nextSetBit(kept[i - 1] + 1);
    }
    kept[count - 1] = last;
    return kept;
  }

  private void measure(int from, int to) {
    int farthest = from;
    double greatest = tolerance;
    for (int point = from + 1; point < to; point++) {
      double distance = stray.of(point, from, to);
      if (distance > greatest) {
        greatest = distance;
        farthest = point;
      }
    }
    if (farthest != from) {
      bends.add(new Bend(from, to, farthest, greatest));
    }
  }
}
